inputs:
  - {id: N_Rk_p_cr, from: en1992-4, key: fastener.N_Rk_p_cr, clause: HK guide 4.2.2}
  - {id: N_Rk_p_ucr, from: en1992-4, key: fastener.N_Rk_p_ucr, clause: HK guide 4.2.2}
  - {id: psi_c, from: en1992-4, key: fastener.psi_c, clause: HK guide 4.2.2}

rules:
  - {id: pullout_stated, from: en1992-4, clause: HK guide 4.2.2}
  - {id: fails_by_pullout, from: en1992-4, clause: HK guide Table 4.1}
  - {id: N_Rk_p_C20, from: en1992-4, clause: HK guide 4.2.2}
  - {id: N_Rk_p_product, from: en1992-4, clause: HK guide 4.2.2}

  - id: N_Rk_p
    title: Characteristic pull-out resistance
    clause: HK guide 4.2.2
    unit: N
    unbounded: true
    needs: [N_Rk_p_product]
    expr: N_Rk_p_product

  - {id: N_Rd_p, from: en1992-4, clause: HK guide Table 4.1}

checks:
  - id: tension.pullout
    title: Pull-out failure
    clause: HK guide 4.2.2
    needs: [N_Ed, N_Rd_p, N_Rk_p, fails_by_pullout, tensioned, verifies_fasteners]
    when: verifies_fasteners
    not_required:
      - {when: size(tensioned) == 0, reason: no anchor is in tension}
      - {when: not fails_by_pullout, reason: the bond check covers it}
      - {when: N_Rk_p == inf, reason: the product's approval says that pull-out does not govern}
    for: {anchor: tensioned}
    demand: N_Ed
    resistance: N_Rd_p
    unit: N

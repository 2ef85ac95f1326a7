inputs:
  - id: N_Rk_s
    from: en1992-4
    key: fastener.N_Rk_s
    clause: TR 029 5.2.2.2
    needs: [N_Rk_s_rod, plain_rod]
    default: N_Rk_s_rod
    missing:
      when: not plain_rod
      reason: a mechanical anchor may be thinner than its thread, so its resistance has to come from its approval

rules:
  - id: plain_rod
    title: The steel is nowhere thinner than its stressed cross-section
    clause: HK guide 4.3.1.1
    needs: [is_bonded, is_headed]
    expr: is_bonded or is_headed

  - id: N_Rk_s_rod
    title: Tensile resistance of a plain rod
    clause: TR 029 5.2.2.2
    formula: "5.1"
    also: [HK guide 4.1]
    unit: N
    needs: [A_s, f_uk]
    expr: A_s * f_uk
    examples:
      - {given: {A_s: 157, f_uk: 800}, expect: 125.6 kN, source: HK guide example 8.3}

  - {id: N_Rd_s, from: en1992-4, clause: HK guide Table 4.1}

checks:
  - id: tension.steel
    title: Steel failure in tension
    clause: HK guide 4.2.1
    needs: [N_Ed, N_Rd_s, tensioned, verifies_fasteners]
    when: verifies_fasteners
    for: {anchor: tensioned}
    empty: no anchor is in tension
    demand: N_Ed
    resistance: N_Rd_s
    unit: N

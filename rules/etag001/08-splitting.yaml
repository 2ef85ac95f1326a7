inputs:
  - {id: c_cr_sp, from: en1992-4, key: fastener.c_cr_sp, clause: HK guide 4.2.4}
  - {id: h_min_sp_product, from: en1992-4, key: fastener.h_min_sp, clause: HK guide 4.2.4}
  - {id: splitting_thickness, from: en1992-4, clause: HK guide 4.2.4}

rules:
  - {id: h_min_sp, from: en1992-4, clause: HK guide 4.2.4}

  - id: h_no_splitting
    title: Thickness from which a member does not split away from its edges
    clause: HK guide 4.2.4, 5.2.4
    unit: mm
    needs: [fails_by_bond, h_ef, h_min]
    expr: 'fails_by_bond ? 2 * h_min : 2 * h_ef'
    examples:
      - {given: {fails_by_bond: true, h_min: 161, h_ef: 125}, expect: 322}
      - {given: {fails_by_bond: false, h_min: 161, h_ef: 125}, expect: 250}

  - id: clear_of_splitting
    title: The group is far enough from the edges not to split the member
    clause: HK guide 4.2.4
    needs: [c, c_cr_sp, h, h_min_sp_product, h_no_splitting]
    expr: h >= h_no_splitting and c >= 1.2 * c_cr_sp and (not given(h_min_sp_product) or h >= h_min_sp_product)
    examples:
      - {given: {h: 200, h_no_splitting: 200, c: 121, c_cr_sp: 100}, expect: true}
      - {given: {h: 200, h_no_splitting: 200, c: 119, c_cr_sp: 100}, expect: false}
      - {given: {h: 199, h_no_splitting: 200, c: 121, c_cr_sp: 100}, expect: false}

  - id: N0_Rk_sp
    title: Splitting resistance of a single fastener
    clause: HK guide 4.2.4
    unit: N
    needs: [N0_Rk_c, N0_Rk_p, N_Rk_p, fails_by_bond, fails_by_pullout]
    expr: 'min(fails_by_pullout ? N_Rk_p : inf, fails_by_bond ? N0_Rk_p : inf, N0_Rk_c)'
    examples:
      - {given: {fastener_type: bonded, N0_Rk_p: 53.41 kN, N0_Rk_c: 50.31 kN}, expect: 50.31 kN, source: HK guide example 8.3}
      - {given: {fastener_type: screw, N_Rk_p: 12 kN, N0_Rk_c: 20 kN}, expect: 12 kN}

  - id: psi_h_sp_max_bonded
    title: Largest member thickness factor for a bonded anchor
    clause: HK guide 5.2.4
    formula: "5.7"
    needs: [h_ef, h_min_sp]
    expr: (2 * h_ef / h_min_sp) ** (2 / 3)
    examples:
      - {given: {h_ef: 110, h_min: 140}, expect: 1.3516}

  - id: psi_h_sp_max
    title: Largest member thickness factor for splitting
    clause: HK guide 4.2.4, 5.2.4
    needs: [fails_by_bond, psi_h_sp_max_bonded]
    expr: 'fails_by_bond ? psi_h_sp_max_bonded : 1.5'
    examples:
      - {given: {fails_by_bond: false}, expect: 1.5}

  - id: psi_h_sp
    title: Member thickness factor for splitting
    clause: HK guide 4.2.4, 5.2.4
    formula: "4.16"
    needs: [h, h_min_sp, psi_h_sp_max]
    expr: min((h / h_min_sp) ** (2 / 3), psi_h_sp_max)
    examples:
      - {given: {h: 150, h_min: 130, psi_h_sp_max: 1.5}, expect: 1.10, source: HK guide example 8.1}
      - {given: {h: 400, h_min: 130, psi_h_sp_max: 1.5}, expect: 1.5}

  - {id: N_Rk_sp, from: en1992-4, clause: HK guide 4.2.4, formula: "4.16"}
  - {id: N_Rd_sp, from: en1992-4, clause: HK guide Table 4.1}

  - id: splitting_groups
    from: en1992-4
    clause: HK guide 4.2.4
    needs: [c_cr_sp, cone_groups]
    expr: cone_groups

checks:
  - id: tension.splitting
    title: Concrete splitting failure
    clause: HK guide 4.2.4
    needs: [N_Ed_g, N_Rd_sp, c, c_cr_sp, c_nearest, clear_of_splitting, cracked, h, h_no_splitting, splitting_groups,
      splitting_reinforcement, tensioned, verifies_fasteners]
    when: verifies_fasteners
    not_required:
      - when: size(tensioned) == 0
        reason: no anchor is in tension
      - when: splitting_reinforcement and cracked
        reason: the concrete is cracked, and reinforcement takes the splitting forces and keeps the cracks below 0.3 mm
      - when: c_nearest == inf and h >= h_no_splitting
        reason: there is no edge, and h is at least {h_no_splitting}
      - when: clear_of_splitting
        reason: c = {c} is at least 1.2 times c_cr,sp = {c_cr_sp}, and h is at least {h_no_splitting}
    for: {group: splitting_groups}
    demand: N_Ed_g
    resistance: N_Rd_sp
    unit: N

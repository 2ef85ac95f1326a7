inputs:
  - id: k8
    from: en1992-4
    key: fastener.k8
    clause: HK guide 4.3.3
    needs: [h_ef]
    plausible: [1, 2]
    default: 'h_ef < 60 ? 1 : 2'
    examples:
      - {given: {h_ef: 59}, expect: 1}
      - {given: {h_ef: 60}, expect: 2}
  - {id: pryout_torsion, from: en1992-4, clause: HK guide 8.2}

rules:
  - {id: pryout_by_anchor, from: en1992-4, clause: HK guide 8.2}

  - id: N_Rk_c_pryout
    from: en1992-4
    clause: HK guide 4.3.3
    needs: [N_Rk_c, e_V_x, e_V_y]
    with: {e_N_x: e_V_x, e_N_y: e_V_y}

  - {id: bond_of_sheared, from: en1992-4, clause: HK guide 5.3.3}
  - {id: weakest_bond, from: en1992-4, clause: HK guide 5.3.3}
  - {id: bond_areas_part, from: en1992-4, clause: HK guide 5.3.3}
  - {id: N_Rk_p_pryout, from: en1992-4, clause: HK guide 5.3.3}
  - {id: V_Rk_cp, from: en1992-4, clause: "TR 029 (5.7), (5.7a)", also: [HK guide 4.33, HK guide 5.8]}
  - {id: V_Rk_cp_alone, from: en1992-4, clause: HK guide 8.2}
  - {id: V_Rk_cp_governing, from: en1992-4, clause: HK guide 8.2}
  - {id: V_Rd_cp, from: en1992-4, clause: HK guide Table 4.1}
  - {id: pryout_groups, from: en1992-4, clause: HK guide 4.3.3}

checks:
  - id: shear.pryout
    title: Concrete pry-out failure
    clause: HK guide 4.3.3
    needs: [V_Rd_cp, V_group, pryout_groups, sheared, verifies_fasteners]
    when: verifies_fasteners
    not_required: {when: size(sheared) == 0, reason: no anchor is in shear}
    for: {group: pryout_groups}
    demand: V_group
    resistance: V_Rd_cp
    unit: N

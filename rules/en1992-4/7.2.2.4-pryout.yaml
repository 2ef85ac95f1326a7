inputs:
  - id: k8
    key: [fastener.k8, channel.k8]
    title: Pry-out factor
    clause: 7.2.2.4 (2)
    above: 0
  - id: pryout_torsion
    key: readings.pryout_torsion
    title: When pry-out goes to single anchors, once components oppose (single), even by a trace (strict), or forces do (group)
    clause: 7.2.2.4 (4)
    choices: [single, strict, group]
    default: single
    silent: true

rules:
  - id: pryout_by_anchor
    title: Opposing shear forces make each anchor pry out alone
    clause: 7.2.2.4 (4)
    needs: [components_clearly_oppose, components_oppose, pryout_torsion, vectors_oppose]
    expr: >-
      pryout_torsion == "strict" ? components_oppose :
      pryout_torsion == "single" ? components_clearly_oppose : components_oppose and vectors_oppose
    reading:
      - when: 'pryout_torsion == "strict" ? components_oppose : pryout_torsion == "single" and components_clearly_oppose'
        text: >-
          Shear components oppose each other, so pry-out is verified anchor by anchor, with virtual edges that cut the
          area only. The other reading is `pryout_torsion: group`
      - when: pryout_torsion == "single" and components_oppose and not components_clearly_oppose
        text: >-
          Shear components oppose each other only where both exceed 5 % of the largest anchor's shear, so pry-out is
          verified for the group. The other reading is `pryout_torsion: strict`
      - when: pryout_torsion == "group" and components_oppose
        text: >-
          `pryout_torsion: group` keeps the group for pry-out until two anchors' shear forces are more than 90° apart,
          which goes beyond the standard's letter

  - id: N_Rk_c_pryout
    title: Cone resistance of the anchors in shear
    symbol: N_Rk_c
    clause: 7.2.2.4 (2)
    unit: N
    needs: [N_Rk_c, e_V_x, e_V_y]
    with: {e_N_x: e_V_x, e_N_y: e_V_y, psi_M_N: 1}
    expr: N_Rk_c

  - id: bond_of_sheared
    title: Bond resistance of anchors in shear whose bond areas overlap
    clause: 7.2.2.4 (3)
    unit: N
    needs: [N_Rk_p_bond, e_V_x, e_V_y]
    with: {e_N_x: e_V_x, e_N_y: e_V_y}
    expr: N_Rk_p_bond

  # Bond areas may be narrower than cones, so one cone can hold several groups of them. The weakest decides.
  - id: weakest_bond
    title: The least bond resistance for each unit of shear within the group
    clause: 7.2.2.4 (3)
    needs: [V_group, bond_of_sheared, group, s_cr_Np, x, y]
    for: {part: 'groups(group, x, y, s_cr_Np)'}
    with: {group: part}
    take: min
    unbounded: true
    expr: 'V_group > 0 ? bond_of_sheared / V_group : inf'
    examples:
      - {given: {group: [1, 2], x: [0, 400], "y": [0, 0], s_cr_Np: 300, V_group: 10 kN, bond_of_sheared: 30 kN}, expect: 3}

  - id: bond_areas_part
    title: The group's bond areas fall into separate parts
    phrase: [the group's bond areas fall into separate parts, the group's bond areas are one]
    clause: 7.2.2.4 (3)
    needs: [group, s_cr_Np, x, y]
    for: {part: 'groups(group, x, y, s_cr_Np)'}
    take: any
    expr: part != group

  - id: N_Rk_p_pryout
    title: Bond resistance of the anchors in shear
    symbol: N_Rk_p
    clause: 7.2.2.4 (3)
    unit: N
    needs: [V_group, bond_areas_part, bond_of_sheared, weakest_bond]
    expr: 'bond_areas_part and V_group > 0 ? weakest_bond * V_group : bond_of_sheared'
    examples:
      - {given: {bond_areas_part: true, V_group: 10 kN, weakest_bond: 3, bond_of_sheared: 50 kN}, expect: 30 kN}

  - id: V_Rk_cp
    title: Characteristic pry-out resistance
    clause: 7.2.2.4 (2), 7.2.2.4 (3)
    formula: 7.39a, 7.39c
    also: [handbook 3.10c, handbook 3.10d]
    unit: N
    needs: [N_Rk_c_pryout, N_Rk_p_pryout, fails_by_bond, k8]
    expr: 'k8 * (fails_by_bond ? min(N_Rk_c_pryout, N_Rk_p_pryout) : N_Rk_c_pryout)'
    examples:
      - {given: {k8: 2.78, fails_by_bond: false, N_Rk_c_pryout: 36.6 kN}, expect: 101.75 kN}
      - {given: {k8: 2, fails_by_bond: true, N_Rk_c_pryout: 101.8 kN, N_Rk_p_pryout: 93.6 kN}, expect: 187.2 kN}

  - id: V_Rk_cp_alone
    title: Pry-out resistance of one anchor between virtual edges
    clause: 7.2.2.4 (4), Figure 7.11
    unit: N
    needs: [V_Rk_cp, anchor, virtual_bottom, virtual_left, virtual_right, virtual_top]
    with:
      group: anchor
      area_left: virtual_left
      area_right: virtual_right
      area_bottom: virtual_bottom
      area_top: virtual_top
    expr: V_Rk_cp

  - id: V_Rk_cp_governing
    title: Pry-out resistance of the group, or of its one anchor
    symbol: V_Rk_cp
    clause: 7.2.2.4 (4)
    unit: N
    needs: [V_Rk_cp, V_Rk_cp_alone, group, pryout_by_anchor]
    with: {anchor: group}
    expr: 'pryout_by_anchor ? V_Rk_cp_alone : V_Rk_cp'

  - id: V_Rd_cp
    title: Design pry-out resistance
    clause: Table 7.2
    also: [handbook 3.10a, handbook 3.10b]
    unit: N
    needs: [V_Rk_cp_governing, gamma_Mc_V]
    expr: V_Rk_cp_governing / gamma_Mc_V
    examples:
      - {given: {V_Rk_cp_governing: 101.8 kN, gamma_c: 1.5}, expect: 67.87 kN}

  - id: pryout_groups
    title: The anchors in shear that pry out together
    clause: 7.2.2.4 (2), 7.2.2.4 (4)
    needs: [pryout_by_anchor, s_cr_N, shear_parts, sheared, x, y]
    expr: 'pryout_by_anchor ? groups(sheared, x, y, 0) : groups_of(shear_parts, x, y, s_cr_N)'

checks:
  - id: shear.pryout
    title: Concrete pry-out failure
    clause: 7.2.2.4
    needs: [V_Rd_cp, V_group, pryout_groups, sheared, verifies_fasteners]
    when: verifies_fasteners
    not_required: {when: size(sheared) == 0, reason: no anchor is in shear}
    for: {group: pryout_groups}
    demand: V_group
    resistance: V_Rd_cp
    unit: N

inputs:
  - id: pryout_torsion
    key: readings.pryout_torsion
    title: When pryout goes to single anchors, as soon as shear components oppose (single) or only when forces do (group)
    clause: 17.5.3.1
    choices: [single, group]
    default: group
    silent: true

rules:
  - id: k_cp
    title: Pryout factor
    clause: 17.5.3.1
    needs: [h_ef, inch_pound, rounding]
    expr: 'h_ef < (inch_pound ? 2.5 * inch : 65) - rounding ? 1 : 2'
    examples:
      - {given: {inch_pound: true, h_ef: 64}, expect: 2}
      - {given: {inch_pound: false, h_ef: 64}, expect: 1}

  - id: pryout_by_anchor
    title: Opposing shear forces make each anchor pry out alone
    clause: 17.5.3.1
    needs: [components_clearly_oppose, components_oppose, pryout_torsion, vectors_oppose]
    expr: 'components_oppose and (pryout_torsion == "single" and components_clearly_oppose or vectors_oppose)'
    reading:
      when: components_oppose
      text: >-
        The code has no rule for pryout in torsion. Where two anchors' forces are more than 90° apart (with
        `pryout_torsion: single`, where components oppose) and both exceed 5 % of the largest, each anchor is verified alone,
        on the area that reaches halfway to its neighbours

  # Breakout and bond link the anchors into different groups, so each mode finds its own weakest part of the group.
  - id: breakout_margin
    title: Least breakout strength within the group, for each unit of shear
    clause: 17.5.3.1
    needs: [N_cbg_pryout, V_group, c_N, group, x, y]
    for: {part: 'groups(group, x, y, 2 * c_N)'}
    with: {group: part}
    take: min
    expr: 'V_group > 0 ? N_cbg_pryout / V_group : inf'

  - id: N_cbg_pryout
    title: Breakout strength of the anchors in shear
    clause: 17.5.3.1
    unit: N
    needs: [N_cbg, e_V_x, e_V_y]
    with: {e_N_x: e_V_x, e_N_y: e_V_y}
    expr: N_cbg

  - id: bond_margin
    title: Least bond strength within the group, for each unit of shear
    clause: 17.5.3.1
    needs: [N_ag_pryout, V_group, c_Na, group, x, y]
    for: {part: 'groups(group, x, y, 2 * c_Na)'}
    with: {group: part}
    take: min
    expr: 'V_group > 0 ? N_ag_pryout / V_group : inf'

  - id: N_ag_pryout
    title: Bond strength of the anchors in shear
    clause: 17.5.3.1
    unit: N
    needs: [N_ag, e_V_x, e_V_y]
    with: {e_N_x: e_V_x, e_N_y: e_V_y}
    expr: N_ag

  - id: N_cpg
    title: Tension strength on which pryout rests
    clause: 17.5.3.1
    unit: N
    needs: [N_cbg_pryout, V_group, bond_margin, breakout_margin, is_adhesive]
    expr: 'is_adhesive ? min(breakout_margin, bond_margin) * V_group : N_cbg_pryout'
    examples:
      - {given: {is_adhesive: true, breakout_margin: 5, bond_margin: 4, V_group: 10 kN}, expect: 40 kN}

  - id: V_cpg
    title: Nominal pryout strength
    clause: 17.5.3.1
    unit: N
    needs: [N_cpg, k_cp]
    expr: k_cp * N_cpg
    examples:
      - {given: {k_cp: 2, N_cpg: 40 kN, pryout_by_anchor: false}, expect: 80 kN}

  - id: V_cp_alone
    title: Nominal pryout strength of one anchor between its neighbours
    clause: 17.5.3.1
    unit: N
    needs: [V_cpg, group, virtual_bottom, virtual_left, virtual_right, virtual_top]
    for: {anchor: group}
    with: {area_left: virtual_left, area_right: virtual_right, area_bottom: virtual_bottom, area_top: virtual_top}
    take: min
    expr: V_cpg

  - id: phi_V_cpg
    title: Design pryout strength
    clause: Table 17.3.1.1
    unit: N
    needs: [V_cp_alone, V_cpg, phi_cp, pryout_by_anchor]
    expr: 'phi_cp * (pryout_by_anchor ? V_cp_alone : V_cpg)'
    examples:
      - {given: {pryout_by_anchor: false, V_cpg: 108.8 kip}, expect: 76.16 kip}

  - id: pryout_groups
    title: The anchors in shear that pry out together
    clause: 17.2.1.1
    source: the clause number is not confirmed
    needs: [c_N, c_Na, is_adhesive, pryout_by_anchor, shear_parts, x, y]
    expr: 'groups_of(shear_parts, x, y, pryout_by_anchor ? 0 : is_adhesive ? 2 * max(c_N, c_Na) : 2 * c_N)'

checks:
  - id: shear.pryout
    title: Concrete pryout
    clause: 17.5.3
    needs: [V_group, phi_V_cpg, pryout_groups, sheared, verifies_fasteners]
    when: verifies_fasteners
    not_required:
      - {when: size(sheared) == 0, reason: no anchor is in shear}
      - {when: V_group == 0, reason: the anchors' shear forces cancel}
    for: {group: pryout_groups}
    demand: V_group
    resistance: phi_V_cpg
    unit: N

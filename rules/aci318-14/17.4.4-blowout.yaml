rules:
  - id: N_sb
    title: Nominal side-face blowout strength of a single anchor
    clause: 17.4.4.1
    unit: N
    needs: [A_h, c_1, inch_pound, lambda_a, root_f_c, unit_force, unit_length]
    expr: '(inch_pound ? 160 : 13) * c_1 * sqrt(A_h) / unit_length ** 2 * lambda_a * root_f_c * unit_force'
    examples:
      - {given: {inch_pound: true, c_1: 3 in, A_h: 645.16, lambda: 1, f_c: 4000 psi}, expect: 30358 lb}
      - {given: {inch_pound: false, c_1: 60, A_h: 625, lambda: 1, f_c: 25}, expect: 97.5 kN}

  - id: psi_corner
    title: Corner factor for blowout
    clause: 17.4.4.1
    needs: [c_1, c_2]
    expr: (1 + min(max(c_2 / c_1, 1), 3)) / 4
    examples:
      - {given: {c_1: 60, c_2: 120}, expect: 0.75}
      - {given: {c_1: 60, c_2: 40}, expect: 0.5}
      - {given: {c_1: 60, c_2: inf}, expect: 1}

  - id: N_sbg
    title: Nominal side-face blowout strength of the group, or of one anchor near a corner
    clause: 17.4.4.2
    unit: N
    needs: [N_sb, along, c_1, group, psi_corner]
    expr: '(size(group) == 1 ? psi_corner : 1 + span(group, along) / (6 * c_1)) * N_sb'
    reading:
      when: size(group) > 1
      text: Blowout is verified for the group without the corner factor, and for each of its anchors alone with it
    examples:
      - {given: {group: [1, 2], along: [0, 180], c_1: 60, N_sb: 100 kN}, expect: 150 kN}
      - {given: {group: [1], c_1: 60, c_2: 120, N_sb: 100 kN}, expect: 75 kN}

  - id: phi_N_sbg
    title: Design side-face blowout strength
    clause: Table 17.3.1.1
    unit: N
    needs: [N_sbg, phi_c_N, seismic_factor]
    expr: seismic_factor * phi_c_N * N_sbg
    examples:
      - {given: {seismic_factor: 0.75, phi_c_N: 0.7, N_sbg: 100 kN}, expect: 52.5 kN}

  - id: blowout_anchors
    title: The tensioned anchors whose h_ef is more than 2.5 times their distance from this edge
    clause: 17.4.4.1
    needs: [h_ef, rounding, tensioned, to_edge]
    for: {anchor: tensioned}
    take: which
    expr: h_ef > 2.5 * to_edge[anchor] + rounding

  - id: blowout_edges
    title: The edges that have such anchors
    clause: 17.4.4.1
    needs: [blowout_anchors, edges]
    for: {edge: edges}
    take: which
    expr: size(blowout_anchors) > 0

  - id: blowout_groups
    title: Those of them that are less than 6 c_a1 apart along this edge
    clause: 17.4.4.2
    needs: [along, blowout_anchors, to_edge]
    expr: groups(blowout_anchors, along, along, 6 * smallest(blowout_anchors, to_edge))

checks:
  - id: tension.blowout
    title: Side-face blowout
    clause: 17.4.4
    needs: [N_Ed_g, blowout_edges, blowout_groups, is_headed, phi_N_sbg, tensioned, verifies_fasteners]
    when: verifies_fasteners
    not_required:
      - {when: size(tensioned) == 0, reason: no anchor is in tension}
      - {when: not is_headed, reason: the anchor has no head}
    for: {edge: blowout_edges, group: blowout_groups}
    empty: every tensioned anchor is at least 0.4 h_ef from the edges
    demand: N_Ed_g
    resistance: phi_N_sbg
    unit: N

  - id: tension.blowout_alone
    reports: tension.blowout
    title: Side-face blowout
    clause: 17.4.4
    needs: [N_Ed_g, blowout_anchors, blowout_edges, is_headed, phi_N_sbg, tensioned, verifies_fasteners]
    when: verifies_fasteners and size(tensioned) > 1 and is_headed
    for: {edge: blowout_edges, group: blowout_anchors}
    demand: N_Ed_g
    resistance: phi_N_sbg
    unit: N

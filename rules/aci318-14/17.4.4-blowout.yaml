rules:
  - id: N_sb
    title: Nominal side-face blowout strength of a single anchor
    clause: 17.4.4.1
    unit: N
    needs: [A_h, c_1, inch_pound, lambda_a, root_f_c, unit_force, unit_length]
    expr: '(inch_pound ? 160 : 13) * (c_1 / unit_length) * sqrt(A_h / unit_length ** 2) * lambda_a * root_f_c * unit_force'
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

  - id: blowout_reach
    title: Multiple of c_a1 within which anchors blow out together
    clause: 17.4.4.2
    needs: []
    expr: 6

  - id: side_face_reach
    replaces: true
    clause: 17.4.4.1
    needs: [h_ef, rounding]
    expr: (h_ef - rounding) / 2.5

  - id: other_blows_out
    title: The other anchor is close enough to some edge to blow out
    clause: 17.4.4.1
    needs: [c, other, side_face_reach]
    with: {group: other}
    expr: c < side_face_reach

  - id: N_ua_beside
    title: Tension of the other anchors that form a blowout group with this one, at any edge
    clause: 17.4.4.2
    unit: N
    needs: [N_i, blowout_reach, c_1, group, other_blows_out, tensioned, x, y]
    for: {other: tensioned}
    take: sum
    expr: >-
      not (other in group) and other_blows_out and
      hypot(x[other] - centre(group, x), y[other] - centre(group, y)) <= blowout_reach * c_1 ? N_i[other] : 0
    examples:
      - given: {group: [1], tensioned: [1, 2, 3], other_blows_out: true, x: [0, 350, 0], "y": [0, 0, 370], c_1: 60, N_i: [9, 2, 4]}
        expect: 2

  # The code drops the corner factor as soon as there is a group. It fades here, so that an idle neighbour does not lift it.
  - id: psi_corner_single
    title: Corner factor for one anchor, with its loaded neighbours
    clause: 17.4.4.1, 17.4.4.2
    needs: [N_Ed_g, N_ua_beside, psi_corner]
    expr: min(psi_corner + N_ua_beside / N_Ed_g, 1)
    reading:
      when: psi_corner < 1 and N_ua_beside > 0
      text: >-
        A group's blowout takes no corner factor. Each of its anchors is also verified alone, with a corner factor that rises
        to 1 by the ratio of its neighbours' tension to its own
    examples:
      - {given: {psi_corner: 0.5, N_ua_beside: 1 kN, N_Ed_g: 10 kN}, expect: 0.6}
      - {given: {psi_corner: 0.5, N_ua_beside: 10 kN, N_Ed_g: 10 kN}, expect: 1}
      - {given: {psi_corner: 1, N_ua_beside: 1 kN}, holds: []}

  - id: N_sbg
    title: Nominal side-face blowout strength of the group, or of one anchor near a corner
    clause: 17.4.4.2
    unit: N
    needs: [N_sb, along, c_1, group, psi_corner_single]
    expr: '(size(group) == 1 ? psi_corner_single : 1 + span(group, along) / (6 * c_1)) * N_sb'
    examples:
      - {given: {group: [1, 2], along: [0, 180], c_1: 60, N_sb: 100 kN}, expect: 150 kN}
      - {given: {group: [1], c_1: 60, c_2: 120, N_sb: 100 kN, N_Ed_g: 10 kN, N_ua_beside: 0}, expect: 75 kN}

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
    needs: [side_face_reach, tensioned, to_edge]
    for: {anchor: tensioned}
    take: which
    expr: to_edge[anchor] < side_face_reach
    examples:
      - {given: {h_ef: 250, tensioned: [1, 2], to_edge: [99, 100]}, expect: [1]}

  - id: blowout_edges
    title: The edges that have such anchors
    clause: 17.4.4.1
    needs: [blowout_anchors, edges]
    for: {edge: edges}
    take: which
    expr: size(blowout_anchors) > 0

  - id: blowout_parts
    title: Those anchors of all rows together, and the parts of them that must hold their own forces
    clause: 17.4.4.2
    needs: [blowout_anchors, tensioned_row_parts]
    with: {tensioned_rows: "[blowout_anchors]"}
    expr: tensioned_row_parts

  - id: blowout_groups
    title: Those of them that are less than 6 c_a1 apart along this edge
    clause: 17.4.4.2
    needs: [along, blowout_parts, blowout_reach, to_edge]
    expr: row_groups(blowout_parts, along, to_edge, blowout_reach)

  - id: blowout_row_groups
    title: The same groups, row by row
    clause: 17.4.4.2
    needs: [along, blowout_anchors, blowout_reach, tensioned_row_parts, to_edge]
    with: {tensioned: blowout_anchors}
    expr: row_groups(tensioned_row_parts, along, to_edge, blowout_reach)

  - id: beta_blowout
    title: Utilisation in side-face blowout
    clause: 17.4.4
    needs: [tension.blowout, tension.blowout_alone, tension.blowout_rows]
    expr: max(tension.blowout, tension.blowout_rows, tension.blowout_alone)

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

  - id: tension.blowout_rows
    reports: tension.blowout
    title: Side-face blowout
    clause: 17.4.4
    needs: [N_Ed_g, blowout_edges, blowout_row_groups, is_headed, phi_N_sbg, tensioned, verifies_fasteners]
    when: verifies_fasteners and size(tensioned) > 2 and is_headed
    for: {edge: blowout_edges, group: blowout_row_groups}
    demand: N_Ed_g
    resistance: phi_N_sbg
    unit: N
    examples:
      - {given: {verifies_fasteners: true, is_headed: true, tensioned: [1, 2, 3]}, holds: [when]}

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
    examples:
      - {given: {verifies_fasteners: true, is_headed: true, tensioned: [1, 2]}, holds: [when]}

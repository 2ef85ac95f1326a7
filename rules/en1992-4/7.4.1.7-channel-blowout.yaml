rules:
  - id: c_2_from
    title: Distance of the anchor from the corner at which this edge starts
    clause: Figure 7.20
    unit: mm
    unbounded: true
    needs: [along, along_from, anchor]
    expr: along[anchor] - along_from

  - id: c_2_to
    title: Distance of the anchor from the corner at which this edge ends
    clause: Figure 7.20
    unit: mm
    unbounded: true
    needs: [along, along_to, anchor]
    expr: along_to - along[anchor]

  - id: s_cr_Nb
    title: Spacing that full blow-out bodies need
    clause: 7.4.1.7 (3)
    unit: mm
    needs: [c_1]
    expr: 4 * c_1

  - id: psi_ch_s_Nb
    title: Factor for the neighbouring anchors in blow-out
    clause: 7.4.1.7 (3)
    also: [handbook 2.10d]
    needs: [psi_ch_s_N, s_cr_Nb]
    with: {s_cr_N: s_cr_Nb}
    expr: psi_ch_s_N
    examples:
      - {given: {anchors: [1, 2], anchor: [1], x: [0, 150], N_a_i: [5 kN, 5 kN], c_1: 50}, expect: 0.8889}

  - id: psi_ch_c_Nb
    title: Factor for the corners in blow-out
    clause: 7.4.1.7 (4)
    formula: "7.70"
    also: [handbook 2.10e]
    needs: [c_2_from, c_2_to, psi_ch_c_N, s_cr_Nb]
    with: {c_cr_N: s_cr_Nb / 2, c_2_1: c_2_from, c_2_2: c_2_to}
    expr: psi_ch_c_N
    examples:
      - {given: {c_1: 50, c_2_from: 64, c_2_to: 81}, expect: 0.72}

  - id: f_Nb
    title: Concrete beneath the anchor's head
    clause: 7.4.1.7 (5), Figure 7.21
    unit: mm
    needs: [h, h_ef]
    expr: max(h - h_ef, 0)

  - id: psi_ch_h_Nb
    title: Member thickness factor for blow-out
    clause: 7.4.1.7 (5)
    formula: "7.71"
    also: [handbook 2.10f]
    needs: [c_1, f_Nb, h_ef]
    expr: min((h_ef + f_Nb) / (4 * c_1), (2 * c_1 + f_Nb) / (4 * c_1), 1)
    examples:
      - {given: {h: 200, h_ef: 175, c_1: 50}, expect: 0.625}
      - {given: {h: 400, h_ef: 175, c_1: 50}, expect: 1}
      - {given: {h: 125, h_ef: 100, c_1: 60}, expect: 0.5208}

  - id: N_Rk_cb_ch
    title: Characteristic blow-out resistance of the anchor
    clause: 7.4.1.7 (1)
    formula: "7.69"
    also: [handbook 2.10b]
    unit: N
    needs: [N0_Rk_cb, psi_ch_c_Nb, psi_ch_h_Nb, psi_ch_s_Nb]
    expr: N0_Rk_cb * psi_ch_s_Nb * psi_ch_c_Nb * psi_ch_h_Nb
    examples:
      - {given: {N0_Rk_cb: 40 kN, psi_ch_s_Nb: 0.9, psi_ch_c_Nb: 0.8, psi_ch_h_Nb: 0.625}, expect: 18 kN}

  - id: N_Rd_cb_ch
    title: Design blow-out resistance of the anchor
    clause: Table 7.4
    also: [handbook 2.10a]
    unit: N
    needs: [N_Rk_cb_ch, anchor, gamma_Mc, to_edge]
    with: {c_1: 'to_edge[anchor]'}
    expr: N_Rk_cb_ch / gamma_Mc

  - id: channel_blowout_edges
    title: The edges within 0.5 h_ef of the channel
    clause: 7.4.1.7 (1), Table 7.4
    needs: [c_bottom, c_edge, c_left, c_right, c_top, edges, h_ef]
    for: {edge: edges}
    take: which
    expr: c_edge <= 0.5 * h_ef
    reading:
      when: c_bottom == 0.5 * h_ef or c_top == 0.5 * h_ef or c_left == 0.5 * h_ef or c_right == 0.5 * h_ef
      text: Blow-out is verified at an edge distance of exactly 0.5 h_ef
    examples:
      - {given: {edges: [left], c_edge: 101, h_ef: 200}, expect: []}
      - {given: {edges: [left], c_edge: 100, h_ef: 200}, expect: [left]}
      - {given: {c_bottom: 100, h_ef: 200}, holds: [reading]}
      - {given: {c_top: 100, h_ef: 200}, holds: [reading]}
      - {given: {c_left: 100, h_ef: 200}, holds: [reading]}
      - {given: {c_right: 100, h_ef: 200}, holds: [reading]}

  - id: blowout_anchors
    title: The tensioned anchors within 0.5 h_ef of this edge
    clause: 7.4.1.7 (1)
    needs: [N_a_i, anchors, blowout_reach, to_edge]
    expr: positive(at_most(anchors, to_edge, blowout_reach), N_a_i)

checks:
  - id: tension.channel_blowout
    reports: tension.blowout
    title: Concrete blow-out failure
    clause: 7.4.1.7
    needs: [N_Ed_a, N_Rd_cb_ch, blowout_anchors, channel_blowout_edges, positions, tensioned_bolts, verifies_channel]
    when: verifies_channel
    not_required: {when: size(tensioned_bolts) == 0, reason: no bolt is in tension}
    for: {edge: channel_blowout_edges, position: positions, anchor: blowout_anchors}
    empty: every tensioned anchor is more than 0.5 h_ef from the edges, 7.4.1.7 (1)
    demand: N_Ed_a
    resistance: N_Rd_cb_ch
    unit: N

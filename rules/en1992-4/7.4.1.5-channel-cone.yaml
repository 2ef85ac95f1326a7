inputs:
  - id: s_cr_N_product
    key: channel.s_cr_N
    title: The product's spacing for full cones, for a deep or wide profile
    clause: 7.4.1.5 (1) b)
    unit: mm
    above: 0

rules:
  - id: k_1_of_channel
    title: Cone factor of the channel
    clause: 7.4.1.5 (3)
    amends: k_1
    needs: [channel, cracked, k_cr_N, k_ucr_N]
    when: channel
    missing:
      - when: cracked and not given(k_cr_N)
        reason: give channel.k_cr_N, since a fastener's factor is too high for a channel
      - when: not cracked and not given(k_ucr_N)
        reason: give channel.k_ucr_N, since a fastener's factor is too high for a channel
    expr: base

  - id: s_cr_N_ch
    title: Spacing that full cones of a channel's anchors need
    clause: 7.4.1.5 (4)
    formula: "7.62"
    also: [handbook 2.7c]
    unit: mm
    needs: [h_ef, s_cr_N_product]
    expr: 'max(2 * (2.8 - 1.3 * h_ef / 180) * h_ef, 3 * h_ef, given(s_cr_N_product) ? s_cr_N_product : 0)'
    examples:
      - {given: {h_ef: 91}, expect: 390, source: handbook example 2.9}
      - {given: {h_ef: 200}, expect: 600}
      - {given: {h_ef: 91, s_cr_N_product: 450}, expect: 450}
      - {given: {h_ef: 91, s_cr_N_product: 300}, expect: 390}

  - id: c_cr_N_ch
    title: Edge distance that a full cone of a channel's anchor needs
    clause: 7.4.1.5 (5)
    formula: "7.63a"
    amends: c_cr_N
    needs: [channel, s_cr_N_ch]
    when: channel
    expr: 0.5 * s_cr_N_ch
    examples:
      - {given: {s_cr_N_ch: 390}, expect: 195, source: handbook example 2.9}

  - id: neighbours_N
    title: The neighbours' forces, weighted by their nearness, over the anchor's own
    symbol: S_n
    clause: 7.4.1.5 (4)
    needs: [N_a_i, anchor, s_cr_N, tensioned_anchors, x]
    for: {other: 'around(tensioned_anchors, x, anchor, s_cr_N)'}
    take: sum
    expr: (1 - abs(x[other] - x[anchor]) / s_cr_N) ** 1.5 * N_a_i[other] / N_a_i[anchor]

  - id: psi_ch_s_N
    title: Factor for the neighbouring anchors
    clause: 7.4.1.5 (4)
    formula: "7.61"
    also: [handbook 2.7d]
    needs: [neighbours_N]
    expr: 1 / (1 + neighbours_N)
    examples:
      - given: {anchors: [1, 2], anchor: [1], x: [-75, 75], N_a_i: [5 kN, 5 kN], s_cr_N: 390}
        expect: 0.674
        source: handbook example 2.9
      - {given: {anchors: [1, 2, 3, 4], anchor: [2], x: [0, 100, 200, 600], N_a_i: [2, 4, 6, 9], s_cr_N: 400}, expect: 0.435}

  - id: c_1_ch
    title: Distance of the channel's axis from the nearer edge along it
    symbol: c_1
    clause: 7.4.1.5 (5)
    unit: mm
    unbounded: true
    needs: [c_bottom, c_top]
    expr: min(c_bottom, c_top)

  - id: psi_ch_e_N
    title: Factor for an edge along the channel
    clause: 7.4.1.5 (5)
    formula: "7.63"
    also: [handbook 2.7e]
    needs: [c_1_ch, c_cr_N]
    expr: min(sqrt(c_1_ch / c_cr_N), 1)
    examples:
      - {given: {c_1_ch: 50, c_cr_N: 195}, expect: 0.506, source: handbook example 2.10}

  - id: c_2_1
    title: Distance of the anchor from the first corner
    clause: 7.4.1.5 (6), Figure 7.20
    unit: mm
    unbounded: true
    needs: [anchor, x, x_left]
    expr: x[anchor] - x_left

  - id: c_2_2
    title: Distance of the anchor from the second corner
    clause: 7.4.1.5 (6), Figure 7.20
    unit: mm
    unbounded: true
    needs: [anchor, x, x_right]
    expr: x_right - x[anchor]

  - id: psi_ch_c_N
    title: Factor for the corners
    clause: 7.4.1.5 (6)
    formula: "7.64"
    also: [handbook 2.7f]
    needs: [c_2_1, c_2_2, c_cr_N]
    expr: min(sqrt(c_2_1 / c_cr_N), 1) * min(sqrt(c_2_2 / c_cr_N), 1)
    examples:
      - {given: {c_2_1: 128, c_2_2: inf, c_cr_N: 200}, expect: 0.8}
      - {given: {c_2_1: 128, c_2_2: 162, c_cr_N: 200}, expect: 0.72}

  - id: N_Rk_c_ch
    title: Characteristic cone resistance of the anchor
    symbol: N_Rk_c
    clause: 7.4.1.5 (2)
    formula: "7.60"
    also: [handbook 2.7a]
    unit: N
    needs: [N0_Rk_c, psi_ch_c_N, psi_ch_e_N, psi_ch_s_N, psi_re_N]
    expr: N0_Rk_c * psi_ch_s_N * psi_ch_e_N * psi_ch_c_N * psi_re_N
    reading:
      when: psi_ch_c_N < 1
      text: Formula (7.60) includes the corner factor ψ_ch,c,N, as 7.4.1.5 (6) requires
    examples:
      - given: {N0_Rk_c: 31.058 kN, psi_ch_s_N: 0.674, psi_ch_e_N: 0.506, psi_ch_c_N: 1, psi_re_N: 1}
        expect: 10.6 kN
        source: handbook example 2.10
      - {given: {N0_Rk_c: 30 kN, psi_ch_s_N: 0.7, psi_ch_e_N: 0.5, psi_ch_c_N: 0.8, psi_re_N: 0.9}, expect: 7.56 kN}
      - {given: {psi_ch_c_N: 1}, holds: []}
      - {given: {psi_ch_c_N: 0.9}, holds: [reading]}

  - id: narrow_for_channel
    title: A deep anchor has neighbours, an edge and two corners within its cone
    clause: 7.4.1.5 (8)
    needs: [anchors, c_1_ch, c_2_1, c_2_2, c_cr_N, h_ef, s_cr_N, x]
    expr: h_ef > 180 and max(c_1_ch, c_2_1, c_2_2) < c_cr_N and smallest_gap(anchors, x) < s_cr_N
    examples:
      - {given: {h_ef: 181, c_1_ch: 100, c_2_1: 100, c_2_2: 100, c_cr_N: 270, s_cr_N: 540, anchors: [1, 2], x: [0, 200]}, expect: true}
      - {given: {h_ef: 180, c_1_ch: 100, c_2_1: 100, c_2_2: 100, c_cr_N: 270, s_cr_N: 540, anchors: [1, 2], x: [0, 200]}, expect: false}

  - id: c_max_ch
    title: The largest edge distance within the cone
    clause: 7.4.1.5 (8)
    unit: mm
    needs: [c_2_1, c_2_2, c_bottom, c_cr_N, c_top]
    expr: 'max(c_2_1, c_2_2, c_bottom < c_cr_N ? c_bottom : 0, c_top < c_cr_N ? c_top : 0)'

  - id: h_ef_narrow_ch
    title: Embedment that stands for h_ef in a narrow member
    symbol: h_prime_ef
    clause: 7.4.1.5 (8)
    formula: "7.65"
    unit: mm
    needs: [anchors, c_cr_N, c_max_ch, h_ef, s_cr_N, x]
    expr: max(c_max_ch / c_cr_N * h_ef, min(largest_gap(anchors, x) / s_cr_N, 1) * h_ef, 180)
    examples:
      - {given: {c_max_ch: 300, c_cr_N: 375, h_ef: 250, anchors: [1, 2], x: [0, 200]}, expect: 200}
      - {given: {c_max_ch: 200, c_cr_N: 375, h_ef: 250, anchors: [1, 2], x: [0, 200]}, expect: 180}
      - {given: {c_max_ch: 200, c_cr_N: 375, h_ef: 250, anchors: [1, 2], x: [0, 900]}, expect: 250}

  - id: N_Rk_c_ch_narrow
    title: Cone resistance of the anchor in a narrow member
    clause: 7.4.1.5 (8)
    amends: N_Rk_c_ch
    needs: [h_ef_narrow_ch, narrow_for_channel]
    when: narrow_for_channel
    with: {h_ef: h_ef_narrow_ch}
    expr: base
    reading: >-
      An edge and two corners are close to an anchor deeper than 180 mm, so its cone is computed with the smaller
      h'_ef

  - id: embedment_below_channel
    title: A deep or wide profile counts only the embedment beneath it
    clause: 7.4.1.5 (1) a)
    needs: [compact_profile, s_cr_N_product]
    expr: not compact_profile and not given(s_cr_N_product)
    reading:
      when: not compact_profile and not given(s_cr_N_product)
      text: The profile is deep or wide and the product gives no s_cr_N, so cones start beneath the channel, at h_ef − h_ch

  - id: h_ef_star
    title: Embedment beneath the channel
    clause: 7.4.1.5 (1) a), Figure 3.2
    unit: mm
    needs: [h_ch, h_ef]
    expr: h_ef - h_ch

  - id: N_Rk_c_ch_deep
    title: Cone resistance of the anchor of a deep or wide profile
    clause: 7.4.1.5 (1) a)
    amends: N_Rk_c_ch
    needs: [embedment_below_channel, h_ef_star]
    when: embedment_below_channel
    with: {h_ef: h_ef_star}
    expr: base

  - id: N_Rd_c_ch
    title: Design cone resistance of the anchor
    symbol: N_Rd_c
    clause: Table 7.4
    also: [handbook 2.6]
    unit: N
    needs: [N_Rd_c, N_Rk_c_ch]
    with: {N_Rk_c: N_Rk_c_ch}
    expr: N_Rd_c
    examples:
      - {given: {N_Rk_c_ch: 10.6 kN, gamma_Mc: 1.5}, expect: 7.07 kN, source: handbook example 2.10}

checks:
  - id: tension.channel_cone
    reports: tension.cone
    title: Concrete cone failure
    clause: 7.4.1.5
    needs: [N_Ed_a, N_Rd_c_ch, positions, tensioned_anchors, tensioned_bolts, verifies_channel]
    when: verifies_channel
    not_required: {when: size(tensioned_bolts) == 0, reason: no bolt is in tension}
    for: {position: positions, anchor: tensioned_anchors}
    demand: N_Ed_a
    resistance: N_Rd_c_ch
    unit: N

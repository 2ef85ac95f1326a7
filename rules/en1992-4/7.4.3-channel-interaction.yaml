inputs:
  - id: k13_product
    key: channel.k13
    title: Exponent for the lips where they are stronger in shear than in tension
    clause: Table 7.6
    min: 1
    max: 2
    plausible: [2]
    default: 1
  - id: k14_product
    key: channel.k14
    title: Exponent for the anchor where it is stronger in shear than in tension
    clause: Table 7.6
    min: 1
    max: 2
    plausible: [2]
    default: 1

rules:
  - id: bolts_in_tension_and_shear
    title: The channel takes both tension and shear
    clause: 7.4.3.1
    needs: [sheared_bolts, tensioned_bolts]
    expr: size(tensioned_bolts) > 0 and size(sheared_bolts) > 0

  - id: combined_bolt
    title: Interaction in the bolt
    clause: Table 7.6
    formula: "7.87"
    also: [handbook 2.18]
    needs: [N_Ed_cb, V_Ed_cb, combined_steel]
    with: {N_Ed: N_Ed_cb, V_Ed: V_Ed_cb}
    expr: combined_steel
    examples:
      - {given: {N_Ed_cb: 10 kN, N_Rd_s: 44.93 kN, V_Ed_cb: 8 kN, V_Rd_s: 26.96 kN}, expect: 0.1376}

  - id: k_13
    title: Exponent of the interaction in the lips
    clause: Table 7.6
    needs: [N_Rd_s_l, V_Rd_s_l, k13_product]
    expr: 'V_Rd_s_l <= N_Rd_s_l ? 2 : k13_product'
    examples:
      - {given: {V_Rd_s_l: 13 kN, N_Rd_s_l: 13 kN}, expect: 2}
      - {given: {V_Rd_s_l: 19 kN, N_Rd_s_l: 13 kN}, expect: 1}

  - id: combined_lip
    title: Interaction in the lips and in flexure
    symbol: beta_NV_l
    clause: Table 7.6
    formula: "7.88"
    also: [handbook 2.19]
    needs: [M_Ed_ch, M_Rd_s_flex, N_Ed_cb, N_Rd_s_l, V_Ed_cb, V_Rd_s_l, bolts, k_13]
    expr: max(N_Ed_cb / N_Rd_s_l, M_Ed_ch / M_Rd_s_flex) ** k_13 + (V_Ed_cb / V_Rd_s_l) ** k_13
    reading:
      when: size(bolts) > 1
      text: In (7.88) every bolt is combined with the largest bending moment in the channel
    examples:
      - given: {N_Ed_cb: 10 kN, N_Rd_s_l: 13.9 kN, M_Ed_ch: 375, M_Rd_s_flex: 987, V_Ed_cb: 8 kN, V_Rd_s_l: 19.4 kN, k_13: 2}
        expect: 0.688
        source: handbook example 2.20
      - {given: {N_Ed_cb: 5, N_Rd_s_l: 10, M_Ed_ch: 600, M_Rd_s_flex: 1000, V_Ed_cb: 3, V_Rd_s_l: 20}, expect: 0.75}
      - {given: {bolts: [1, 2]}, holds: [reading]}

  - id: k_14
    title: Exponent of the interaction in the anchor
    clause: Table 7.6
    needs: [N_Rd_s_a, N_Rd_s_c, V_Rd_s_a, k14_product]
    expr: 'V_Rd_s_a <= min(N_Rd_s_a, N_Rd_s_c) ? 2 : k14_product'
    examples:
      - {given: {V_Rd_s_a: 13 kN, N_Rd_s_a: 18 kN, N_Rd_s_c: 13 kN}, expect: 2}
      - {given: {V_Rd_s_a: 15 kN, N_Rd_s_a: 18 kN, N_Rd_s_c: 13 kN}, expect: 1}

  - id: combined_anchor
    title: Interaction in the anchor and its connection
    symbol: beta_NV_a
    clause: Table 7.6
    formula: "7.89"
    also: [handbook 2.20]
    needs: [N_Ed_a, N_Rd_s_a, N_Rd_s_c, V_Ed_a, V_Rd_s_a, k_14]
    expr: max(N_Ed_a / N_Rd_s_a, N_Ed_a / N_Rd_s_c) ** k_14 + (V_Ed_a / V_Rd_s_a) ** k_14
    examples:
      - given: {N_Ed_a: 5 kN, N_Rd_s_a: 18.39 kN, N_Rd_s_c: 13.9 kN, V_Ed_a: 4 kN, V_Rd_s_a: 26.4 kN, k_14: 2}
        expect: 0.1523

  - id: beta_cone_a
    title: Utilisation of the anchor in cone failure
    clause: Table 7.6
    needs: [N_Ed_a, N_Rd_c_ch]
    expr: N_Ed_a / N_Rd_c_ch

  - id: beta_splitting_a
    title: Utilisation of the anchor in splitting
    clause: Table 7.6
    needs: [N_Ed_a, N_Rd_sp_ch, channel_clear_of_splitting, channel_held_against_splitting]
    expr: 'channel_held_against_splitting or channel_clear_of_splitting ? 0 : N_Ed_a / N_Rd_sp_ch'

  - id: beta_blowout_a
    title: Utilisation of the anchor in blow-out
    clause: Table 7.6
    needs: [N_Ed_a, N_Rd_cb_ch, anchor, blowout_anchors, channel_blowout_edges]
    for: {edge: channel_blowout_edges}
    take: max
    empty: 0
    expr: 'anchor in blowout_anchors ? N_Ed_a / N_Rd_cb_ch : 0'

  - id: beta_at_edge
    title: Utilisation of the anchor at this edge
    clause: Table 7.6
    needs: [V_Ed_a_edge, V_Rd_c_ch]
    expr: V_Ed_a_edge / V_Rd_c_ch

  - id: beta_edge_a
    title: Utilisation of the anchor in edge failure
    clause: Table 7.6
    needs: [V_Ed_a_edge, beta_at_edge, sheared_edges]
    for: {edge: sheared_edges}
    take: max
    empty: 0
    expr: 'V_Ed_a_edge > 0 ? beta_at_edge : 0'

  - id: beta_N_a
    title: Largest utilisation of the anchor in tension, steel aside
    clause: Table 7.6
    needs: [N_Ed_a, N_Rd_p, beta_blowout_a, beta_cone_a, beta_splitting_a]
    expr: 'N_Ed_a > 0 ? max(N_Ed_a / N_Rd_p, beta_cone_a, beta_splitting_a, beta_blowout_a) : 0'

  - id: beta_V_a
    title: Largest utilisation of the anchor in shear, steel aside
    clause: Table 7.6
    needs: [V_Ed_a, V_Rd_cp_ch, beta_edge_a]
    expr: 'max(V_Ed_a > 0 ? V_Ed_a / V_Rd_cp_ch : 0, beta_edge_a)'

  - id: combined_power_ch
    title: Interaction in the concrete at the anchor, as a curve
    clause: Table 7.6
    formula: "7.90"
    also: [handbook 2.21a]
    needs: [beta_N_a, beta_V_a, combined_power]
    with: {beta_N: beta_N_a, beta_V: beta_V_a}
    expr: combined_power
    examples:
      - {given: {beta_N_a: 0.64, beta_V_a: 0.25}, expect: 0.637}

  - id: combined_linear_ch
    title: Interaction in the concrete at the anchor, as a straight line
    clause: Table 7.6
    formula: "7.91"
    also: [handbook 2.21b]
    needs: [beta_N_a, beta_V_a, combined_linear]
    with: {beta_N: beta_N_a, beta_V: beta_V_a}
    expr: combined_linear
    examples:
      - {given: {beta_N_a: 0.92, beta_V_a: 0.31}, expect: 1.025}

  - id: combined_concrete_ch
    title: Interaction in the concrete at the anchor
    symbol: beta_NV_c
    clause: Table 7.6
    needs: [combined_linear_ch, combined_power_ch]
    expr: min(combined_power_ch, combined_linear_ch)
    reading: Each anchor is verified with its own utilisations, and either (7.90) or (7.91) is enough

  - id: combined_power_worst
    title: Largest value of (7.90) over all placements
    clause: 6.3.2 (3), Table 7.6
    needs: [combined_power_ch, positions, reached_anchors]
    for: {position: positions, anchor: reached_anchors}
    take: max
    expr: combined_power_ch

  - id: combined_linear_worst
    title: Largest value of (7.91) over all placements
    clause: 6.3.2 (3), Table 7.6
    needs: [combined_linear_ch, positions, reached_anchors]
    for: {position: positions, anchor: reached_anchors}
    take: max
    expr: combined_linear_ch

  # Each formula has its worst at one of the placements tried; the smaller of the two need not.
  - id: combined_concrete_ch_roaming
    title: Interaction in the concrete under several bolts that move independently
    clause: 6.3.2 (3), Table 7.6
    amends: combined_concrete_ch
    needs: [bolt_freedoms, combined_linear_ch, combined_linear_worst, combined_power_ch, combined_power_worst]
    when: bolt_freedoms > 1
    expr: 'combined_power_worst <= combined_linear_worst ? combined_power_ch : combined_linear_ch'
    reading: Bolts move independently, so one of (7.90) and (7.91) has to hold for every anchor and placement
    examples:
      - {given: {bolt_freedoms: 2}, holds: [when]}
      - {given: {bolt_freedoms: 1}, holds: []}

checks:
  - id: combined.bolt
    title: Tension and shear in the bolt
    clause: 7.4.3.1
    needs: [bolts, bolts_in_tension_and_shear, combined_bolt, has_lever_arm, verifies_channel]
    when: verifies_channel
    not_required:
      - {when: not bolts_in_tension_and_shear, reason: tension and shear do not act together}
      - {when: has_lever_arm, reason: the check with a lever arm covers it, clause: Table 7.6}
    for: {bolt: bolts}
    demand: combined_bolt
    resistance: 1

  - id: combined.lip
    title: Tension and shear in the lips, with the channel's flexure
    clause: 7.4.3.1
    needs: [bolts, bolts_in_tension_and_shear, combined_lip, positions, verifies_channel]
    when: verifies_channel
    not_required: {when: not bolts_in_tension_and_shear, reason: tension and shear do not act together}
    for: {position: positions, bolt: bolts}
    demand: combined_lip
    resistance: 1

  - id: combined.anchor
    title: Tension and shear in the anchor and its connection
    clause: 7.4.3.1
    needs: [bolts_in_tension_and_shear, combined_anchor, positions, reached_anchors, verifies_channel]
    when: verifies_channel
    not_required: {when: not bolts_in_tension_and_shear, reason: tension and shear do not act together}
    for: {position: positions, anchor: reached_anchors}
    demand: combined_anchor
    resistance: 1

  - id: combined.channel_concrete
    reports: combined.concrete
    title: Tension and shear in the concrete
    clause: 7.4.3.1
    needs: [bolts_in_tension_and_shear, combined_concrete_ch, positions, reached_anchors, verifies_channel]
    when: verifies_channel
    not_required: {when: not bolts_in_tension_and_shear, reason: tension and shear do not act together}
    for: {position: positions, anchor: reached_anchors}
    demand: combined_concrete_ch
    resistance: 1

rules:
  - id: bar_flaw_at_channel
    title: Only surface reinforcement takes the shear of a channel
    clause: 7.4.2.2
    amends: bar_flaw
    needs: [bar_shape, channel, for_tension]
    when: channel and not for_tension and bar_shape == "enclosing"
    expr: '"a channel takes only surface reinforcement for shear"'

  - id: channel_reinforced_edges
    title: The loaded edges at which reinforcement takes the shear
    clause: 7.4.2.2
    needs: [edge_reinforced, sheared_edges]
    for: {edge: sheared_edges}
    take: which
    expr: edge_reinforced

  - id: V_Ed_cb_edge
    title: Largest shear of a bolt toward or along this edge
    clause: 6.4.3 (4)
    unit: N
    needs: [V_cb_down_i, V_cb_i, V_cb_up_i, bolts, edge]
    expr: 'largest(bolts, edge == "top" ? V_cb_up_i : edge == "bottom" ? V_cb_down_i : V_cb_i)'

  - id: V_Ed_re_ch
    title: Shear for which the reinforcement of every anchor is designed
    clause: 6.4.3 (4)
    unit: N
    needs: [V_Ed_cb_edge, V_a_edge_i, anchors]
    expr: max(largest(anchors, V_a_edge_i), V_Ed_cb_edge)
    examples:
      - given: {anchors: [1, 2], V_a_edge_i: [7.5 kN, 7.5 kN], V_Ed_cb_edge: 15 kN}
        expect: 15 kN
        source: handbook example 2.18

  - id: N_Ed_re_V_ch
    title: Tension in the reinforcement of an anchor from the shear
    clause: 6.4.3 (4), Table 7.5
    unit: N
    needs: [N_Ed_re_V, V_Ed_re_ch]
    with: {V_Ed_re: V_Ed_re_ch}
    expr: N_Ed_re_V

  - id: V_Rk_cp_ch_reinforced
    title: Pry-out resistance of the anchor with supplementary reinforcement
    clause: 7.4.2.4
    formula: "7.76b"
    also: [handbook 2.14c]
    amends: V_Rk_cp_ch
    needs: [shear_bars, tension_bars]
    when: given(tension_bars) or given(shear_bars)
    expr: 0.75 * base
    examples:
      - {given: {base: 42 kN}, expect: 31.5 kN}

  - id: beta_at_edge_reinforced
    title: Utilisation of the reinforcement that stands for edge failure
    clause: 7.4.3.2 (1)
    amends: beta_at_edge
    needs: [N_Ed_re_V_ch, N_Rd_a_V, N_Rd_re_V, edge_reinforced]
    when: edge_reinforced
    expr: max(N_Ed_re_V_ch / N_Rd_re_V, N_Ed_re_V_ch / N_Rd_a_V)

checks:
  - id: channel_edge_taken_by_bars
    clause: 7.4.2.2
    amends: shear.channel_edge
    needs: [edge, edge_reinforced]
    not_required:
      when: edge_reinforced
      reason: supplementary reinforcement takes the shear at the {edge} edge
      clause: 7.4.2.2

  - id: shear.channel_reinforcement_steel
    reports: shear.reinforcement_steel
    title: Steel failure of the reinforcement for shear
    clause: 7.4.2.6.1
    needs: [N_Ed_re_V_ch, N_Rd_re_V, bars_may_count, channel_reinforced_edges, positions, shear_bars, sheared_bolts,
      verifies_channel]
    when: verifies_channel and given(shear_bars) and bars_may_count
    not_required: {when: size(sheared_bolts) == 0, reason: no bolt is in shear}
    for: {edge: channel_reinforced_edges, position: positions}
    empty: no bar counts at an edge that the shear acts toward or along
    demand: N_Ed_re_V_ch
    resistance: N_Rd_re_V
    unit: N

  - id: shear.channel_reinforcement_anchorage
    reports: shear.reinforcement_anchorage
    title: Anchorage failure of the reinforcement for shear
    clause: 7.4.2.6.2
    also: [handbook 2.17a]
    needs: [N_Ed_re_V_ch, N_Rd_a_V, bars_may_count, channel_reinforced_edges, positions, shear_bars, sheared_bolts,
      verifies_channel]
    when: verifies_channel and given(shear_bars) and bars_may_count
    not_required: {when: size(sheared_bolts) == 0, reason: no bolt is in shear}
    for: {edge: channel_reinforced_edges, position: positions}
    empty: no bar counts at an edge that the shear acts toward or along
    demand: N_Ed_re_V_ch
    resistance: N_Rd_a_V
    unit: N

rules:
  - id: N_Ed_re_a
    title: Tension in the reinforcement of the anchor
    clause: 6.4.2 (2), 7.4.1.2 (2)
    unit: N
    needs: [N_Ed_a]
    expr: N_Ed_a
    assumption: Where the channel runs along an edge, the plane of the reinforcement for tension is at right angles to it

  - id: N_Rd_c_ch_behind_bars
    title: Cone resistance of the anchor from the end of the bars
    clause: 7.4.1.2 (1), 7.2.1.2 (2) e)
    amends: N_Rd_c_ch
    needs: [h_end, tension_reinforced]
    when: tension_reinforced
    with: {h_ef: h_end}
    expr: base
    reading: The cone from the end of the bars is that of a channel's anchor, (7.60), at that depth

  - id: beta_cone_a_reinforced
    title: Utilisation of the reinforcement that stands for the cone
    clause: 7.4.3.2 (1)
    amends: beta_cone_a
    needs: [N_Ed_re_a, N_Rd_a, N_Rd_re, bars_lapped, tension_reinforced]
    when: tension_reinforced
    expr: 'max(N_Ed_re_a / N_Rd_re, N_Ed_re_a / N_Rd_a, bars_lapped ? 0 : base)'

checks:
  - id: channel_cone_taken_by_bars
    clause: 7.4.1.2 (1)
    amends: tension.channel_cone
    needs: [bars_lapped, tension_reinforced]
    not_required:
      when: tension_reinforced and bars_lapped
      reason: lapped supplementary reinforcement takes the tension
      clause: 7.4.1.2 (1)

  - id: tension.channel_reinforcement_steel
    reports: tension.reinforcement_steel
    title: Steel failure of the reinforcement for tension
    clause: 7.4.1.8.1
    needs: [N_Ed_re_a, N_Rd_re, positions, reached_anchors, tension_reinforced, tensioned_bolts, verifies_channel]
    when: verifies_channel and tension_reinforced
    not_required: {when: size(tensioned_bolts) == 0, reason: no bolt is in tension}
    for: {position: positions, anchor: reached_anchors}
    demand: N_Ed_re_a
    resistance: N_Rd_re
    unit: N

  - id: tension.channel_reinforcement_anchorage
    reports: tension.reinforcement_anchorage
    title: Anchorage failure of the reinforcement for tension
    clause: 7.4.1.8.2
    also: [handbook 2.12a]
    needs: [N_Ed_re_a, N_Rd_a, positions, reached_anchors, tension_reinforced, tensioned_bolts, verifies_channel]
    when: verifies_channel and tension_reinforced
    not_required: {when: size(tensioned_bolts) == 0, reason: no bolt is in tension}
    for: {position: positions, anchor: reached_anchors}
    demand: N_Ed_re_a
    resistance: N_Rd_a
    unit: N

validations:
  - id: input.bar_end_at_channel
    title: The bars end below the channel
    clause: 7.4.1.2 (1)
    needs: [channel, h_ch, tension_bar_h_end, tension_bars]
    for: {bar: tension_bars}
    when: channel and tension_bar_h_end[bar] <= h_ch
    message: h_end is measured from the surface, and must be more than the channel's height, h_ch = {h_ch}
    at: tension_bars

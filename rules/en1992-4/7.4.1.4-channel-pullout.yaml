rules:
  - id: A_h_of_channel
    title: Bearing area of the head of a channel's anchor
    clause: 7.4.1.4
    amends: A_h
    needs: [A_h, channel]
    when: channel
    missing: {when: not given(A_h), reason: "give channel.A_h, the bearing area of an anchor's head"}
    expr: base

  # A value for one state of the concrete shows that the product may be weaker than (7.11) in the other too.
  - id: pullout_stated_for_channel
    title: The channel has pull-out resistances of its own
    clause: 7.4.1.4
    amends: pullout_stated
    needs: [N_Rk_p_cr, N_Rk_p_ucr, channel]
    when: channel
    expr: given(N_Rk_p_cr) or given(N_Rk_p_ucr)

checks:
  - id: tension.channel_pullout
    reports: tension.pullout
    title: Pull-out failure
    clause: 7.4.1.4
    also: [handbook 2.5]
    needs: [N_Ed_a, N_Rd_p, positions, reached_anchors, tensioned_bolts, verifies_channel]
    when: verifies_channel
    not_required: {when: size(tensioned_bolts) == 0, reason: no bolt is in tension}
    for: {position: positions, anchor: reached_anchors}
    demand: N_Ed_a
    resistance: N_Rd_p
    unit: N

rules:
  - id: A_h_of_channel
    title: Bearing area of the head of a channel's anchor
    clause: 7.4.1.4
    amends: A_h
    needs: [A_h, channel]
    when: channel
    missing: {when: not given(A_h), reason: "give channel.A_h, the bearing area of an anchor's head"}
    expr: base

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

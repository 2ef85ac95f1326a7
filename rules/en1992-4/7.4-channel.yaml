inputs:
  - id: channel
    key: channel
    type: section
    title: The anchor channel, which lies along x
    clause: "7.4"
  - {id: d, replaces: true, key: [fastener.d, channel.d]}
  - {id: h_ef, replaces: true, key: [fastener.h_ef, channel.h_ef]}
  - {id: c_min, replaces: true, key: [fastener.c_min, channel.c_min]}
  - {id: s_min, replaces: true, key: [fastener.s_min, channel.s_min]}
  - {id: h_min, replaces: true, key: [fastener.h_min, channel.h_min]}
  - {id: f_uk, replaces: true, key: [fastener.f_uk, channel.f_uk]}
  - {id: f_yk, replaces: true, key: [fastener.f_yk, channel.f_yk]}
  - id: channel_anchors
    key: channel.anchors
    type: list
    title: The positions of the channel's anchors
    item: anchor
    positional: [x]
  - id: channel_x
    key: channel.anchors[].x
    title: Position along the channel
    unit: mm
    required: true
  - id: b_ch
    key: channel.b_ch
    title: Width of the channel
    clause: Figure 3.2
    unit: mm
    above: 0
  - id: h_ch
    key: channel.h_ch
    title: Height of the channel
    clause: Figure 3.2
    unit: mm
    above: 0
  - id: s_max_ch
    key: channel.s_max
    title: Largest anchor spacing of the product
    clause: 7.4.1.6 (1)
    unit: mm
    above: 0

validations:
  - id: input.channel_alone
    title: A channel stands in place of a fastener and its anchors
    clause: design file
    needs: [anchors, channel, fastener]
    when: channel and (fastener or given(anchors))
    message: a design has either a channel, with its own channel.anchors, or a fastener and anchors, not both
    at: channel
  - id: input.channel_anchors
    title: A channel has two or more anchors
    clause: design file
    needs: [channel, channel_anchors]
    when: channel and size(channel_anchors) < 2
    message: channel.anchors needs the positions of two or more anchors, such as [-75, 75]
    at: channel
    examples:
      - {given: {channel: true, channel_anchors: [1]}, holds: [when]}
      - {given: {channel: true, channel_anchors: [1, 2]}, holds: []}
  - id: input.channel_spot
    title: No two of a channel's anchors stand at one spot
    clause: design file
    needs: [channel_anchors, shares_spot]
    for: {anchor: channel_anchors}
    when: shares_spot
    message: "{anchor} is at the same spot as another anchor of the channel"
    at: channel_anchors
  - id: input.channel_height
    title: The anchors reach below the channel
    clause: design file
    needs: [channel, h_ch, h_ef]
    when: channel and h_ch >= h_ef
    message: the channel's height, h_ch = {h_ch}, must be less than h_ef = {h_ef}, which includes it
    at: h_ch
  - id: input.channel_width
    title: The channel lies within the member
    clause: design file
    needs: [b_ch, c_bottom, c_top, channel]
    when: channel and min(c_bottom, c_top) < b_ch / 2
    message: the channel, b_ch = {b_ch} wide, sticks out of the member; bottom and top are measured from its axis
    at: concrete
    examples:
      - {given: {channel: true, c_bottom: 19, c_top: inf, b_ch: 40}, holds: [when]}
      - {given: {channel: true, c_bottom: 20, c_top: inf, b_ch: 40}, holds: []}

rules:
  - id: channel_situation_covered
    title: The code has rules for a channel in the load case's situation
    clause: 1.4 (1)
    needs: [situation]
    expr: situation in ["persistent", "accidental", "fire", "service"]

  - id: verifies_channel
    title: The load case gets the channel verifications of 7.4
    clause: "7.4"
    needs: [channel, channel_situation_covered, in_service]
    expr: channel and channel_situation_covered and not in_service

  - id: compact_profile
    title: The channel is small beside its embedment
    clause: 7.4.1.5 (1)
    needs: [b_ch, h_ch, h_ef]
    expr: h_ch / h_ef <= 0.4 and b_ch / h_ef <= 0.7
    examples:
      - {given: {h_ch: 28, b_ch: 40.9, h_ef: 91}, expect: true}
      - {given: {h_ch: 37, b_ch: 40.9, h_ef: 91}, expect: false}
      - {given: {h_ch: 28, b_ch: 64, h_ef: 91}, expect: false}

  # The channel's anchors stand in for a fastener's, so that edges and least distances are the same rules.
  - id: anchors_of_channel
    title: The channel's anchors
    clause: "7.4"
    amends: anchors
    needs: [channel, channel_anchors]
    when: channel
    expr: channel_anchors
  - id: x_of_channel
    title: Position of each anchor along the channel
    clause: "7.4"
    amends: x
    needs: [channel, channel_x]
    when: channel
    expr: channel_x
  - id: y_of_channel
    title: The anchors lie on the channel's axis
    clause: "7.4"
    amends: "y"
    needs: [channel, channel_anchors]
    when: channel
    for: {other: channel_anchors}
    take: list
    expr: 0
  - id: channel_is_headed
    title: A channel's anchors bear on their heads
    clause: 7.4.1.4
    amends: is_headed
    needs: [channel]
    when: channel
    expr: "true"
  - id: d_nom_of_channel
    title: Diameter of the channel bolt
    clause: 6.3.3 (1)
    amends: d_nom
    needs: [channel, d]
    when: channel
    expr: d

checks:
  - id: scope.channel_situation
    reports: scope.situation
    title: Design situation
    clause: 1.4 (1)
    needs: [channel, channel_situation_covered, situation]
    when: channel
    out_of_scope:
      when: not channel_situation_covered
      reason: the code does not cover anchor channels under {situation} loads; use fasteners, or the channel maker's own method

  - id: scope.channel
    title: The channel and its loads
    clause: 1.3, 1.4
    needs: [bolt_N, bolt_Vx, bolt_overhangs, bolts, channel, d, d_least, f_uk, h_ef, h_ef_least, open_gap, too_uneven]
    when: channel
    out_of_scope:
      - when: largest(bolts, bolt_Vx) > 0 or smallest(bolts, bolt_Vx) < 0
        reason: the code does not cover shear along the channel; see CEN/TR 17080
        clause: 1.4 (3), 6.3.1 (4)
      - when: bolt_overhangs
        reason: >-
          a bolt stands beyond the end anchors, where the channel is no beam between them;
          move it between them, or take a longer channel
        clause: 6.3.2 (4)
      - when: open_gap and smallest(bolts, bolt_N) < 0
        reason: a bolt is compressed over the open gap; design it as a steel member to EN 1993-1-8
        clause: 1.4 (2)
      - when: too_uneven
        reason: >-
          the largest anchor spacing is above the influence length of the smallest, and (6.5) has only one spacing; space the
          anchors more evenly
        clause: 6.3.2 (1)
      - when: h_ef < h_ef_least
        reason: "h_ef = {h_ef} is below {h_ef_least}; take a deeper anchor"
        clause: 1.3 (2)
      - when: given(d) and d < d_least
        reason: "d = {d} is below {d_least}; take a thicker one"
        clause: 1.3 (1)
      - when: given(f_uk) and f_uk > 1000
        reason: "f_uk = {f_uk} is above 1000 MPa; take a steel of class 10.9 or below"
        clause: 1.3 (3)
    examples:
      - {given: {f_uk: 1001}, holds: [out_of_scope]}
      - {given: {f_uk: 1000}, holds: []}

  - id: detailing.largest_spacing
    title: Largest spacing of the channel's anchors
    clause: 7.4.1.6 (1)
    needs: [anchors, channel, s_max_ch, x]
    when: channel and given(s_max_ch)
    demand: largest_gap(anchors, x)
    resistance: s_max_ch
    unit: mm
    limit: true

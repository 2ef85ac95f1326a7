rules:
  - id: bolt_freedoms
    title: The number of bolts and brackets that move independently
    clause: 6.3.2 (3)
    needs: [bolt_bracket, bolt_from, bolt_to]
    expr: freedoms(bolt_from, bolt_to, bolt_bracket)
    reading:
      when: freedoms(bolt_from, bolt_to, bolt_bracket) > 1
      text: Bolts with ranges move independently of each other, unless they have the same `bracket` number
    examples:
      - {given: {bolt_from: [0, 100], bolt_to: [50, 150], bolt_bracket: [0, 0]}, expect: 2, holds: [reading]}

  - id: bolt_placements
    title: The placements of the bolts among which each failure mode has its worst
    clause: 6.3.2 (3)
    unit: mm
    needs: [N_cb_i, bolt_bracket, bolt_from, bolt_to, l_i, x]
    out_of_scope:
      when: not searchable(bolt_from, bolt_to, bolt_bracket, N_cb_i, x, l_i)
      reason: >-
        the bolts' ranges allow too many placements to search; tie bolts into a bracket, or split the ranges over
        several load cases
    expr: placements(bolt_from, bolt_to, bolt_bracket, N_cb_i, x, l_i)
    assumption: >-
      Each verification takes the bolts' worst position, and the table of anchors has each anchor's largest forces

  - id: positions
    title: The numbers of the placements to verify
    clause: 6.3.2 (3)
    needs: [bolt_freedoms, bolt_overhangs, bolt_placements, bolts]
    out_of_scope:
      when: bolt_overhangs
      reason: a bolt stands beyond the end anchors; move the bolt between them, or take a longer channel
    expr: 'bolt_freedoms == 0 ? [0] : row_numbers(bolt_placements, size(bolts))'

  - id: x_cb
    title: Position of each bolt
    clause: 6.3.2 (3)
    unit: mm
    needs: [bolt_freedoms, bolt_from, bolt_placements, bolts, position]
    expr: 'bolt_freedoms == 0 ? bolt_from : table_row(bolt_placements, size(bolts), position)'

  - id: x_cb_found
    title: Position of each bolt if the search placed them, and otherwise none
    clause: 6.3.2 (3)
    unit: mm
    needs: [bolt_freedoms, x_cb]
    for: {other_x: x_cb}
    take: which
    expr: bolt_freedoms > 0

  # Outside a placement, an anchor's force is the largest that any placement gives it.
  - id: N_Ed_a_max
    title: Largest tension of the anchor
    clause: 6.3.2 (3)
    unit: N
    needs: [N_Ed_a, anchor, positions, reached_anchors]
    for: {position: positions}
    take: max
    expr: 'anchor in reached_anchors ? N_Ed_a : 0'
  - id: Vy_a_max
    title: Largest shear of the anchor toward +y
    clause: 6.3.2 (3)
    unit: N
    needs: [Vy_a, anchor, positions, reached_anchors]
    for: {position: positions}
    take: max
    expr: 'anchor in reached_anchors ? Vy_a : 0'
  - id: Vy_a_min
    title: Largest shear of the anchor toward −y
    clause: 6.3.2 (3)
    unit: N
    needs: [Vy_a, anchor, positions, reached_anchors]
    for: {position: positions}
    take: min
    expr: 'anchor in reached_anchors ? Vy_a : 0'

  - id: N_i_of_channel
    title: Largest tension of each anchor
    clause: 6.3.2
    amends: N_i
    needs: [N_Ed_a_max, anchors, channel, tensioned_bolts]
    when: channel
    for: {anchor: anchors}
    take: list
    expr: 'size(tensioned_bolts) == 0 ? 0 : N_Ed_a_max'
  # The anchors' largest forces do not act together, so their sum would count a moving bolt many times.
  - id: N_Ed_total_of_channel
    title: Tension of all bolts
    clause: 6.3.2 (2)
    amends: N_Ed_total
    needs: [N_cb_i, bolts, channel]
    when: channel
    expr: total(bolts, N_cb_i)
  - id: Vx_i_of_channel
    title: The anchors take no shear along the channel
    clause: 6.3.1 (4)
    amends: Vx_i
    needs: [anchors, channel]
    when: channel
    for: {anchor: anchors}
    take: list
    expr: 0
  - id: Vy_i_of_channel
    title: Largest shear of each anchor
    clause: 6.3.3 (2)
    amends: Vy_i
    needs: [Vy_a_max, Vy_a_min, anchors, bolt_Vy, bolt_shear_noise, bolts, channel, sheared_bolts]
    when: channel
    for: {anchor: anchors}
    take: list
    expr: >-
      size(sheared_bolts) == 0 ? 0 : smallest(bolts, bolt_Vy) >= 0 ? Vy_a_max : largest(bolts, bolt_Vy) <= 0 ? Vy_a_min :
      snap(Vy_a_max >= -Vy_a_min ? Vy_a_max : Vy_a_min, bolt_shear_noise)

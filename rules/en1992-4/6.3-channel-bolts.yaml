inputs:
  - id: bolts
    key: loads[].bolts
    type: list
    title: The channel bolts, with their loads
    clause: "6.3"
    item: bolt
  - id: bolt_from
    key: loads[].bolts[].x
    title: Position of the bolt along the channel, or its range [from, to]
    clause: 6.3.2 (3)
    unit: mm
    range: start
    required: true
  - id: bolt_to
    key: loads[].bolts[].x
    title: Position of the bolt along the channel, or the end of its range
    clause: 6.3.2 (3)
    unit: mm
    range: end
    required: true
  - id: bolt_bracket
    key: loads[].bolts[].bracket
    type: integer
    title: Number of the bracket whose bolts move together, or 0 for none
    clause: 6.3.2 (3)
    min: 0
    default: 0
    silent: true
  - id: bolt_N
    key: loads[].bolts[].N
    title: Tension of a bolt
    unit: N
    default: 0
    silent: true
  - id: bolt_Vx
    key: loads[].bolts[].Vx
    title: Shear of a bolt along the channel, which is out of scope
    unit: N
    default: 0
    silent: true
  - id: bolt_Vy
    key: loads[].bolts[].Vy
    title: Shear of a bolt across the channel
    unit: N
    default: 0
    silent: true

variables:
  - {id: bolt, type: set, title: The channel bolt at hand, label: "{bolt}"}
  - {id: other_bolt, type: set, title: Another channel bolt}
  - {id: other_x, type: number, title: The position of a bolt}
  - {id: position, type: number, title: The placement of the bolts at hand, label: "bolts at x = {x_cb_found}"}

validations:
  - id: input.bolts_on_channel
    title: Bolts stand in a channel
    clause: design file
    needs: [bolts, channel]
    when: given(bolts) and not channel
    message: bolts are the loads of an anchor channel, and the design has no channel
    at: bolts
  - id: input.channel_loads
    title: A channel is loaded through its bolts
    clause: design file
    needs: [channel, forces, load_Mx, load_My, load_N, load_T, load_Vx, load_Vy]
    when: >-
      channel and
      (given(forces) or load_N != 0 or load_Vx != 0 or load_Vy != 0 or load_Mx != 0 or load_My != 0 or load_T != 0)
    message: "a channel takes no loads on a plate and no forces; give bolts, such as bolts: [{x: 0, N: 10}]"
  - id: input.bolt_range
    title: A range runs upward
    clause: design file
    needs: [bolt_from, bolt_to, bolts]
    for: {bolt: bolts}
    when: bolt_to[bolt] < bolt_from[bolt]
    message: "the range of {bolt} ends before it starts; write [from, to]"
    at: bolts
  - id: input.bracket
    title: The bolts of a bracket have equally long ranges
    clause: design file
    needs: [bolts, strains_bracket]
    for: {bolt: bolts}
    when: strains_bracket
    message: "{bolt} moves together with its bracket, so its range must be as long as those of the bracket's other bolts"
    at: bolts
  - id: input.bolt_spot
    title: No two bolts stand at one spot
    clause: design file
    needs: [bolts, shares_bolt_spot]
    for: {bolt: bolts}
    when: shares_bolt_spot
    message: "{bolt} is at the same spot as another bolt"
    at: bolts

rules:
  - id: same_bracket
    title: The two bolts move together
    clause: 6.3.2 (3)
    needs: [bolt, bolt_bracket, other_bolt]
    expr: bolt_bracket[bolt] != 0 and bolt_bracket[bolt] == bolt_bracket[other_bolt]
  - id: strains_bracket
    title: Another bolt of this one's bracket has a longer or shorter range
    clause: 6.3.2 (3)
    needs: [bolt, bolt_from, bolt_to, bolts, same_bracket]
    for: {other_bolt: bolts}
    take: any
    expr: same_bracket and abs(bolt_to[bolt] - bolt_from[bolt] - bolt_to[other_bolt] + bolt_from[other_bolt]) > 0.001
  - id: shares_bolt_spot
    title: Another bolt always stands at this one's spot
    clause: geometry
    needs: [bolt, bolt_from, bolt_to, bolts, same_bracket]
    for: {other_bolt: bolts}
    take: any
    expr: >-
      other_bolt != bolt and abs(bolt_from[bolt] - bolt_from[other_bolt]) < 0.001 and
      (same_bracket or bolt_to[bolt] == bolt_from[bolt] and bolt_to[other_bolt] == bolt_from[other_bolt])

  - id: bolt_overhangs
    title: A bolt can stand beyond the end anchors
    clause: 6.3.2 (4)
    needs: [anchors, bolt_from, bolt_to, bolts, x]
    expr: smallest(bolts, bolt_from) < smallest(anchors, x) or largest(bolts, bolt_to) > largest(anchors, x)

  - id: N_cb_i
    title: Tension of each bolt
    clause: 6.3.2 (1)
    unit: N
    needs: [bolt_N, bolts, open_gap]
    for: {bolt: bolts}
    take: list
    expr: max(bolt_N[bolt], 0)
    assumption:
      when: smallest(bolts, bolt_N) < 0 and not open_gap
      text: A compression given for a bolt passes through the fixture into the concrete, and relieves no anchor
  - id: V_cb_i
    title: Shear of each bolt across the channel
    clause: 6.3.3 (2)
    unit: N
    needs: [bolt_Vy, bolts]
    for: {bolt: bolts}
    take: list
    expr: abs(bolt_Vy[bolt])
  - id: N_Ed_cb
    title: Tension of the bolt
    clause: 6.3.2 (1)
    unit: N
    needs: [N_cb_i, bolt]
    expr: N_cb_i[bolt]
  - id: V_Ed_cb
    title: Shear of the bolt
    clause: 6.3.3 (2)
    unit: N
    needs: [V_cb_i, bolt]
    expr: V_cb_i[bolt]
  - id: tensioned_bolts
    title: The bolts in tension
    clause: 6.3.2 (1)
    needs: [N_cb_i, bolts]
    expr: positive(bolts, N_cb_i)
  - id: sheared_bolts
    title: The bolts in shear
    clause: 6.3.3 (2)
    needs: [V_cb_i, bolts]
    expr: positive(bolts, V_cb_i)

  - id: bolt_gap
    title: Least distance between the two bolts
    clause: 6.3.2 (3)
    unit: mm
    needs: [bolt, bolt_from, bolt_to, other_bolt, same_bracket]
    expr: >-
      same_bracket ? abs(bolt_from[other_bolt] - bolt_from[bolt]) :
      max(bolt_from[other_bolt] - bolt_to[bolt], bolt_from[bolt] - bolt_to[other_bolt], 0)

  - id: s_cbo
    title: Distance to the nearest other bolt
    clause: 7.4.1.3 (2)
    unit: mm
    unbounded: true
    needs: [bolt, bolt_gap, bolts]
    for: {other_bolt: bolts}
    take: min
    expr: 'other_bolt == bolt ? inf : bolt_gap'
    reading:
      when: size(bolts) > 1
      text: s_cbo is the distance to the nearest other bolt, loaded or not, and the least that the bolts' ranges allow
    examples:
      - given: {bolts: [1, 2, 3], bolt: [2], bolt_from: [0, 60, 200], bolt_to: [0, 60, 200], bolt_bracket: [0, 0, 0]}
        expect: 60
      - {given: {bolts: [1, 2], bolt: [1], bolt_from: [0, 100], bolt_to: [70, 170], bolt_bracket: [0, 0]}, expect: 30}
      - {given: {bolts: [1, 2], bolt: [1], bolt_from: [0, 100], bolt_to: [70, 170], bolt_bracket: [1, 1]}, expect: 100}
      - {given: {bolts: [1, 2]}, holds: [reading]}

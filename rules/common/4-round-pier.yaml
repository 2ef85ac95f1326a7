# A round pier keeps the four edges, each at the anchors' real distance from the rim. In shear it has two more, which turn
# with the load.
inputs:
  - id: d_pier
    key: concrete.diameter
    title: Diameter of a round pier on the origin, in place of edges
    unit: mm
    above: 0

rules:
  - id: round_pier
    title: The member is a round pier
    clause: geometry
    needs: [d_pier]
    expr: given(d_pier)

  - id: r_pier
    title: Radius of the pier
    clause: geometry
    unit: mm
    unbounded: true
    needs: [d_pier]
    expr: 'given(d_pier) ? d_pier / 2 : inf'

  - id: to_rim
    title: Distance of each anchor from the pier's rim
    clause: geometry
    unit: mm
    needs: [anchors, r_pier, x, y]
    for: {anchor: anchors}
    take: list
    expr: r_pier - hypot(x[anchor], y[anchor])

  - {id: x_left_of_pier, title: Left tangent of the pier, clause: geometry, amends: x_left, needs: [d_pier, r_pier],
     when: given(d_pier), expr: -r_pier}
  - {id: x_right_of_pier, title: Right tangent of the pier, clause: geometry, amends: x_right, needs: [d_pier, r_pier],
     when: given(d_pier), expr: r_pier}
  - {id: y_bottom_of_pier, title: Lower tangent of the pier, clause: geometry, amends: y_bottom, needs: [d_pier, r_pier],
     when: given(d_pier), expr: -r_pier}
  - {id: y_top_of_pier, title: Upper tangent of the pier, clause: geometry, amends: y_top, needs: [d_pier, r_pier],
     when: given(d_pier), expr: r_pier}

  - id: c_nearest_in_pier
    title: Smallest distance of any anchor from the rim
    clause: geometry
    amends: c_nearest
    needs: [anchors, round_pier, to_rim]
    when: round_pier
    expr: smallest(anchors, to_rim)
  - id: c_in_pier
    title: Smallest distance of the group from the rim
    clause: geometry
    amends: c
    needs: [group, round_pier, to_rim]
    when: round_pier
    expr: smallest(group, to_rim)
  - id: c_edge_in_pier
    title: Distance from the outermost anchor to the rim
    clause: geometry
    amends: c_edge
    needs: [c_nearest, round_pier]
    when: round_pier
    expr: c_nearest

  - id: V_resultant
    title: Resultant shear of all anchors
    clause: statics
    unit: N
    needs: [V_group, anchors]
    with: {group: anchors}
    expr: V_group

  - id: edges_in_shear
    title: The edges that can break out in shear
    clause: geometry
    needs: [V_i, V_resultant, anchors, edges, negligible_share, round_pier]
    expr: >-
      round_pier and V_resultant > negligible_share * largest(anchors, V_i) ?
      ["leading", "trailing", "left", "right", "bottom", "top"] : edges
    reading:
      when: round_pier
      text: >-
        No code has a rule for edge failure of a round pier. The leading edge is taken as straight and square to the
        shear, at the foremost anchor's distance from the rim, and only as long as the chord through that anchor. The four
        sides are verified too, at each anchor's distance from the rim

  - id: edge_turns
    title: This edge lies square to the shear
    clause: geometry
    needs: [edge, round_pier]
    expr: round_pier and edge in ["leading", "trailing"]

  - id: normal_x
    title: Outward direction of this edge, in x
    clause: geometry
    needs: [V_resultant, Vx_i, anchors, edge, edge_turns]
    expr: >-
      edge_turns ? (edge == "leading" ? 1 : -1) * total(anchors, Vx_i) / V_resultant :
      edge == "right" ? 1 : edge == "left" ? -1 : 0
    examples:
      - {given: {edge: trailing, edge_turns: true, anchors: [1], Vx_i: [3], V_resultant: 5}, expect: -0.6}
      - {given: {edge: left}, expect: -1}
  - id: normal_y
    title: Outward direction of this edge, in y
    clause: geometry
    needs: [V_resultant, Vy_i, anchors, edge, edge_turns]
    expr: >-
      edge_turns ? (edge == "leading" ? 1 : -1) * total(anchors, Vy_i) / V_resultant :
      edge == "top" ? 1 : edge == "bottom" ? -1 : 0
    examples:
      - {given: {edge: trailing, edge_turns: true, anchors: [1], Vy_i: [4], V_resultant: 5}, expect: -0.8}
      - {given: {edge: bottom}, expect: -1}

  - id: ahead_of_centre
    title: Distance of each anchor from the pier's centre, toward this edge
    clause: geometry
    unit: mm
    needs: [anchors, normal_x, normal_y, x, y]
    for: {anchor: anchors}
    take: list
    expr: x[anchor] * normal_x + y[anchor] * normal_y

  - id: along_turned_edge
    title: Position of each anchor along an edge that lies square to the shear
    clause: geometry
    amends: along
    needs: [anchors, edge_turns, normal_x, normal_y, x, y]
    when: edge_turns
    for: {anchor: anchors}
    take: list
    expr: y[anchor] * normal_x - x[anchor] * normal_y

  - id: to_rim_ahead
    title: Distance of each anchor from the nearest point of the rim that is not behind it
    clause: geometry
    unit: mm
    needs: [ahead_of_centre, along, anchors, r_pier, to_rim]
    for: {anchor: anchors}
    take: list
    expr: >-
      ahead_of_centre[anchor] >= 0 ? to_rim[anchor] : sqrt(r_pier ** 2 - ahead_of_centre[anchor] ** 2) - abs(along[anchor])
    examples:
      - {given: {anchors: [1, 2], r_pier: 500, to_rim: [184, 184], ahead_of_centre: [300, -300], along: [100, 100]}, expect: [184, 300]}

  - id: c_foremost
    title: Distance of the foremost anchor from the edge that lies square to the shear
    clause: geometry
    unit: mm
    needs: [ahead_of_centre, anchors, to_rim_ahead]
    for: {anchor: anchors}
    take: min
    expr: to_rim_ahead[anchor] + largest(anchors, ahead_of_centre) - ahead_of_centre[anchor]

  - id: to_edge_of_pier
    title: Distance of each anchor from this edge of the pier
    clause: geometry
    amends: to_edge
    needs: [ahead_of_centre, anchors, c_foremost, edge_turns, round_pier, to_rim_ahead]
    when: round_pier
    for: {anchor: anchors}
    take: list
    expr: 'edge_turns ? c_foremost + largest(anchors, ahead_of_centre) - ahead_of_centre[anchor] : to_rim_ahead[anchor]'

  - id: half_chord
    title: Half the pier's width at the group
    clause: geometry
    unit: mm
    needs: [ahead_of_centre, group, r_pier]
    expr: sqrt(r_pier ** 2 - max(smallest(group, ahead_of_centre), 0) ** 2)

  - id: body_from
    title: Where the concrete beside the group starts, along this edge
    clause: geometry
    unit: mm
    unbounded: true
    needs: [along_from, half_chord, round_pier]
    expr: 'round_pier ? -half_chord : along_from'
  - id: body_to
    title: Where the concrete beside the group ends, along this edge
    clause: geometry
    unit: mm
    unbounded: true
    needs: [along_to, half_chord, round_pier]
    expr: 'round_pier ? half_chord : along_to'

  - id: toward_turned_edge
    title: A shear in the outward direction acts toward this edge
    clause: statics
    amends: toward_edge
    needs: [edge_turns]
    when: edge_turns
    expr: 1
    examples:
      - {given: {}, expect: 1}

  - id: V_plate_across_turned
    title: Shear on the plate across an edge that lies square to it
    clause: statics
    amends: V_plate_across
    needs: [edge_turns, load_Vx, load_Vy, normal_x, normal_y]
    when: edge_turns
    expr: load_Vx * normal_x + load_Vy * normal_y

  - id: V_moved_at_side_of_pier
    title: The leading edge takes the direct shear, so at a pier's sides each anchor keeps its own
    clause: statics
    amends: V_moved
    needs: [edge_turns, round_pier]
    when: round_pier and not edge_turns
    expr: 0

  - id: V_across_turned_i
    title: Each anchor's shear toward an edge that lies square to the shear
    clause: statics
    amends: V_across_i
    needs: [Vx_i, Vy_i, anchors, edge_turns, normal_x, normal_y, toward_edge]
    when: edge_turns
    for: {anchor: anchors}
    take: list
    expr: toward_edge * (Vx_i[anchor] * normal_x + Vy_i[anchor] * normal_y)

  - id: V_along_turned_i
    title: Each anchor's shear along an edge that lies square to the shear
    clause: statics
    amends: V_along_i
    needs: [V_i, Vx_i, Vy_i, anchors, edge_turns, normal_x, normal_y]
    when: edge_turns
    for: {anchor: anchors}
    take: list
    expr: snap(abs(Vy_i[anchor] * normal_x - Vx_i[anchor] * normal_y), 1e-9 * V_i[anchor])

  - id: holders_at_turned_edge
    title: The anchors whose slot, if any, lies more along this edge than across it
    clause: statics
    amends: holders
    needs: [anchors, edge_turns, holds_x, holds_y, normal_x, normal_y]
    when: edge_turns
    for: {anchor: anchors}
    take: which
    expr: anchor in holds_x and abs(normal_x) >= abs(normal_y) or anchor in holds_y and abs(normal_y) >= abs(normal_x)

validations:
  - id: input.pier_or_edges
    title: A member has edges or a diameter
    clause: design file
    needs: [c_bottom, c_left, c_right, c_top, d_pier]
    when: given(d_pier) and min(c_left, c_right, c_bottom, c_top) < inf
    message: a round pier has a diameter in place of edges; give one or the other
    at: d_pier
  - id: input.in_pier
    title: Every anchor stands in the pier
    clause: design file
    needs: [anchors, d_pier, to_rim]
    for: {anchor: anchors}
    when: given(d_pier) and given(anchors) and to_rim[anchor] <= 0
    message: "{anchor} is outside the pier of {d_pier}, which is centred on the origin"
    at: anchors
  - id: input.pier_has_anchors
    title: A round pier holds a fastener's anchors
    clause: design file
    needs: [anchors, d_pier]
    when: given(d_pier) and not given(anchors)
    message: a round pier is for a fastener with `anchors`; for anything else give the member's edges
    at: d_pier

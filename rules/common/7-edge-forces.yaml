rules:
  - id: toward_edge
    title: Sign of a shear that acts toward this edge
    clause: statics
    needs: [edge]
    expr: 'edge in ["right", "top"] ? 1 : -1'

  - id: V_across_i
    title: Each anchor's shear toward this edge, when all anchors share the load
    clause: statics
    unit: N
    needs: [Vx_i, Vy_i, anchors, edge_runs_in_y, toward_edge]
    for: {anchor: anchors}
    take: list
    expr: 'toward_edge * (edge_runs_in_y ? Vx_i[anchor] : Vy_i[anchor])'

  - id: V_along_i
    title: Each anchor's shear along this edge
    clause: statics
    unit: N
    needs: [Vx_i, Vy_i, anchors, edge_runs_in_y]
    for: {anchor: anchors}
    take: list
    expr: 'abs(edge_runs_in_y ? Vy_i[anchor] : Vx_i[anchor])'

  - id: holders
    title: The anchors that can take shear toward this edge
    clause: statics
    needs: [edge_runs_in_y, holds_x, holds_y]
    expr: 'edge_runs_in_y ? holds_x : holds_y'

  - id: engaged_holders
    title: The anchors that take shear toward this edge, unless they are given next to none
    clause: statics
    needs: [V_i, anchors, forces, holders, negligible_share]
    expr: 'given(forces) ? more_than(holders, V_i, negligible_share * largest(anchors, V_i)) : holders'

  - id: front
    title: The nearest anchors that take shear toward this edge
    clause: statics
    needs: [engaged_holders, row_depth, to_edge]
    expr: at_most(engaged_holders, to_edge, smallest(engaged_holders, to_edge) + row_depth)

  # Slots or torsion can leave the shear along the edge to anchors before or behind the front row.
  - id: pushing_along
    title: The nearest anchors that take shear along this edge
    clause: statics
    needs: [V_along_i, anchors, to_edge]
    expr: nearest(positive(anchors, V_along_i), to_edge)

  - id: shear_rows
    title: The rows at this edge from which the concrete can break out
    clause: statics
    needs: [anchors, front, linear_shear, pushing_along, row_depth, to_edge]
    expr: rows_of(anchors, to_edge, row_depth)
    reading:
      when: not linear_shear and not (pushing_along in front)
      text: The shear along an edge acts on a row other than the front one, which is verified at its own distance

  - id: V_plate_across
    title: Shear on the plate across this edge
    clause: statics
    unit: N
    needs: [edge_runs_in_y, load_Vx, load_Vy]
    expr: 'edge_runs_in_y ? load_Vx : load_Vy'

  - id: V_moved
    title: Shear toward this edge that each front anchor takes over from those behind
    clause: statics
    unit: N
    needs: [V_across_i, V_plate_across, anchors, edge_turns, forces, front, has_slots, holders, toward_edge]
    expr: >-
      size(front) == 0 ? 0 :
      given(forces) or edge_turns and has_slots ? max(total(anchors, V_across_i) - total(front, V_across_i), 0) / size(front) :
      max(toward_edge * V_plate_across, 0) * (1 / size(front) - 1 / size(holders))

  - id: V_toward_i
    title: Each anchor's shear toward this edge, with any component away from it dropped
    clause: statics
    unit: N
    needs: [V_across_i, V_moved, anchors, front, shear_noise]
    for: {anchor: anchors}
    take: list
    expr: 'snap(max(V_across_i[anchor] + (anchor in front ? V_moved : 0), 0), shear_noise)'

  - id: V_edge_i
    title: Each anchor's shear toward and along this edge
    clause: statics
    unit: N
    needs: [V_along_i, V_toward_i, anchors]
    for: {anchor: anchors}
    take: list
    expr: hypot(V_toward_i[anchor], V_along_i[anchor])

  - id: V_toward
    title: Shear of the group toward this edge
    phrase: shear toward the edge
    clause: statics
    unit: N
    needs: [V_toward_i, group]
    expr: total(group, V_toward_i)
  - id: V_along
    title: Shear of the group along this edge
    phrase: shear along it
    clause: statics
    unit: N
    needs: [V_along_i, group]
    expr: total(group, V_along_i)

  - id: V_Ed_g
    title: Shear of the group at this edge
    clause: statics
    unit: N
    needs: [V_along, V_toward]
    expr: hypot(V_toward, V_along)

  - id: alpha_V
    title: Angle between the shear and the normal to this edge
    phrase: angle of the shear to the normal
    clause: statics
    unit: rad
    needs: [V_along, V_toward]
    expr: atan2(V_along, V_toward)

  - id: e_V
    title: Eccentricity of the shear on the group at this edge
    clause: statics
    unit: mm
    needs: [V_Ed_g, V_toward_i, along, group]
    expr: 'V_Ed_g > 0 ? abs(moment(group, V_toward_i, along)) / V_Ed_g : 0'

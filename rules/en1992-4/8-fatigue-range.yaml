# The forces under a bearing plate are not linear in the loads, so an anchor's range is not the force under the loads' range.
# It depends on the steady load, which a fatigue case does not state.
inputs:
  - id: fatigue_range
    key: readings.fatigue_range
    title: A range of moment acts on top of any steady load, or starts from no load at all
    clause: Table 8.1
    choices: [any, from-zero]
    default: any
    silent: true

rules:
  - id: range_has_moment
    title: The range of the loads turns the plate
    clause: Table 8.1
    needs: [centric_tension, fastener, fatigue, forces]
    expr: fastener and fatigue and not given(forces) and not centric_tension
  - id: range_on_any_load
    title: The range may act on top of a steady tension
    clause: Table 8.1
    needs: [fatigue_range, range_has_moment]
    expr: range_has_moment and fatigue_range == "any"
    reading:
      - when: range_has_moment and fatigue_range == "any"
        text: >-
          Each anchor's range is the larger of those under a plate that bears and under one that a steady tension has lifted.
          Give `forces` for the real ranges, or `fatigue_range: from-zero` if there is no steady load
      - when: range_has_moment and fatigue_range == "from-zero"
        text: The range of the loads starts from no load, so the plate bears as it would under the range alone

  - id: lifted_plate_balances
    title: The anchors alone can balance the range
    clause: Table 8.1
    needs: [load_Mx, load_My, load_N, x, y]
    expr: floats(x, y, 1, load_N, load_Mx, load_My)

  # Anchors on one line leave the moment about it to the concrete, and balance only the rest.
  - id: line_of_anchors
    title: Direction of the line that the anchors stand on
    clause: Table 8.1
    unit: rad
    needs: [anchors, x, y]
    expr: 'atan2(span(anchors, y), (moment(anchors, y, x) < 0 ? -1 : 1) * span(anchors, x))'
    examples:
      - {given: {anchors: [1, 2], x: [0, 100], "y": [100, 0]}, expect: 135 deg}
      - {given: {anchors: [1, 2], x: [0, 100], "y": [0, 100]}, expect: 45 deg}
  - id: Mx_about_anchors
    title: Range of Mx about the anchors' centre
    clause: Table 8.1
    unit: Nmm
    needs: [anchors, load_Mx, load_N, y]
    expr: load_Mx - load_N * centre(anchors, y)
  - id: My_about_anchors
    title: Range of My about the anchors' centre
    clause: Table 8.1
    unit: Nmm
    needs: [anchors, load_My, load_N, x]
    expr: load_My + load_N * centre(anchors, x)
  - id: M_about_line
    title: Range of the moment about the anchors' line
    clause: Table 8.1
    unit: Nmm
    needs: [Mx_about_anchors, My_about_anchors, line_of_anchors]
    expr: Mx_about_anchors * cos(line_of_anchors) + My_about_anchors * sin(line_of_anchors)
  - id: Mx_on_concrete
    title: Range of Mx that the anchors alone cannot balance
    clause: Table 8.1
    unit: Nmm
    needs: [M_about_line, Mx_about_anchors, anchors, line_of_anchors]
    expr: 'size(anchors) == 1 ? Mx_about_anchors : M_about_line * cos(line_of_anchors)'
  - id: My_on_concrete
    title: Range of My that the anchors alone cannot balance
    clause: Table 8.1
    unit: Nmm
    needs: [M_about_line, My_about_anchors, anchors, line_of_anchors]
    expr: 'size(anchors) == 1 ? My_about_anchors : M_about_line * sin(line_of_anchors)'

  - id: lifted_plate_forces
    title: Range of an anchor at the origin under a lifted plate, and its slopes in x and y
    clause: Table 8.1
    needs: [Mx_on_concrete, My_on_concrete, lifted_plate_balances, load_Mx, load_My, load_N, x, y]
    expr: >-
      lifted_plate_balances ? floating_plate(x, y, 1, load_N, load_Mx, load_My) :
      floating_plate(x, y, 1, load_N, load_Mx - Mx_on_concrete, load_My - My_on_concrete)

  - id: delta_N_tilted
    title: Range of the anchor's tension under the moment that is left to the concrete
    clause: Table 8.1
    unit: N
    needs: [EA, Mx_on_concrete, My_on_concrete, anchor, bearing_x, bearing_y, strain]
    with: {load_N: 0, load_Mx: Mx_on_concrete, load_My: My_on_concrete}
    expr: max(EA * (strain[0] + strain[1] * bearing_x[anchor] + strain[2] * bearing_y[anchor]), 0)

  - id: delta_N_lifted
    title: Range of the anchor's tension under a lifted plate
    clause: Table 8.1
    unit: N
    needs: [anchor, axial_noise, lifted_plate_forces, x, y]
    expr: >-
      snap(abs(lifted_plate_forces[0] + lifted_plate_forces[1] * x[anchor] + lifted_plate_forces[2] * y[anchor]), axial_noise)

  - id: N_i_fatigue
    title: Range of each anchor's tension, whatever the steady load
    clause: Table 8.1
    amends: N_i
    needs: [anchors, delta_N_lifted, delta_N_tilted, lifted_plate_balances, range_on_any_load]
    when: range_on_any_load
    for: {anchor: anchors}
    take: list
    expr: 'max(base[anchor], delta_N_lifted + (lifted_plate_balances ? 0 : delta_N_tilted))'

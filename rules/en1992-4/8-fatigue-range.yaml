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

  # Anchors on one line leave the moment about it to the concrete, and balance only the other.
  - id: lifted_plate_forces
    title: Range of an anchor at the origin under a lifted plate, and its slopes in x and y
    clause: Table 8.1
    needs: [anchors, lifted_plate_balances, load_Mx, load_My, load_N, x, y]
    expr: >-
      lifted_plate_balances ? floating_plate(x, y, 1, load_N, load_Mx, load_My) :
      floating_plate(x, y, 1, 0, span(anchors, x) == 0 and span(anchors, y) > 0 ? load_Mx : 0,
      span(anchors, y) == 0 and span(anchors, x) > 0 ? load_My : 0)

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
    needs: [anchors, delta_N_lifted, lifted_plate_balances, range_on_any_load]
    when: range_on_any_load
    for: {anchor: anchors}
    take: list
    expr: 'lifted_plate_balances ? max(base[anchor], delta_N_lifted) : base[anchor] + delta_N_lifted'

rules:
  - id: open_gap
    title: The plate stands clear of the concrete
    phrase: [the plate stands clear of the concrete, the plate bears on the concrete]
    clause: statics
    needs: [stand_off]
    expr: stand_off > 0

  - id: axial_noise
    title: Axial force that is no more than rounding
    clause: statics
    needs: [load_Mx, load_My, load_N]
    expr: 1e-9 * (abs(load_N) + (abs(load_Mx) + abs(load_My)) / 100)
    examples:
      - {given: {load_N: 1e9, load_Mx: 1e11, load_My: -1e11}, expect: 3}

  - id: centric_tension
    title: A tension, or nothing, acts at the anchors' centre
    clause: statics
    needs: [anchors, axial_noise, load_Mx, load_My, load_N, x, y]
    expr: >-
      load_N >= 0 and
      abs(load_Mx - load_N * centre(anchors, y)) + abs(load_My + load_N * centre(anchors, x)) <= axial_noise

  - id: centric_bearing
    title: A compression alone presses the plate onto the concrete
    clause: statics
    needs: [A_s, bearing_x0, bearing_y0, bx, by, load_Mx, load_My, load_N, open_gap, x_left, x_right, y_bottom, y_top]
    expr: >-
      load_N < 0 and load_Mx == 0 and load_My == 0 and not open_gap and
      (given(bx) and given(by) ? not given(A_s) and bearing_x0 == 0 and bearing_y0 == 0 :
      x_left < 0 and x_right > 0 and y_bottom < 0 and y_top > 0)

  # A plate that overhangs an edge bears only on the concrete beneath it.
  - id: bearing_bx
    title: Size in x of the plate's bearing area
    symbol: b_0x
    clause: geometry
    unit: mm
    needs: [bx, x_left, x_right]
    expr: min(bx / 2, x_right) - max(-bx / 2, x_left)
  - id: bearing_by
    title: Size in y of the plate's bearing area
    symbol: b_0y
    clause: geometry
    unit: mm
    needs: [by, y_bottom, y_top]
    expr: min(by / 2, y_top) - max(-by / 2, y_bottom)
  - id: bearing_x0
    title: Centre in x of the bearing area
    symbol: x_0
    clause: statics
    unit: mm
    needs: [bx, x_left, x_right]
    expr: (min(bx / 2, x_right) + max(-bx / 2, x_left)) / 2
  - id: bearing_y0
    title: Centre in y of the bearing area
    symbol: y_0
    clause: statics
    unit: mm
    needs: [by, y_bottom, y_top]
    expr: (min(by / 2, y_top) + max(-by / 2, y_bottom)) / 2
    examples:
      - {given: {by: 200, y_top: 60, y_bottom: -inf}, expect: -20}
  - id: bearing_x
    title: Each anchor's x from the centre of the bearing area
    clause: statics
    unit: mm
    needs: [anchors, bearing_x0, x]
    for: {anchor: anchors}
    take: list
    expr: x[anchor] - bearing_x0
  - id: bearing_y
    title: Each anchor's y from the centre of the bearing area
    clause: statics
    unit: mm
    needs: [anchors, bearing_y0, y]
    for: {anchor: anchors}
    take: list
    expr: y[anchor] - bearing_y0

  - id: EA
    title: Axial stiffness of an anchor
    clause: statics
    unit: N
    needs: [A_s, E_s]
    expr: E_s * A_s

  - id: strain
    title: Strain under the rigid plate, at the centre of its bearing area, and its slopes in x and y
    clause: statics
    needs: [EA, E_c, bearing_bx, bearing_by, bearing_x, bearing_x0, bearing_y, bearing_y0, load_Mx, load_My, load_N, profile]
    expr: >-
      bearing_plate(bearing_x, bearing_y, EA, bearing_bx, bearing_by, E_c, load_N,
      load_Mx - load_N * bearing_y0, load_My + load_N * bearing_x0)
    assumption: {when: not profile, text: "The plate is rigid, and is not itself verified"}

  - id: unit_forces
    title: Force of an anchor at the origin under a plate that bears on nothing, and its slopes in x and y
    clause: statics
    needs: [load_Mx, load_My, load_N, profile, x, y]
    out_of_scope:
      when: not floats(x, y, 1, load_N, load_Mx, load_My)
      reason: >-
        the anchors cannot balance the moment, since the plate does not bear and they stand on one line;
        grout the gap, or add an anchor off that line
    expr: floating_plate(x, y, 1, load_N, load_Mx, load_My)
    assumption: {when: not profile, text: "The plate is rigid, and is not itself verified"}

  - id: N_i
    title: Axial force of each anchor
    clause: statics
    unit: N
    needs: [EA, anchors, axial_noise, bearing_x, bearing_y, centric_bearing, centric_tension, forces, forces_N, load_N,
      open_gap, strain, unit_forces, x, y]
    for: {anchor: anchors}
    take: list
    expr: >-
      given(forces) ? (open_gap ? forces_N[anchor] : max(forces_N[anchor], 0)) :
      centric_tension ? load_N / size(anchors) :
      centric_bearing ? 0 :
      open_gap ? snap(unit_forces[0] + unit_forces[1] * x[anchor] + unit_forces[2] * y[anchor], axial_noise) :
      snap(max(EA * (strain[0] + strain[1] * bearing_x[anchor] + strain[2] * bearing_y[anchor]), 0), axial_noise)
    assumption:
      when: given(forces) and not open_gap and smallest(forces, forces_N) < 0
      text: A compression given for an anchor passes through the plate into the concrete

  - id: tensioned
    title: The anchors in tension
    clause: statics
    needs: [N_i, anchors]
    expr: positive(anchors, N_i)

  - id: N_Ed
    title: Tension of the anchor
    phrase: tension
    clause: statics
    unit: N
    needs: [N_i, anchor]
    expr: max(N_i[anchor], 0)

  - id: N_Ed_g
    title: Tension of the group
    phrase: tension of the group
    clause: statics
    unit: N
    needs: [N_i, group]
    expr: total(group, N_i)

  - id: N_Ed_total
    title: Tension of all anchors
    symbol: T
    clause: statics
    unit: N
    needs: [N_i, tensioned]
    expr: total(tensioned, N_i)

  - id: e_N_x
    title: Eccentricity in x of the group's tension
    clause: statics
    unit: mm
    needs: [N_Ed_g, N_i, group, x]
    expr: 'span(group, x) == 0 ? 0 : abs(moment(group, N_i, x)) / N_Ed_g'
    examples:
      - {given: {group: [1, 2], N_i: [283, 11128], x: [-90, 90]}, expect: 85.54}
  - id: e_N_y
    title: Eccentricity in y of the group's tension
    clause: statics
    unit: mm
    needs: [N_Ed_g, N_i, group, y]
    expr: 'span(group, y) == 0 ? 0 : abs(moment(group, N_i, y)) / N_Ed_g'
  - id: e_N_along
    title: Eccentricity along this edge of the group's tension
    clause: statics
    unit: mm
    needs: [e_N_x, e_N_y, edge_runs_in_y]
    expr: 'edge_runs_in_y ? e_N_y : e_N_x'

  - id: plate_bears
    title: The analysis finds the compression under the plate
    clause: statics
    needs: [centric_bearing, centric_tension, forces, open_gap]
    expr: not (given(forces) or open_gap or centric_tension or centric_bearing)

  - id: bearing
    title: Compression under the plate, and its moments about the centre of the bearing area
    clause: statics
    needs: [E_c, bearing_bx, bearing_by, strain]
    expr: bearing_resultant(strain, bearing_bx, bearing_by, E_c)

  - id: C_Ed
    title: Compression between plate and concrete
    clause: statics
    unit: N
    needs: [axial_noise, bearing, plate_bears]
    expr: 'plate_bears ? snap(bearing[0], axial_noise) : 0'

  - id: z
    title: Lever arm between the tension and the compression
    clause: statics
    unit: mm
    needs: [C_Ed, N_Ed_total, N_i, bearing, bearing_x, bearing_y, tensioned, x, y]
    expr: >-
      hypot(centre(tensioned, bearing_x) + moment(tensioned, N_i, x) / N_Ed_total - bearing[1] / C_Ed,
      centre(tensioned, bearing_y) + moment(tensioned, N_i, y) / N_Ed_total - bearing[2] / C_Ed)

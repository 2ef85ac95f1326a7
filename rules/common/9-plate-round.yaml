# A round plate, or a plate on a round pier, bears on the overlap of the two outlines.
rules:
  - id: plate_outline
    title: Outline of the plate
    clause: geometry
    needs: [bx, by, d_plate]
    expr: 'given(d_plate) ? circle(d_plate) : rectangle(-bx / 2, bx / 2, -by / 2, by / 2)'

  - id: bearing_outline
    title: The part of the plate that has concrete under it
    clause: geometry
    needs: [d_pier, plate_outline, x_left, x_right, y_bottom, y_top]
    expr: 'overlap(plate_outline, given(d_pier) ? circle(d_pier) : rectangle(x_left, x_right, y_bottom, y_top))'

  - id: bearing_is_round
    title: The plate or the member is round
    clause: geometry
    needs: [d_pier, d_plate]
    expr: given(d_plate) or given(d_pier)

  - {id: bearing_bx_round, title: Size in x of a round plate's bearing area, clause: statics, amends: bearing_bx,
     needs: [d_plate], when: given(d_plate), with: {bx: d_plate}, expr: base}
  - {id: bearing_by_round, title: Size in y of a round plate's bearing area, clause: statics, amends: bearing_by,
     needs: [d_plate], when: given(d_plate), with: {by: d_plate}, expr: base}
  - {id: bearing_x0_round, title: Middle in x of a round plate's bearing area, clause: statics, amends: bearing_x0,
     needs: [d_plate], when: given(d_plate), with: {bx: d_plate}, expr: base}
  - {id: bearing_y0_round, title: Middle in y of a round plate's bearing area, clause: statics, amends: bearing_y0,
     needs: [d_plate], when: given(d_plate), with: {by: d_plate}, expr: base}

  - id: bearing_outline_centred
    title: The bearing area, from its own middle
    clause: geometry
    needs: [bearing_outline, bearing_x0, bearing_y0]
    expr: moved(bearing_outline, -bearing_x0, -bearing_y0)

  - id: strain_round
    title: Strain under the rigid plate, at the middle of its bearing area, and its slopes in x and y
    clause: statics
    amends: strain
    needs: [EA, E_c, bearing_is_round, bearing_outline_centred, bearing_x, bearing_x0, bearing_y, bearing_y0, load_Mx, load_My,
      load_N]
    when: bearing_is_round
    expr: >-
      bearing_shape(bearing_x, bearing_y, EA, bearing_outline_centred, E_c, load_N,
      load_Mx - load_N * bearing_y0, load_My + load_N * bearing_x0)

  - id: bearing_round
    title: Compression under the plate, and its moments about the middle of the bearing area
    clause: statics
    amends: bearing
    needs: [E_c, bearing_is_round, bearing_outline_centred, strain]
    when: bearing_is_round
    expr: shape_resultant(strain, bearing_outline_centred, E_c)

  - id: A_centred
    title: Largest part of the bearing area that is centred on the compression
    symbol: A_block
    clause: statics
    unit: mm2
    needs: [bearing_outline_centred, e_C_x, e_C_y]
    expr: centred_area(bearing_outline_centred, e_C_x, e_C_y)
  - {id: A_block_round, title: Area of the block of even pressure within a round outline, clause: statics, amends: A_block,
     needs: [A_centred, bearing_is_round], when: bearing_is_round, expr: A_centred}

  - id: support_ratio
    title: Factor by which the plate's outline can grow within the concrete
    symbol: k_s
    clause: geometry
    unbounded: true
    needs: [bx, by, d_pier, d_plate, x_left, x_right, y_bottom, y_top]
    expr: >-
      max((given(d_pier) ? d_pier : 2 * min(-x_left, x_right, -y_bottom, y_top)) / (given(d_plate) ? d_plate : hypot(bx, by)), 1)
    examples:
      - {given: {d_pier: 1000, bx: 300, by: 400}, expect: 2}
      - {given: {d_pier: 400, bx: 300, by: 400}, expect: 1}
      - {given: {d_plate: 400, x_left: -300, x_right: 500, y_bottom: -inf, y_top: inf}, expect: 1.5}
  - {id: support_bx_round, title: Size in x of the concrete around a round outline, clause: geometry, amends: support_bx,
     needs: [bearing_bx, bearing_is_round, support_ratio], when: bearing_is_round, expr: support_ratio * bearing_bx}
  - {id: support_by_round, title: Size in y of the concrete around a round outline, clause: geometry, amends: support_by,
     needs: [bearing_by, bearing_is_round, support_ratio], when: bearing_is_round, expr: support_ratio * bearing_by}

  - {id: has_neutral_axis_round, title: The most compressed point is a corner of the bearing area, clause: statics,
     amends: has_neutral_axis, needs: [bearing_is_round], when: bearing_is_round, expr: "false",
     examples: [{given: {}, expect: false}]}

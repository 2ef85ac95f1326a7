# Where the compression under the plate acts, and the area that can take it. Each code gives the bearing strength.
rules:
  - id: plate_sized
    title: The design states the plate's size
    clause: statics
    needs: [bx, by, d_plate]
    expr: given(bx) and given(by) or given(d_plate)

  - id: pressed
    title: The anchors for which a compression is given
    clause: statics
    needs: [anchors, forces_N]
    for: {anchor: anchors}
    take: which
    expr: forces_N[anchor] < 0

  - id: C_plate
    title: Compression on the concrete under the plate
    symbol: C
    phrase: compression
    clause: statics
    unit: N
    needs: [C_Ed, centric_bearing, forces, forces_N, load_N, open_gap, pressed]
    expr: 'given(forces) ? (open_gap ? 0 : -total(pressed, forces_N)) : centric_bearing ? -load_N : C_Ed'

  - id: e_C_x
    title: Eccentricity in x of the compression, from the centre of the bearing area
    clause: statics
    unit: mm
    needs: [C_plate, bearing, bearing_x0, centric_bearing, forces, forces_N, pressed, x]
    expr: >-
      given(forces) ? centre(pressed, x) - moment(pressed, forces_N, x) / C_plate - bearing_x0 :
      centric_bearing ? -bearing_x0 : bearing[1] / C_plate
  - id: e_C_y
    title: Eccentricity in y of the compression, from the centre of the bearing area
    clause: statics
    unit: mm
    needs: [C_plate, bearing, bearing_y0, centric_bearing, forces, forces_N, pressed, y]
    expr: >-
      given(forces) ? centre(pressed, y) - moment(pressed, forces_N, y) / C_plate - bearing_y0 :
      centric_bearing ? -bearing_y0 : bearing[2] / C_plate

  - id: Y_x
    title: Length in x of the block of even pressure that is centred on the compression
    phrase: length of the pressure block
    clause: statics
    unit: mm
    needs: [bearing_bx, e_C_x]
    expr: max(bearing_bx - 2 * abs(e_C_x), 0)
    examples:
      - {given: {bearing_bx: 19 in, e_C_x: -2.5 in}, expect: 14 in, source: "AISC Design Guide 1, example 4.7-10"}
  - id: Y_y
    title: Length in y of the block of even pressure that is centred on the compression
    phrase: its width
    clause: statics
    unit: mm
    needs: [bearing_by, e_C_y]
    expr: max(bearing_by - 2 * abs(e_C_y), 0)
    examples:
      - {given: {bearing_by: 300, e_C_y: 100}, expect: 100}

  - id: A_block
    title: Area of the block of even pressure that is centred on the compression
    clause: statics
    unit: mm2
    needs: [Y_x, Y_y]
    expr: Y_x * Y_y

  - id: bx_least
    title: Size in x of the plate, or of the least one that covers the anchors
    clause: statics
    unit: mm
    needs: [anchors, bx, d, x]
    expr: 'given(bx) ? bx : 2 * (max(largest(anchors, x), -smallest(anchors, x)) + d)'
    assumption:
      when: not given(bx)
      text: The plate reaches at least one diameter beyond the anchors' centres in x, since plate.bx is not given
    examples:
      - {given: {anchors: [1, 2], x: [-80, 60], d: 12}, expect: 184}
  - id: by_least
    title: Size in y of the plate, or of the least one that covers the anchors
    clause: statics
    unit: mm
    needs: [anchors, by, d, y]
    expr: 'given(by) ? by : 2 * (max(largest(anchors, y), -smallest(anchors, y)) + d)'
    assumption:
      when: not given(by)
      text: The plate reaches at least one diameter beyond the anchors' centres in y, since plate.by is not given
    examples:
      - {given: {anchors: [1, 2], "y": [-60, 80], d: 12}, expect: 184}

  - id: support_bx
    title: Size in x of the concrete that is centred on the bearing area
    symbol: b_1x
    phrase: supporting concrete in x
    clause: geometry
    unit: mm
    unbounded: true
    needs: [bearing_x0, x_left, x_right]
    expr: 2 * min(bearing_x0 - x_left, x_right - bearing_x0)
    examples:
      - {given: {bearing_x0: 10, x_left: -200, x_right: 500}, expect: 420}
  - id: support_by
    title: Size in y of the concrete that is centred on the bearing area
    symbol: b_1y
    phrase: supporting concrete in y
    clause: geometry
    unit: mm
    unbounded: true
    needs: [bearing_y0, y_bottom, y_top]
    expr: 2 * min(bearing_y0 - y_bottom, y_top - bearing_y0)
    examples:
      - {given: {bearing_y0: 10, y_bottom: -500, y_top: 200}, expect: 380}

  - id: C_Rd_least
    title: Bearing resistance under the least plate that covers the anchors
    clause: statics
    under: [en1992-4, etag001, aci318-14]
    unit: N
    needs: [C_Rd_block, bx_least, by_least]
    with: {bx: bx_least, by: by_least}
    expr: C_Rd_block

  - id: C_Rd_plate
    title: Bearing resistance of the concrete under the plate
    symbol: C_Rd
    clause: statics
    under: [en1992-4, etag001, aci318-14]
    unit: N
    needs: [C_Rd_block, C_Rd_least, C_plate, plate_sized]
    missing:
      when: not plate_sized and C_plate > C_Rd_least
      reason: give plate.bx and plate.by, since a plate that just covers the anchors bears only {C_Rd_least}
    expr: 'plate_sized ? C_Rd_block : C_Rd_least'

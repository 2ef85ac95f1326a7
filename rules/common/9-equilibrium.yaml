# No check needs these rules. The report shows them, so that a reader can hold the anchors' forces against the loads.
rules:
  - id: x_tension
    symbol: x_T
    title: Position in x of the anchors' tension
    clause: statics
    unit: mm
    needs: [N_Ed_total, N_i, tensioned, x]
    expr: centre(tensioned, x) + moment(tensioned, N_i, x) / N_Ed_total
    examples:
      - {given: {tensioned: [1, 2], x: [-100, 100], N_i: [30 kN, 10 kN], N_Ed_total: 40 kN}, expect: -50}
  - id: y_tension
    symbol: y_T
    title: Position in y of the anchors' tension
    clause: statics
    unit: mm
    needs: [N_Ed_total, N_i, tensioned, y]
    expr: centre(tensioned, y) + moment(tensioned, N_i, y) / N_Ed_total
    examples:
      - {given: {tensioned: [1, 2], y: [0, 200], N_i: [10 kN, 30 kN], N_Ed_total: 40 kN}, expect: 150}

  - id: x_compression
    symbol: x_C
    title: Position in x of the compression
    clause: statics
    unit: mm
    needs: [bearing_x0, e_C_x]
    expr: bearing_x0 + e_C_x
    examples:
      - {given: {bearing_x0: 10, e_C_x: 100}, expect: 110}
  - id: y_compression
    symbol: y_C
    title: Position in y of the compression
    clause: statics
    unit: mm
    needs: [bearing_y0, e_C_y]
    expr: bearing_y0 + e_C_y
    examples:
      - {given: {bearing_y0: 10, e_C_y: -100}, expect: -90}

  - id: has_neutral_axis
    title: The strain under the plate is a plane that changes its sign
    clause: statics
    needs: [plate_bears, plate_strain_least, strain]
    expr: plate_bears and plate_strain_least < 0 and plate_strain_least < 2 * strain[0]
    examples:
      - {given: {plate_bears: true, plate_strain_least: -0.00205, strain: [-0.001, 0, 0]}, expect: true}
      - {given: {plate_bears: true, plate_strain_least: -0.00195, strain: [-0.001, 0, 0]}, expect: false}

  - id: plate_strain_least
    symbol: epsilon_c
    title: Strain at the most compressed point of the bearing area
    clause: statics
    needs: [bearing_bx, bearing_by, strain]
    expr: strain[0] - (abs(strain[1]) * bearing_bx + abs(strain[2]) * bearing_by) / 2
    examples:
      - {given: {strain: [0.001, -0.00001, 0.000005], bearing_bx: 200, bearing_by: 400}, expect: -0.001}

  - id: neutral_axis_depth
    symbol: x_n
    title: Distance of the neutral axis from the most compressed point
    clause: statics
    unit: mm
    needs: [plate_strain_least, strain]
    expr: -plate_strain_least / hypot(strain[1], strain[2])
    examples:
      - {given: {plate_strain_least: -0.001, strain: [0, -0.00003, 0.00004]}, expect: 20}

  - id: plate_pressure_peak
    symbol: sigma_c
    title: Pressure at that point
    clause: statics
    unit: MPa
    needs: [E_c, plate_strain_least]
    expr: E_c * abs(plate_strain_least)
    examples:
      - {given: {E_c: 30000, plate_strain_least: -0.0005}, expect: 15}

  - id: balance_N
    symbol: N
    title: Sum of the axial forces
    clause: statics
    unit: N
    needs: [C_plate, N_Ed_total]
    expr: N_Ed_total - C_plate
    examples:
      - {given: {N_Ed_total: 40 kN, C_plate: 30 kN}, expect: 10 kN}
  - id: balance_Mx
    symbol: M_x
    title: Their moment about x
    clause: statics
    unit: Nmm
    needs: [C_plate, N_Ed_total, y_compression, y_tension]
    expr: >-
      C_plate <= 0 ? N_Ed_total * y_tension : N_Ed_total <= 0 ? -C_plate * y_compression :
      N_Ed_total * y_tension - C_plate * y_compression
    examples:
      - {given: {N_Ed_total: 40 kN, C_plate: 30 kN, y_tension: 100, y_compression: -110}, expect: 7300000}
  - id: balance_My
    symbol: M_y
    title: Their moment about y
    clause: statics
    unit: Nmm
    needs: [C_plate, N_Ed_total, x_compression, x_tension]
    expr: >-
      C_plate <= 0 ? -N_Ed_total * x_tension : N_Ed_total <= 0 ? C_plate * x_compression :
      C_plate * x_compression - N_Ed_total * x_tension
    examples:
      - {given: {N_Ed_total: 40 kN, C_plate: 30 kN, x_tension: -100, x_compression: 110}, expect: 7300000}

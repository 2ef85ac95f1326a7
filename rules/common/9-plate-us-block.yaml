# The rectangular block of AISC Design Guide 1, read here at second hand, in place of the elastic pressure.
under: aci318-14

inputs:
  - id: plate_pressure
    key: plate.pressure
    title: The pressure under the plate is elastic, or the rectangular block of Design Guide 1
    choices: [elastic, block]
    default: elastic
    silent: true

rules:
  - id: block_chosen
    title: The design asks for the block
    clause: AISC Design Guide 1
    needs: [plate_pressure]
    expr: plate_pressure == "block"

  - id: block_pressure_least
    title: Least even pressure that balances the loads, with the anchors
    symbol: f_p_min
    clause: AISC Design Guide 1
    unit: MPa
    unbounded: true
    needs: [bearing_outline, load_Mx, load_My, load_N, x, y]
    expr: least_pressure(bearing_outline, x, y, load_N, load_Mx, load_My)

  # A plate that is too small has no block. It keeps the elastic forces, and its bearing fails.
  - id: block_acts
    title: A block of at most the design bearing stress balances the loads
    clause: AISC Design Guide 1
    needs: [block_chosen, block_pressure_least, f_p_max, plate_bears]
    expr: block_chosen and plate_bears and block_pressure_least <= f_p_max

  - id: N_i_block
    title: Axial force of each anchor beside the block
    clause: AISC Design Guide 1
    source: two second-hand sources for one row of anchors
    amends: N_i
    needs: [bearing_outline, block_acts, f_p_max, load_Mx, load_My, load_N, x, y]
    when: block_acts
    expr: block_tensions(bearing_outline, x, y, load_N, load_Mx, load_My, f_p_max)
    reading: The anchors on the block's side are idle, and the others' forces are in proportion to their distances from its edge

  - id: block_lifts
    title: The block is at the design bearing stress, and anchors are in tension
    clause: AISC Design Guide 1
    needs: [N_Ed_total, block_acts]
    expr: block_acts and N_Ed_total > 0

  - id: C_block
    title: Compression in the block
    symbol: C_u
    clause: statics
    unit: N
    needs: [N_Ed_total, load_N]
    expr: max(snap(N_Ed_total - load_N, 1e-5 * N_Ed_total), 0)
    examples:
      - {given: {N_Ed_total: 100000, load_N: 99998.95}, expect: 1.05}

  - id: bearing_block
    title: Compression in the block, and its moments about the centre of the bearing area
    clause: statics
    amends: bearing
    needs: [C_block, N_Ed_total, N_i, anchors, bearing_x0, bearing_y0, block_acts, load_Mx, load_My, x, y]
    when: block_acts
    expr: >-
      [C_block, moment(anchors, N_i, x) + N_Ed_total * centre(anchors, x) + load_My - C_block * bearing_x0,
      moment(anchors, N_i, y) + N_Ed_total * centre(anchors, y) - load_Mx - C_block * bearing_y0]

  - {id: A_block_exact, title: Area of the block, clause: AISC Design Guide 1, amends: A_block, needs: [A_centred, block_acts],
     when: block_acts, expr: A_centred}
  - {id: has_neutral_axis_block, title: The strain under the block is a plane, clause: statics, amends: has_neutral_axis,
     needs: [block_acts], when: block_acts, expr: "false", examples: [{given: {}, expect: false}]}

checks:
  # The pressure is at its limit by assumption, so it is no utilisation.
  - id: plate.bearing_block
    reports: plate.bearing
    title: The plate is large enough for the block
    clause: AISC Design Guide 1
    needs: [block_lifts, block_pressure_least, f_p_max, verifies_plate]
    when: block_lifts and verifies_plate
    demand: block_pressure_least
    resistance: f_p_max
    limit: true
    unit: MPa

validations:
  - id: input.block_flexible
    title: The block belongs to a rigid plate
    clause: design file
    needs: [block_chosen, plate_analysis]
    when: block_chosen and plate_analysis == "flexible"
    message: "`pressure: block` is for a rigid plate; a flexible one finds its own pressure"
    at: plate_pressure

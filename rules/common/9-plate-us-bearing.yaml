# The bearing strength is the same in every US edition, and in the NSCP as 422.8.
under: aci318-14

rules:
  - {id: verifies_plate, title: The load case gets the checks of the plate, clause: "ACI 318, 22.8", needs: [verifies_fasteners],
     expr: verifies_fasteners}

  - id: root_A2_A1
    title: Confinement by the concrete around the plate, √(A2/A1)
    symbol: k_A
    clause: "ACI 318, 22.8"
    source: two second-hand sources; the slopes of 1 down to 2 across are recalled, not confirmed
    needs: [bearing_bx, bearing_by, h, support_bx, support_by]
    expr: min(support_bx / bearing_bx, support_by / bearing_by, 1 + 4 * h / max(bearing_bx, bearing_by), 2)
    assumption:
      when: 4 * h < max(bearing_bx, bearing_by)
      text: The area A2 under the plate ends at slopes of 1 down to 2 across, a figure that is recalled and not confirmed
    examples:
      - {given: {bearing_bx: 400, bearing_by: 300, support_bx: 600, support_by: 600, h: 900}, expect: 1.5}
      - {given: {bearing_bx: 400, bearing_by: 300, support_bx: inf, support_by: inf, h: 900}, expect: 2}
      - {given: {bearing_bx: 400, bearing_by: 800, support_bx: inf, support_by: inf, h: 100}, expect: 1.5}
      - {given: {bearing_bx: 400, bearing_by: 300, h: 99}, holds: [assumption]}

  - id: f_p_max
    title: Design bearing stress
    clause: "ACI 318, 22.8"
    source: two second-hand sources
    unit: MPa
    needs: [f_cylinder, root_A2_A1, t_grout]
    expr: 0.65 * 0.85 * f_cylinder * root_A2_A1
    assumption: {when: t_grout > 0, text: The grout bears at least as much as the concrete under it}
    examples:
      - {given: {f_cylinder: 4000 psi, root_A2_A1: 1}, expect: 2210 psi, source: "AISC Design Guide 1, example 4.7-10"}

  - id: C_Rd_block
    title: Design bearing strength under a rigid plate
    clause: "ACI 318, 22.8"
    unit: N
    needs: [A_block, f_p_max]
    expr: f_p_max * A_block

checks:
  - id: plate.bearing
    title: Bearing of the concrete under the plate
    clause: "ACI 318, 22.8"
    needs: [C_Rd_plate, C_plate, block_lifts, verifies_plate]
    when: verifies_plate and C_plate > 0 and not block_lifts
    demand: C_plate
    resistance: C_Rd_plate
    unit: N

# Whether the plate may count as rigid, and what a result shows of the two analyses.
under: [en1992-4, etag001, aci318-14]

variables:
  - {id: stock_t, type: number, title: A thickness that is tried}

rules:
  - id: analyses_plate
    title: The plate has a profile, and loads that act on it
    clause: statics
    needs: [forces, has_profile]
    expr: has_profile and not given(forces)

  - {id: block_chosen, title: The design asks for the block, clause: statics, under: [en1992-4, etag001], needs: [], expr: "false",
     examples: [{given: {}, expect: false}]}

  - id: N_i_rigid
    title: Axial force of each anchor under the rigid plate
    clause: statics
    unit: N
    needs: [N_i]
    with: {plate_is_flexible: "false", block_chosen: "false"}
    expr: N_i

  - id: C_profile
    title: Compression that the profile brings in, with the rigid plate's anchor forces
    symbol: C_Ed
    clause: statics
    unit: N
    needs: [C_plate]
    with: {plate_is_flexible: "false"}
    expr: C_plate

  - id: N_rigid_max
    title: Largest anchor force under the rigid plate
    symbol: N_rigid
    clause: statics
    unit: N
    needs: [N_i_rigid, anchors]
    expr: largest(anchors, N_i_rigid)

  - id: plate_is_pulled
    title: Anchors are in tension under the rigid plate
    clause: statics
    needs: [N_rigid_max, analyses_plate]
    expr: analyses_plate and N_rigid_max > 0

  - id: profile_among_anchors
    title: The anchors reach the profile's centre from every side
    clause: geometry
    needs: [anchors, anchors_across, anchors_along]
    expr: >-
      snap(smallest(anchors, anchors_along) * largest(anchors, anchors_along), 1e-6) <= 0 and
      snap(smallest(anchors, anchors_across) * largest(anchors, anchors_across), 1e-6) <= 0
    examples:
      - {given: {anchors: [1, 2], anchors_along: [-100, 100], anchors_across: [0, 0]}, expect: true}
      - {given: {anchors: [1, 2], anchors_along: [1.05e-6, 1], anchors_across: [0, 0]}, expect: false}
      - {given: {anchors: [1, 2], anchors_along: [0, 0], anchors_across: [1.05e-6, 1]}, expect: false}

  # With its anchors to one side, a pulled plate bears on its far edge and not around the profile. The elements cover that.
  - id: profile_bears
    title: The profile presses the plate onto the concrete around it
    clause: statics
    needs: [C_plate, analyses_plate, plate_is_pulled, profile_among_anchors, verifies_plate]
    expr: analyses_plate and verifies_plate and C_plate > 0 and (profile_among_anchors or not plate_is_pulled)

  - id: N_excess_allowed
    title: Excess over the rigid plate's force that an anchor may take
    symbol: Delta_N
    clause: statics
    source: this program's own; a stress of 1 MPa is no more than the noise in a table of loads
    unit: N
    empirical: true
    needs: [A_s, N_rigid_max, plate_tolerance]
    expr: max(plate_tolerance / 100 * N_rigid_max, 1 * A_s)
    examples:
      - {given: {N_rigid_max: 20 kN, A_s: 157}, expect: 2 kN}
      - {given: {N_rigid_max: 100, A_s: 157}, expect: 157}

  - id: N_excess
    title: Largest excess of an anchor's force under the elastic plate over that under the rigid one
    symbol: Delta_N_Ed
    clause: statics
    unit: N
    needs: [N_i_flexible, N_i_rigid, anchors]
    for: {anchor: anchors}
    take: max
    expr: max(N_i_flexible[anchor] - max(N_i_rigid[anchor], 0), 0)

  - id: plate_too_flexible
    title: The elastic plate's anchor forces exceed the rigid plate's by more than the tolerance
    clause: statics
    needs: [N_excess, N_excess_allowed]
    expr: N_excess > N_excess_allowed

  - id: N_excess_percent
    title: That excess as a share of the rigid plate's largest anchor force
    clause: statics
    unit: "%"
    needs: [N_excess, N_rigid_max]
    expr: round(100 * N_excess / N_rigid_max)
    examples:
      - {given: {N_excess: 5 kN, N_rigid_max: 20 kN}, expect: 25}

  - id: N_i_tolerated
    title: Largest force of each anchor with which the plate counts as rigid
    clause: statics
    unit: N
    needs: [N_excess_allowed, N_i_rigid, anchors]
    for: {anchor: anchors}
    take: list
    expr: max(N_i_rigid[anchor], 0) + N_excess_allowed

  - id: plate_stock
    title: Thicknesses that are tried
    clause: statics
    source: this program's own
    unit: mm
    empirical: true
    needs: [plate_stock_eighths, plate_stock_mm, us_units]
    for: {stock_t: 'us_units ? plate_stock_eighths : plate_stock_mm'}
    take: list
    expr: 'us_units ? stock_t * inch / 8 : stock_t'
    examples:
      - {given: {us_units: true, plate_stock_eighths: [8]}, expect: [25.4]}
  - id: plate_stock_mm
    title: Thicknesses that are tried, in mm
    clause: statics
    needs: []
    expr: "[4, 5, 6, 8, 10, 12, 14, 15, 16, 18, 20, 22, 25, 28, 30, 32, 35, 40, 45, 50, 55, 60, 65, 70, 80, 90, 100, 120, 150, 200, 300]"
    examples:
      - {given: {}, expect: [4, 5, 6, 8, 10, 12, 14, 15, 16, 18, 20, 22, 25, 28, 30, 32, 35, 40, 45, 50, 55, 60, 65, 70, 80, 90, 100, 120, 150, 200, 300]}
  - id: plate_stock_eighths
    title: Thicknesses that are tried, in eighths of an inch
    clause: statics
    needs: []
    expr: "[2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 24, 28, 32, 40, 48, 64, 96]"
    examples:
      - {given: {}, expect: [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 24, 28, 32, 40, 48, 64, 96]}

  # The springs stay those of the design's plate. A thicker one has softer springs, and so is nearer to rigid still.
  - id: plate_t_rigid
    title: Thickness with which the plate would count as rigid
    symbol: t_rigid
    clause: statics
    unit: mm
    unbounded: true
    needs: [N_i_tolerated, anchor_stiffness, load_Mx, load_My, load_N, plate_bedding, plate_model, plate_stock]
    expr: least_thickness(plate_model, anchor_stiffness, plate_bedding, load_N, load_Mx, load_My, N_i_tolerated, plate_stock)

  # Published beddings differ about fourfold, which half and double the bedding span.
  - {id: bedding_spread, title: Factor by which the bedding is varied each way, clause: statics, needs: [], expr: 2,
     examples: [{given: {}, expect: 2}]}
  - id: N_i_soft_bedding
    title: Axial force of each anchor on half the bedding
    clause: statics
    unit: N
    needs: [N_i_flexible, bedding_spread, plate_bedding]
    with: {plate_bedding: plate_bedding / bedding_spread}
    expr: N_i_flexible
  - id: N_i_stiff_bedding
    title: Axial force of each anchor on double the bedding
    clause: statics
    unit: N
    needs: [N_i_flexible, bedding_spread, plate_bedding]
    with: {plate_bedding: bedding_spread * plate_bedding}
    expr: N_i_flexible

  - id: bedding_effect
    title: Largest change of an anchor's force on half or double the bedding, as a share of the largest force
    clause: statics
    unit: "%"
    needs: [N_i_flexible, N_i_soft_bedding, N_i_stiff_bedding, anchors]
    for: {anchor: anchors}
    take: max
    expr: >-
      largest(anchors, N_i_flexible) <= 0 ? 0 : 100 * max(abs(N_i_soft_bedding[anchor] - N_i_flexible[anchor]),
      abs(N_i_stiff_bedding[anchor] - N_i_flexible[anchor])) / largest(anchors, N_i_flexible)
    examples:
      - {given: {anchors: [1, 2], N_i_flexible: [100, 200], N_i_soft_bedding: [90, 196], N_i_stiff_bedding: [104, 206]}, expect: 5}

  - id: compares_plates
    title: The result shows the anchors' forces under both plates
    clause: statics
    needs: [plate_is_flexible, plate_is_pulled]
    expr: plate_is_flexible or plate_is_pulled

  - id: needs_thicker_plate
    title: The plate is taken as rigid, and is not
    clause: statics
    needs: [plate_is_flexible, plate_is_pulled, plate_too_flexible]
    expr: plate_is_pulled and not plate_is_flexible and plate_too_flexible

checks:
  - id: plate.bending_of_forces
    reports: plate.bending
    title: Bending of the plate
    clause: statics
    needs: [forces, has_profile, verifies_plate]
    when: has_profile and verifies_plate and given(forces)
    out_of_scope:
      when: given(forces)
      reason: the plate's bending needs the loads on the plate, in place of `forces`; or leave out `profile`

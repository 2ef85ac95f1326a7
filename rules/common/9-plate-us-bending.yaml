# The plate under a profile, to AISC Design Guide 1, read here at second hand.
under: aci318-14

rules:
  - id: plate_m_n
    title: Design bending strength of the plate, per width
    symbol: phi_m_n
    clause: AISC Design Guide 1
    source: two second-hand sources
    unit: Nmm/mm
    needs: [plate_f_y, t_fix]
    expr: 0.9 * plate_f_y * t_fix ** 2 / 4

  - id: cantilevers_apply
    title: The plate has the guide's cantilevers around its profile
    clause: AISC Design Guide 1
    needs: [open_gap, profile_shape, profile_square]
    expr: profile_square and profile_shape != "flat" and not open_gap

  - id: cantilever_m
    title: Cantilever beyond the profile's depth
    symbol: m
    clause: AISC Design Guide 1
    source: two second-hand sources; one for hollow sections
    unit: mm
    needs: [plate_length, profile_depth, profile_shape, profile_turned, profile_x, profile_y]
    expr: '(plate_length - (profile_shape == "tube" ? 0.8 : 0.95) * profile_depth) / 2 + abs(profile_turned ? profile_y : profile_x)'
    examples:
      - {given: {plate_length: 22 in, profile_depth: 12.7 in, profile_shape: I}, expect: 4.97 in, source: example 4.7-1}
      - {given: {plate_length: 400, profile_depth: 200, profile_shape: tube, profile_x: -10}, expect: 130}

  - id: cantilever_n
    title: Cantilever beyond the profile's width
    symbol: "n"
    clause: AISC Design Guide 1
    source: two second-hand sources; one for hollow sections
    unit: mm
    needs: [plate_width, profile_shape, profile_turned, profile_width, profile_x, profile_y]
    expr: '(plate_width - (profile_shape == "box" ? 0.95 : 0.8) * profile_width) / 2 + abs(profile_turned ? profile_x : profile_y)'
    examples:
      - {given: {plate_width: 20 in, profile_width: 12.2 in, profile_shape: I}, expect: 5.12 in, source: example 4.7-1}
      - {given: {plate_width: 400, profile_width: 200, profile_shape: box}, expect: 105}

  - id: cantilever_X
    title: Share of the bearing strength that the profile's own outline would need
    symbol: X
    clause: AISC Design Guide 1
    source: two second-hand sources
    needs: [C_profile, bearing_bx, bearing_by, f_p_max, profile_depth, profile_width]
    expr: >-
      min(4 * profile_depth * profile_width / (profile_depth + profile_width) ** 2 * C_profile / (f_p_max * bearing_bx * bearing_by), 1)
    examples:
      - {given: {profile_depth: 12.7 in, profile_width: 12.2 in, C_profile: 700 kip, f_p_max: 1657.5 psi, bearing_bx: 22 in,
         bearing_by: 20 in}, expect: 0.960, source: example 4.7-1}
      - {given: {profile_depth: 200, profile_width: 200, C_profile: 2000 kN, f_p_max: 10, bearing_bx: 300, bearing_by: 300}, expect: 1}

  - id: cantilever_inner
    title: Cantilever between the flanges of an I, λ n′
    symbol: n_lambda
    clause: AISC Design Guide 1
    source: two second-hand sources
    unit: mm
    needs: [cantilever_X, profile_depth, profile_width]
    expr: min(1, 2 * sqrt(cantilever_X) / (1 + sqrt(1 - cantilever_X))) * sqrt(profile_depth * profile_width) / 4
    examples:
      - {given: {cantilever_X: 0.96, profile_depth: 12.7 in, profile_width: 12.2 in}, expect: 3.11 in, source: example 4.7-1}
      - {given: {cantilever_X: 0.36, profile_depth: 300, profile_width: 300}, expect: 50}

  - id: cantilever_l
    title: Longest cantilever
    symbol: l
    clause: AISC Design Guide 1
    unit: mm
    needs: [cantilever_inner, cantilever_m, cantilever_n, profile_shape]
    expr: 'max(cantilever_m, cantilever_n, profile_shape == "I" ? cantilever_inner : 0)'

  - id: block_f_p
    title: Pressure in the block
    symbol: f_p
    clause: AISC Design Guide 1
    unit: MPa
    needs: [A_block, C_plate, block_lifts, f_p_max]
    expr: 'block_lifts ? f_p_max : C_plate / A_block'

  # The block is short in the direction of the moment. A side that is shorter than the cantilever does not make it so.
  - id: cantilever_Y
    title: Loaded length of the cantilever
    symbol: Y_l
    clause: AISC Design Guide 1
    unit: mm
    needs: [Y_x, Y_y, bearing_bx, bearing_by, cantilever_l]
    expr: >-
      min(Y_x * max(1, cantilever_l / bearing_bx), Y_y * max(1, cantilever_l / bearing_by), cantilever_l)
    examples:
      - {given: {Y_x: 50, Y_y: 400, bearing_bx: 400, bearing_by: 400, cantilever_l: 100}, expect: 50}
      - {given: {Y_x: 400, Y_y: 50, bearing_bx: 400, bearing_by: 400, cantilever_l: 100}, expect: 50}
      - {given: {Y_x: 600, Y_y: 100, bearing_bx: 600, bearing_by: 100, cantilever_l: 200}, expect: 200}

  - id: m_u_cantilever
    title: Moment per width at the cantilever's root
    symbol: m_u
    clause: AISC Design Guide 1
    source: two second-hand sources
    unit: Nmm/mm
    needs: [block_f_p, cantilever_Y, cantilever_l]
    expr: block_f_p * cantilever_Y * (cantilever_l - cantilever_Y / 2)
    examples:
      - {given: {block_f_p: 10, cantilever_Y: 40, cantilever_l: 100}, expect: 32000}

  # Prying is no load on the guide's cantilevers, so they take the forces of the rigid plate.
  - {id: m_u_bearing, title: Moment per width on the compressed side, symbol: m_u, clause: AISC Design Guide 1, unit: Nmm/mm,
     needs: [m_u_cantilever], with: {plate_is_flexible: "false"}, expr: m_u_cantilever}
  - {id: N_i_unpried, title: Axial force of each anchor without prying, clause: statics, unit: N, needs: [N_i],
     with: {plate_is_flexible: "false"}, expr: N_i}

  - id: rods_beside_web
    title: The anchors stand between the flanges of an I, in one row on each side of its web
    clause: geometry
    needs: [anchors, anchors_across, flange_distance, open_gap, profile_shape, profile_wall, profile_width, web_distance]
    for: {anchor: anchors}
    take: all
    expr: >-
      profile_shape == "I" and not open_gap and lines(anchors, anchors_across) == 2 and
      smallest(anchors, anchors_across) * largest(anchors, anchors_across) < 0 and
      flange_distance < -profile_wall and web_distance > 0 and 2 * abs(anchors_across[anchor]) <= profile_width
    examples:
      - {given: {anchors: [1, 2], anchors_along: [0, 0], anchors_across: [-100, 100], profile_shape: I, profile_depth: 200,
         profile_width: 200, profile_wall: 15, profile_t_w: 9}, expect: true}

  - id: web_distance
    title: Distance of the anchor from the face of the web
    symbol: a_w
    clause: geometry
    unit: mm
    needs: [anchor, anchors_across, profile_t_w]
    expr: abs(anchors_across[anchor]) - profile_t_w / 2

  - id: rod_lever
    title: Lever of the anchor about the flange or the web
    symbol: x
    clause: AISC Design Guide 1
    source: one second-hand source for the flange, two for the web
    unit: mm
    needs: [flange_distance, profile_wall, rows_face_flanges, web_distance]
    expr: 'rows_face_flanges ? flange_distance + profile_wall / 2 : web_distance'
    examples:
      - {given: {rows_face_flanges: true, flange_distance: 2.9 in, profile_wall: 0.9 in}, expect: 3.35 in, source: example 4.7-11}

  - id: rod_row
    title: The anchors on the same side of the profile
    clause: geometry
    needs: [anchor, anchors, anchors_across, anchors_along, rows_face_flanges]
    for: {other: anchors}
    take: which
    expr: 'rows_face_flanges ? anchors_along[other] * anchors_along[anchor] > 0 : anchors_across[other] * anchors_across[anchor] > 0'

  - id: rod_width
    title: Width of plate that each anchor of the row has, at a spread of 45°
    symbol: b_e
    clause: AISC Design Guide 1
    unit: mm
    needs: [anchors_along, plate_width, profile_depth, profile_turned, rod_lever, rod_row, rows_face_flanges, x, y]
    expr: >-
      (rows_face_flanges ? union_length(rod_row, profile_turned ? x : y, 2 * rod_lever, -plate_width / 2, plate_width / 2) :
      union_length(rod_row, anchors_along, 2 * rod_lever, -profile_depth / 2, profile_depth / 2)) / size(rod_row)
    reading:
      when: rows_face_flanges
      text: A row of anchors bends only the width that it reaches at 45°, which may be less than the whole plate of Design Guide 1
    examples:
      - {given: {rows_face_flanges: true, rod_row: [1, 2], "y": [-80, 80], rod_lever: 50, plate_width: 200}, expect: 70}
      - {given: {rows_face_flanges: false, rod_row: [1, 2], anchors_along: [-80, 80], rod_lever: 50, profile_depth: 200}, expect: 70}

  - id: rod_neighbours
    title: The anchors of the row whose widths overlap this one's
    clause: geometry
    needs: [anchor, rod_lever, rod_row, x, y]
    for: {other: rod_row}
    take: which
    expr: hypot(x[other] - x[anchor], y[other] - y[anchor]) < 2 * rod_lever
    examples:
      - {given: {anchor: [1], rod_row: [1, 2, 3], x: [0, 0, 0], "y": [0, 99, -100], rod_lever: 50}, expect: [1, 2]}

  # In an uneven row, a lone anchor's width is of no use to a close pair.
  - {id: rod_width_close, title: Width of plate that each of those has, symbol: b_e_close, clause: AISC Design Guide 1, unit: mm,
     needs: [rod_neighbours, rod_width], with: {rod_row: rod_neighbours}, expr: rod_width}

  - id: m_u_rod
    title: Moment per width on the tensioned side
    symbol: m_u
    clause: AISC Design Guide 1
    unit: Nmm/mm
    needs: [N_i_unpried, anchor, rod_lever, rod_width, rod_width_close]
    expr: N_i_unpried[anchor] * rod_lever / min(rod_width, rod_width_close)

  - id: rods_pull
    title: Anchors are in tension without prying
    clause: statics
    needs: [N_i_unpried, anchors]
    expr: largest(anchors, N_i_unpried) > 0

  - id: rods_have_levers
    title: The anchors stand where the guide gives their levers
    clause: AISC Design Guide 1
    needs: [rods_beside_web, rows_face_flanges]
    expr: rows_face_flanges or rods_beside_web

  - id: plate_warned_of
    title: The plate bends too much for the rigid plate's forces
    clause: statics
    needs: [plate_too_flexible]
    expr: plate_too_flexible
    warning:
      when: plate_too_flexible
      text: >-
        The plate is not rigid: its bending and prying raise the anchor forces by more than plate.tolerance, and the checks do
        not include that. plate.rigid gives the thickness that would do; or use `analysis: flexible`

  - id: plate_pressed_utilisation
    title: Utilisation of the plate on the compressed side
    symbol: eta_c
    clause: statics
    needs: [plate.bending, plate.bending_spread]
    expr: max(plate.bending, plate.bending_spread)

  - id: plate_moments_fixed
    title: The plate's moments do not depend on its thickness
    clause: statics
    needs: [plate.bending_elements]
    expr: plate.bending_elements == 0

  # The elements' bedding never crushes, so alone they would let a thin plate bear at any pressure.
  - id: spread_needed
    title: Width by which the plate must spread the compression, to stay within the design bearing stress
    symbol: c_req
    clause: statics
    unit: mm
    needs: [bearing_outline, f_p_max, load_Mx, load_My, load_N, profile_section, x, y]
    expr: least_widening(bearing_outline, x, y, load_N, load_Mx, load_My, f_p_max, profile_section)

  - id: m_u_spread
    title: Moment per width of a cantilever of that width
    symbol: m_u
    clause: statics
    source: this program's own, after the effective area of EN 1993-1-8, 6.2.5
    unit: Nmm/mm
    needs: [f_p_max, spread_needed]
    expr: f_p_max * spread_needed ** 2 / 2
    reading: >-
      Design Guide 1 has no cantilevers for this plate. By judgement it must also spread the compression around the profile until
      the concrete can bear it
    examples:
      - {given: {f_p_max: 20, spread_needed: 40}, expect: 16000}

checks:
  - id: plate.bending
    title: Bending of the plate on the compressed side
    clause: AISC Design Guide 1
    needs: [C_profile, analyses_plate, cantilevers_apply, m_u_bearing, plate_m_n, verifies_plate]
    when: analyses_plate and verifies_plate and cantilevers_apply and C_profile > 0
    demand: m_u_bearing
    resistance: plate_m_n
    unit: Nmm/mm

  - id: plate.bending_spread
    reports: plate.bending
    title: Bending of the plate on the compressed side, around the profile
    clause: statics
    needs: [cantilevers_apply, m_u_spread, plate_m_n, profile_bears]
    when: profile_bears and not cantilevers_apply
    demand: m_u_spread
    resistance: plate_m_n
    unit: Nmm/mm

  - id: plate.bending_tension
    reports: plate.bending
    title: Bending of the plate on the tensioned side
    clause: AISC Design Guide 1
    needs: [analyses_plate, anchors, m_u_rod, plate_m_n, rods_have_levers, rods_pull, verifies_plate]
    when: analyses_plate and verifies_plate and rods_have_levers and rods_pull
    for: {anchor: anchors}
    demand: m_u_rod
    resistance: plate_m_n
    unit: Nmm/mm

  - id: plate.bending_elements
    reports: plate.bending
    title: Bending of the plate, from its elements
    clause: AISC Design Guide 1
    needs: [C_profile, analyses_plate, cantilevers_apply, m_Ed_elements, open_gap, plate_is_flexible, plate_m_n,
      rods_have_levers, rods_pull, verifies_plate]
    when: >-
      analyses_plate and verifies_plate and
      (plate_is_flexible or open_gap or rods_pull and not rods_have_levers or C_profile > 0 and not cantilevers_apply)
    demand: m_Ed_elements
    resistance: plate_m_n
    unit: Nmm/mm

  - id: plate.rigid
    title: The plate is stiff enough to count as rigid
    clause: statics
    needs: [N_excess, N_excess_allowed, N_excess_percent, plate_is_flexible, plate_is_pulled, plate_t_rigid, plate_warned_of]
    when: not plate_is_flexible and plate_is_pulled
    not_required:
      when: plate_warned_of
      reason: >-
        the code sets no limit, but the plate bends so that anchor forces rise by {N_excess_percent}; it counts as rigid from
        t = {plate_t_rigid}
    demand: N_excess
    resistance: N_excess_allowed
    limit: true
    unit: N

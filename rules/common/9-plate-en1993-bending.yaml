# The plate under a profile, to EN 1993-1-8:2005, read here at second hand.
under: [en1992-4, etag001]

inputs:
  - id: profile_weld
    key: profile.a
    title: Throat of the fillet weld outside the flange
    symbol: a
    unit: mm
    min: 0
    default: 0
    silent: true
    ignorable: true

rules:
  - id: plate_m_el_Rd
    title: Elastic bending resistance of the plate, per width
    symbol: m_el_Rd
    clause: EN 1993-1-8, 6.2.5 (4)
    unit: Nmm/mm
    needs: [gamma_M_plate, plate_f_y, t_fix]
    expr: t_fix ** 2 * plate_f_y / (6 * gamma_M_plate)
    examples:
      - {given: {t_fix: 18, plate_f_y: 235, gamma_M_plate: 1}, expect: 12690}

  - id: bearing_c
    title: Width by which the plate spreads the compression
    symbol: c
    clause: EN 1993-1-8, 6.2.5 (4)
    source: two second-hand sources
    unit: mm
    needs: [f_jd, gamma_M_plate, plate_f_y, t_fix]
    expr: t_fix * sqrt(plate_f_y / (3 * f_jd * gamma_M_plate))
    examples:
      - {given: {t_fix: 18, plate_f_y: 235, f_jd: 13.33, gamma_M_plate: 1}, expect: 43.63,
         source: "Wald, JRC Eurocodes workshop, 2014, who prints 43.7 from the rounded f_jd"}

  - id: effective_region
    title: The profile widened by c, where it has plate and concrete under it
    clause: EN 1993-1-8, 6.2.8.2
    needs: [bearing_c, bearing_outline, profile_section]
    expr: overlap(widened(profile_section, bearing_c), bearing_outline)

  - id: effective_pressure
    title: Least even pressure on the effective area that balances the loads, with the anchors
    symbol: sigma_Ed
    clause: EN 1993-1-8, 6.2.8
    unit: MPa
    unbounded: true
    needs: [effective_region, load_Mx, load_My, load_N, x, y]
    expr: least_pressure(effective_region, x, y, load_N, load_Mx, load_My)

  - id: bearing_A_eff
    title: Area that the compression covers at that pressure
    symbol: A_eff
    clause: EN 1993-1-8, 6.2.8.2
    unit: mm2
    needs: [C_profile, effective_pressure]
    expr: C_profile / effective_pressure

  - id: effective_area_loaded
    title: The loads need a compression on the effective area
    clause: EN 1993-1-8, 6.2.8
    needs: [C_profile, effective_pressure, profile_bears]
    expr: profile_bears and C_profile > 0 and effective_pressure > 0

  - id: F_C_Rd
    title: Bearing resistance of the effective area
    clause: EN 1993-1-8, 6.2.5 (3)
    unit: N
    needs: [bearing_A_eff, f_jd]
    expr: f_jd * bearing_A_eff

  - id: effective_area_holds
    title: The effective area can balance the loads
    clause: EN 1993-1-8, 6.2.8
    needs: [effective_area_loaded, effective_pressure, f_jd]
    expr: effective_area_loaded and effective_pressure <= f_jd

  # A plate that is too thin keeps the block that it would need, so that its tensioned side does not look the better for it.
  - id: block_region
    title: The effective area, or the larger one that the loads need
    clause: EN 1993-1-8, 6.2.8.2
    needs: [bearing_c_needed, bearing_outline, effective_area_holds, effective_region, profile_section]
    expr: 'effective_area_holds ? effective_region : overlap(widened(profile_section, bearing_c_needed), bearing_outline)'

  - id: block_balances
    title: A block of f_jd on that area can balance the loads
    clause: EN 1993-1-8, 6.2.8
    needs: [block_region, effective_area_holds, effective_area_loaded, f_jd, load_Mx, load_My, load_N, x, y]
    expr: effective_area_holds or effective_area_loaded and least_pressure(block_region, x, y, load_N, load_Mx, load_My) <= f_jd

  - id: N_i_plastic
    title: Axial force of each anchor with a block of f_jd on the effective area
    clause: EN 1993-1-8, 6.2.8.3
    unit: N
    needs: [block_region, f_jd, load_Mx, load_My, load_N, x, y]
    expr: block_tensions(block_region, x, y, load_N, load_Mx, load_My, f_jd)

  - id: F_T_plastic
    title: Tension of all anchors with that block
    symbol: F_T
    clause: EN 1993-1-8, 6.2.8.3
    unit: N
    needs: [N_i_plastic, anchors]
    expr: total(anchors, N_i_plastic)

  - id: block_pulls
    title: That block needs the anchors' tension
    clause: statics
    needs: [C_profile, F_T_plastic, block_balances, negligible_share]
    expr: block_balances and F_T_plastic > negligible_share * C_profile

  - id: block_outpulls_analysis
    title: That block needs more tension than the anchors are verified for
    clause: statics
    needs: [C_profile, F_T_plastic, N_Ed_total, negligible_share, plate_tolerance]
    expr: F_T_plastic > (1 + plate_tolerance / 100) * N_Ed_total + negligible_share * C_profile
    examples:
      - {given: {F_T_plastic: 112 kN, N_Ed_total: 100 kN, C_profile: 200 kN}, expect: false}
      - {given: {F_T_plastic: 112.1 kN, N_Ed_total: 100 kN, C_profile: 200 kN}, expect: true}

  - id: anchors_utilisation_plastic
    title: Largest utilisation of the anchors with the forces beside that block
    symbol: eta_pl
    clause: statics
    needs: [N_i_plastic, anchors_utilisation]
    with: {N_i: N_i_plastic, C_Ed: 0}
    expr: anchors_utilisation

  - id: bearing_c_needed
    title: Width by which the plate must spread the compression
    symbol: c_req
    clause: EN 1993-1-8, 6.2.5 (4)
    unit: mm
    needs: [bearing_outline, f_jd, load_Mx, load_My, load_N, profile_section, x, y]
    expr: least_widening(bearing_outline, x, y, load_N, load_Mx, load_My, f_jd, profile_section)

  - id: m_Ed_bearing
    title: Moment per width of a cantilever of that width under f_jd
    symbol: m_Ed
    clause: EN 1993-1-8, 6.2.5 (4)
    unit: Nmm/mm
    needs: [bearing_c_needed, f_jd]
    expr: f_jd * bearing_c_needed ** 2 / 2
    examples:
      - {given: {f_jd: 20, bearing_c_needed: 40}, expect: 16000}

  - id: stub_m
    title: Lever of the anchor about the flange's weld
    symbol: m
    clause: EN 1993-1-8, 6.2.6.5
    source: two second-hand sources
    unit: mm
    needs: [flange_distance, profile_weld]
    expr: flange_distance - 0.8 * sqrt(2) * profile_weld
    examples:
      - {given: {flange_distance: 60, profile_weld: 6}, expect: 53.2, source: "Wald, JRC Eurocodes workshop, 2014"}

  - id: stub_applies
    title: Two anchors stand before each flange, as the T-stub supposes
    clause: EN 1993-1-8, 6.2.6.11
    needs: [anchors, anchors_across, rows_face_flanges, stub_m]
    for: {anchor: anchors}
    take: all
    expr: >-
      rows_face_flanges and size(anchors) == 4 and lines(anchors, anchors_across) == 2 and
      snap(centre(anchors, anchors_across), 1e-3) == 0 and stub_m > 0
    examples:
      - {given: {anchors: [1, 2, 3, 4], rows_face_flanges: true, stub_m: 50, anchors_across: [-50, -50, 50.0021, 50.0021]}, expect: false}

  - id: stub_e_x
    title: Distance of the anchor from the plate's end
    symbol: e_x
    clause: geometry
    unit: mm
    needs: [anchor, plate_length, profile_turned, x, y]
    expr: 'plate_length / 2 - abs(profile_turned ? y[anchor] : x[anchor])'
    examples:
      - {given: {plate_length: 420, profile_turned: true, anchor: [1], "y": [-160]}, expect: 50}
  - id: stub_e
    title: Distance of the anchors from the plate's side
    symbol: e
    clause: geometry
    unit: mm
    needs: [anchors, plate_width, profile_turned, x, y]
    for: {other: anchors}
    take: min
    expr: 'plate_width / 2 - abs(profile_turned ? x[other] : y[other])'
  - id: stub_w
    title: Spacing of the two anchors
    symbol: w
    clause: geometry
    unit: mm
    needs: [anchors, anchors_across]
    expr: span(anchors, anchors_across)

  - id: stub_l_cp
    title: Effective length for circular patterns
    symbol: l_eff_cp
    clause: EN 1993-1-8, 6.2.6.5
    source: two second-hand sources
    unit: mm
    needs: [stub_e, stub_m, stub_w]
    expr: min(2 * pi * stub_m, pi * stub_m + stub_w, pi * stub_m + 2 * stub_e)
    examples:
      - {given: {stub_m: 20, stub_w: 200, stub_e: 50}, expect: 125.66}
      - {given: {stub_m: 50, stub_w: 80, stub_e: 50}, expect: 237.08}
      - {given: {stub_m: 50, stub_w: 200, stub_e: 30}, expect: 217.08}

  - id: stub_l_nc
    title: Effective length for other patterns
    symbol: l_eff_nc
    clause: EN 1993-1-8, 6.2.6.5
    source: two second-hand sources
    unit: mm
    needs: [plate_width, stub_e, stub_e_x, stub_m, stub_w]
    expr: >-
      min(4 * stub_m + 1.25 * stub_e_x, stub_e + 2 * stub_m + 0.625 * stub_e_x, 0.5 * plate_width,
      0.5 * stub_w + 2 * stub_m + 0.625 * stub_e_x)
    examples:
      - {given: {stub_m: 53.2, stub_e_x: 50, stub_e: 90, stub_w: 240, plate_width: 420}, expect: 210,
         source: "Wald, JRC Eurocodes workshop, 2014"}
      - {given: {stub_m: 20, stub_e_x: 40, stub_e: 150, stub_w: 300, plate_width: 600}, expect: 130}
      - {given: {stub_m: 30, stub_e_x: 40, stub_e: 50, stub_w: 300, plate_width: 400}, expect: 135}
      - {given: {stub_m: 30, stub_e_x: 40, stub_e: 150, stub_w: 100, plate_width: 400}, expect: 135}

  - id: stub_l_eff
    title: Effective length of the T-stub
    symbol: l_eff_1
    clause: EN 1993-1-8, 6.2.6.5
    unit: mm
    needs: [stub_l_cp, stub_l_nc]
    expr: min(stub_l_cp, stub_l_nc)

  - id: stub_force
    title: Tension of the anchor without prying, under the rigid plate or beside the block
    symbol: F_t_Ed
    clause: EN 1993-1-8, 6.2.6.11 (2)
    unit: N
    needs: [N_i_plastic, N_i_rigid, anchor, block_balances]
    expr: 'max(N_i_rigid[anchor], block_balances ? N_i_plastic[anchor] : 0)'

  # The T-stub's F_T,1-2,Rd = 2 M_pl,1 / m, for a row of two such anchors and per width.
  - id: m_Ed_stub
    title: Moment per width at the flange
    symbol: m_Ed
    clause: EN 1993-1-8, 6.2.4.1
    source: two second-hand sources; one for leaving out prying
    unit: Nmm/mm
    needs: [stub_force, stub_l_eff, stub_m]
    expr: stub_force * stub_m / stub_l_eff
    reading: The plate's T-stub is verified without the help of prying, and for twice the larger force of each row

  - {id: m_Ed_stub_max, title: Largest moment per width at the flanges, symbol: m_Ed_max, clause: statics, unit: Nmm/mm,
     needs: [anchors, m_Ed_stub], for: {anchor: anchors}, take: max, expr: m_Ed_stub}

  - id: plate_m_pl_Rd
    title: Plastic bending resistance of the plate, per width
    symbol: m_pl_Rd
    clause: EN 1993-1-8, 6.2.4.1
    source: two second-hand sources
    unit: Nmm/mm
    needs: [gamma_M_plate, plate_f_y, t_fix]
    expr: 0.25 * t_fix ** 2 * plate_f_y / gamma_M_plate
    examples:
      - {given: {t_fix: 30, plate_f_y: 235, gamma_M_plate: 1}, expect: 52875}

  - id: plate_needs_elements
    title: Anchors pull where no T-stub applies, or the plate stands over a gap
    clause: statics
    needs: [block_pulls, open_gap, plate_is_pulled, stub_applies]
    expr: not stub_applies and (plate_is_pulled or open_gap or block_pulls)

  # Beside the formulas, which allow yielding, the elements only show that a flexible plate can give the forces that it claims.
  - id: plate_m_Rd_elements
    title: Bending resistance that the elements are held against, per width
    symbol: m_Rd
    clause: EN 1993-1-1, 6.2.1 (5)
    unit: Nmm/mm
    needs: [plate_m_el_Rd, plate_m_pl_Rd, plate_needs_elements]
    expr: 'plate_needs_elements ? plate_m_el_Rd : plate_m_pl_Rd'

  - {id: plate_pressed_utilisation, title: Utilisation of the plate on the compressed side, symbol: eta_c, clause: statics,
     needs: [plate.bending], expr: plate.bending}

  # Under a moment a thinner plate has a smaller effective area, so a shorter lever and more tension.
  - id: plate_moments_fixed
    title: The plate's moments do not depend on its thickness
    clause: statics
    needs: [C_profile, load_Mx, load_My, plate.bending_elements, profile_x, profile_y]
    expr: plate.bending_elements == 0 and (C_profile == 0 or load_Mx == 0 and load_My == 0 and profile_x == 0 and profile_y == 0)

checks:
  - id: plate.bearing_effective
    reports: plate.bearing
    title: Bearing of the concrete around the profile
    clause: EN 1993-1-8, 6.2.5
    needs: [C_profile, F_C_Rd, F_T_plastic, anchors_utilisation_plastic, block_outpulls_analysis, effective_area_holds,
      effective_area_loaded]
    when: effective_area_loaded
    out_of_scope:
      when: effective_area_holds and block_outpulls_analysis and anchors_utilisation_plastic > 1
      reason: >-
        the concrete around the profile holds only if the anchors take {F_T_plastic}, at a utilisation of
        {anchors_utilisation_plastic}; thicken the plate, or strengthen the anchors
    examples:
      - {given: {effective_area_loaded: true, effective_area_holds: true, block_outpulls_analysis: true,
         anchors_utilisation_plastic: 1.01}, holds: [when, out_of_scope]}
    demand: C_profile
    resistance: F_C_Rd
    unit: N

  - id: plate.bending
    title: Bending of the plate on the compressed side
    clause: EN 1993-1-8, 6.2.5 (4)
    needs: [effective_area_loaded, m_Ed_bearing, plate_m_el_Rd]
    when: effective_area_loaded
    demand: m_Ed_bearing
    resistance: plate_m_el_Rd
    unit: Nmm/mm

  - id: plate.bending_tension
    reports: plate.bending
    title: Bending of the plate on the tensioned side, as a T-stub
    clause: EN 1993-1-8, 6.2.6.11
    needs: [analyses_plate, anchors, block_pulls, m_Ed_stub, m_Ed_stub_max, plate_is_pulled, plate_m_el_Rd, plate_m_pl_Rd,
      stub_applies, verifies_plate]
    when: analyses_plate and verifies_plate and stub_applies and (plate_is_pulled or block_pulls)
    for: {anchor: anchors}
    warning:
      when: plate_m_el_Rd < m_Ed_stub_max <= plate_m_pl_Rd
      text: >-
        The T-stub holds, but it yields. The anchors' forces suppose a plate that stays elastic (EN 1992-4, 6.2.1 (2)), which
        needs the T-stub's utilisation to be at most 2/3
    demand: m_Ed_stub
    resistance: plate_m_pl_Rd
    unit: Nmm/mm

  - id: plate.bending_elements
    reports: plate.bending
    title: Bending of the plate, from its elements
    clause: EN 1993-1-1, 6.2.1 (5)
    needs: [analyses_plate, m_Ed_elements, plate_is_flexible, plate_m_Rd_elements, plate_needs_elements, verifies_plate]
    when: analyses_plate and verifies_plate and (plate_needs_elements or plate_is_flexible)
    demand: m_Ed_elements
    resistance: plate_m_Rd_elements
    unit: Nmm/mm

inputs:
  - {id: profile, key: profile, type: section, title: "The member that is welded to the plate, with which the plate is verified"}
  - {id: profile_shape, key: profile.shape, title: Shape of the profile, choices: [I, box, tube, flat], required: true}
  - {id: profile_h, key: profile.h, title: Depth of the profile, symbol: h_p, unit: mm, above: 0}
  - {id: profile_b, key: profile.b, title: Width of the profile, symbol: b_f, unit: mm, above: 0}
  - {id: profile_t_f, key: profile.t_f, title: Thickness of the flanges, symbol: t_f, unit: mm, above: 0}
  - {id: profile_t_w, key: profile.t_w, title: Thickness of the web, symbol: t_w, unit: mm, above: 0}
  - {id: profile_d, key: profile.d, title: Outside diameter of a tube, symbol: d_p, unit: mm, above: 0}
  - {id: profile_t, key: profile.t, title: "Thickness of a flat, or of the wall of a box or a tube", symbol: t_s, unit: mm, above: 0}
  - {id: profile_x, key: profile.x, title: Position in x of the profile's centre, symbol: x_p, unit: mm, default: 0, silent: true}
  - {id: profile_y, key: profile.y, title: Position in y of the profile's centre, symbol: y_p, unit: mm, default: 0, silent: true}
  - {id: profile_angle, key: profile.angle, title: "Turn of the profile, anticlockwise", symbol: theta_p, unit: rad, default: 0,
     silent: true}
  - {id: plate_f_y_stated, key: plate.f_y, title: Yield strength of the plate, symbol: f_y, unit: MPa, min: 100, max: 1300,
     one_of: plate steel}
  - {id: plate_steel, key: plate.steel, title: Steel grade of the plate, choices: [S235, S275, S355, A36, A572-50],
     one_of: plate steel}

rules:
  - id: has_profile
    title: The design has a profile, so the plate is verified
    clause: design file
    under: [en1992-4, etag001, aci318-14]
    needs: [fastener, profile]
    expr: fastener and profile
    assumption:
      when: fastener and profile
      text: The welds, the profile, the plate's bearing at its holes and its restraint of an anchor that bends are not verified
    warning:
      - when: fastener and not profile
        text: >-
          The plate is taken as rigid, and its bending and prying are not verified. To verify them, add a `profile`, and the
          plate's size, t and f_y or steel
      - when: profile and not fastener
        text: A plate is verified only on a `fastener`, so the profile and plate.analysis have no effect here

  - id: plate_f_y
    title: Yield strength of the plate
    symbol: f_y
    clause: steel grades
    source: the nominal strengths of EN 1993-1-1 and of ASTM A36 and A572, recalled and not confirmed
    unit: MPa
    needs: [plate_f_y_stated, plate_steel, t_fix]
    missing:
      - when: not given(plate_f_y_stated) and not given(plate_steel)
        reason: give plate.f_y or plate.steel
      - when: not given(plate_f_y_stated) and t_fix > 80
        reason: give plate.f_y, since the grade's strength is not known for a plate of {t_fix}
    expr: >-
      given(plate_f_y_stated) ? plate_f_y_stated :
      {"S235": t_fix > 40 ? 215 : 235, "S275": t_fix > 40 ? 255 : 275, "S355": t_fix > 40 ? 335 : 355,
      "A36": 36000 * psi, "A572-50": 50000 * psi}[plate_steel]
    assumption:
      when: not given(plate_f_y_stated)
      text: The plate has the nominal yield strength of {plate_steel} for its thickness, a figure that is recalled and not confirmed
    examples:
      - {given: {plate_steel: S235, t_fix: 40}, expect: 235}
      - {given: {plate_steel: S235, t_fix: 41}, expect: 215}
      - {given: {plate_steel: S275, t_fix: 40}, expect: 275}
      - {given: {plate_steel: S275, t_fix: 41}, expect: 255}
      - {given: {plate_steel: S355, t_fix: 40}, expect: 355}
      - {given: {plate_steel: S355, t_fix: 41}, expect: 335}
      - {given: {plate_steel: A36, t_fix: 80}, expect: 36 ksi}
      - {given: {plate_steel: A572-50, t_fix: 25}, expect: 50 ksi}
      - {given: {plate_steel: S355, t_fix: 81}, holds: [missing, assumption]}

  - id: profile_depth
    title: Depth of the profile
    symbol: h_p
    clause: geometry
    unit: mm
    needs: [profile_d, profile_h, profile_shape, profile_t]
    expr: 'profile_shape == "tube" ? profile_d : profile_shape == "flat" ? profile_t : profile_h'
  - id: profile_width
    title: Width of the profile
    symbol: b_f
    clause: geometry
    unit: mm
    needs: [profile_b, profile_d, profile_shape]
    expr: 'profile_shape == "tube" ? profile_d : profile_b'
  - id: profile_wall
    title: Thickness of the profile's flange or wall
    symbol: t_f
    clause: geometry
    unit: mm
    needs: [profile_shape, profile_t, profile_t_f]
    expr: 'profile_shape == "I" ? profile_t_f : profile_t'

  # A flat is a box whose walls overlap.
  - id: profile_section
    title: Section of the profile
    clause: geometry
    empirical: true
    needs: [profile_angle, profile_depth, profile_shape, profile_t_w, profile_wall, profile_width, profile_x, profile_y]
    expr: >-
      [{"I": 0, "box": 1, "flat": 1, "tube": 2}[profile_shape], profile_depth, profile_width, profile_wall,
      profile_shape == "I" ? profile_t_w : profile_wall, profile_x, profile_y, profile_angle]
    warning:
      when: profile_x != 0 or profile_y != 0
      text: >-
        The profile is off centre, and the loads still act at the origin. An axial force N in the profile needs Mx = N·y and
        My = −N·x added to them
    examples:
      - {given: {profile_shape: box, profile_depth: 80, profile_width: 80, profile_wall: 5}, expect: [1, 80, 80, 5, 5, 0, 0, 0]}
      - {given: {profile_shape: flat, profile_depth: 80, profile_width: 80, profile_wall: 5}, expect: [1, 80, 80, 5, 5, 0, 0, 0]}
      - {given: {profile_shape: tube, profile_depth: 80, profile_width: 80, profile_wall: 5}, expect: [2, 80, 80, 5, 5, 0, 0, 0]}

  - id: profile_square
    title: The profile is square to a rectangular plate
    clause: geometry
    needs: [d_plate, profile_angle, profile_shape]
    expr: not given(d_plate) and (profile_shape == "tube" or snap(sin(2 * profile_angle), 1e-6) == 0)
    examples:
      - {given: {profile_shape: I, profile_angle: 90 deg}, expect: true}
      - {given: {profile_shape: I, profile_angle: 5.25e-7}, expect: false}
  - id: profile_turned
    title: The profile's depth lies along y
    clause: geometry
    needs: [profile_angle]
    expr: abs(sin(profile_angle)) > abs(cos(profile_angle))

  - id: plate_length
    title: Size of the plate along the profile's depth
    symbol: l_p
    clause: geometry
    unit: mm
    needs: [bx, by, profile_turned]
    expr: 'profile_turned ? by : bx'
  - id: plate_width
    title: Size of the plate along the profile's width
    symbol: b_p
    clause: geometry
    unit: mm
    needs: [bx, by, profile_turned]
    expr: 'profile_turned ? bx : by'

  - id: anchors_along
    title: Each anchor's position along the profile's depth, from its centre
    clause: geometry
    unit: mm
    needs: [anchors, profile_angle, profile_x, profile_y, x, y]
    for: {anchor: anchors}
    take: list
    expr: (x[anchor] - profile_x) * cos(profile_angle) + (y[anchor] - profile_y) * sin(profile_angle)
  - id: anchors_across
    title: Each anchor's position along the profile's width, from its centre
    clause: geometry
    unit: mm
    needs: [anchors, profile_angle, profile_x, profile_y, x, y]
    for: {anchor: anchors}
    take: list
    expr: (y[anchor] - profile_y) * cos(profile_angle) - (x[anchor] - profile_x) * sin(profile_angle)

  - id: flange_distance
    title: Distance of the anchor from the outer face of the flange
    symbol: a_f
    clause: geometry
    unit: mm
    needs: [anchor, anchors_along, profile_depth]
    expr: abs(anchors_along[anchor]) - profile_depth / 2

  - id: rows_face_flanges
    title: The anchors stand in one row before each flange of an I or a box
    clause: geometry
    source: this program's own limit of 45° from the flange's tips
    needs: [anchors, anchors_across, anchors_along, flange_distance, open_gap, profile_shape, profile_square, profile_width]
    for: {anchor: anchors}
    take: all
    expr: >-
      profile_shape in ["I", "box"] and profile_square and not open_gap and lines(anchors, anchors_along) == 2 and
      smallest(anchors, anchors_along) * largest(anchors, anchors_along) < 0 and
      flange_distance > 0 and abs(anchors_across[anchor]) - profile_width / 2 <= flange_distance
    examples:
      - {given: {anchors: [1, 2], anchors_along: [-150, 150], anchors_across: [150, 0], profile_depth: 200, profile_width: 200,
         profile_shape: I, profile_square: true}, expect: true}
      - {given: {anchors: [1, 2], anchors_along: [-150, 150], anchors_across: [151, 0], profile_depth: 200, profile_width: 200,
         profile_shape: I, profile_square: true}, expect: false}

  - id: profile_stated
    title: The profile has the sizes of its shape, and no others
    clause: design file
    needs: [profile_b, profile_d, profile_h, profile_shape, profile_t, profile_t_f, profile_t_w]
    expr: >-
      given(profile_h) == (profile_shape in ["I", "box"]) and given(profile_b) == (profile_shape != "tube") and
      given(profile_d) == (profile_shape == "tube") and given(profile_t) == (profile_shape != "I") and
      given(profile_t_f) == (profile_shape == "I") and given(profile_t_w) == (profile_shape == "I")
    examples:
      - {given: {profile_shape: tube, profile_d: 100, profile_t: 5}, expect: true}
      - {given: {profile_shape: tube, profile_d: 100, profile_t: 5, profile_b: 50}, expect: false}

  - id: profile_sizes
    title: The sizes that the profile's shape takes
    clause: design file
    needs: [profile_shape]
    expr: '{"I": "h, b, t_f and t_w", "box": "h, b and t", "tube": "d and t", "flat": "b and t"}[profile_shape]'
    examples:
      - {given: {profile_shape: tube}, expect: d and t}

validations:
  - id: input.profile_sizes
    title: The profile has the sizes of its shape
    clause: design file
    needs: [profile_shape, profile_sizes, profile_stated]
    when: given(profile_shape) and not profile_stated
    message: a profile of shape {profile_shape} takes exactly {profile_sizes}
    at: profile
  - id: input.profile_walls
    title: The profile's walls fit in it
    clause: design file
    needs: [profile_depth, profile_shape, profile_stated, profile_t_w, profile_wall, profile_width]
    when: >-
      given(profile_shape) and profile_stated and profile_shape != "flat" and (2 * profile_wall > profile_depth or
      (profile_shape == "I" ? profile_t_w : 2 * profile_wall) > profile_width)
    message: the profile's walls are thicker than the profile has room for
    at: profile
    examples:
      - {given: {profile_shape: box, profile_stated: true, profile_depth: 100, profile_width: 100, profile_wall: 50}, holds: []}
      - {given: {profile_shape: box, profile_stated: true, profile_depth: 100, profile_width: 99, profile_wall: 50}, holds: [when]}
  - id: input.profile_plate
    title: A profile needs the plate's size and thickness
    clause: design file
    needs: [plate_sized, profile, t_fix]
    when: profile and not (plate_sized and given(t_fix))
    message: a profile needs the plate's size and thickness; give plate.t, and plate.bx and plate.by or plate.diameter
    at: profile
  - id: input.profile_on_plate
    title: The profile stands on the plate
    clause: design file
    needs: [plate_outline, plate_sized, profile_section, profile_shape, profile_stated]
    when: >-
      given(profile_shape) and profile_stated and plate_sized and
      area_of(overlap(widened(profile_section, 0), plate_outline)) < 0.995 * area_of(widened(profile_section, 0))
    message: the profile reaches beyond the plate, which is centred on the origin
    at: profile
    examples:
      - {given: {profile_shape: flat, profile_b: 100, profile_t: 10, bx: 100, by: 100}, holds: []}
      - {given: {profile_shape: flat, profile_b: 101, profile_t: 10, bx: 100, by: 100}, holds: [when]}

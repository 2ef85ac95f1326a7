inputs:
  - id: lug
    key: lug
    type: section
    title: A shear lug, welded under the plate
  - id: lug_b
    key: lug.b
    title: Width of the lug, along y unless it is turned
    symbol: b_sl
    unit: mm
    above: 0
    required: true
  - id: lug_t
    key: lug.t
    title: Thickness of the lug
    symbol: t_sl
    unit: mm
    above: 0
    required: true
  - id: lug_h
    key: lug.h
    title: Depth of the lug in the concrete
    symbol: h_sl
    unit: mm
    above: 0
    required: true
  - id: lug_f_y
    key: lug.f_y
    title: Yield strength of the lug
    symbol: F_y
    unit: MPa
    min: 100
    max: 1300
  - id: lug_f_u
    key: lug.f_u
    title: Tensile strength of the lug
    symbol: F_u
    unit: MPa
    min: 100
    max: 1700
    needs: [lug_f_y]
    plausible: [1.3 * default]
    default: lug_f_y
  - id: lug_x
    key: lug.x
    title: Position in x of the lug's centre
    symbol: x_sl
    unit: mm
    default: 0
    silent: true
  - id: lug_y
    key: lug.y
    title: Position in y of the lug's centre
    symbol: y_sl
    unit: mm
    default: 0
    silent: true
  - id: lug_angle
    key: lug.angle
    title: Turn of the lug, 0 or 90 degrees
    unit: rad
    default: 0
    silent: true

validations:
  - id: input.lug_angle
    title: The lug is square to the axes
    clause: design file
    needs: [lug_angle]
    when: snap(sin(2 * lug_angle), 1e-6) != 0
    message: a lug is square to the axes, so its angle is 0 or 90, not {lug_angle}
    at: lug_angle
    examples:
      - {given: {lug_angle: 90 deg}, holds: []}
      - {given: {lug_angle: 45 deg}, holds: [when]}
  - id: input.lug_steel
    title: The lug's yield strength is at most its tensile strength
    clause: design file
    needs: [lug_f_u, lug_f_y]
    when: given(lug_f_y) and given(lug_f_u) and lug_f_y > lug_f_u
    message: the lug's yield strength of {lug_f_y} is above its tensile strength of {lug_f_u}
    at: lug_f_y
  - id: input.lug_depth
    title: The lug ends within the member
    clause: design file
    needs: [h, lug_h]
    when: given(lug_h) and given(h) and lug_h >= h
    message: a lug {lug_h} deep does not fit in a member of h = {h}
    at: lug_h
  - id: input.lug_on_plate
    title: The lug stands under the plate
    clause: design file
    needs: [bx, by, d_plate, lug_bx, lug_by, lug_sized, lug_x, lug_y]
    when: >-
      lug_sized and (given(bx) and snap(abs(lug_x) + lug_bx / 2 - bx / 2, 0.001) > 0 or
      given(by) and snap(abs(lug_y) + lug_by / 2 - by / 2, 0.001) > 0 or
      given(d_plate) and snap(hypot(2 * abs(lug_x) + lug_bx, 2 * abs(lug_y) + lug_by) - d_plate, 0.001) > 0)
    message: the lug reaches beyond the plate, which is centred on the origin
    at: lug
    examples:
      - {given: {lug_sized: true, bx: 200, by: 300, lug_bx: 20, lug_by: 200, lug_x: 90, lug_y: 50}, holds: []}
      - {given: {lug_sized: true, bx: 200, by: 300, lug_bx: 20, lug_by: 200, lug_x: -90.5, lug_y: 50}, holds: [when]}
      - {given: {lug_sized: true, bx: 200, by: 300, lug_bx: 20, lug_by: 200, lug_x: 90, lug_y: -51}, holds: [when]}
      - {given: {lug_sized: true, d_plate: 500, lug_bx: 20, lug_by: 200, lug_x: 140, lug_y: -100}, holds: []}
      - {given: {lug_sized: true, d_plate: 499, lug_bx: 20, lug_by: 200, lug_x: 140, lug_y: -100}, holds: [when]}
  - id: input.lug_in_member
    title: The lug stands within the member
    clause: design file
    needs: [anchors, c_lug_face, edges, lug_sized]
    for: {edge: edges}
    when: lug_sized and given(anchors) and c_lug_face <= 0
    message: the lug reaches the {edge} edge of the concrete
    at: lug
  - id: input.lug_clear
    title: No anchor stands in the lug
    clause: design file
    needs: [anchors, lug_bx, lug_by, lug_sized, lug_x, lug_y, x, y]
    for: {anchor: anchors}
    when: lug_sized and given(anchors) and 2 * abs(x[anchor] - lug_x) <= lug_bx and 2 * abs(y[anchor] - lug_y) <= lug_by
    message: "{anchor} stands in the lug"
    at: lug
    examples:
      - {given: {lug_sized: true, anchors: [1], anchor: [1], x: [10], "y": [100], lug_bx: 20, lug_by: 200}, holds: [when]}
      - {given: {lug_sized: true, anchors: [1], anchor: [1], x: [11], "y": [100], lug_bx: 20, lug_by: 200}, holds: []}

rules:
  - id: lug_sized
    title: The design has a lug, with its width and thickness
    clause: design file
    needs: [lug_b, lug_t]
    expr: given(lug_b) and given(lug_t)

  - id: lug_turned
    title: The lug's width lies along x
    clause: geometry
    needs: [lug_angle]
    expr: abs(sin(lug_angle)) > abs(cos(lug_angle))

  - id: lug_bx
    title: Size of the lug in x
    symbol: b_sl_x
    clause: geometry
    unit: mm
    needs: [lug_b, lug_t, lug_turned]
    expr: 'lug_turned ? lug_b : lug_t'
  - id: lug_by
    title: Size of the lug in y
    symbol: b_sl_y
    clause: geometry
    unit: mm
    needs: [lug_b, lug_t, lug_turned]
    expr: 'lug_turned ? lug_t : lug_b'

  - id: c_lug_centre
    title: Distance of the lug's centre from this edge
    symbol: c_a1
    clause: geometry
    unit: mm
    needs: [edge, lug_x, lug_y, x_left, x_right, y_bottom, y_top]
    expr: >-
      edge == "left" ? lug_x - x_left : edge == "right" ? x_right - lug_x : edge == "bottom" ? lug_y - y_bottom : y_top - lug_y

  - id: c_lug_face
    title: Distance of the lug's face from this edge
    symbol: c_a1
    clause: geometry
    unit: mm
    needs: [c_lug_centre, edge_runs_in_y, lug_bx, lug_by]
    expr: 'c_lug_centre - (edge_runs_in_y ? lug_bx : lug_by) / 2'
    examples:
      - {given: {c_lug_centre: 100, edge: left, lug_bx: 40, lug_by: 100}, expect: 80}

  - id: code_has_lugs
    title: The code has rules for shear lugs
    clause: design file
    needs: []
    expr: "false"

checks:
  - id: scope.lug
    title: Shear lug
    clause: design file
    needs: [code_has_lugs, lug]
    when: lug and not code_has_lugs
    out_of_scope:
      when: lug
      reason: >-
        this code has no rules for shear lugs, so the lug is not verified and the anchors take all the shear; remove `lug`, or
        use ACI 318-19 or later

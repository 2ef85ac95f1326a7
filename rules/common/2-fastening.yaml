inputs:
  - id: fastener
    key: fastener
    type: section
    title: The fastener, the same at every anchor
  - id: fastener_type
    key: fastener.type
    title: Kind of fastener
    choices: [headed, hooked, torque-expansion, deformation-expansion, undercut, screw, bonded, bonded-expansion]
  - id: d
    key: fastener.d
    title: Diameter of the bolt or thread
    unit: mm
    above: 0
  - id: d_nom
    key: fastener.d_nom
    title: Outside diameter
    unit: mm
    above: 0
    needs: [d]
    plausible: [1.5 * default]
    default: d
  - id: A_s
    key: fastener.A_s
    title: Stressed cross-section
    unit: mm2
    above: 0
  - id: f_uk
    key: fastener.f_uk
    title: Tensile strength of the steel
    unit: MPa
    above: 0
  - id: f_yk
    key: fastener.f_yk
    title: Yield strength of the steel
    unit: MPa
    above: 0
  - id: E_s
    key: fastener.E_s
    title: Modulus of the steel
    unit: MPa
    min: 10000
    plausible: [0.95 * default, 1.05 * default]
    max: 400000
  - id: h_ef
    key: fastener.h_ef
    title: Effective embedment depth
    unit: mm
    above: 0
  - id: l_f
    key: fastener.l_f
    title: Length that bears in shear
    unit: mm
    above: 0
    needs: [h_ef]
    plausible: [0.7 * default]
    default: h_ef
  - id: d_h
    key: fastener.d_h
    title: Diameter of the head
    unit: mm
    above: 0
  - id: t_h
    key: fastener.t_h
    title: Thickness of the head
    unit: mm
    above: 0
  - id: A_h
    key: fastener.A_h
    title: Bearing area of the head
    unit: mm2
    above: 0
  - id: c_min
    key: fastener.c_min
    title: Least edge distance of the product
    unit: mm
    above: 0
  - id: s_min
    key: fastener.s_min
    title: Least spacing of the product
    unit: mm
    above: 0
  - id: h_min
    key: fastener.h_min
    title: Least member thickness of the product
    unit: mm
    above: 0
  - id: welded
    key: fastener.welded
    type: bool
    title: The fastener is welded to the plate
    default: false
    silent: true

  - id: anchors
    key: anchors
    type: list
    title: The anchors' positions
    item: anchor
    positional: [x, "y"]
  - id: x
    key: anchors[].x
    title: Position in x
    unit: mm
    required: true
  - id: "y"
    key: anchors[].y
    title: Position in y
    unit: mm
    required: true
  - id: slot
    key: anchors[].slot
    title: Direction in which the hole is slotted
    choices: [none, x, "y"]
    default: none
    silent: true

  - id: plate
    key: plate
    type: section
    title: The base plate, centred on the origin
  - id: bx
    key: plate.bx
    title: Size of the plate in x
    unit: mm
    above: 0
  - id: by
    key: plate.by
    title: Size of the plate in y
    unit: mm
    above: 0
  - id: d_plate
    key: plate.diameter
    title: Diameter of a round plate, in place of bx and by
    unit: mm
    above: 0
  - id: t_fix
    key: plate.t
    title: Thickness of the plate
    unit: mm
    above: 0
  - id: clearance
    key: plate.clearance
    type: bool
    title: The holes have clearance
    needs: [welded]
    default: not welded
  - id: d_f
    key: plate.d_f
    title: Diameter of the holes
    unit: mm
    above: 0
    ignorable: true
  - id: embedded
    key: plate.embedded
    type: bool
    title: The plate is cast into the concrete
    needs: [stand_off, t_grout, welded]
    default: welded and stand_off == 0 and t_grout == 0
    silent: true
  - id: stand_off
    key: plate.stand_off
    title: Open gap under the plate
    symbol: e_gap
    unit: mm
    min: 0
    default: 0
    silent: true
  - id: t_grout
    key: plate.grout
    title: Thickness of the grout
    unit: mm
    min: 0
    default: 0
    silent: true
  - id: alpha_M
    key: plate.alpha_M
    title: Restraint of the fastener at the plate, from 1 (free) to 2 (fixed)
    min: 1
    max: 2
    plausible: [2]
    default: 1
  - id: clamped
    key: plate.clamped
    type: bool
    title: A nut and washer bear on the concrete
    phrase: [a nut and washer bear on the concrete, no nut and washer bear on the concrete]
    default: false

validations:
  - id: input.strength
    title: An anchorage needs the concrete's strength
    clause: design file
    needs: [anchors, strength_given]
    when: size(anchors) > 0 and not strength_given
    message: the concrete has no strength; give one of class, f_ck, f_cu and f_c
    at: concrete
  - id: input.thickness
    title: An anchorage needs the member's thickness
    clause: design file
    needs: [anchors, h]
    when: size(anchors) > 0 and not given(h)
    message: "concrete.h is missing: the thickness of the member"
    at: concrete
  - id: input.anchors
    title: A fastener needs anchors
    clause: design file
    needs: [anchors, fastener]
    when: fastener and not given(anchors)
    message: anchors is missing; give their positions, such as [[0, 0]]
    at: fastener
  - id: input.same_spot
    title: No two anchors stand at one spot
    clause: design file
    needs: [anchors, shares_spot]
    for: {anchor: anchors}
    when: given(anchors) and shares_spot
    message: "{anchor} is at the same spot as another anchor"
    at: anchors
  - id: input.on_plate
    title: Every anchor stands on the plate
    clause: design file
    needs: [anchors, bx, by, x, y]
    for: {anchor: anchors}
    when: given(anchors) and (given(bx) and abs(x[anchor]) > bx / 2 or given(by) and abs(y[anchor]) > by / 2)
    message: "{anchor} is off the plate, which is centred on the origin"
    at: anchors
    examples:
      - {given: {anchors: [1], anchor: [1], x: [100], "y": [50], bx: 200, by: 100}, holds: []}
      - {given: {anchors: [1], anchor: [1], x: [101], "y": [0], bx: 200, by: 100}, holds: [when]}
      - {given: {anchors: [1], anchor: [1], x: [0], "y": [-51], bx: 200, by: 100}, holds: [when]}
  - id: input.on_round_plate
    title: Every anchor stands on the round plate
    clause: design file
    needs: [anchors, d_plate, x, y]
    for: {anchor: anchors}
    when: given(anchors) and given(d_plate) and hypot(x[anchor], y[anchor]) > d_plate / 2
    message: "{anchor} is off the plate, which is centred on the origin"
    at: anchors
    examples:
      - {given: {anchors: [1], anchor: [1], x: [100], "y": [0], d_plate: 200}, holds: []}
      - {given: {anchors: [1], anchor: [1], x: [101], "y": [0], d_plate: 200}, holds: [when]}
  - id: input.plate_shape
    title: A plate is rectangular or round
    clause: design file
    needs: [bx, by, d_plate]
    when: given(d_plate) and (given(bx) or given(by))
    message: a round plate has a diameter in place of bx and by; give one or the other
    at: d_plate
  - id: input.yield
    title: The yield strength is at most the tensile strength
    clause: design file
    needs: [f_uk, f_yk]
    when: given(f_yk) and given(f_uk) and f_yk > f_uk
    message: the yield strength f_yk = {f_yk} is above the tensile strength f_uk = {f_uk}
    at: f_yk
  - id: input.head
    title: The head is wider than the shank
    clause: design file
    needs: [d, d_h]
    when: given(d_h) and given(d) and d_h <= d
    message: the head, d_h = {d_h}, must be wider than the shank, d = {d}
    at: d_h

rules:
  - id: shares_spot
    title: Another anchor stands at this one's spot
    clause: geometry
    needs: [anchor, anchors, x, y]
    for: {other: anchors}
    take: any
    expr: other != anchor and hypot(x[other] - x[anchor], y[other] - y[anchor]) < 0.001

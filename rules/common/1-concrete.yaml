inputs:
  - id: concrete
    key: concrete
    type: section
    title: The concrete member
  - id: concrete_class
    key: concrete.class
    title: Strength class, or M and the cube strength
    phrase: strength class
    one_of: concrete strength
    choices: [C8/10, C12/15, C16/20, C20/25, C25/30, C28/35, C30/37, C32/40, C35/45, C40/50, C45/55, C50/60, C55/67,
      C60/75, C70/85, C80/95, C90/105, C100/115, M10, M15, M20, M25, M30, M35, M40, M45, M50, M55, M60, M65, M70, M75,
      M80, M85, M90, M95, M100]
  - id: concrete_f_ck
    key: concrete.f_ck
    title: Characteristic cylinder strength
    unit: MPa
    above: 0
    max: 250
    one_of: concrete strength
  - id: concrete_f_cu
    key: concrete.f_cu
    title: Characteristic cube strength
    unit: MPa
    above: 0
    max: 250
    one_of: concrete strength
  - id: concrete_f_c
    key: concrete.f_c
    title: Specified cylinder strength
    unit: MPa
    above: 0
    max: 250
    one_of: concrete strength
  - id: cracked
    key: concrete.cracked
    type: bool
    title: The concrete may be cracked
    phrase: [the concrete is cracked, the concrete is uncracked]
    default: true
  - id: h
    key: concrete.h
    title: Thickness of the member
    unit: mm
    above: 0
  - id: c_left
    key: concrete.edges.left
    title: Distance from the outermost anchor to the edge at −x
    unit: mm
    above: 0
    words: {none: inf}
    default: inf
    unbounded: true
    silent: true
  - id: c_right
    key: concrete.edges.right
    title: Distance from the outermost anchor to the edge at +x
    unit: mm
    above: 0
    words: {none: inf}
    default: inf
    unbounded: true
    silent: true
  - id: c_bottom
    key: concrete.edges.bottom
    title: Distance from the outermost anchor to the edge at −y
    unit: mm
    above: 0
    words: {none: inf}
    default: inf
    unbounded: true
    silent: true
  - id: c_top
    key: concrete.edges.top
    title: Distance from the outermost anchor to the edge at +y
    unit: mm
    above: 0
    words: {none: inf}
    default: inf
    unbounded: true
    silent: true
  - id: E_c
    key: concrete.E_c
    title: Modulus of the concrete under the plate
    unit: MPa
    min: 1000
    plausible: [0.5 * default, 1.3 * default]
    max: 100000
  - id: dense_reinforcement
    key: concrete.dense_reinforcement
    type: bool
    title: The member's bars are close enough to spall the cover
    phrase: [the reinforcement is dense, the reinforcement is not dense]
    default: true
  - id: splitting_reinforcement
    key: concrete.splitting_reinforcement
    type: bool
    title: Reinforcement takes the splitting forces and limits the crack width
    phrase: [reinforcement takes the splitting forces and limits the crack width, no reinforcement is counted against splitting]
    default: false
    silent: true
  - id: edge_reinforcement
    key: concrete.edge_reinforcement
    title: Reinforcement along the edges
    phrase: edge reinforcement
    choices: [none, bar, stirrups]
    default: none
  - id: cover
    key: concrete.cover
    title: Cover to the edge reinforcement
    unit: mm
    above: 0

rules:
  - id: class_cube
    title: Cube strength that the class names
    clause: strength classes of EN 206
    unit: MPa
    needs: [concrete_class]
    expr: >-
      {"C8/10": 10, "C12/15": 15, "C16/20": 20, "C20/25": 25, "C25/30": 30, "C28/35": 35, "C30/37": 37, "C32/40": 40,
      "C35/45": 45, "C40/50": 50, "C45/55": 55, "C50/60": 60, "C55/67": 67, "C60/75": 75, "C70/85": 85, "C80/95": 95,
      "C90/105": 105, "C100/115": 115, "M10": 10, "M15": 15, "M20": 20, "M25": 25, "M30": 30, "M35": 35, "M40": 40,
      "M45": 45, "M50": 50, "M55": 55, "M60": 60, "M65": 65, "M70": 70, "M75": 75, "M80": 80, "M85": 85, "M90": 90,
      "M95": 95, "M100": 100}[concrete_class]
    examples:
      - {given: {concrete_class: C30/37}, expect: 37}
      - {given: {concrete_class: C8/10}, expect: 10}
      - {given: {concrete_class: C12/15}, expect: 15}
      - {given: {concrete_class: C16/20}, expect: 20}
      - {given: {concrete_class: C28/35}, expect: 35}
      - {given: {concrete_class: C32/40}, expect: 40}
      - {given: {concrete_class: C40/50}, expect: 50}
      - {given: {concrete_class: C50/60}, expect: 60}
      - {given: {concrete_class: C55/67}, expect: 67}
      - {given: {concrete_class: C60/75}, expect: 75}
      - {given: {concrete_class: C70/85}, expect: 85}
      - {given: {concrete_class: C80/95}, expect: 95}
      - {given: {concrete_class: C90/105}, expect: 105}
      - {given: {concrete_class: C100/115}, expect: 115}
      - {given: {concrete_class: M10}, expect: 10}
      - {given: {concrete_class: M15}, expect: 15}
      - {given: {concrete_class: M20}, expect: 20}
      - {given: {concrete_class: M35}, expect: 35}
      - {given: {concrete_class: M40}, expect: 40}
      - {given: {concrete_class: M45}, expect: 45}
      - {given: {concrete_class: M55}, expect: 55}
      - {given: {concrete_class: M60}, expect: 60}
      - {given: {concrete_class: M65}, expect: 65}
      - {given: {concrete_class: M70}, expect: 70}
      - {given: {concrete_class: M75}, expect: 75}
      - {given: {concrete_class: M80}, expect: 80}
      - {given: {concrete_class: M85}, expect: 85}
      - {given: {concrete_class: M90}, expect: 90}
      - {given: {concrete_class: M95}, expect: 95}
      - {given: {concrete_class: M100}, expect: 100}

  - id: class_cylinders
    title: Cylinder strengths of the classes, from zero
    clause: strength classes of EN 206
    unit: MPa
    needs: []
    expr: '[0, 8, 12, 16, 20, 25, 28, 30, 32, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100]'
    examples:
      - {expect: [0, 8, 12, 16, 20, 25, 28, 30, 32, 35, 40, 45, 50, 55, 60, 70, 80, 90, 100]}

  - id: class_cubes
    title: Cube strengths of the classes, from zero
    clause: strength classes of EN 206
    unit: MPa
    needs: []
    expr: '[0, 10, 15, 20, 25, 30, 35, 37, 40, 45, 50, 55, 60, 67, 75, 85, 95, 105, 115]'
    examples:
      - {expect: [0, 10, 15, 20, 25, 30, 35, 37, 40, 45, 50, 55, 60, 67, 75, 85, 95, 105, 115]}

  - id: f_cylinder
    title: Cylinder strength of the concrete
    symbol: f_c_cyl
    clause: strength classes of EN 206
    unit: MPa
    needs: [class_cube, class_cubes, class_cylinders, concrete_f_c, concrete_f_ck, concrete_f_cu]
    expr: >-
      given(concrete_f_ck) ? concrete_f_ck : given(concrete_f_c) ? concrete_f_c :
      interpolate(given(concrete_f_cu) ? concrete_f_cu : class_cube, class_cubes, class_cylinders)
    assumption:
      when: given(concrete_f_cu)
      text: The cylinder strength is interpolated from the cube strength of {concrete_f_cu}
    examples:
      - {given: {concrete_class: M25}, expect: 20}
      - {given: {concrete_class: C30/37}, expect: 30}
      - {given: {concrete_f_cu: 47.5}, expect: 37.5}

  - id: f_cube
    title: Cube strength of the concrete
    clause: strength classes of EN 206
    unit: MPa
    needs: [class_cube, class_cubes, class_cylinders, concrete_class, concrete_f_cu, f_cylinder]
    expr: >-
      given(concrete_f_cu) ? concrete_f_cu : given(concrete_class) ? class_cube :
      interpolate(f_cylinder, class_cylinders, class_cubes)
    assumption:
      when: not given(concrete_f_cu) and not given(concrete_class)
      text: The cube strength is interpolated from the cylinder strength of {f_cylinder}
    examples:
      - {given: {concrete_f_ck: 30}, expect: 37}

  - id: strength_given
    title: The design states the concrete's strength
    clause: design file
    needs: [concrete_class, concrete_f_c, concrete_f_ck, concrete_f_cu]
    expr: given(concrete_class) or given(concrete_f_ck) or given(concrete_f_cu) or given(concrete_f_c)

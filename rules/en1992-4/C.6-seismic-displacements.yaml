inputs:
  - id: delta_N_req
    key: seismic.delta_N_req
    title: Displacement allowed under tension at the damage limitation state
    clause: C.6 (1)
    unit: mm
    above: 0
  - id: delta_V_req
    key: seismic.delta_V_req
    title: Displacement allowed under shear at the damage limitation state
    clause: C.6 (1)
    unit: mm
    above: 0
  - id: theta_req
    key: seismic.rotation
    title: Rotation that the connection must allow
    clause: C.6 (2)
    unit: rad
    above: 0
  - id: delta_N_eq_DLS
    key: fastener.delta_N_eq_DLS
    title: Seismic displacement under tension at the damage limitation state
    clause: C.6 (3)
    unit: mm
    above: 0
  - id: delta_V_eq_DLS
    key: fastener.delta_V_eq_DLS
    title: Seismic displacement under shear at the damage limitation state
    clause: C.6 (3)
    unit: mm
    above: 0
  - id: delta_N_eq_ULS
    key: fastener.delta_N_eq_ULS
    title: Seismic displacement under tension at the ultimate limit state
    clause: C.6 (2)
    unit: mm
    above: 0
  - id: delta_V_eq_ULS
    key: fastener.delta_V_eq_ULS
    title: Seismic displacement under shear at the ultimate limit state
    clause: 9.2 (6)
    unit: mm
    above: 0

rules:
  - id: N_Rd_eq
    title: Seismic resistance in tension, within the displacement allowed
    clause: C.6 (3)
    formula: C.11a
    also: [handbook 3.13]
    unit: N
    needs: [R_d_eq, delta_N_eq_DLS, delta_N_req]
    with: {alpha_gap: 1}
    expr: 'R_d_eq * (given(delta_N_req) ? min(delta_N_req / delta_N_eq_DLS, 1) : 1)'
    assumption:
      when: not given(delta_N_req)
      text: The seismic displacement under tension is not limited; give seismic.delta_N_req if the design relies on it
    examples:
      - {given: {alpha_eq: 1, R0_d_eq: 20 kN, delta_N_req: 3, delta_N_eq_DLS: 4}, expect: 15 kN}
      - {given: {alpha_eq: 1, R0_d_eq: 20 kN, delta_N_req: 5, delta_N_eq_DLS: 4}, expect: 20 kN}

  - id: V_Rd_eq
    title: Seismic resistance in shear, within the displacement allowed
    clause: C.6 (3)
    formula: C.11b
    also: [handbook 3.14]
    unit: N
    needs: [R_d_eq, delta_V_eq_DLS, delta_V_req]
    expr: 'R_d_eq * (given(delta_V_req) ? min(delta_V_req / delta_V_eq_DLS, 1) : 1)'
    assumption:
      when: not given(delta_V_req)
      text: The seismic displacement under shear is not limited; give seismic.delta_V_req if the design relies on it
    examples:
      - {given: {R_d_eq: 20 kN, delta_V_req: 3, delta_V_eq_DLS: 5}, expect: 12 kN}
      - {given: {R_d_eq: 20 kN, delta_V_req: 3, delta_V_eq_DLS: 2}, expect: 20 kN}

  - id: s_rotation
    title: Largest distance from an outer row to the opposite edge of the plate
    clause: C.6 (2)
    unit: mm
    needs: [anchors, bx, by, x, y]
    expr: max(bx / 2 + max(largest(anchors, x), -smallest(anchors, x)), by / 2 + max(largest(anchors, y), -smallest(anchors, y)))
    examples:
      - {given: {anchors: [1, 2], x: [0, 0], "y": [-100, 100], bx: 100, by: 300}, expect: 250}

  - id: theta_p
    title: Rotation that the fasteners allow
    clause: C.6 (2)
    formula: C.10
    unit: rad
    needs: [delta_N_eq_ULS, s_rotation]
    expr: delta_N_eq_ULS / s_rotation
    examples:
      - {given: {delta_N_eq_ULS: 4.5, s_rotation: 225}, expect: 0.02}

checks:
  - id: seismic.rotation
    title: Rotation of the connection
    clause: C.6 (2)
    needs: [seismic_design, theta_p, theta_req, verifies_fasteners]
    when: verifies_fasteners and seismic_design and given(theta_req)
    demand: theta_req
    resistance: theta_p
    unit: rad
    limit: true

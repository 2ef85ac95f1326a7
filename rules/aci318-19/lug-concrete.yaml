rules:
  - id: verifies_lug
    title: The load case gets the lug's checks
    clause: 17.11.1.1
    needs: [lug_acts, verifies_fasteners]
    expr: lug_acts and verifies_fasteners

  - id: phi_sl
    title: Strength reduction factor for a lug's bearing and breakout
    clause: 17.11.1.1.4, 17.11.1.1.6
    needs: []
    expr: 0.65

  - id: A_bp_sl
    title: Area of the plate above the lug
    symbol: A_bp
    clause: 17.11.2.2.1
    unit: mm2
    needs: [bx, by, d_plate]
    expr: 'given(d_plate) ? pi / 4 * d_plate ** 2 : bx * by'
    examples:
      - {given: {d_plate: 400}, expect: 125664}

  - id: psi_brg_sl
    title: Factor for the axial load
    clause: 17.11.2.2.1
    needs: [A_bp_sl, N_sa, f_c, load_N, open_gap, tensioned]
    expr: >-
      load_N > 0 ? 1 - load_N / (size(tensioned) * N_sa) :
      load_N == 0 or open_gap ? 1 : min(1 - 4 * load_N / (A_bp_sl * f_c), 2)
    examples:
      - {given: {load_N: 100 kN, tensioned: [1, 2], N_sa: 200 kN}, expect: 0.75}
      - {given: {load_N: -500 kN, bx: 400, by: 400, f_c: 25}, expect: 1.5}
      - {given: {load_N: -1500 kN, bx: 400, by: 400, f_c: 25}, expect: 2}
      - {given: {load_N: -500 kN, open_gap: true}, expect: 1}

  - id: V_brg_sl
    title: Nominal bearing strength of the lug
    clause: 17.11.2.1
    unit: N
    needs: [A_ef_sl, f_c, psi_brg_sl]
    expr: 1.7 * f_c * A_ef_sl * psi_brg_sl
    examples:
      - {given: {f_c: 4000 psi, A_ef_sl: 16 in2, psi_brg_sl: 1}, expect: 108.8 kip}

  - id: V_brg_sl_x
    title: Nominal bearing strength of the lug in x
    clause: 17.11.2.1
    unit: N
    needs: [V_brg_sl, lug_by]
    with: {b_lug_face: lug_by}
    expr: V_brg_sl

  - id: V_brg_sl_y
    title: Nominal bearing strength of the lug in y
    clause: 17.11.2.1
    unit: N
    needs: [V_brg_sl, lug_bx]
    with: {b_lug_face: lug_bx}
    expr: V_brg_sl

  - id: phi_V_brg_sl
    title: Design bearing strength of the lug in the direction of the shear
    clause: 17.11.1.1.4
    unit: N
    needs: [V_brg_sl_x, V_brg_sl_y, V_lug, V_lug_x, V_lug_y, phi_sl]
    expr: >-
      phi_sl * (V_lug_y == 0 ? V_brg_sl_x : V_lug_x == 0 ? V_brg_sl_y : V_lug / hypot(V_lug_x / V_brg_sl_x, V_lug_y / V_brg_sl_y))
    reading:
      when: V_lug_x != 0 and V_lug_y != 0
      text: Shear along the lug's width bears on its narrow end. The utilisations of the two faces are added as vectors

  - id: b_lug_along
    title: Size of the lug along this edge
    symbol: b_sl
    clause: geometry
    unit: mm
    needs: [edge_runs_in_y, lug_bx, lug_by]
    expr: 'edge_runs_in_y ? lug_by : lug_bx'
  - id: c_lug_before
    title: Distance from one end of the lug to the side edge beyond it
    symbol: c_a2_1
    clause: geometry
    unit: mm
    unbounded: true
    needs: [along_from, b_lug_along, edge_runs_in_y, lug_x, lug_y]
    expr: '(edge_runs_in_y ? lug_y : lug_x) - b_lug_along / 2 - along_from'
    examples:
      - {given: {edge: left, lug_y: 20, b_lug_along: 200, along_from: -200}, expect: 120}
  - id: c_lug_after
    title: Distance from the lug's other end to the side edge beyond it
    symbol: c_a2_2
    clause: geometry
    unit: mm
    unbounded: true
    needs: [along_to, b_lug_along, edge_runs_in_y, lug_x, lug_y]
    expr: 'along_to - (edge_runs_in_y ? lug_y : lug_x) - b_lug_along / 2'
    examples:
      - {given: {edge: top, lug_x: 20, b_lug_along: 200, along_to: 200}, expect: 80}

  - id: c_a1_sl
    title: Edge distance of the lug, from its bearing face, or from its centre for shear along the edge
    clause: 17.11.3.1, 17.11.3.2
    unit: mm
    needs: [c_lug_centre, c_lug_face, parallel]
    expr: 'parallel ? c_lug_centre : c_lug_face'

  - id: c_a2_sl
    title: Distance from the lug's end to the nearer side edge
    clause: 17.11.3.1
    source: that it runs from the lug's end is from one source
    unit: mm
    unbounded: true
    needs: [c_lug_after, c_lug_before]
    expr: min(c_lug_before, c_lug_after)
    warning:
      when: min(c_lug_before, c_lug_after) < inf
      text: That a lug's c_a2 runs from its end, and not from its centre, rests on one source

  - id: lug_reach
    title: Reach of the lug's breakout body beyond its ends and below its bearing area
    symbol: r_sl
    clause: 17.11.3.1.1
    unit: mm
    needs: [c_a1_sl]
    expr: 1.5 * c_a1_sl

  - id: A_Vc_sl
    title: Side area of the lug's breakout body, without its bearing area
    clause: 17.11.3.1.1
    unit: mm2
    needs: [b_lug_along, c_lug_after, c_lug_before, h, h_ef_sl, lug_reach]
    expr: >-
      (min(c_lug_before, lug_reach) + b_lug_along + min(c_lug_after, lug_reach)) * min(h_ef_sl + lug_reach, h) -
      b_lug_along * h_ef_sl
    examples:
      - {given: {c_lug_before: inf, c_lug_after: inf, c_a1_sl: 14.5 in, b_lug_along: 8 in, h_ef_sl: 2 in, h: 60 in}, expect: 1207.1 in2}
      - {given: {c_lug_before: 100, c_lug_after: 200, c_a1_sl: 200, b_lug_along: 100, h_ef_sl: 50, h: 250}, expect: 95000}

  - id: V_b_sl
    title: Basic breakout strength of the lug
    clause: 17.11.3.1
    unit: N
    empirical: true
    needs: [c_a1_sl, inch_pound, lambda_a, root_f_c, unit_force, unit_length]
    expr: '(inch_pound ? 9 : 3.7) * lambda_a * root_f_c * (c_a1_sl / unit_length) ** 1.5 * unit_force'
    examples:
      - {given: {inch_pound: true, f_c: 4000 psi, c_a1_sl: 14.5 in}, expect: 31.43 kip}
      - {given: {inch_pound: false, f_c: 25, c_a1_sl: 537.5}, expect: 230.5 kN}

  - id: V_cb_sl
    title: Nominal breakout strength of the lug toward the edge
    clause: 17.11.3.1
    unit: N
    needs: [A_Vc_sl, A_Vco, V_b_sl, c_a1_sl, c_a2_sl, psi_c_V, psi_ed_V, psi_h_V]
    with: {c_1: c_a1_sl, c_2: c_a2_sl}
    expr: A_Vc_sl / A_Vco * psi_ed_V * psi_c_V * psi_h_V * V_b_sl

  - id: V_cb_sl_parallel
    title: Nominal breakout strength of the lug in shear along the edge
    clause: 17.11.3.2
    source: one transcript; a program agrees on the factor 2
    unit: N
    needs: [V_cb_sl]
    with: {parallel: "true"}
    expr: 2 * V_cb_sl
    warning: That a lug's c_a1 runs from its centre for shear along an edge rests on one source
    examples:
      - {given: {V_cb_sl: 10 kN}, expect: 20 kN}

  - id: V_lug_toward
    title: Shear of the lug toward this edge
    symbol: V_u_perp
    clause: 17.11.3.1
    unit: N
    needs: [V_lug_x, V_lug_y, edge_runs_in_y, toward_edge]
    expr: 'max(toward_edge * (edge_runs_in_y ? V_lug_x : V_lug_y), 0)'
  - id: V_lug_along
    title: Shear of the lug along this edge
    symbol: V_u_par
    clause: 17.11.3.2
    unit: N
    needs: [V_lug_x, V_lug_y, edge_runs_in_y]
    expr: 'abs(edge_runs_in_y ? V_lug_y : V_lug_x)'
  - id: V_lug_edge
    title: Shear of the lug at this edge
    symbol: V_u
    clause: 17.11.3.3
    unit: N
    needs: [V_lug_along, V_lug_toward]
    expr: hypot(V_lug_toward, V_lug_along)

  - id: phi_V_cb_sl
    title: Design breakout strength of the lug in the direction of the shear
    clause: 17.11.1.1.6
    unit: N
    needs: [V_cb_sl, V_cb_sl_parallel, V_lug_along, V_lug_edge, V_lug_toward, phi_sl, shear_bars]
    expr: >-
      phi_sl * (V_lug_along == 0 ? V_cb_sl : V_lug_toward == 0 ? V_cb_sl_parallel :
      V_lug_edge / hypot(V_lug_toward / V_cb_sl, V_lug_along / V_cb_sl_parallel))
    reading:
      when: V_lug_along > 0 and V_lug_toward > 0
      text: The lug's utilisations toward an edge and along it are added as vectors
    warning:
      when: given(shear_bars)
      text: By one source, anchor reinforcement cannot stand in for a lug's breakout, so that is verified without it

  - id: half_square_in_pier
    title: Half the side of the largest square within the pier
    symbol: a_sq
    clause: geometry
    unit: mm
    needs: [r_pier]
    expr: r_pier / sqrt(2)

  - id: phi_V_cb_sl_in_pier
    title: Design breakout strength of the lug in a round pier
    clause: 17.11.3.3
    source: this program's own reading, on the safe side
    amends: phi_V_cb_sl
    needs: [half_square_in_pier, lug_bx, lug_by, lug_x, lug_y, round_pier]
    when: round_pier
    out_of_scope:
      when: max(abs(lug_x) + lug_bx / 2, abs(lug_y) + lug_by / 2) >= half_square_in_pier
      reason: the lug reaches beyond the largest square within the round pier, on which its breakout is verified
    with: {x_left: -half_square_in_pier, x_right: half_square_in_pier, y_bottom: -half_square_in_pier, y_top: half_square_in_pier}
    expr: base
    reading: The code has no rule for a lug in a round pier, so its breakout is that of the largest square within the pier
    examples:
      - {given: {round_pier: true, lug_bx: 20, lug_by: 198, half_square_in_pier: 100}, holds: [when]}
      - {given: {round_pier: true, lug_bx: 200, lug_by: 20, half_square_in_pier: 100}, holds: [when, out_of_scope]}
      - {given: {round_pier: true, lug_bx: 20, lug_by: 200, half_square_in_pier: 100}, holds: [when, out_of_scope]}

  - id: c_sl
    title: Distance along the shear from the lug to the farthest anchor in tension
    clause: 17.11.1.1.8
    unit: mm
    needs: [V_lug, V_lug_x, V_lug_y, lug_x, lug_y, tensioned, x, y]
    for: {anchor: tensioned}
    take: max
    expr: abs((x[anchor] - lug_x) * V_lug_x + (y[anchor] - lug_y) * V_lug_y) / V_lug

  - id: h_ef_least_lug
    title: Least embedment of the anchors in tension beside a lug
    symbol: h_ef_min
    clause: 17.11.1.1.8
    unit: mm
    needs: [c_sl, lug_h]
    expr: 2.5 * max(lug_h, c_sl)
    examples:
      - {given: {lug_h: 2 in, c_sl: 4.25 in}, expect: 10.625 in}
      - {given: {lug_h: 100, c_sl: 80}, expect: 250}

checks:
  - id: scope.lug_use
    reports: scope.lug
    title: Shear lug
    clause: 17.11.1.1.2
    needs: [anchors, forces, has_fasteners, lug]
    when: lug
    out_of_scope:
      - when: not has_fasteners or size(anchors) < 4
        reason: a plate with a lug needs at least four anchors
      - when: given(forces)
        reason: forces on the anchors say nothing of the lug's shear; give the loads on the plate
    assumption:
      when: lug
      text: >-
        The lug is one plate without stiffeners, in sound concrete or grout. A level base plate has a hole of at least 1 in
        (25 mm) along each long side of the lug
    examples:
      - {given: {has_fasteners: true, anchors: [1, 2, 3]}, holds: [out_of_scope]}
      - {given: {has_fasteners: true, anchors: [1, 2, 3, 4]}, holds: []}

  - id: lug.bearing
    title: Bearing of the shear lug
    clause: 17.11.2
    needs: [V_lug, phi_V_brg_sl, psi_brg_sl, verifies_lug]
    when: verifies_lug
    not_required: {when: V_lug == 0, reason: the lug has no shear}
    fails: {when: psi_brg_sl <= 0, reason: "the tension reaches the anchors' nominal strength, which leaves the lug no bearing"}
    demand: V_lug
    resistance: phi_V_brg_sl
    unit: N

  - id: lug.breakout
    title: Concrete breakout of the shear lug
    clause: 17.11.3
    needs: [V_lug, V_lug_edge, edges, phi_V_cb_sl, verifies_lug]
    when: verifies_lug
    not_required:
      - {when: V_lug == 0, reason: the lug has no shear}
      - {when: V_lug_edge == 0, reason: the shear acts away from every edge}
    for: {edge: edges}
    empty: there is no edge
    demand: V_lug_edge
    resistance: phi_V_cb_sl
    unit: N

  - id: lug.embedment
    title: Embedment of the anchors beside the lug
    clause: 17.11.1.1.8
    needs: [V_lug, h_ef, h_ef_least_lug, tensioned, verifies_lug]
    when: verifies_lug
    not_required:
      - {when: V_lug == 0, reason: the lug has no shear}
      - {when: size(tensioned) == 0, reason: no anchor is in tension}
    demand: h_ef_least_lug
    resistance: h_ef
    unit: mm
    limit: true

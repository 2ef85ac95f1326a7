rules:
  - id: deep_headed
    title: The anchor is headed, and deep enough for the exponent 5/3
    clause: 17.4.2.2b
    needs: [h_ef, inch_pound, is_headed, k_c, rounding]
    expr: >-
      is_headed and not given(k_c) and
      (inch_pound ? h_ef >= 11 * inch - rounding and h_ef <= 25 * inch + rounding : h_ef >= 280 and h_ef <= 635)
    examples:
      - {given: {inch_pound: true, is_headed: true, h_ef: 25 in}, expect: true}
      - {given: {inch_pound: true, is_headed: true, h_ef: 25.5 in}, expect: false}
      - {given: {inch_pound: false, is_headed: true, h_ef: 635}, expect: true}
      - {given: {inch_pound: false, is_headed: true, h_ef: 640}, expect: false}

  - id: N_b
    title: Basic breakout strength of a single anchor
    clause: 17.4.2.2
    unit: N
    needs: [h_ef, k_c_used, lambda_a, root_f_c, unit_force, unit_length]
    expr: k_c_used * lambda_a * root_f_c * (h_ef / unit_length) ** 1.5 * unit_force
    examples:
      - {given: {inch_pound: true, k_c_used: 21, lambda_a: 1, f_c: 4000 psi, h_ef: 5.75 in, deep_headed: false}, expect: 18313 lb}
      - {given: {inch_pound: false, k_c_used: 10, lambda_a: 0.85, f_c: 25, h_ef: 100, deep_headed: false}, expect: 42.5 kN}

  - id: N_b_deep
    title: Basic breakout strength of a deep headed anchor
    clause: 17.4.2.2b
    amends: N_b
    needs: [deep_headed, h_ef, inch_pound, lambda_a, root_f_c, unit_force, unit_length]
    when: deep_headed
    expr: '(inch_pound ? 16 : 3.9) * lambda_a * root_f_c * (h_ef / unit_length) ** (5 / 3) * unit_force'
    examples:
      - {given: {inch_pound: true, fastener_type: headed, f_c: 4000 psi, h_ef: 20 in}, expect: 149.12 kip}
      - {given: {inch_pound: false, fastener_type: headed, f_c: 25, h_ef: 400}, expect: 423.45 kN}

  - id: c_N
    title: Edge distance that a full breakout body needs
    clause: 17.4.2.1
    unit: mm
    needs: [h_ef]
    expr: 1.5 * h_ef
    examples:
      - {given: {h_ef: 100}, expect: 150}

  - id: A_Nco
    title: Projected area of a full breakout body
    clause: 17.4.2.1
    unit: mm2
    needs: [c_N]
    expr: (2 * c_N) ** 2
    examples:
      - {given: {h_ef: 100}, expect: 90000}

  - id: A_Nc
    title: Projected area of the group's breakout bodies
    clause: 17.4.2.1
    unit: mm2
    needs: [area_bottom, area_left, area_right, area_top, c_N, d_pier, group, r_pier, x, y]
    expr: >-
      given(d_pier) ? union_area_in_circle(group, x, y, 2 * c_N, area_left, area_right, area_bottom, area_top, r_pier) :
      union_area(group, x, y, 2 * c_N, area_left, area_right, area_bottom, area_top)
    examples:
      - given: {group: [1, 2], x: [0, 200], "y": [0, 0], h_ef: 100, area_left: -80, area_right: inf, area_bottom: -inf,
          area_top: inf}
        expect: 129000
      - {given: {group: [1], x: [0], "y": [0], h_ef: 100, d_pier: 1000,
          area_left: -inf, area_right: inf, area_bottom: -inf, area_top: inf}, expect: 90000}

  - id: psi_ec_N
    title: Eccentricity factor, for both directions
    clause: 17.4.2.4
    needs: [c_N, e_N_x, e_N_y]
    expr: 1 / (1 + e_N_x / c_N) * (1 / (1 + e_N_y / c_N))
    examples:
      - {given: {e_N_x: 50, e_N_y: 30, h_ef: 100}, expect: 0.625}

  - id: psi_ed_N
    title: Edge factor
    clause: 17.4.2.5
    needs: [c, c_N]
    expr: min(0.7 + 0.3 * c / c_N, 1)
    examples:
      - {given: {c: 100, h_ef: 100}, expect: 0.9}
      - {given: {c: 200, h_ef: 100}, expect: 1}

  - id: N_cbg
    title: Nominal breakout strength in tension
    clause: 17.4.2.1
    unit: N
    needs: [A_Nc, A_Nco, N_b, psi_c_N, psi_cp_N, psi_ec_N, psi_ed_N]
    expr: A_Nc / A_Nco * psi_ec_N * psi_ed_N * psi_c_N * psi_cp_N * N_b
    examples:
      - given: {A_Nc: 135000, A_Nco: 90000, psi_ec_N: 0.8, psi_ed_N: 0.9, psi_c_N: 1.4, psi_cp_N: 0.5, N_b: 50 kN, narrow: false}
        expect: 37.8 kN

  # A round pier is as narrow as the square around it.
  - id: close_edges
    title: The edges nearer to the group than 1.5 h_ef
    clause: 17.4.2.3
    needs: [c_1, c_N, edges, rounding]
    for: {edge: edges}
    with: {round_pier: "false"}
    take: sum
    expr: 'c_1 < c_N - rounding ? 1 : 0'
    examples:
      - {given: {edges: [left, right, top], c_1: 149, c_N: 150}, expect: 3}

  - id: narrow
    title: Three or more edges are nearer than 1.5 h_ef
    clause: 17.4.2.3
    needs: [close_edges]
    expr: close_edges >= 3

  - id: c_a_max
    title: The largest edge distance within 1.5 h_ef
    clause: 17.4.2.3
    unit: mm
    needs: [c_1, c_N, edges, rounding]
    for: {edge: edges}
    with: {round_pier: "false"}
    take: max
    expr: 'c_1 <= c_N + rounding ? c_1 : 0'

  - id: h_ef_narrow
    title: Embedment that stands for h_ef in a narrow member
    symbol: h_prime_ef
    clause: 17.4.2.3
    unit: mm
    needs: [c_a_max, group, h_ef, x, y]
    expr: min(max(c_a_max / 1.5, span(group, x) / 3, span(group, y) / 3), h_ef)
    examples:
      - {given: {c_a_max: 150, group: [1, 2], x: [0, 210], "y": [0, 0], h_ef: 200}, expect: 100}
      - {given: {c_a_max: 150, group: [1, 2], x: [0, 0], "y": [0, 360], h_ef: 200}, expect: 120}
      - {given: {c_a_max: 150, group: [1, 2], x: [0, 360], "y": [0, 0], h_ef: 200}, expect: 120}

  - id: N_cbg_narrow
    title: Nominal breakout strength in a narrow member
    clause: 17.4.2.3
    amends: N_cbg
    needs: [c_N, h_ef_narrow, narrow, psi_cp_N]
    when: narrow
    with: {h_ef: h_ef_narrow, psi_cp_N: psi_cp_N}
    expr: base
    reading: >-
      Three or more edges are close, so breakout is computed with a smaller h_ef, from the edge distances and the spacing
      of the outer anchors: {h_ef_narrow}, since they are within 1.5 h_ef = {c_N}. A deeper anchor then gives no more

  - id: phi_N_cbg
    title: Design breakout strength in tension
    clause: Table 17.3.1.1
    unit: N
    needs: [N_cbg, phi_c_N, seismic_factor]
    expr: seismic_factor * phi_c_N * N_cbg
    examples:
      - {given: {seismic_factor: 0.75, phi_c_N: 0.7, N_cbg: 100 kN}, expect: 52.5 kN}

  - id: cone_groups
    title: The tensioned anchors whose breakout bodies overlap
    clause: 17.2.1.1
    source: the clause number is not confirmed
    needs: [c_N, tension_parts, x, y]
    expr: groups_of(tension_parts, x, y, 2 * c_N)

checks:
  - id: tension.cone
    title: Concrete breakout in tension
    clause: 17.4.2
    needs: [N_Ed_g, cone_groups, phi_N_cbg, tensioned, verifies_fasteners]
    when: verifies_fasteners
    not_required: {when: size(tensioned) == 0, reason: no anchor is in tension}
    for: {group: cone_groups}
    demand: N_Ed_g
    resistance: phi_N_cbg
    unit: N

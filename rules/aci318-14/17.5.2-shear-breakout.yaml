rules:
  - id: separate_sleeve
    title: The anchor may be torque-controlled with a distance sleeve apart from its expansion sleeve
    clause: 17.5.2.2
    needs: [d, d_a, fastener_type, l_f]
    expr: fastener_type == "torque-expansion" and not given(l_f) and given(d) and d_a > d

  - id: l_e
    title: Length that bears in shear
    clause: 17.5.2.2
    unit: mm
    needs: [d_a, h_ef, l_f, separate_sleeve]
    expr: 'min(separate_sleeve ? 2 * d_a : l_f, h_ef, 8 * d_a)'
    assumption:
      when: separate_sleeve
      text: The anchor has a sleeve, so only 2 d_a of it bears in shear; give the report's l_e as fastener.l_f
    examples:
      - {given: {fastener_type: bonded, d: 12, h_ef: 110}, expect: 96}
      - {given: {fastener_type: torque-expansion, d: 12, d_nom: 18, h_ef: 80}, expect: 36}

  - id: stiffly_welded
    title: The anchors are welded to a plate that is stiff enough for the higher factor
    phrase: [the anchors are welded to a stiff plate, the anchors are not welded to a stiff plate]
    clause: 17.5.2.3
    needs: [c_2, cast_in, d_a, h_ef, inch_pound, rounding, s_least, supplementary_reinforcement_shear, t_fix,
      to_back_row]
    expr: >-
      to_back_row and cast_in and given(t_fix) and t_fix >= max(d_a / 2, inch_pound ? 0.375 * inch : 10) and
      s_least >= (inch_pound ? 2.5 * inch : 65) - rounding and (c_2 > 1.5 * h_ef or supplementary_reinforcement_shear)
    examples:
      - {given: {to_back_row: true, cast_in: true, h_ef: 100, inch_pound: true, d_a: 0.5 in, t_fix: 0.375 in,
          s_least: 2.5 in, c_2: 151}, expect: true}
      - {given: {to_back_row: true, cast_in: true, h_ef: 100, inch_pound: false, d_a: 16, t_fix: 10,
          s_least: 65, c_2: 151}, expect: true}
      - {given: {to_back_row: true, cast_in: true, h_ef: 100, inch_pound: false, d_a: 30, t_fix: 14.5,
          s_least: 65, c_2: 151}, expect: false}
      - {given: {to_back_row: true, cast_in: true, h_ef: 100, inch_pound: false, d_a: 16, t_fix: 10,
          s_least: 65, c_2: 150}, expect: false}

  - id: k_V
    title: Factor of the basic strength in shear
    clause: 17.5.2.2, 17.5.2.3
    needs: [inch_pound, stiffly_welded]
    expr: 'stiffly_welded ? (inch_pound ? 8 : 0.66) : inch_pound ? 7 : 0.6'
    examples:
      - {given: {stiffly_welded: true, inch_pound: true}, expect: 8}
      - {given: {stiffly_welded: true, inch_pound: false}, expect: 0.66}

  - id: V_b
    title: Basic breakout strength of a single anchor in shear
    clause: 17.5.2.2
    unit: N
    needs: [c_1, d_a, inch_pound, k_V, l_e, lambda_a, root_f_c, unit_force, unit_length]
    expr: >-
      min(k_V * (l_e / d_a) ** 0.2 * sqrt(d_a / unit_length), inch_pound ? 9 : 3.7) * lambda_a * root_f_c *
      (c_1 / unit_length) ** 1.5 * unit_force
    examples:
      - {given: {inch_pound: true, k_V: 7, l_e: 5.75 in, d_a: 1 in, lambda: 1, f_c: 4000 psi, c_1: 8 in}, expect: 12880 lb}
      - {given: {inch_pound: false, k_V: 0.6, l_e: 128, d_a: 16, lambda: 1, f_c: 25, c_1: 100}, expect: 18.189 kN}

  - id: A_Vco
    title: Side area of a full breakout body
    clause: 17.5.2.1
    unit: mm2
    needs: [c_1]
    expr: 4.5 * c_1 ** 2
    examples:
      - {given: {c_1: 100}, expect: 45000}

  - id: A_Vc
    title: Side area of the group's breakout bodies
    clause: 17.5.2.1
    unit: mm2
    needs: [along, body_from, body_to, c_1, group, h]
    expr: union_length(group, along, 3 * c_1, body_from, body_to) * min(1.5 * c_1, h)
    examples:
      - {given: {group: [1, 2], along: [0, 150], c_1: 100, along_from: -80, along_to: inf, h: 120}, expect: 45600}

  - id: psi_ec_V
    title: Eccentricity factor in shear
    clause: 17.5.2.5
    needs: [c_1, e_V_row]
    expr: 1 / (1 + e_V_row / (1.5 * c_1))
    examples:
      - {given: {e_V_row: 50, c_1: 100}, expect: 0.75}

  - id: psi_ed_V
    title: Side edge factor
    clause: 17.5.2.6
    needs: [c_1, c_2, parallel]
    expr: 'parallel ? 1 : min(0.7 + 0.3 * c_2 / (1.5 * c_1), 1)'
    examples:
      - {given: {c_2: 100, c_1: 100}, expect: 0.9}
      - {given: {parallel: true}, expect: 1}

  - id: psi_c_V
    title: Factor for uncracked concrete or edge reinforcement
    clause: 17.5.2.7
    needs: [edge_reinforcement, uncracked]
    expr: 'uncracked ? 1.4 : {"none": 1.0, "bar": 1.2, "stirrups": 1.4}[edge_reinforcement]'
    assumption:
      - when: not uncracked and edge_reinforcement != "none"
        text: A bar of at least No. 4 (13 mm) lies between the anchors and each edge
      - when: not uncracked and edge_reinforcement == "stirrups"
        text: Stirrups spaced at most 4 in (100 mm) enclose the edge bar
    examples:
      - {given: {uncracked: true}, expect: 1.4}
      - {given: {uncracked: false, edge_reinforcement: bar}, expect: 1.2}
      - {given: {uncracked: false, edge_reinforcement: stirrups}, expect: 1.4}

  - id: psi_h_V
    title: Member thickness factor
    clause: 17.5.2.8
    needs: [c_1, h]
    expr: max(sqrt(1.5 * c_1 / h), 1)
    examples:
      - {given: {c_1: 8 in, h: 10 in}, expect: 1.0954}
      - {given: {c_1: 100, h: 250}, expect: 1}

  - id: V_cbg
    title: Nominal breakout strength in shear toward the edge
    clause: 17.5.2.1
    unit: N
    needs: [A_Vc, A_Vco, V_b, psi_c_V, psi_ec_V, psi_ed_V, psi_h_V]
    expr: A_Vc / A_Vco * psi_ec_V * psi_ed_V * psi_c_V * psi_h_V * V_b
    examples:
      - given: {A_Vc: 72000, A_Vco: 45000, psi_ec_V: 0.75, psi_ed_V: 0.9, psi_c_V: 1.2, psi_h_V: 1.1, V_b: 10 kN,
          narrow_and_thin: false}
        expect: 14.256 kN

  - id: narrow_and_thin
    title: Both side edges and the thickness are less than 1.5 c_a1
    clause: 17.5.2.4
    needs: [c_1, c_2_max, h]
    expr: max(c_2_max, h) < 1.5 * c_1
    examples:
      - {given: {c_1: 100, c_2_max: 149, h: 100}, expect: true}
      - {given: {c_1: 100, c_2_max: 100, h: 150}, expect: false}

  - id: c_a1_narrow
    title: Edge distance that stands for c_a1 in a narrow, thin member
    clause: 17.5.2.4
    unit: mm
    needs: [along, c_1, c_2_max, group, h]
    expr: min(max(c_2_max / 1.5, h / 1.5, span(group, along) / 3), c_1)
    examples:
      - {given: {c_2_max: 7 in, h: 8 in, group: [1, 2], along: [0, 9 in], c_1: 12 in}, expect: 5.333 in}
      - {given: {c_2_max: 7 in, h: 8 in, group: [1, 2], along: [0, 21 in], c_1: 12 in}, expect: 7 in}

  - id: V_cbg_narrow
    title: Nominal breakout strength in a narrow, thin member
    clause: 17.5.2.4
    amends: V_cbg
    needs: [c_a1_narrow, narrow_and_thin]
    when: narrow_and_thin
    with: {c_1: c_a1_narrow}
    expr: base
    reading: >-
      The member is narrow and thin, so breakout in shear is computed with a smaller c_a1. A greater edge distance then
      gives no more

  - id: V_cbg_toward
    title: Nominal breakout strength of the anchors that bear toward the edge
    clause: 17.5.2.1
    unit: N
    needs: [V_cbg, bearing_group]
    with: {group: bearing_group}
    expr: V_cbg

  - id: V_cbg_parallel
    title: Nominal breakout strength in shear parallel to the edge
    clause: 17.5.2.1 (c)
    unit: N
    needs: [V_cbg_toward]
    with: {parallel: "true"}
    expr: 2 * V_cbg_toward
    examples:
      - {given: {V_cbg_toward: 10 kN}, expect: 20 kN}

  - id: V_ua_edge
    title: Shear of the group at this edge
    clause: 17.5.2.1
    unit: N
    needs: [V_ua_parallel, V_ua_toward]
    expr: hypot(V_ua_toward, V_ua_parallel)
    examples:
      - {given: {V_ua_toward: 3 kN, V_ua_parallel: 4 kN}, expect: 5 kN}

  - id: V_cbg_inclined
    title: Nominal breakout strength in the direction of the shear
    symbol: V_cbg
    clause: 17.5.2.1 (c), 17.5.2.1 (d)
    unit: N
    needs: [V_cbg_parallel, V_cbg_toward, V_ua_edge, V_ua_parallel, V_ua_toward]
    expr: >-
      V_ua_parallel == 0 ? V_cbg_toward : V_ua_toward == 0 ? V_cbg_parallel :
      V_ua_edge / hypot(V_ua_toward / V_cbg_toward, V_ua_parallel / V_cbg_parallel)
    reading:
      when: V_ua_parallel > 0 and V_ua_toward > 0
      text: >-
        The code gives strengths toward an edge and parallel to it. For shear in between, the two utilisations are added
        as vectors
    examples:
      - {given: {V_ua_toward: 3 kN, V_ua_parallel: 8 kN, V_cbg_toward: 10 kN, V_cbg_parallel: 20 kN}, expect: 17.088 kN}

  - id: phi_V_cbg
    title: Design breakout strength in shear
    clause: Table 17.3.1.1
    unit: N
    needs: [V_cbg_inclined, phi_c_V]
    expr: phi_c_V * V_cbg_inclined
    examples:
      - {given: {phi_c_V: 0.7, V_cbg_inclined: 20 kN}, expect: 14 kN}

checks:
  - id: shear.edge
    title: Concrete breakout in shear
    clause: 17.5.2
    needs: [V_ua_edge, edge_groups, edge_rows, edges_in_shear, phi_V_cbg, shear_anchor_sets, sheared, verifies_fasteners]
    when: verifies_fasteners
    not_required:
      - {when: size(sheared) == 0, reason: no anchor is in shear}
      - {when: V_ua_edge == 0, reason: the shear acts away from every edge}
    for: {shear_anchors: shear_anchor_sets, edge: edges_in_shear, row: edge_rows, group: edge_groups}
    empty: there is no edge
    demand: V_ua_edge
    resistance: phi_V_cbg
    unit: N

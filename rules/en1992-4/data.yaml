# The relations of scope.data for channels, bars, seismic elements and nails, and those kinds of design.
rules:
  - id: kind_of_design_without_fastener
    title: The kind of design, in words
    clause: design file
    amends: kind_of_design
    needs: [channel, nails, rebar, rebar_kind]
    when: channel or nails or rebar
    expr: 'channel ? "an anchor channel" : nails ? "nails" : rebar_kind == "lap" ? "a lap of rebar" : "an anchorage of rebar"'
    examples:
      - {given: {channel: false, nails: true}, expect: nails}

  - id: cone_spread_of_channel
    title: A channel's cone reaches to its characteristic edge distance
    clause: 7.4.1.5
    amends: cone_spread
    needs: [c_cr_N, channel, h_ef]
    when: channel
    expr: c_cr_N / h_ef
  - id: edge_body_spread_of_channel
    title: The body at an edge is wider for a channel
    clause: 7.4.2.5
    amends: edge_body_spread
    needs: [channel]
    when: channel
    expr: 2
    examples: [{expect: 2}]
  - id: edge_body_depth_of_front_row
    title: The body at an edge starts at the front row
    clause: 7.2.2.2 (3) e)
    amends: edge_body_depth
    needs: [c_1_bars]
    when: true
    expr: c_1_bars

  - id: I_y_bound
    title: Second moment of a solid bar with the channel's outline
    clause: plausibility
    unit: mm4
    needs: [b_ch, h_ch]
    expr: b_ch * h_ch ** 3 / 12
    examples:
      - {given: {b_ch: 40, h_ch: 30}, expect: 90000}
  - id: M_flex_bound
    title: Plastic moment of a solid bar with the channel's outline
    clause: plausibility
    unit: Nmm
    needs: [b_ch, f_u_bound, h_ch]
    expr: f_u_bound * b_ch * h_ch ** 2 / 4
    examples:
      - {given: {b_ch: 40, h_ch: 30, f_uk: 800}, expect: 7.2 kNm}

  - id: F_channel_bound
    title: Force at which a solid bar with the channel's outline breaks
    clause: plausibility
    unit: N
    needs: [b_ch, f_u_bound, h_ch]
    expr: f_u_bound * b_ch * h_ch
  - id: F_channel_stated
    title: The largest of the resistances that are stated for the channel's anchors, connections and lips
    clause: plausibility
    unit: N
    needs: [N0_Rk_s_l, N_Rk_s_a, N_Rk_s_c, V0_Rk_s_l, V_Rk_s_a, V_Rk_s_c]
    expr: >-
      max(known(N_Rk_s_a) ? N_Rk_s_a : 0, known(N_Rk_s_c) ? N_Rk_s_c : 0, known(N0_Rk_s_l) ? N0_Rk_s_l : 0,
      known(V_Rk_s_a) ? V_Rk_s_a : 0, known(V_Rk_s_c) ? V_Rk_s_c : 0, known(V0_Rk_s_l) ? V0_Rk_s_l : 0)

  - id: F_nail_bound
    title: Most that the concrete around a nail of this depth can take
    clause: plausibility
    source: judgement; the pry-out of a headed stud in uncracked C90/105, 2 × 12.7 × √90, rounded up
    unit: N
    needs: [nail_h_ef]
    empirical: true
    expr: 250 * nail_h_ef ** 1.5
    examples: [{given: {nail_h_ef: 25}, expect: 31.25 kN}]

  - id: f_bd_bound
    title: Most bond strength that a cast-in bar can have in this concrete
    clause: EN 1992-1-1, 8.4.2 (2)
    source: judgement; a quarter above the code's value for good conditions, which leaves room for other codes' tables
    unit: MPa
    needs: [f_bd_code]
    with: {bond_conditions: '"good"'}
    expr: 1.25 * f_bd_code
    examples:
      - {given: {f_ck: 30, phi: 16, gamma_c: 1.5}, expect: 3.802}

  - id: N_Ed_without_element
    title: Tension of all anchors without the element's forces
    clause: 9.1 (3)
    unit: N
    needs: [N_Ed_total]
    with: {adds_element: false}
    expr: N_Ed_total
  - id: element_share_N
    title: Share of the tension that the element's forces cause
    clause: 9.1 (3)
    needs: [N_Ed_total, N_Ed_without_element]
    expr: 'N_Ed_total == 0 ? 0 : max(1 - N_Ed_without_element / N_Ed_total, 0)'
    examples:
      - {given: {N_Ed_total: 10 kN, N_Ed_without_element: 7 kN}, expect: 0.3}
      - {given: {N_Ed_total: 0}, expect: 0}
  - id: element_Vx
    title: The element's forces in x
    clause: C.4.4
    unit: N
    needs: [element_load]
    with: {component: '"Vx"', opposite: '"-Vx"'}
    expr: element_load
  - id: element_Vy
    title: The element's forces in y
    clause: C.4.4
    unit: N
    needs: [element_load]
    with: {component: '"Vy"', opposite: '"-Vy"'}
    expr: element_load
  - id: element_share_V
    title: Share of the shear that the element's forces are
    clause: 9.1 (4)
    needs: [element_Vx, element_Vy, load_Vx, load_Vy]
    expr: 'load_Vx == 0 and load_Vy == 0 ? 0 : min(hypot(element_Vx, element_Vy) / hypot(load_Vx, load_Vy), 1)'
    examples:
      - {given: {load_Vx: 3 kN, load_Vy: 4 kN, element_Vx: 3 kN, element_Vy: 0}, expect: 0.6}
      - {given: {load_Vx: 1 kN, load_Vy: 0, element_Vx: 3 kN, element_Vy: 0}, expect: 1}

checks:
  - id: scope.data_channel
    reports: scope.data
    title: The data are possible
    clause: plausibility
    needs: [I_y, I_y_bound, M_Rk_s_flex, M_Rk_s_flex_fi, M_flex_bound, N0_Rk_s_l, N0_Rk_s_l_fi, N_Rk_s_a, N_Rk_s_a_fi,
      N_Rk_s_c, N_Rk_s_c_fi, V0_Rk_s_l, V0_Rk_s_l_fi, V_Rk_s_a, V_Rk_s_a_fi, V_Rk_s_bolt, V_Rk_s_c, V_Rk_s_c_fi,
      V_Rk_s_fi, V_steel_bound, b_ch, channel, cracked, d, data_leeway, h_ch, k_cr_V, k_ucr_V]
    when: channel
    with: {situation: '"persistent"'}
    out_of_scope:
      - when: known(d) and known(b_ch) and d >= b_ch
        reason: the bolt, d = {d}, does not fit in a channel of b_ch = {b_ch}
      - when: known(I_y) and known(b_ch) and known(h_ch) and I_y > I_y_bound
        reason: I_y = {I_y} is more than a solid bar of {b_ch} by {h_ch} has
      - when: known(M_Rk_s_flex) and known(b_ch) and known(h_ch) and M_Rk_s_flex > M_flex_bound
        reason: M_Rk_s_flex = {M_Rk_s_flex} is more than a solid bar of {b_ch} by {h_ch} resists
      - when: known(V_Rk_s_bolt) and V_Rk_s_bolt > data_leeway * V_steel_bound
        reason: V_Rk_s = {V_Rk_s_bolt} is more than the steel can give, {V_steel_bound}
      - when: known(V_Rk_s_fi) and known(V_Rk_s_bolt) and V_Rk_s_fi > data_leeway * V_Rk_s_bolt
        reason: V_Rk_s_fi = {V_Rk_s_fi} is above V_Rk_s = {V_Rk_s_bolt}
      - when: known(N_Rk_s_a_fi) and known(N_Rk_s_a) and N_Rk_s_a_fi > data_leeway * N_Rk_s_a
        reason: N_Rk_s_a_fi = {N_Rk_s_a_fi} is above N_Rk_s_a = {N_Rk_s_a}
      - when: known(N_Rk_s_c_fi) and known(N_Rk_s_c) and N_Rk_s_c_fi > data_leeway * N_Rk_s_c
        reason: N_Rk_s_c_fi = {N_Rk_s_c_fi} is above N_Rk_s_c = {N_Rk_s_c}
      - when: known(N0_Rk_s_l_fi) and known(N0_Rk_s_l) and N0_Rk_s_l_fi > data_leeway * N0_Rk_s_l
        reason: N0_Rk_s_l_fi = {N0_Rk_s_l_fi} is above N0_Rk_s_l = {N0_Rk_s_l}
      - when: known(M_Rk_s_flex_fi) and known(M_Rk_s_flex) and M_Rk_s_flex_fi > data_leeway * M_Rk_s_flex
        reason: M_Rk_s_flex_fi = {M_Rk_s_flex_fi} is above M_Rk_s_flex = {M_Rk_s_flex}
      - when: known(V_Rk_s_a_fi) and known(V_Rk_s_a) and V_Rk_s_a_fi > data_leeway * V_Rk_s_a
        reason: V_Rk_s_a_fi = {V_Rk_s_a_fi} is above V_Rk_s_a = {V_Rk_s_a}
      - when: known(V_Rk_s_c_fi) and known(V_Rk_s_c) and V_Rk_s_c_fi > data_leeway * V_Rk_s_c
        reason: V_Rk_s_c_fi = {V_Rk_s_c_fi} is above V_Rk_s_c = {V_Rk_s_c}
      - when: known(V0_Rk_s_l_fi) and known(V0_Rk_s_l) and V0_Rk_s_l_fi > data_leeway * V0_Rk_s_l
        reason: V0_Rk_s_l_fi = {V0_Rk_s_l_fi} is above V0_Rk_s_l = {V0_Rk_s_l}
      - when: cracked and known(k_cr_V) and known(k_ucr_V) and k_cr_V > data_leeway * k_ucr_V
        reason: k_cr_V = {k_cr_V} is above k_ucr_V = {k_ucr_V}

  - id: scope.data_channel_steel
    reports: scope.data
    title: The data are possible
    clause: plausibility
    needs: [F_channel_bound, F_channel_stated, b_ch, channel, h_ch]
    when: channel and known(b_ch) and known(h_ch)
    with: {situation: '"persistent"'}
    out_of_scope:
      when: F_channel_stated > F_channel_bound
      reason: a resistance of {F_channel_stated} is more than a solid bar of {b_ch} by {h_ch} has
    examples:
      - {given: {N0_Rk_s_l: 25000 kN, b_ch: 40, h_ch: 28}, holds: [out_of_scope]}
      - {given: {N0_Rk_s_l: 25 kN, b_ch: 40, h_ch: 28}, holds: []}

  - id: scope.data_cone_in_fire
    reports: scope.data
    title: The data are possible
    clause: plausibility
    needs: [N0_Rk_c_cold, N0_Rk_c_fi, data_leeway, fastener, in_fire]
    when: fastener and in_fire and known(N0_Rk_c_fi)
    out_of_scope:
      when: N0_Rk_c_fi > data_leeway * N0_Rk_c_cold
      reason: N0_Rk_c_fi = {N0_Rk_c_fi} is above the cold resistance of the cone, {N0_Rk_c_cold}
    examples:
      - {given: {N0_Rk_c_fi: 22 kN, N0_Rk_c_cold: 20 kN}, holds: [out_of_scope]}
      - {given: {N0_Rk_c_fi: 20 kN, N0_Rk_c_cold: 20 kN}, holds: []}

  - id: scope.data_bond_of_tension_bars
    reports: scope.data
    title: The data are possible
    clause: plausibility
    needs: [anchors, bars_may_count, f_bd_bound, f_bd_stated, tension_bar_f_bd, tension_bars]
    when: size(anchors) > 0 and given(tension_bar_f_bd) and bars_may_count
    for: {bar: tension_bars}
    with: {purpose: '"tension"'}
    out_of_scope: &bond_of_bars
      when: f_bd_stated > 0 and f_bd_stated > f_bd_bound
      reason: f_bd = {f_bd_stated} of {bar} is more than this concrete can give, at most {f_bd_bound}
  - id: scope.data_bond_of_shear_bars
    reports: scope.data
    title: The data are possible
    clause: plausibility
    needs: [anchors, bars_may_count, f_bd_bound, f_bd_stated, shear_bar_f_bd, shear_bars]
    when: size(anchors) > 0 and given(shear_bar_f_bd) and bars_may_count
    for: {bar: shear_bars}
    with: {purpose: '"shear"'}
    out_of_scope: *bond_of_bars

  - id: scope.data_element
    reports: scope.data
    title: The data are possible
    clause: 9.1 (3), 9.1 (4)
    needs: [adds_element, data_leeway, element_share_N, element_share_V, fastener, seismic_share_N, seismic_share_V]
    when: fastener and adds_element and (given(seismic_share_N) or given(seismic_share_V))
    out_of_scope:
      - when: data_leeway * seismic_share_V < element_share_V
        reason: seismic_share_V is {seismic_share_V}, but the element's forces alone are {element_share_V} of the shear
      - when: data_leeway * seismic_share_N < element_share_N
        reason: seismic_share_N is {seismic_share_N}, but the element's forces alone cause {element_share_N} of the tension

  # With the concrete's strength, f_bd is held to that of a cast-in bar.
  - id: scope.data_rebar
    reports: scope.data
    title: The data are possible
    clause: handbook Table 5.3
    needs: [data_leeway, f_bd_strongest, rebar, rebar_f_bd, strength_given]
    when: rebar
    out_of_scope:
      when: given(rebar_f_bd) and not strength_given and rebar_f_bd > data_leeway * f_bd_strongest
      reason: f_bd = {rebar_f_bd} is more than a bar has in any concrete that is covered, {f_bd_strongest}

  - id: scope.data_nails
    reports: scope.data
    title: The data are possible
    clause: plausibility
    needs: [F_nail_bound, N_rec, V_rec, h, nail_h_ef, nails]
    when: nails
    out_of_scope:
      - when: given(nail_h_ef) and given(h) and nail_h_ef >= h
        reason: h_ef = {nail_h_ef} does not fit in a member of h = {h}
      - when: given(nail_h_ef) and (given(N_rec) and N_rec > F_nail_bound or given(V_rec) and V_rec > F_nail_bound)
        reason: a recommended load is more than any concrete gives a nail of h_ef = {nail_h_ef}, {F_nail_bound}

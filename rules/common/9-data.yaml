# Relations that the values of any real fastening keep, whether the design or a catalogue gives them. A breach is reported
# as scope.data. The relations of seismic, fatigue and fire values compare them with the static ones, so they are all taken
# in the persistent situation. Each allows for rounded figures, and holds only among values that are known.
inputs:
  - id: d_screw
    key: fastener.d_screw
    title: Thread of the screw in an internally threaded sleeve, whose outside diameter is d
    unit: mm
    above: 0
    needs: [d]
    default: d
    silent: true

rules:
  - id: data_leeway
    title: Factor by which a rounded or tested value may exceed its nominal bound
    clause: plausibility
    source: judgement; the least strengths of ISO 898-1 are up to 5 % above the nominal ones
    needs: []
    expr: 1.05
    examples: [{expect: 1.05}]

  - id: d_known
    title: A diameter is known
    clause: plausibility
    needs: [d, d_nom]
    expr: known(d) or known(d_nom)
  - id: A_of_shank
    title: Cross-section of the full shank
    clause: plausibility
    unit: mm2
    needs: [d, d_nom, d_screw]
    expr: 'pi / 4 * (known(d) ? d_screw : d_nom) ** 2'
    examples:
      - {given: {d: 12}, expect: 113.1}
      - {given: {d: 20.5, d_screw: 12}, expect: 113.1}
      - {given: {d_nom: 16}, expect: 201.06}

  - id: f_u_bound
    title: Tensile strength of the steel, or else that of the strongest bolts
    clause: plausibility
    source: judgement, above class 12.9
    unit: MPa
    needs: [f_uk]
    expr: 'known(f_uk) ? f_uk : 1400'
    examples: [{expect: 1400}]

  - id: N_steel_bound
    title: Force at which the stressed section breaks
    clause: plausibility
    unit: N
    unbounded: true
    needs: [A_of_shank, A_s, d_known, f_u_bound]
    expr: 'f_u_bound * (known(A_s) ? A_s : d_known ? A_of_shank : inf)'
    examples:
      - {given: {A_s: 84.3, f_uk: 800}, expect: 67.44 kN}
      - {given: {d: 12}, expect: 158.34 kN}

  # A neck may be thinner than the thread in the plane of shear, and a sleeve may share the shear.
  - id: A_sheared_bound
    title: Largest cross-section that can take the shear
    clause: plausibility
    unit: mm2
    unbounded: true
    needs: [A_of_shank, A_s, d, d_known, d_nom, d_screw]
    expr: >-
      not d_known ? inf : known(d_nom) and known(d) and d_nom > d_screw ? pi / 4 * d_nom ** 2 :
      known(A_s) ? max(A_s, 0.75 * A_of_shank) : A_of_shank
    examples:
      - {given: {d: 12, d_nom: 18, A_s: 84.3}, expect: 254.47}
      - {given: {d: 12, A_s: 56}, expect: 84.82}
      - {given: {d: 16, A_s: 201}, expect: 201}
  - id: V_steel_bound
    title: Tensile strength over the whole sheared section
    clause: plausibility
    unit: N
    unbounded: true
    needs: [A_sheared_bound, f_u_bound]
    expr: f_u_bound * A_sheared_bound
  - id: M_steel_bound
    title: Plastic moment of the sheared section at the tensile strength
    clause: plausibility
    unit: Nmm
    unbounded: true
    needs: [A_sheared_bound, f_u_bound]
    expr: f_u_bound * sqrt(4 * A_sheared_bound / pi) ** 3 / 6
    examples:
      - {given: {A_sheared_bound: 113.1, f_uk: 800}, expect: 230.4 Nm}

  - id: A_h_bound
    title: Bearing area of a square head as wide as d_h
    clause: plausibility
    unit: mm2
    needs: [A_of_shank, d_h]
    expr: d_h ** 2 - A_of_shank
    examples:
      - {given: {d_h: 32, d: 16}, expect: 822.9}

  - id: d_is_of_sleeve
    title: The stressed section is too small for a bolt of the stated diameter
    clause: plausibility
    source: judgement; a thread keeps about 0.7 of the shank, and the neck of a mechanical anchor 0.4
    needs: [A_of_shank, A_s, d, fastener_type]
    expr: >-
      known(A_s) and known(d) and known(fastener_type) and
      A_s < (fastener_type in ["headed", "hooked", "bonded"] ? 0.6 : 0.35) * A_of_shank
    examples:
      - {given: {fastener_type: bonded, d: 20, A_s: 185}, expect: true}
      - {given: {fastener_type: bonded, d: 20, A_s: 192}, expect: false}
      - {given: {fastener_type: undercut, d: 20, A_s: 108}, expect: true}
      - {given: {fastener_type: undercut, d: 20, A_s: 112}, expect: false}

  - id: cone_spread
    title: Width that the cone gains for each unit of its depth
    clause: plausibility
    needs: []
    expr: 1.5
  - id: edge_body_spread
    title: Width that the body at an edge gains for each unit of its depth
    clause: plausibility
    needs: []
    expr: 1.5
  - id: cone_depth_at_bars
    title: Depth of the cone at the bars' distance from the fastener
    clause: plausibility
    unit: mm
    needs: [bar, cone_spread, h_ef, tension_bar_distance]
    expr: max(h_ef - tension_bar_distance[bar] / cone_spread, 0)
    examples:
      - {given: {h_ef: 200, bar: [1], tension_bar_distance: [150]}, expect: 100}
  - id: edge_body_depth
    title: Depth of the body at this edge, from the farthest anchors that it may start at
    clause: plausibility
    unit: mm
    needs: [anchors, to_edge]
    expr: largest(anchors, to_edge)
  - id: edge_body_depth_at_bars
    title: Depth of the body at this edge, at the bars' distance from the fastener
    clause: plausibility
    unit: mm
    needs: [bar, edge_body_depth, edge_body_spread, shear_bar_distance]
    expr: max(edge_body_depth - max(shear_bar_distance[bar], 0) / edge_body_spread, 0)
    examples:
      - {given: {edge_body_depth: 200, bar: [1], shear_bar_distance: [120]}, expect: 120}

checks:
  - id: scope.data
    title: The data are possible
    clause: plausibility
    needs: [A_h, A_h_bound, A_of_shank, A_s, anchors, c_nearest, d, d_f, d_h, d_known, d_screw, data_leeway, f_uk, f_yk,
      fastener, h, h_ef, l_f, t_h]
    when: size(anchors) > 0 or fastener
    with: {situation: '"persistent"'}
    out_of_scope:
      - when: known(A_s) and d_known and A_s > data_leeway * A_of_shank
        reason: A_s = {A_s} is more than the whole shank has, {A_of_shank}
      - when: known(f_yk) and known(f_uk) and f_yk > f_uk
        reason: f_yk = {f_yk} is above f_uk = {f_uk}
      - when: known(d_screw) and known(d) and d_screw > d
        reason: the screw, d_screw = {d_screw}, is thicker than its sleeve, d = {d}
      - when: known(d_h) and known(d) and d_h <= d
        reason: the head, d_h = {d_h}, is no wider than the shank
      - when: known(A_h) and known(d_h) and d_known and A_h > data_leeway * A_h_bound
        reason: A_h = {A_h} is more than even a square head of {d_h} has, {A_h_bound}
      - when: known(d_h) and c_nearest < d_h / 2
        reason: the head, d_h = {d_h}, sticks out of the member's side
      - when: known(t_h) and known(h_ef) and known(h) and h_ef < h and h_ef + t_h > h
        reason: the head, t_h = {t_h} thick beneath h_ef = {h_ef}, sticks out of the member, h = {h}
      - when: known(l_f) and known(h) and l_f > h
        reason: l_f = {l_f} is longer than the member is thick, h = {h}
      - when: given(d_f) and known(d) and data_leeway * d_f < d_screw
        reason: the holes of {d_f} are narrower than the bolt, {d_screw}

  - id: scope.data_room
    reports: scope.data
    title: The data are possible
    clause: plausibility
    needs: [anchors, c_nearest, d, d_h, fastener, s_least]
    when: fastener and known(d) and size(anchors) > 0
    out_of_scope:
      - when: s_least < d
        reason: anchors of {d} at a spacing of {s_least} run into each other
      - when: known(d_h) and s_least < d_h
        reason: heads of {d_h} at a spacing of {s_least} run into each other
      - when: c_nearest < d / 2
        reason: the anchor, d = {d}, sticks out of the member's side
    examples:
      - {given: {d: 20, s_least: 19, c_nearest: 100}, holds: [out_of_scope]}
      - {given: {d: 20, d_h: 40, s_least: 39, c_nearest: 100}, holds: [out_of_scope]}
      - {given: {d: 20, s_least: 20, c_nearest: 9.9}, holds: [out_of_scope]}
      - {given: {d: 20, d_h: 40, s_least: 40, c_nearest: 10}, holds: []}

  # The bond of a sleeve rests on its outside diameter, so that is harmless as d until a rule needs the bolt's.
  - id: scope.data_sleeve
    reports: scope.data
    title: The data are possible
    clause: plausibility
    needs: [A_s, d_is_of_sleeve, d_screw, fastener, situation, t_grout]
    when: fastener and (t_grout > 0 or situation == "fire")
    with: {situation: '"persistent"'}
    out_of_scope:
      when: d_is_of_sleeve
      reason: >-
        A_s = {A_s} is too small for a bolt of {d_screw}. If that is a sleeve's outside diameter, give it as d_nom, or for
        a bonded sleeve give the thread as d_screw

  # The surface of a breakout body is rough, so a bar gets its own diameter of leeway.
  - id: scope.data_tension_bars
    reports: scope.data
    title: The data are possible
    clause: plausibility
    needs: [anchors, cone_depth_at_bars, data_leeway, h_ef, tension_bar_d, tension_bar_distance, tension_bar_l_1,
      tension_bars]
    when: size(anchors) > 0 and known(h_ef) and known(tension_bar_l_1) and known(tension_bar_distance)
    for: {bar: tension_bars}
    out_of_scope:
      when: cone_depth_at_bars > 0 and tension_bar_l_1[bar] > data_leeway * cone_depth_at_bars + tension_bar_d[bar]
      reason: l_1 is the length within the cone, which at the distance of {bar} is only {cone_depth_at_bars} deep

  - id: scope.data_shear_bars
    reports: scope.data
    title: The data are possible
    clause: plausibility
    needs: [anchors, bars_at_edge, data_leeway, edge_body_depth_at_bars, edges, shear_bar_d, shear_bar_distance,
      shear_bar_l_1, shear_bar_shape]
    when: size(anchors) > 0 and known(shear_bar_l_1) and known(shear_bar_distance)
    for: {edge: edges, bar: bars_at_edge}
    out_of_scope:
      when: >-
        shear_bar_shape[bar] != "enclosing" and edge_body_depth_at_bars > 0 and
        shear_bar_l_1[bar] > data_leeway * edge_body_depth_at_bars + shear_bar_d[bar]
      reason: l_1 is the length within the breakout body, which at the distance of {bar} is only {edge_body_depth_at_bars} deep

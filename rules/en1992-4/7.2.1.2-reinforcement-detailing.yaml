rules:
  - id: bar_reach
    title: Distance from the fastener within which a bar counts
    clause: 7.2.1.2 (2) c), 7.2.2.2 (3) c)
    unit: mm
    needs: [c_1_bars, for_tension, h_ef]
    expr: '0.75 * (for_tension ? h_ef : c_1_bars)'
    examples:
      - {given: {for_tension: true, h_ef: 200}, expect: 150}
      - {given: {for_tension: false, c_1_bars: 100}, expect: 75}

  - id: l_1_min
    title: Least length within the breakout body
    clause: 7.2.1.2 (2) d), 7.2.2.2 (3) d)
    unit: mm
    needs: [bar_shape, phi]
    expr: '(bar_shape == "straight" ? 10 : 4) * phi'
    examples:
      - {given: {bar_shape: hook, phi: 12}, expect: 48}
      - {given: {bar_shape: straight, phi: 12}, expect: 120}

  - id: l_beyond_min
    title: Least length beyond the breakout body
    clause: EN 1992-1-1, 8.4.4 (1)
    unit: mm
    needs: [phi]
    expr: max(10 * phi, 100)
    examples:
      - {given: {phi: 12}, expect: 120}
      - {given: {phi: 8}, expect: 100}

  - id: bar_flaw
    title: The condition that the bars break, or none
    clause: 7.2.1.2 (2), 7.2.2.2 (3)
    needs: [bar_distance, bar_reach, bar_shape, f_yk_bar, for_tension, l_1, l_1_min, l_beyond, l_beyond_min, phi]
    expr: >-
      phi > 16 ? "it is thicker than 16 mm" :
      f_yk_bar > 600 ? "its yield strength is above 600 MPa" :
      l_beyond > 0 and l_beyond < l_beyond_min ? "it reaches less than 10 diameters or 100 mm beyond the breakout body" :
      bar_shape == "enclosing" ? "none" :
      bar_distance > bar_reach ? (for_tension ? "it is more than 0.75 h_ef from the fastener" :
      "it is more than 0.75 c_1 from the fastener") :
      l_1 < l_1_min ? "l_1 is below 10 diameters for a straight bar, or 4 for a hooked one" : "none"
    examples:
      - {given: {phi: 17}, expect: it is thicker than 16 mm}
      - {given: {phi: 16, f_yk_bar: 601}, expect: its yield strength is above 600 MPa}
      - {given: {phi: 16, f_yk_bar: 600, l_beyond: 0, bar_shape: enclosing}, expect: none}

  - id: bar_counts
    title: The bars meet the conditions of detailing
    clause: 7.2.1.2 (2), 7.2.2.2 (3)
    needs: [bar, bar_flaw, for_tension, l_beyond, purpose]
    expr: bar_flaw == "none"
    warning:
      when: bar_flaw != "none"
      text: "Of the reinforcement for {purpose}, {bar} does not count: {bar_flaw}"
    assumption:
      - when: bar_flaw == "none"
        text: >-
          The reinforcement for {purpose} is ribbed, the same around every fastener with no bar counted for two, and tied by
          surface or edge bars designed for the strut-and-tie forces
      - when: bar_flaw == "none" and l_beyond == 0
        text: The reinforcement for {purpose} is fully anchored beyond the breakout body; give its l_bd to have that verified
      - when: bar_flaw == "none" and not for_tension
        text: The reinforcement for shear is lapped with the member's, or its force is otherwise led into the member

  - id: counted_tension_bars
    title: The bars for tension that count
    clause: 7.2.1.2 (2)
    needs: [bar_counts, tension_bars]
    for: {bar: tension_bars}
    with: {purpose: '"tension"'}
    take: which
    expr: bar_counts

  - id: c_1_bars
    title: Edge distance of the anchors that the bars tie back
    clause: 7.2.2.2 (3) e)
    unit: mm
    needs: [c_edge, fastener, holders, to_edge]
    expr: 'fastener and size(holders) > 0 ? smallest(holders, to_edge) : c_edge'

  - id: counted_shear_bars
    title: The bars for shear at this edge that count
    clause: 7.2.2.2 (3), 7.2.2.2 (4)
    needs: [bar_counts, bars_at_edge]
    for: {bar: bars_at_edge}
    with: {purpose: '"shear"'}
    take: which
    expr: bar_counts

  - id: bars_may_count
    title: The situation has rules for supplementary reinforcement
    clause: 7.2.1.2 (1), C.5
    needs: [situation]
    expr: situation in ["persistent", "accidental", "seismic"]
    assumption:
      when: situation in ["fatigue", "fire"]
      text: Supplementary reinforcement is not counted in the {situation} situation

  - id: tension_reinforced
    title: Supplementary reinforcement takes the tension
    clause: 7.2.1.2 (1)
    needs: [bars_may_count, counted_tension_bars, tension_bars]
    expr: given(tension_bars) and bars_may_count and size(counted_tension_bars) > 0

  - id: edge_reinforced
    title: Supplementary reinforcement takes the shear at this edge
    clause: 7.2.2.2 (1)
    needs: [bars_may_count, counted_shear_bars, shear_bars]
    expr: given(shear_bars) and bars_may_count and size(counted_shear_bars) > 0

  - id: mixes_shear_bars
    title: Surface bars and enclosing stirrups count at one edge
    clause: 7.2.2.6.1
    needs: [counted_shear_bars, shear_bar_shape]
    for: {bar: counted_shear_bars, other: counted_shear_bars}
    take: any
    expr: shear_bar_shape[bar] == "enclosing" and shear_bar_shape[other] != "enclosing"

checks:
  - id: detailing.tension_bars
    title: Detailing of the reinforcement for tension
    clause: 7.2.1.2 (2)
    needs: [anchors, bar_flaw, bars_may_count, counted_tension_bars, tension_bars]
    when: size(anchors) > 0 and given(tension_bars) and bars_may_count
    for: {bar: tension_bars}
    with: {purpose: '"tension"'}
    fails:
      when: size(counted_tension_bars) == 0
      reason: "no bar counts; for {bar}, {bar_flaw}"

  - id: detailing.shear_bars
    title: Detailing of the reinforcement for shear
    clause: 7.2.2.2 (3)
    needs: [anchors, bar_flaw, bars_at_edge, bars_may_count, counted_shear_bars, edges, mixes_shear_bars, shear_bars]
    when: size(anchors) > 0 and given(shear_bars) and bars_may_count
    for: {edge: edges, bar: bars_at_edge}
    with: {purpose: '"shear"'}
    empty: the bars are at no edge of the member
    out_of_scope:
      when: mixes_shear_bars
      reason: surface bars and enclosing stirrups may not be added without a proof that their strains agree; count only one kind
      clause: 7.2.2.6.1
    fails:
      when: size(counted_shear_bars) == 0
      reason: "no bar counts; for {bar}, {bar_flaw}"

validations:
  - id: input.tension_bar_length
    title: Bars for tension are no longer within the cone than it is deep
    clause: 7.2.1.2 (2) d)
    needs: [h_ef, tension_bar_l_1, tension_bars]
    for: {bar: tension_bars}
    when: tension_bar_l_1[bar] > h_ef
    message: l_1 is the length within the breakout body, which is only h_ef = {h_ef} deep
    at: tension_bars
  - id: input.shear_bar_length
    title: Bars for shear are no longer within the breakout body than it is deep
    clause: 7.2.2.2 (3) d)
    needs: [bars_at_edge, c_1_bars, edges, shear_bar_l_1, shear_bars]
    for: {bar: shear_bars, edge: edges}
    when: bar in bars_at_edge and shear_bar_l_1[bar] > c_1_bars
    message: l_1 is the length within the breakout body, which at the {edge} edge is only {c_1_bars} deep
    at: shear_bars

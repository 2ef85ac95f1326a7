inputs:
  - id: tension_bar_sigma
    key: reinforcement.tension[].sigma_sd
    title: Design stress that the bars already carry
    clause: large anchorages, a)
    unit: MPa
    min: 0
    plausible: [200]
    default: 0
  - id: shear_bar_sigma
    key: reinforcement.shear[].sigma_sd
    title: Design stress that the bars already carry
    clause: large anchorages, a)
    unit: MPa
    min: 0
    plausible: [200]
    default: 0
  - id: shear_bar_transverse
    key: reinforcement.shear[].transverse
    type: bool
    title: The bars are also the transverse bars, and carry their stress
    clause: large anchorages, b2
    default: true

rules:
  - id: sigma_before
    title: Design stress that the bars carry for other reasons
    clause: large anchorages, a), b2
    unit: MPa
    needs: [bar, for_tension, shear_bar_sigma, shear_bar_transverse, sigma_transverse, tension_bar_sigma,
      tension_reinforced]
    expr: >-
      for_tension ? tension_bar_sigma[bar] :
      shear_bar_sigma[bar] + (shear_bar_transverse[bar] and tension_reinforced ? sigma_transverse : 0)

  - id: N_Rk_bar_available
    title: Yield force that one bar has left
    clause: large anchorages, a)
    amends: N_Rk_bar
    needs: [A_s_re, gamma_Ms_re, sigma_before]
    when: true
    expr: max(base - A_s_re * sigma_before * gamma_Ms_re, 0)
    examples:
      - {given: {phi: 16, f_yk_bar: 500, sigma_before: 213, gamma_Ms_re: 1.15}, expect: 51.28 kN}

  - id: anchors_sharing_bars
    title: The anchors near enough to this one to share its bars
    clause: large anchorages, a1
    needs: [anchor, anchors, bar_reach, x, y]
    for: {other: anchors}
    with: {purpose: '"tension"'}
    take: which
    expr: hypot(x[other] - x[anchor], y[other] - y[anchor]) <= bar_reach

  # The bars are spread evenly over the anchors, and those of an idle anchor help only its neighbours.
  - id: anchors_loading_bars
    title: Number of anchors that load the bars, were all as loaded as those around the worst one
    symbol: n_a
    clause: large anchorages, a1
    needs: [N_i, anchors, anchors_sharing_bars, tensioned]
    for: {anchor: tensioned}
    take: max
    empty: 0
    expr: size(anchors) * size(positive(anchors_sharing_bars, N_i)) / size(anchors_sharing_bars)
    reading:
      when: size(tensioned) < size(anchors)
      text: The bars are spread evenly over the anchors, and those of an anchor without tension count only within 0.75 h_ef of it

  - id: N_Ed_re_whole
    title: Tension of the whole fastening, as if every tensioned anchor were the most loaded
    clause: large anchorages, a2
    amends: N_Ed_re
    needs: [anchors_loading_bars, fastener]
    when: fastener
    expr: anchors_loading_bars * base

  - id: anchors_in_fullest_row
    title: Number of anchors in the longest row along this edge
    clause: large anchorages, b2
    needs: [anchors, to_edge]
    for: {anchor: anchors}
    take: max
    expr: 1 + size(around(anchors, to_edge, anchor, 0.001))

  - id: V_Ed_re_whole
    title: Shear of the whole row, as if every anchor were the most loaded
    clause: large anchorages, b2
    amends: V_Ed_re
    needs: [anchors_in_fullest_row, fastener]
    when: fastener
    # The bars take the whole row's shear, whichever of its anchors bear.
    with: {clearance: "false"}
    expr: anchors_in_fullest_row * base

checks:
  - id: bar_sets_of_whole_fastening
    clause: large anchorages, b3
    amends: scope.data_shear_bars
    needs: [shear_bars]
    not_required:
      when: given(shear_bars)
      reason: a set's distance is that of its farthest bar, which does not bound the length of the others

  - id: combined.reinforcement
    title: Tension and shear in the existing bars
    clause: large anchorages, c)
    needs: [interaction, shear.reinforcement_anchorage, shear.reinforcement_steel, shear_bars,
      tension.reinforcement_anchorage, tension.reinforcement_steel, tension_and_shear, tension_reinforced,
      verifies_fasteners]
    when: verifies_fasteners and tension_reinforced and given(shear_bars)
    with:
      beta_N: max(tension.reinforcement_steel, tension.reinforcement_anchorage)
      beta_V: max(shear.reinforcement_steel, shear.reinforcement_anchorage)
      exponent: 2 / 3
    not_required: {when: not tension_and_shear, reason: tension and shear do not act together}
    demand: interaction
    resistance: 1
    reading: As in the source's example, the exponent 2/3 holds even with bars for both tension and shear

  - id: scope.large_anchorage
    title: Conditions of the method
    clause: large anchorages
    needs: [anchors, fastener, reinforcement, situation]
    when: size(anchors) > 0 and reinforcement
    out_of_scope:
      when: not fastener or not (situation in ["persistent", "accidental", "service"])
      reason: the method is for fasteners under static loads; remove the pack `large-anchorages`

inputs:
  - id: tension_bar_lapped
    key: reinforcement.tension[].lapped
    type: bool
    title: The bars are lapped with the member's reinforcement
    clause: 7.2.1.2 (2) e)
    default: false
  - id: tension_bar_h_end
    key: reinforcement.tension[].h_end
    title: Depth of the bars' end, from which a cone can break out unless they are lapped
    clause: 7.2.1.2 (2) e)
    unit: mm
    above: 0

rules:
  - id: A_s_re
    title: Cross-section of one bar
    clause: 7.2.1.9.1
    unit: mm2
    needs: [phi]
    expr: pi / 4 * phi ** 2

  - id: N_Rk_bar
    title: Yield force of one bar
    clause: 7.2.1.9.1
    unit: N
    needs: [A_s_re, f_yk_bar]
    expr: A_s_re * f_yk_bar

  - id: counted_bars
    title: The bars that count for the purpose at hand
    clause: 7.2.1.9.1
    needs: [counted_shear_bars, counted_tension_bars, for_tension]
    expr: 'for_tension ? counted_tension_bars : counted_shear_bars'

  - id: yield_of_bars
    title: Yield force of the bars that count
    symbol: F_y_re
    clause: 7.2.1.9.1
    unit: N
    needs: [N_Rk_bar, counted_bars, n_re]
    for: {bar: counted_bars}
    take: sum
    expr: n_re * N_Rk_bar

  - id: N_Rk_re
    title: Characteristic resistance of the reinforcement for one fastener
    clause: 7.2.1.9.1
    formula: "7.31"
    also: [handbook 2.11b]
    unit: N
    needs: [yield_of_bars]
    with: {purpose: '"tension"'}
    expr: yield_of_bars
    examples:
      - {given: {counted_bars: [1], n_re: 2, phi: 10, f_yk_bar: 500}, expect: 78.54 kN}

  - id: N_Rd_re
    title: Design resistance of the reinforcement for one fastener
    clause: Table 7.1
    also: [handbook 2.11a]
    unit: N
    needs: [N_Rk_re, gamma_Ms_re]
    expr: N_Rk_re / gamma_Ms_re

  - id: N0_Rd_a
    title: Force that one bar can anchor in the breakout body
    clause: 7.2.1.9.2, 7.2.2.6.3 (2)
    formula: 7.33, 7.53
    also: [handbook 2.12c, handbook 2.17c]
    unit: N
    needs: [N_Rk_bar, alpha_1, alpha_2, f_bd, gamma_Ms_re, l_1, phi]
    expr: min(l_1 * pi * phi * f_bd / (alpha_1 * alpha_2), N_Rk_bar / gamma_Ms_re)
    examples:
      - {given: {l_1: 120, phi: 16, f_bd: 3, alpha_1: 0.7, alpha_2: 0.7, f_yk_bar: 500, gamma_Ms_re: 1.15}, expect: 36.9 kN,
         source: "Design of large anchorages, b3"}
      - {given: {l_1: 500, phi: 16, f_bd: 3, alpha_1: 0.7, alpha_2: 1, f_yk_bar: 500, gamma_Ms_re: 1.15}, expect: 87.4 kN,
         source: "Design of large anchorages, a3"}

  - id: N_Rd_beyond
    title: Force that one straight bar can anchor beyond the breakout body
    clause: 7.2.1.2 (2) e), 7.2.2.2 (2)
    unit: N
    needs: [N0_Rd_a, l_beyond]
    with: {l_1: l_beyond, alpha_1: 1}
    expr: N0_Rd_a

  - id: anchorage_of_bars
    title: Force that the bars that count can anchor
    clause: 7.2.1.9.2
    unit: N
    needs: [N0_Rd_a, N_Rd_beyond, N_Rk_bar, bar_shape, counted_bars, gamma_Ms_re, l_beyond, n_re]
    for: {bar: counted_bars}
    take: sum
    expr: >-
      n_re * min(bar_shape == "enclosing" ? N_Rk_bar / gamma_Ms_re : N0_Rd_a, l_beyond > 0 ? N_Rd_beyond : inf)

  - id: N_Rd_a
    title: Design anchorage resistance of the reinforcement for one fastener
    clause: 7.2.1.9.2
    formula: "7.32"
    also: [handbook 2.12b]
    unit: N
    needs: [anchorage_of_bars]
    with: {purpose: '"tension"'}
    expr: anchorage_of_bars
    examples:
      - {given: {counted_bars: [1], n_re: 2, bar_shape: hook, N0_Rd_a: 12 kN, l_beyond: 0}, expect: 24 kN}

  - id: N_Ed_re
    title: Tension in the reinforcement of the most loaded fastener
    clause: 6.4.2 (1)
    unit: N
    needs: [N_i, anchors]
    expr: largest(anchors, N_i)

  - id: bars_lapped
    title: Every bar that counts is lapped with the member's reinforcement
    clause: 7.2.1.2 (2) e)
    needs: [counted_tension_bars, tension_bar_lapped]
    for: {bar: counted_tension_bars}
    take: all
    expr: tension_bar_lapped[bar]

  - id: h_end
    title: Depth from which the cone behind the reinforcement starts
    clause: 7.2.1.2 (2) e)
    unit: mm
    needs: [counted_tension_bars, tension_bar_h_end]
    expr: smallest(counted_tension_bars, tension_bar_h_end)

  - id: cone_groups_behind_bars
    title: The groups of the cone from the end of the bars
    clause: 7.2.1.2 (2) e)
    amends: cone_groups
    needs: [bars_lapped, h_end, tension_reinforced]
    when: tension_reinforced and not bars_lapped
    with: {c_cr_N: 1.5 * h_end}
    expr: base

  - id: N_Rd_c_behind_bars
    title: Cone resistance from the end of the bars
    clause: 7.2.1.2 (2) e)
    amends: N_Rd_c
    needs: [h_end, tension_reinforced]
    when: tension_reinforced
    with: {h_ef: h_end, c_cr_N: 1.5 * h_end, psi_M_N: 1}
    expr: base
    reading: The bars are not lapped, so the cone is that of the same anchors at the depth of the bars' end, {h_end}

checks:
  - id: cone_taken_by_bars
    clause: 7.2.1.2 (1)
    amends: tension.cone
    needs: [bars_lapped, tension_reinforced]
    not_required:
      when: tension_reinforced and bars_lapped
      reason: lapped supplementary reinforcement takes the tension
      clause: 7.2.1.2 (1)

  - id: tension.reinforcement_steel
    title: Steel failure of the reinforcement for tension
    clause: 7.2.1.9.1
    needs: [N_Ed_re, N_Rd_re, tension_reinforced, tensioned, verifies_fasteners]
    when: verifies_fasteners and tension_reinforced
    not_required: {when: size(tensioned) == 0, reason: no anchor is in tension}
    demand: N_Ed_re
    resistance: N_Rd_re
    unit: N

  - id: tension.reinforcement_anchorage
    title: Anchorage failure of the reinforcement for tension
    clause: 7.2.1.9.2
    needs: [N_Ed_re, N_Rd_a, tension_reinforced, tensioned, verifies_fasteners]
    when: verifies_fasteners and tension_reinforced
    not_required: {when: size(tensioned) == 0, reason: no anchor is in tension}
    demand: N_Ed_re
    resistance: N_Rd_a
    unit: N

validations:
  - id: input.bar_end
    title: The bars end within the member
    clause: 7.2.1.2 (2) e)
    needs: [h, tension_bar_h_end, tension_bars]
    for: {bar: tension_bars}
    when: tension_bar_h_end[bar] > h
    message: h_end is deeper than the member, h = {h}
    at: tension_bars

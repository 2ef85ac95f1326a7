# Anchor reinforcement stands in for concrete breakout. The design may give its development lengths in place of those
# of 25.4. A length of 0 stands for "not given".
inputs:
  - id: tension_bar_l_bd
    key: reinforcement.tension[].l_bd
    title: Length of the bars beyond the breakout body
    clause: 17.4.2.9
    unit: mm
    above: 0
  - id: tension_bar_l_d
    key: reinforcement.tension[].l_d
    title: Development length that the bars need beyond the breakout body, and within it if they are straight
    clause: 17.4.2.9
    unit: mm
    above: 0
    default: 0
    silent: true
    ignorable: true
  - id: tension_bar_l_dh
    key: reinforcement.tension[].l_dh
    title: Development length that a hooked end needs within the breakout body
    clause: 17.4.2.9
    unit: mm
    above: 0
    default: 0
    silent: true
    ignorable: true

variables:
  - {id: side, type: text, title: The side of the breakout surface, label: "{side} the breakout body"}

rules:
  - id: phi_re
    title: Strength reduction factor for anchor reinforcement
    clause: 17.4.2.9, 17.5.2.9
    needs: []
    expr: 0.75

  - id: f_y_most
    title: Greatest yield strength that may be used for the bars
    clause: 20.2.2.4
    source: the figure and the clause number are recalled, not confirmed
    unit: MPa
    needs: [inch_pound]
    expr: 'inch_pound ? 80000 * psi : 550'
    examples:
      - {given: {inch_pound: true}, expect: 80 ksi}

  - id: bars_may_count
    title: Anchor reinforcement may stand in for breakout
    clause: 17.4.2.9, 17.5.2.9
    source: Hilti Philippines, Anchoring to concrete based on NSCP 7th edition, which allows it for cast-in anchors only
    needs: [cast_in]
    expr: cast_in
    warning:
      when: not cast_in
      text: Anchor reinforcement counts for cast-in anchors only, so breakout is verified without it

  - id: tension_bar_counts
    title: The bars are within 0.5 h_ef of the anchor
    clause: R17.4.2.9
    source: the clause number is not confirmed
    needs: [bar, h_ef, rounding, tension_bar_distance]
    expr: tension_bar_distance[bar] <= 0.5 * h_ef + rounding
    warning:
      when: tension_bar_distance[bar] > 0.5 * h_ef + rounding
      text: Of the reinforcement for tension, {bar} does not count, since it is more than 0.5 h_ef from the anchor

  - id: counted_tension_bars
    title: The bars that count in tension
    clause: R17.4.2.9
    source: the clause number is not confirmed
    needs: [tension_bar_counts, tension_bars]
    for: {bar: tension_bars}
    take: which
    expr: tension_bar_counts

  - id: tension_reinforced
    title: Anchor reinforcement takes the tension
    clause: 17.4.2.9
    needs: [bars_may_count, counted_tension_bars, tension_bars]
    expr: given(tension_bars) and bars_may_count and size(counted_tension_bars) > 0

  - id: N_n_re
    title: Nominal strength of one anchor's reinforcement
    clause: 17.4.2.9
    unit: N
    needs: [counted_tension_bars, f_y_most, tension_bar_d, tension_bar_f_yk, tension_bar_n]
    for: {bar: counted_tension_bars}
    take: sum
    expr: tension_bar_n[bar] * pi / 4 * tension_bar_d[bar] ** 2 * min(tension_bar_f_yk[bar], f_y_most)
    assumption:
      - Every anchor has these bars to itself
      - when: largest(counted_tension_bars, tension_bar_f_yk) > f_y_most
        text: The bars' yield strength counts as {f_y_most}, a limit that is recalled, not confirmed
    examples:
      - {given: {counted_tension_bars: [1], tension_bar_n: [2], tension_bar_d: [12], tension_bar_f_yk: [420], inch_pound: false},
         expect: 95.0 kN}
      - {given: {counted_tension_bars: [1], tension_bar_n: [1], tension_bar_d: [10], tension_bar_f_yk: [600], inch_pound: false},
         expect: 43.2 kN}

  - id: phi_N_re
    title: Design strength of one anchor's reinforcement
    clause: 17.4.2.9
    unit: N
    needs: [N_n_re, phi_re]
    expr: phi_re * N_n_re
    examples:
      - {given: {N_n_re: 100 kN}, expect: 75 kN}

  - id: l_d_stated
    title: Development length that the design gives for this side, or 0
    symbol: l_d
    clause: 17.4.2.9
    unit: mm
    needs: [bar, hook_on_side, tension_bar_l_d, tension_bar_l_dh]
    expr: 'hook_on_side ? tension_bar_l_dh[bar] : tension_bar_l_d[bar]'

  - id: hook_on_side
    title: The bars end in a hook on this side
    clause: 17.4.2.9
    needs: [bar, side, tension_bar_shape]
    expr: side == "within" and tension_bar_shape[bar] == "hook"

  - id: l_d_least
    title: Least development length on this side
    symbol: l_d_min
    clause: 25.4.2.1, 25.4.3.1
    unit: mm
    needs: [hook_on_side, l_d_bar, l_dh_bar]
    with: {l_d_straight: 0, l_dh_basic: 0}
    expr: 'hook_on_side ? l_dh_bar : l_d_bar'

  # A hook needs no more than the straight length that the design gives.
  - id: l_d_needed
    title: Development length that the bars need on this side
    clause: 17.4.2.9
    unit: mm
    needs: [bar, hook_on_side, l_d_bar, l_d_least, l_d_stated, l_dh_bar, rounding, tension_bar_l_d]
    expr: >-
      l_d_stated > 0 ? l_d_stated : not hook_on_side ? l_d_bar :
      tension_bar_l_d[bar] > 0 ? min(l_dh_bar, tension_bar_l_d[bar]) : l_dh_bar
    assumption:
      when: l_d_stated > 0
      text: The development lengths that the design gives for the anchor reinforcement are not themselves verified
    warning:
      when: 0 < l_d_stated < l_d_least - rounding
      text: The design gives a development length of {l_d_stated}, which is under the code's least of {l_d_least}

  - id: l_d_provided
    title: Length of the bars on this side
    clause: 17.4.2.9
    unit: mm
    needs: [bar, side, tension_bar_l_1, tension_bar_l_bd]
    expr: 'side == "within" ? tension_bar_l_1[bar] : tension_bar_l_bd[bar]'

checks:
  - id: cone_taken_by_bars
    clause: 17.4.2.9
    amends: tension.cone
    needs: [tension_reinforced]
    not_required: {when: tension_reinforced, reason: anchor reinforcement takes the tension}

  - id: tension.reinforcement_steel
    title: Anchor reinforcement for tension
    clause: 17.4.2.9
    needs: [N_Ed, phi_N_re, tension_reinforced, tensioned, verifies_fasteners]
    when: verifies_fasteners and tension_reinforced
    for: {anchor: tensioned}
    empty: no anchor is in tension
    demand: N_Ed
    resistance: phi_N_re
    unit: N

  - id: tension.reinforcement_anchorage
    title: Development of the anchor reinforcement for tension
    clause: 17.4.2.9
    needs: [counted_tension_bars, l_d_needed, l_d_provided, tension_reinforced, tensioned, verifies_fasteners]
    when: verifies_fasteners and tension_reinforced
    not_required: {when: size(tensioned) == 0, reason: no anchor is in tension}
    for: {bar: counted_tension_bars, side: '["within", "beyond"]'}
    demand: l_d_needed
    resistance: l_d_provided
    unit: mm
    limit: true

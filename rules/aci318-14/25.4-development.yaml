# Development lengths of anchor reinforcement. They are written for the bars in tension, and those in shear reuse them.
rules:
  - id: d_b_bar
    title: Diameter of the bars
    symbol: d_b
    clause: "25.4"
    unit: mm
    needs: [bar, tension_bar_d]
    expr: tension_bar_d[bar]

  - id: f_y_bar
    title: Yield strength of the bars
    symbol: f_y
    clause: "25.4"
    unit: MPa
    needs: [bar, tension_bar_f_yk]
    expr: tension_bar_f_yk[bar]

  - id: c_bar_set
    title: Clear cover of the bars
    symbol: c_c
    clause: "25.4"
    unit: mm
    needs: [bar, c_cover, tension_bar_cover]
    expr: 'tension_bar_cover[bar] > 0 ? tension_bar_cover[bar] : c_cover'

  - id: bar_spacing_given
    title: The design gives the bars' spacing
    clause: "25.4"
    needs: [bar, tension_bar_spacing]
    expr: tension_bar_spacing[bar] > 0

  - id: s_bar_set
    title: Spacing of the bars
    symbol: s
    clause: Table 25.4.2.2
    unit: mm
    needs: [bar, bar_spacing_given, d_b_bar, tension_bar_spacing]
    expr: 'bar_spacing_given ? tension_bar_spacing[bar] : 3 * d_b_bar'
    assumption:
      when: not bar_spacing_given
      text: The bars of the anchor reinforcement are 2 d_b clear of each other; give their `spacing` if it is less, or to gain from more
    examples:
      - {given: {bar_spacing_given: false, d_b_bar: 16}, expect: 48}

  - id: small_bar
    title: The bars are No. 6 (19) or smaller
    clause: Table 25.4.2.4
    needs: [d_b_bar, inch_pound, rounding]
    expr: 'd_b_bar <= (inch_pound ? 0.75 * inch : 19.1) + rounding'
    examples:
      - {given: {inch_pound: true, d_b_bar: 0.75 in}, expect: true}
      - {given: {inch_pound: true, d_b_bar: 0.76 in}, expect: false}
      - {given: {inch_pound: false, d_b_bar: 19.1}, expect: true}
      - {given: {inch_pound: false, d_b_bar: 20}, expect: false}

  - id: bar_up_to_11
    title: The bars are No. 11 (36) or smaller
    clause: Table 25.4.3.2
    needs: [d_b_bar, inch_pound, rounding]
    expr: 'd_b_bar <= (inch_pound ? 1.41 * inch : 36) + rounding'
    examples:
      - {given: {inch_pound: true, d_b_bar: 1.41 in}, expect: true}
      - {given: {inch_pound: true, d_b_bar: 1.42 in}, expect: false}
      - {given: {inch_pound: false, d_b_bar: 36}, expect: true}
      - {given: {inch_pound: false, d_b_bar: 37}, expect: false}

  - id: lambda_bar
    title: Lightweight factor for development
    symbol: lambda
    clause: Table 25.4.2.4
    source: one program
    needs: [lambda]
    expr: 'lambda < 1 ? 0.75 : 1'
    warning: {when: lambda < 1, text: "That λ is 0.75 for development in any lightweight concrete rests on one source"}
    examples:
      - {given: {lambda: 0.85}, expect: 0.75, holds: [warning]}
      - {given: {lambda: 1}, expect: 1, holds: []}

  - id: bar_stress_ratio
    title: The bars' yield strength over λ √f'c, in psi or in MPa
    symbol: k_bar
    clause: 25.4.1.4
    needs: [f_y_bar, inch_pound, lambda_bar, root_f_c, unit_stress]
    expr: 'f_y_bar / unit_stress / (lambda_bar * min(root_f_c, inch_pound ? 100 : 8.3))'
    assumption: Development lengths are those for the bars' full yield strength, and are not shortened for excess steel
    examples:
      - {given: {inch_pound: true, f_y_bar: 60 ksi, lambda: 1, root_f_c: 120}, expect: 600}
      - {given: {inch_pound: false, f_y_bar: 415, lambda: 1, root_f_c: 9}, expect: 50}
      - {given: {inch_pound: false, f_y_bar: 420, lambda: 0.85, root_f_c: 5}, expect: 112}

  - id: psi_t_bar
    title: Casting position factor
    symbol: psi_t
    clause: Table 25.4.2.4
    needs: [bar, tension_bar_top]
    expr: 'tension_bar_top[bar] ? 1.3 : 1'
    examples:
      - {given: {bar: [1], tension_bar_top: [true]}, expect: 1.3}
      - {given: {bar: [1], tension_bar_top: [false]}, expect: 1}

  - id: bar_coated
    title: The bars are coated with epoxy
    clause: Table 25.4.2.4
    needs: [bar, tension_bar_epoxy]
    expr: tension_bar_epoxy[bar]

  - id: psi_e_bar
    title: Coating factor
    symbol: psi_e
    clause: Table 25.4.2.4
    needs: [bar_coated, c_bar_set, d_b_bar, rounding, s_bar_set]
    expr: 'not bar_coated ? 1 : c_bar_set < 3 * d_b_bar - rounding or s_bar_set - d_b_bar < 6 * d_b_bar - rounding ? 1.5 : 1.2'
    examples:
      - {given: {bar_coated: false}, expect: 1}
      - {given: {bar_coated: true, d_b_bar: 10, c_bar_set: 30, s_bar_set: 70}, expect: 1.2}
      - {given: {bar_coated: true, d_b_bar: 10, c_bar_set: 29, s_bar_set: 70}, expect: 1.5}
      - {given: {bar_coated: true, d_b_bar: 10, c_bar_set: 30, s_bar_set: 69}, expect: 1.5}

  - id: psi_te_bar
    title: Product of the factors for casting position and coating
    symbol: psi_te
    clause: Table 25.4.2.4
    source: the limit is from one program
    needs: [psi_e_bar, psi_t_bar]
    expr: min(psi_t_bar * psi_e_bar, 1.7)
    warning: {when: psi_t_bar * psi_e_bar > 1.7, text: "The limit of 1.7 on ψ_t ψ_e rests on one source"}
    examples:
      - {given: {psi_t_bar: 1.3, psi_e_bar: 1.35}, expect: 1.7, holds: [warning]}
      - {given: {psi_t_bar: 1.3, psi_e_bar: 1.2}, expect: 1.56, holds: []}

  - id: bars_well_spaced
    title: The bars have d_b of cover and are 2 d_b clear of each other
    clause: Table 25.4.2.2
    source: one program
    needs: [c_bar_set, d_b_bar, rounding, s_bar_set]
    expr: c_bar_set >= d_b_bar - rounding and s_bar_set - d_b_bar >= 2 * d_b_bar - rounding
    examples:
      - {given: {d_b_bar: 20, c_bar_set: 20, s_bar_set: 60}, expect: true}
      - {given: {d_b_bar: 20, c_bar_set: 19, s_bar_set: 60}, expect: false}
      - {given: {d_b_bar: 20, c_bar_set: 20, s_bar_set: 59}, expect: false}

  - id: K_simple
    title: Divisor of the simple rule
    symbol: K
    clause: Table 25.4.2.2
    source: 25 and 2.1 are from two sources, and each of the others from one
    needs: [bars_well_spaced, inch_pound, small_bar]
    expr: >-
      bars_well_spaced ? (small_bar ? (inch_pound ? 25 : 2.1) : inch_pound ? 20 : 1.7) :
      small_bar ? (inch_pound ? 50 / 3 : 1.4) : inch_pound ? 40 / 3 : 1.1
    warning:
      - when: small_bar and bars_well_spaced
        text: The cover and spacing that the simple rule for development asks for rest on one source
      - when: not (small_bar and bars_well_spaced)
        text: The divisor of the simple rule for development, and the cover and spacing that it goes with, rest on one source
    examples:
      - {given: {inch_pound: true, bars_well_spaced: true, small_bar: true}, expect: 25}
      - {given: {inch_pound: true, bars_well_spaced: true, small_bar: false}, expect: 20}
      - {given: {inch_pound: true, bars_well_spaced: false, small_bar: true}, expect: 16.667}
      - {given: {inch_pound: true, bars_well_spaced: false, small_bar: false}, expect: 13.333}
      - {given: {inch_pound: false, bars_well_spaced: true, small_bar: true}, expect: 2.1}
      - {given: {inch_pound: false, bars_well_spaced: true, small_bar: false}, expect: 1.7}
      - {given: {inch_pound: false, bars_well_spaced: false, small_bar: true}, expect: 1.4}
      - {given: {inch_pound: false, bars_well_spaced: false, small_bar: false}, expect: 1.1}

  - id: l_d_simple
    title: Development length by the simple rule
    symbol: l_d
    clause: Table 25.4.2.2
    unit: mm
    needs: [K_simple, bar_stress_ratio, d_b_bar, psi_te_bar]
    expr: bar_stress_ratio * psi_te_bar / K_simple * d_b_bar
    examples:
      - {given: {inch_pound: true, f_y_bar: 60 ksi, f_c: 4000 psi, d_b_bar: 0.625 in, psi_te_bar: 1,
          K_simple: 25}, expect: 23.72 in}
      - {given: {inch_pound: false, f_y_bar: 420, f_c: 25, d_b_bar: 12, psi_te_bar: 1.3, K_simple: 2.1}, expect: 624}

  - id: bar_confinement
    title: Confinement term, (c_b + K_tr) / d_b
    symbol: k_conf
    clause: 25.4.2.3
    source: the definition of c_b is recalled, not confirmed
    needs: [bar, c_bar_set, d_b_bar, s_bar_set, tension_bar_K_tr]
    expr: min((min(c_bar_set + d_b_bar / 2, s_bar_set / 2) + tension_bar_K_tr[bar]) / d_b_bar, 2.5)
    warning: That c_b is the lesser of the cover to the bar's centre and half the spacing is recalled, not confirmed
    examples:
      - {given: {bar: [1], tension_bar_K_tr: [5], d_b_bar: 20, c_bar_set: 25, s_bar_set: 100}, expect: 2}
      - {given: {bar: [1], tension_bar_K_tr: [0], d_b_bar: 20, c_bar_set: 40, s_bar_set: 60}, expect: 1.5}
      - {given: {bar: [1], tension_bar_K_tr: [0], d_b_bar: 10, c_bar_set: 40, s_bar_set: 100}, expect: 2.5}

  - id: l_d_general
    title: Development length by the general rule
    symbol: l_d
    clause: 25.4.2.3
    unit: mm
    needs: [bar_confinement, bar_stress_ratio, d_b_bar, inch_pound, psi_te_bar, small_bar]
    expr: '(inch_pound ? 3 / 40 : 1 / 1.1) * bar_stress_ratio * psi_te_bar * (small_bar ? 0.8 : 1) / bar_confinement * d_b_bar'
    examples:
      - {given: {inch_pound: true, f_y_bar: 60 ksi, f_c: 4000 psi, d_b_bar: 0.625 in, psi_te_bar: 1,
          bar_confinement: 2.5}, expect: 14.23 in}
      - {given: {inch_pound: false, f_y_bar: 420, f_c: 25, d_b_bar: 25, psi_te_bar: 1.3, bar_confinement: 2}, expect: 1240.9}

  - id: l_d_straight
    title: Development length of a straight bar, before its least value
    symbol: l_d
    clause: 25.4.2.1
    unit: mm
    needs: [bar_spacing_given, l_d_general, l_d_simple]
    expr: 'bar_spacing_given ? l_d_general : l_d_simple'

  - id: l_d_bar
    title: Development length of a straight bar
    symbol: l_d
    clause: 25.4.2.1
    unit: mm
    needs: [inch_pound, l_d_straight]
    expr: 'max(l_d_straight, inch_pound ? 12 * inch : 300)'
    examples:
      - {given: {inch_pound: true, l_d_straight: 9 in}, expect: 12 in}
      - {given: {inch_pound: false, l_d_straight: 200}, expect: 300}
      - {given: {inch_pound: false, l_d_straight: 400}, expect: 400}

rules:
  - id: psi_g_bar
    title: Factor for the bars' grade
    symbol: psi_g
    clause: Table 25.4.2.5
    needs: [f_y_bar, inch_pound, stress_rounding]
    expr: >-
      f_y_bar <= (inch_pound ? 60000 * psi : 420) + stress_rounding ? 1 :
      f_y_bar <= (inch_pound ? 80000 * psi : 550) + stress_rounding ? 1.15 : 1.3
    examples:
      - {given: {inch_pound: true, f_y_bar: 60 ksi}, expect: 1}
      - {given: {inch_pound: true, f_y_bar: 61 ksi}, expect: 1.15}
      - {given: {inch_pound: true, f_y_bar: 80 ksi}, expect: 1.15}
      - {given: {inch_pound: true, f_y_bar: 81 ksi}, expect: 1.3}
      - {given: {inch_pound: false, f_y_bar: 420}, expect: 1}
      - {given: {inch_pound: false, f_y_bar: 425}, expect: 1.15}
      - {given: {inch_pound: false, f_y_bar: 555}, expect: 1.3}

  - id: stress_rounding
    title: Stress that is no more than the rounding of a conversion
    clause: geometry
    unit: MPa
    needs: []
    expr: 1e-6
    examples:
      - {given: {}, expect: 1e-6}

  - id: close_strong_bars
    title: Bars of Grade 80 or more stand closer than 6 in with too little transverse reinforcement
    clause: 25.4.2.2
    source: one program
    needs: [bar, d_b_bar, f_y_bar, inch_pound, rounding, s_bar_set, stress_rounding, tension_bar_K_tr]
    expr: >-
      f_y_bar >= (inch_pound ? 80000 * psi : 550) - stress_rounding and s_bar_set < (inch_pound ? 6 * inch : 150) - rounding and
      tension_bar_K_tr[bar] < 0.5 * d_b_bar - rounding
    examples:
      - {given: {inch_pound: true, bar: [1], f_y_bar: 80 ksi, s_bar_set: 5.9 in, tension_bar_K_tr: [9], d_b_bar: 20}, expect: true}
      - {given: {inch_pound: true, bar: [1], f_y_bar: 80 ksi, s_bar_set: 6 in, tension_bar_K_tr: [9], d_b_bar: 20}, expect: false}
      - {given: {inch_pound: false, bar: [1], f_y_bar: 550, s_bar_set: 149, tension_bar_K_tr: [9], d_b_bar: 20}, expect: true}
      - {given: {inch_pound: false, bar: [1], f_y_bar: 550, s_bar_set: 150, tension_bar_K_tr: [9], d_b_bar: 20}, expect: false}
      - {given: {inch_pound: false, bar: [1], f_y_bar: 550, s_bar_set: 149, tension_bar_K_tr: [10], d_b_bar: 20}, expect: false}

  - id: l_d_straight
    replaces: true
    clause: 25.4.2.1
    needs: [bar_spacing_given, close_strong_bars, psi_g_bar]
    expr: psi_g_bar * base
    assumption:
      when: close_strong_bars and not bar_spacing_given
      text: The bars of Grade 80 (550) or more are at least 6 in (150 mm) apart, as one source says that they must be
    out_of_scope:
      when: close_strong_bars and bar_spacing_given
      reason: >-
        by one source, bars of Grade 80 (550) or more need a `spacing` of 6 in (150 mm) or a `K_tr` of 0.5 d_b; give one of
        those, or `l_d`
      clause: 25.4.2.2

  - id: psi_cover_hook
    replaces: true
    symbol: psi_o
    clause: Table 25.4.3.2
    source: 1.25 is from one summary; the limit of No. 11 is recalled
    needs: [bar_up_to_11, c_hook, d_b_bar, rounding]
    expr: 'bar_up_to_11 and c_hook >= 6 * d_b_bar - rounding ? 1 : 1.25'
    examples:
      - {given: {bar_up_to_11: true, d_b_bar: 10, c_hook: 60}, expect: 1}
      - {given: {bar_up_to_11: true, d_b_bar: 10, c_hook: 59}, expect: 1.25}

  - id: psi_r_hook
    replaces: true
    clause: Table 25.4.3.2
    source: each condition is from one program; the limit of No. 11 is recalled
    needs: [bar_up_to_11, d_b_bar, hook_confined, rounding, s_bar_set]
    expr: 'bar_up_to_11 and (hook_confined or s_bar_set >= 6 * d_b_bar - rounding) ? 1 : 1.6'
    examples:
      - {given: {bar_up_to_11: true, hook_confined: false, d_b_bar: 10, s_bar_set: 60}, expect: 1}
      - {given: {bar_up_to_11: true, hook_confined: false, d_b_bar: 10, s_bar_set: 59}, expect: 1.6}
      - {given: {bar_up_to_11: true, hook_confined: true}, expect: 1}

  - id: psi_c_hook
    title: Factor for the concrete's strength
    symbol: psi_c
    clause: Table 25.4.3.2
    source: the SI form is from one source
    needs: [f_c, inch_pound, unit_stress]
    expr: 'min(f_c / unit_stress / (inch_pound ? 15000 : 105) + 0.6, 1)'
    examples:
      - {given: {inch_pound: true, f_c: 4000 psi}, expect: 0.8667}
      - {given: {inch_pound: false, f_c: 21}, expect: 0.8}
      - {given: {inch_pound: false, f_c: 50}, expect: 1}

  - id: l_dh_basic
    replaces: true
    clause: 25.4.3.1
    source: two sources
    empirical: true
    needs: [bar_stress_ratio, d_b_bar, inch_pound, psi_c_hook, psi_cover_hook, psi_e_hook, psi_r_hook, unit_length]
    expr: >-
      bar_stress_ratio * psi_e_hook * psi_r_hook * psi_cover_hook * psi_c_hook / (inch_pound ? 55 : 23) *
      (d_b_bar / unit_length) ** 1.5 * unit_length
    warning: >-
      For a hook's development length, the conditions of ψ_r, the ψ_o of 1.25 and the SI form of ψ_c each rest on one source,
      and their limit of No. 11 bars is recalled
    examples:
      - {given: {inch_pound: true, f_y_bar: 60 ksi, f_c: 4000 psi, d_b_bar: 0.625 in, psi_e_hook: 1,
          psi_r_hook: 1, psi_cover_hook: 1}, expect: 7.39 in}
      - {given: {inch_pound: false, f_y_bar: 420, f_c: 49, d_b_bar: 16, psi_e_hook: 1, psi_r_hook: 1.6,
          psi_cover_hook: 1.25}, expect: 333.9}

rules:
  - id: psi_e_hook
    title: Coating factor of a hook
    symbol: psi_e
    clause: Table 25.4.3.2
    source: recalled, not confirmed
    needs: [bar_coated]
    expr: 'bar_coated ? 1.2 : 1'
    warning: {when: bar_coated, text: "The factor 1.2 for a hook coated with epoxy is recalled, not confirmed"}
    examples:
      - {given: {bar_coated: true}, expect: 1.2}
      - {given: {bar_coated: false}, expect: 1}

  - id: c_hook
    title: Side cover of the hook
    clause: Table 25.4.3.2
    unit: mm
    needs: [bar, c_bar_set, tension_bar_side_cover]
    expr: 'tension_bar_side_cover[bar] > 0 ? tension_bar_side_cover[bar] : c_bar_set'

  - id: hook_confined
    title: Ties confine the hook
    clause: Table 25.4.3.2
    needs: [bar, tension_bar_confined]
    expr: tension_bar_confined[bar]

  - id: psi_cover_hook
    title: Factor for the hook's cover
    symbol: psi_cc
    clause: Table 25.4.3.2
    source: recalled, not confirmed
    needs: [bar_up_to_11, c_hook, inch_pound, rounding]
    expr: 'bar_up_to_11 and c_hook >= (inch_pound ? 2.5 * inch : 65) - rounding ? 0.7 : 1'
    examples:
      - {given: {inch_pound: true, bar_up_to_11: true, c_hook: 2.5 in}, expect: 0.7}
      - {given: {inch_pound: true, bar_up_to_11: true, c_hook: 2.4 in}, expect: 1}
      - {given: {inch_pound: false, bar_up_to_11: true, c_hook: 65}, expect: 0.7}
      - {given: {inch_pound: false, bar_up_to_11: false, c_hook: 65}, expect: 1}

  - id: psi_r_hook
    title: Factor for the hook's confinement
    symbol: psi_r
    clause: Table 25.4.3.2
    source: recalled, not confirmed
    needs: [bar_up_to_11, hook_confined]
    expr: 'bar_up_to_11 and hook_confined ? 0.8 : 1'
    examples:
      - {given: {bar_up_to_11: true, hook_confined: true}, expect: 0.8}
      - {given: {bar_up_to_11: true, hook_confined: false}, expect: 1}

  - id: l_dh_basic
    title: Development length of a hook, before its least values
    symbol: l_dh
    clause: 25.4.3.1
    source: the SI factor is from one source; the inch-pound one converts to it
    unit: mm
    needs: [bar_stress_ratio, d_b_bar, inch_pound, psi_cover_hook, psi_e_hook, psi_r_hook]
    expr: '(inch_pound ? 1 / 50 : 0.24) * bar_stress_ratio * psi_e_hook * psi_cover_hook * psi_r_hook * d_b_bar'
    warning: >-
      The constant of a hook's development length rests on one source, and its factors for cover and ties on one at most.
      A 90° hook that takes the factor for cover also needs 2 in (50 mm) beyond its tail
    examples:
      - {given: {inch_pound: false, f_y_bar: 420, f_c: 25, d_b_bar: 12, psi_e_hook: 1, psi_cover_hook: 1,
          psi_r_hook: 1}, expect: 242}
      - {given: {inch_pound: true, bar_stress_ratio: 1000, d_b_bar: 1 in, psi_e_hook: 1.2,
          psi_cover_hook: 0.7, psi_r_hook: 0.8}, expect: 13.44 in}

  - id: l_dh_bar
    title: Development length of a hook
    symbol: l_dh
    clause: 25.4.3.1
    unit: mm
    needs: [d_b_bar, inch_pound, l_dh_basic]
    expr: 'max(l_dh_basic, 8 * d_b_bar, inch_pound ? 6 * inch : 150)'
    examples:
      - {given: {inch_pound: true, l_dh_basic: 4 in, d_b_bar: 0.5 in}, expect: 6 in}
      - {given: {inch_pound: false, l_dh_basic: 100, d_b_bar: 12}, expect: 150}
      - {given: {inch_pound: false, l_dh_basic: 100, d_b_bar: 25}, expect: 200}

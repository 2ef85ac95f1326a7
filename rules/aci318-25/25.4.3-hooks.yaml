# The hook goes back to the linear rule of ACI 318-14, with a factor for the bar's size.
rules:
  - {id: psi_cover_hook, from: aci318-14, replaces: true, clause: Table 25.4.3.2, source: one program}
  - {id: psi_r_hook, from: aci318-14, replaces: true, clause: Table 25.4.3.2, source: one program}
  - {id: l_dh_linear, from: aci318-14/l_dh_basic, clause: 25.4.3.1}

  - id: psi_s_hook
    title: Factor for the size of a hooked bar
    symbol: psi_s
    clause: Table 25.4.3.2
    source: one program
    needs: [bar_up_to_11, d_b_bar, inch_pound, rounding]
    expr: >-
      d_b_bar <= (inch_pound ? 1.128 * inch : 29) + rounding ? 1 : bar_up_to_11 ? 1.15 :
      d_b_bar <= (inch_pound ? 1.693 * inch : 43) + rounding ? 1.3 : 1.5
    warning: The factor for the size of a hooked bar rests on one source
    examples:
      - {given: {inch_pound: true, d_b_bar: 1.128 in}, expect: 1}
      - {given: {inch_pound: true, d_b_bar: 1.2 in}, expect: 1.15}
      - {given: {inch_pound: true, d_b_bar: 1.693 in}, expect: 1.3}
      - {given: {inch_pound: true, d_b_bar: 1.75 in}, expect: 1.5}
      - {given: {inch_pound: false, d_b_bar: 30}, expect: 1.15}
      - {given: {inch_pound: false, d_b_bar: 45}, expect: 1.5}

  - id: l_dh_basic
    replaces: true
    clause: 25.4.3.1
    needs: [l_dh_linear, psi_s_hook]
    expr: psi_s_hook * l_dh_linear

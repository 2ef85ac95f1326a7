inputs:
  - id: V_sa
    key: fastener.V_sa
    title: Nominal strength of the steel in shear
    clause: 17.5.1.2
    unit: N
    above: 0
    needs: [A_s, f_uta, is_headed, welded]
    plausible: [0.8 * default]
    default: '(is_headed and welded ? 1 : 0.6) * A_s * f_uta'
    examples:
      - {given: {fastener_type: headed, welded: true, A_s: 200, f_uta: 450}, expect: 90 kN}
      - {given: {fastener_type: headed, welded: false, A_s: 200, f_uta: 450}, expect: 54 kN}
      - {given: {fastener_type: hooked, welded: true, A_s: 200, f_uta: 450}, expect: 54 kN}

rules:
  - id: grout_factor
    title: Factor for a built-up grout pad
    symbol: k_grout
    clause: 17.5.1.3
    needs: [t_grout]
    expr: 't_grout > 0 ? 0.8 : 1'
    examples:
      - {given: {t_grout: 25}, expect: 0.8}

  - id: phi_V_sa
    title: Design strength of the steel in shear
    clause: Table 17.3.1.1
    unit: N
    needs: [V_sa, cast_in, earthquake, grout_factor, is_adhesive, phi_sa_V]
    expr: phi_sa_V * grout_factor * V_sa
    warning:
      when: not given(V_sa) and not cast_in and not is_adhesive and not earthquake
      text: The tested shear strength of a mechanical anchor can be below 0.6 A_s f_uta, so give the report's V_sa
    examples:
      - {given: {ductile: true, t_grout: 2 in, V_sa: 21.089 kip}, expect: 10.966 kip}

checks:
  - id: shear.steel
    title: Steel strength in shear
    clause: 17.5.1
    needs: [V_Ed, phi_V_sa, sheared, verifies_fasteners]
    when: verifies_fasteners
    for: {anchor: sheared}
    empty: no anchor is in shear
    demand: V_Ed
    resistance: phi_V_sa
    unit: N

  - id: shear.steel_lever
    title: Steel in shear with a lever arm
    clause: 17.5.1
    needs: [open_gap, sheared, stand_off, verifies_fasteners]
    when: verifies_fasteners and open_gap and size(sheared) > 0
    out_of_scope:
      when: open_gap
      reason: >-
        the shear bends the anchors over an open gap of {stand_off}, for which the code has no rule; grout the gap, or
        add `packs: [extended]`
    examples:
      - {given: {stand_off: 20}, holds: [out_of_scope]}

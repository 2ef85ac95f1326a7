inputs:
  - id: N_sa
    key: fastener.N_sa
    title: Nominal strength of the steel in tension
    clause: 17.4.1.2
    formula: 17.4.1.2
    unit: N
    above: 0
    needs: [A_s, f_uta]
    plausible: [0.8 * default]
    default: A_s * f_uta
    examples:
      - {given: {A_s: 157, f_uta: 400}, expect: 62.8 kN}

rules:
  - id: f_uta
    title: Tensile strength of the steel used in the formulas
    clause: 17.4.1.2
    unit: MPa
    needs: [f_uk, f_yk, inch_pound]
    expr: 'min(f_uk, 1.9 * f_yk, inch_pound ? 125000 * psi : 860)'
    examples:
      - {given: {inch_pound: true, f_uk: 58 ksi, f_yk: 36 ksi}, expect: 58 ksi}
      - {given: {inch_pound: true, f_uk: 150 ksi, f_yk: 130 ksi}, expect: 125 ksi}
      - {given: {inch_pound: false, f_uk: 500, f_yk: 210}, expect: 399}
      - {given: {inch_pound: false, f_uk: 1000, f_yk: 900}, expect: 860}

  - id: phi_N_sa
    title: Design strength of the steel in tension
    clause: Table 17.3.1.1
    unit: N
    needs: [N_sa, cast_in, is_adhesive, phi_sa_N]
    expr: phi_sa_N * N_sa
    warning:
      when: not given(N_sa) and not cast_in and not is_adhesive
      text: A mechanical anchor is often thinner than its thread. A_s must be its least section, or give the report's N_sa
    examples:
      - {given: {ductile: true, N_sa: 35.148 kip}, expect: 26.361 kip}

checks:
  - id: tension.steel
    title: Steel strength in tension
    clause: 17.4.1
    needs: [N_Ed, phi_N_sa, tensioned, verifies_fasteners]
    when: verifies_fasteners
    for: {anchor: tensioned}
    empty: no anchor is in tension
    demand: N_Ed
    resistance: phi_N_sa
    unit: N

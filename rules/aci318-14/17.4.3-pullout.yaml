inputs:
  - id: N_p_cr
    key: fastener.N_p_cr
    title: Pullout strength in cracked concrete, or none where the report says that it does not govern
    clause: 17.4.3.2
    source: the clause number is not confirmed
    unit: N
    above: 0
    words: {none: inf}
    unbounded: true
  - id: N_p_uncr
    key: fastener.N_p_uncr
    title: Pullout strength in uncracked concrete, or none where the report says that it does not govern
    clause: 17.4.3.2
    source: the clause number is not confirmed
    unit: N
    above: 0
    words: {none: inf}
    unbounded: true
  - id: n_p
    key: fastener.n_p
    title: Exponent with which the report scales pullout from f'c = 2500 psi
    clause: 17.4.3.2
    source: the clause number is not confirmed
    min: 0
    max: 1
    plausible: [0.5]
    default: 0
  - id: e_h
    key: fastener.e_h
    title: Length of the hook, from the inner face of the shaft to its tip
    clause: 17.4.3.5
    unit: mm
    above: 0
  - id: A_h
    replaces: true
    clause: 17.4.3.4
    needs: [d_a, d_h]
    default: pi / 4 * (d_h ** 2 - d_a ** 2)
    missing:
      when: not given(d_h) or d_h <= d_a
      reason: give fastener.A_h, or the d_h of a round head that is wider than the shaft
    examples:
      - {given: {d_h: 32, d: 16}, expect: 603.2}

rules:
  - id: N_p_headed
    title: Pullout strength of a head
    clause: 17.4.3.4
    unit: N
    needs: [A_h, f_c]
    expr: 8 * A_h * f_c
    examples:
      - {given: {A_h: 600, f_c: 25}, expect: 120 kN}

  - id: N_p_hooked
    title: Pullout strength of a hook
    clause: 17.4.3.5
    unit: N
    needs: [d_a, e_h, f_c, rounding]
    out_of_scope:
      when: e_h < 3 * d_a - rounding
      reason: the hook of e_h = {e_h} is shorter than 3 d_a
    expr: 0.9 * f_c * min(e_h, 4.5 * d_a) * d_a
    assumption:
      when: e_h > 4.5 * d_a + rounding
      text: The hook of {e_h} counts as 4.5 d_a long
    examples:
      - {given: {f_c: 25, e_h: 80, d_a: 20}, expect: 36 kN}
      - {given: {f_c: 25, e_h: 120, d_a: 20}, expect: 40.5 kN}
      - {given: {e_h: 59, d_a: 20}, holds: [out_of_scope]}
      - {given: {e_h: 60, d_a: 20}, holds: []}
      - {given: {e_h: 90, d_a: 20}, holds: []}
      - {given: {e_h: 91, d_a: 20}, holds: [assumption]}

  - id: psi_c_P
    title: Factor for uncracked concrete under a head or a hook
    clause: 17.4.3.6
    needs: [uncracked]
    expr: 'uncracked ? 1.4 : 1'
    examples:
      - {given: {uncracked: true}, expect: 1.4}

  - id: N_p_tested
    title: The product's pullout strength for this concrete condition
    clause: 17.4.3.2
    source: the clause number is not confirmed
    unit: N
    unbounded: true
    needs: [N_p_cr, N_p_uncr, uncracked]
    expr: 'uncracked ? N_p_uncr : N_p_cr'

  - id: N_p_product
    title: The product's pullout strength in the concrete in use
    clause: 17.4.3.2
    source: the clause number is not confirmed
    unit: N
    unbounded: true
    needs: [N_p_tested, f_c_ratio, lambda, lambda_a, n_p]
    expr: lambda_a * N_p_tested * f_c_ratio ** n_p
    reading:
      when: lambda < 1
      text: λ_a also reduces the tested pullout strength of a post-installed anchor
    examples:
      - {given: {lambda: 1, N_p_tested: 10 kip, f_c: 4000 psi, n_p: 0.5}, expect: 12.649 kip}
      - {given: {lambda_a: 0.68, N_p_tested: 10 kip, f_c: 4000 psi}, expect: 6.8 kip}
      - {given: {lambda: 1}, holds: []}
      - {given: {lambda: 0.85}, holds: [reading]}

  - id: pullout_stated
    title: The product states a pullout strength for this load case
    clause: 17.4.3.2
    source: the clause number is not confirmed
    needs: [N_p_cr, N_p_eq, N_p_uncr, earthquake, uncracked]
    expr: '(uncracked ? given(N_p_uncr) : given(N_p_cr)) or earthquake and given(N_p_eq)'

  - id: N_pn
    title: Nominal pullout strength
    clause: 17.4.3.1
    unit: N
    needs: [N_p_headed, N_p_hooked, N_p_product, cast_in, is_headed, psi_c_P, pullout_stated]
    expr: >-
      not cast_in ? N_p_product :
      min(psi_c_P * (is_headed ? N_p_headed : N_p_hooked), pullout_stated ? N_p_product : inf)
    examples:
      - {given: {fastener_type: headed, uncracked: true, N_p_headed: 120 kN}, expect: 168 kN}

  - id: phi_N_pn
    title: Design pullout strength
    clause: Table 17.3.1.1
    unit: N
    needs: [N_pn, phi_p, seismic_factor]
    expr: seismic_factor * phi_p * N_pn
    examples:
      - {given: {seismic_factor: 1, phi_p: 0.7, N_pn: 37.216 kip}, expect: 26.051 kip}

checks:
  - id: tension.pullout
    title: Pullout
    clause: 17.4.3
    needs: [N_Ed, N_p_tested, cast_in, is_adhesive, phi_N_pn, tensioned, verifies_fasteners]
    when: verifies_fasteners
    not_required:
      - {when: size(tensioned) == 0, reason: no anchor is in tension}
      - {when: is_adhesive, reason: the bond check covers it}
      - {when: not cast_in and N_p_tested == inf, reason: the product's report says that pullout does not govern}
    for: {anchor: tensioned}
    demand: N_Ed
    resistance: phi_N_pn
    unit: N

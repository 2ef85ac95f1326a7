inputs:
  - {id: tau_Rk_cr, from: en1992-4, clause: HK guide 5.2.2}
  - {id: tau_Rk_ucr, from: en1992-4, clause: HK guide 5.2.2}

rules:
  - {id: fails_by_bond, from: en1992-4, clause: HK guide Table 5.1}
  - {id: tau_Rk, from: en1992-4, clause: HK guide 5.2.2}

  - id: N0_Rk_p
    title: Bond resistance of a single fastener
    clause: TR 029 5.2.2.3
    formula: 5.2a
    also: [HK guide 5.2]
    unit: N
    needs: [alpha_sus, d, h_ef, tau_Rk]
    expr: tau_Rk * pi * d * h_ef
    warning:
      when: given(alpha_sus) and alpha_sus > 0
      text: The edition has no factor for sustained load on the bond, so alpha_sus has no effect
    examples:
      - {given: {tau_Rk: 8.5, d: 16, h_ef: 125}, expect: 53.41 kN, source: HK guide example 8.3}

  - id: s_cr_Np
    title: Spacing that the full bond resistance needs
    clause: HK guide 5.2.2
    formula: "5.1"
    also: [TR 029 5.2c]
    source: TR 029 writes 20 d √(τ / 7.5), which is 0.04 % more
    unit: mm
    needs: [d, h_ef, tau_Rk_ucr]
    empirical: true
    expr: min(7.3 * d * sqrt(tau_Rk_ucr), 3 * h_ef)
    examples:
      - {given: {d: 16, tau_Rk_ucr: 18, h_ef: 125}, expect: 375, source: HK guide example 8.3}
      - {given: {d: 16, tau_Rk_ucr: 18, h_ef: 200}, expect: 495.54, source: HK guide example 8.3}

  - {id: c_cr_Np, from: en1992-4, clause: TR 029 5.2.2.3, formula: 5.2d, also: [HK guide 5.5]}
  - {id: A0_p_N, from: en1992-4, clause: HK guide 5.2.2}
  - {id: A_p_N, from: en1992-4, clause: HK guide 5.2.2.1}

  - id: tau_Rk_c
    title: Bond strength at which a cone breaks out
    clause: HK guide 5.2.2
    formula: "5.3"
    source: TR 029 rounds k_1 / π to 2.3 and 3.2
    unit: MPa
    needs: [d, f_cube, h_ef, k_1]
    empirical: true
    expr: k_1 / (pi * d) * sqrt(h_ef * f_cube)
    examples:
      - {given: {k_1: 7.2, d: 16, h_ef: 125, f_cube: 25}, expect: 8.007}

  - {id: psi0_g_Np, from: en1992-4, clause: HK guide 5.2.2.2}
  - {id: psi_g_Np, from: en1992-4, clause: TR 029 5.2.2.3, formula: 5.2f, also: [HK guide 5.6]}
  - {id: psi_s_Np, from: en1992-4, clause: HK guide 5.2.2.1}
  - {id: psi_ec_Np, from: en1992-4, clause: HK guide 5.2.2.4}
  - {id: N_Rk_p_bond, from: en1992-4, clause: HK guide 5.2.2, formula: "5.4"}

  - {id: narrow_for_bond, from: en1992-4, clause: HK guide 5.2.2.5}
  - {id: h_ef_narrow_bond, from: en1992-4, clause: HK guide 5.2.2.5}

  - id: s_cr_Np_narrow
    title: Spacing that stands for s_cr,Np in a narrow member
    symbol: s_prime_cr_Np
    clause: HK guide 5.2.2.5
    formula: "4.14"
    unit: mm
    needs: [h_ef, h_ef_narrow_bond, s_cr_Np]
    expr: s_cr_Np * h_ef_narrow_bond / h_ef
    examples:
      - {given: {s_cr_Np: 300, h_ef_narrow_bond: 80, h_ef: 200}, expect: 120}

  - id: N_Rk_p_bond_narrow
    from: en1992-4
    clause: HK guide 5.2.2.5
    needs: [h_ef_narrow_bond, k_1, narrow_for_bond, psi_re_N, s_cr_Np_narrow, tau_Rk]
    with: {h_ef: h_ef_narrow_bond, s_cr_Np: s_cr_Np_narrow, psi_re_N: psi_re_N, tau_Rk: tau_Rk, k_1: k_1}

  - {id: N_Rd_p_bond, from: en1992-4, clause: HK guide Table 5.1}

  - id: bond_groups
    from: en1992-4
    clause: HK guide 5.2.2.1
    needs: [c_cr_Np, cone_groups]
    expr: cone_groups

checks:
  - id: tension.bond
    title: Combined pull-out and concrete failure
    clause: TR 029 5.2.2.3
    needs: [N_Ed_g, N_Rd_p_bond, bond_groups, fails_by_bond, tensioned, verifies_fasteners]
    when: verifies_fasteners
    not_required:
      - {when: size(tensioned) == 0, reason: no anchor is in tension}
      - {when: not fails_by_bond, reason: the fastener does not hold by bond}
    for: {group: bond_groups}
    demand: N_Ed_g
    resistance: N_Rd_p_bond
    unit: N

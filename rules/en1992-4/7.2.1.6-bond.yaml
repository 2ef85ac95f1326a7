inputs:
  - id: tau_Rk_cr
    key: fastener.tau_Rk_cr
    title: Bond strength in cracked C20/25
    clause: 7.2.1.6 (2)
    unit: MPa
    above: 0
  - id: tau_Rk_ucr
    key: fastener.tau_Rk_ucr
    title: Bond strength in uncracked C20/25
    clause: 7.2.1.6 (2)
    unit: MPa
    above: 0
  - id: psi0_sus
    key: fastener.psi0_sus
    title: Share of the bond strength that lasts under sustained load
    clause: 7.2.1.6 (2)
    above: 0
    max: 1
    plausible: [0.5, 0.8]
    default: 0.6

rules:
  - id: fails_by_bond
    title: The fastener has a bond resistance
    clause: Table 7.1
    needs: [fastener_type, is_bonded, pullout_stated, tau_Rk_cr, tau_Rk_ucr]
    expr: >-
      is_bonded or fastener_type == "bonded-expansion" and (given(tau_Rk_cr) or given(tau_Rk_ucr) or not pullout_stated)

  - id: tau_Rk
    title: Bond strength in the concrete in use
    clause: 7.2.1.6 (2)
    unit: MPa
    needs: [cracked, psi_c, tau_Rk_cr, tau_Rk_ucr]
    expr: 'psi_c * (cracked ? tau_Rk_cr : tau_Rk_ucr)'
    examples:
      - {given: {cracked: true, tau_Rk_cr: 9.5, psi_c: 1.04}, expect: 9.88}

  - id: psi_sus
    title: Sustained load factor
    clause: 7.2.1.6 (2)
    formula: 7.14a, 7.14b
    needs: [alpha_sus, psi0_sus]
    expr: 'alpha_sus <= psi0_sus ? 1 : psi0_sus + 1 - alpha_sus'
    examples:
      - {given: {alpha_sus: 0.5, psi0_sus: 0.6}, expect: 1}
      - {given: {alpha_sus: 0.9, psi0_sus: 0.74}, expect: 0.84}

  - id: N0_Rk_p
    title: Bond resistance of a single fastener
    clause: 7.2.1.6 (2)
    formula: "7.14"
    also: [handbook 3.4d]
    unit: N
    needs: [d, h_ef, psi_sus, tau_Rk]
    expr: psi_sus * tau_Rk * pi * d * h_ef
    examples:
      - {given: {psi_sus: 1, tau_Rk: 8.5, d: 12, h_ef: 109}, expect: 34.9 kN, source: handbook example 3.10}

  - id: s_cr_Np
    title: Spacing that the full bond resistance needs
    clause: 7.2.1.6 (3)
    formula: "7.15"
    unit: mm
    needs: [d, h_ef, psi_sus, tau_Rk_ucr]
    empirical: true
    expr: min(7.3 * d * sqrt(psi_sus * tau_Rk_ucr), 3 * h_ef)
    examples:
      - {given: {d: 12, psi_sus: 1, tau_Rk_ucr: 18, h_ef: 109}, expect: 327, source: handbook example 3.10}
      - {given: {d: 12, psi_sus: 1, tau_Rk_ucr: 18, h_ef: 200}, expect: 371.6, source: handbook example 3.10}

  - id: c_cr_Np
    title: Edge distance that the full bond resistance needs
    clause: 7.2.1.6 (3)
    formula: "7.16"
    unit: mm
    needs: [s_cr_Np]
    expr: s_cr_Np / 2
    examples:
      - {given: {s_cr_Np: 327}, expect: 163.5, source: handbook example 3.10}

  - id: A0_p_N
    title: Bond area of a single fastener
    clause: 7.2.1.6 (3)
    also: [handbook 3.4e]
    unit: mm2
    needs: [A0_c_N, c_cr_Np]
    with: {c_cr_N: c_cr_Np}
    expr: A0_c_N
    examples:
      - {given: {c_cr_Np: 163.5}, expect: 106929, source: handbook example 3.10}

  - id: A_p_N
    title: Bond area of the group
    clause: 7.2.1.6 (3)
    unit: mm2
    needs: [A_c_N, c_cr_Np]
    with: {c_cr_N: c_cr_Np}
    expr: A_c_N

  - id: k_3
    title: Factor for the bond strength at which a cone breaks out
    clause: 7.2.1.6 (4)
    needs: [cracked]
    expr: 'cracked ? 7.7 : 11.0'
    examples:
      - {given: {cracked: false}, expect: 11}

  - id: tau_Rk_c
    title: Bond strength at which a cone breaks out
    clause: 7.2.1.6 (4)
    formula: "7.19"
    unit: MPa
    needs: [d, f_ck, h_ef, k_3]
    empirical: true
    expr: k_3 / (pi * d) * sqrt(h_ef * f_ck)
    examples:
      - {given: {cracked: true, d: 12, h_ef: 109, f_ck: 20}, expect: 9.54, source: handbook example 3.10}

  - id: psi0_g_Np
    title: Group factor at zero spacing
    clause: 7.2.1.6 (4)
    formula: "7.18"
    also: [handbook 3.4g]
    needs: [group, tau_Rk, tau_Rk_c]
    expr: max(sqrt(size(group)) - (sqrt(size(group)) - 1) * (tau_Rk / tau_Rk_c) ** 1.5, 1)
    examples:
      - {given: {group: [1, 2, 3, 4], tau_Rk: 8.5, tau_Rk_c: 9.54}, expect: 1.159, source: handbook example 3.17}

  - id: psi_g_Np
    title: Group factor
    clause: 7.2.1.6 (4)
    formula: "7.17"
    also: [handbook 3.4f]
    needs: [group, psi0_g_Np, s_cr_Np, s_mean, x, y]
    expr: max(psi0_g_Np - sqrt(s_mean / s_cr_Np) * (psi0_g_Np - 1), 1)
    reading:
      when: psi0_g_Np > 1 and lines(group, x) > 1 and lines(group, y) > 1
      text: The spacing in ψ_g,Np is the mean of the group's spacings in x and in y
    examples:
      - {given: {psi0_g_Np: 1.159, s_mean: 200, s_cr_Np: 327}, expect: 1.035, source: handbook example 3.17}
      - {given: {psi0_g_Np: 1.05, group: [1, 2, 3, 4], x: [0, 100, 0, 100], "y": [0, 0, 100, 100]}, holds: [reading]}

  - id: psi_s_Np
    title: Edge disturbance factor for bond
    clause: 7.2.1.6 (5)
    formula: "7.20"
    also: [handbook 3.4h]
    needs: [c_cr_Np, psi_s_N]
    with: {c_cr_N: c_cr_Np}
    expr: psi_s_N
    examples:
      - {given: {c: 100, c_cr_Np: 150}, expect: 0.9}

  - id: psi_ec_Np
    title: Eccentricity factor for bond
    clause: 7.2.1.6 (7)
    formula: "7.21"
    also: [handbook 3.4j]
    needs: [c_cr_Np, psi_ec_N]
    with: {c_cr_N: c_cr_Np}
    expr: psi_ec_N
    examples:
      - {given: {e_N_x: 50, e_N_y: 0, c_cr_Np: 150}, expect: 0.75}

  - id: N_Rk_p_bond
    title: Characteristic bond resistance
    symbol: N_Rk_p
    clause: 7.2.1.6 (1)
    formula: "7.13"
    also: [handbook 3.4c]
    unit: N
    needs: [A0_p_N, A_p_N, N0_Rk_p, psi_ec_Np, psi_g_Np, psi_re_N, psi_s_Np]
    expr: N0_Rk_p * (A_p_N / A0_p_N) * psi_g_Np * psi_s_Np * psi_re_N * psi_ec_Np
    examples:
      - given: {N0_Rk_p: 35 kN, A_p_N: 160000, A0_p_N: 100000, psi_g_Np: 1.05, psi_s_Np: 0.9, psi_re_N: 0.95, psi_ec_Np: 0.8}
        expect: 40.22 kN

  - id: narrow_for_bond
    title: Three or more edges are nearer than c_cr,Np
    clause: 7.2.1.6 (8)
    needs: [c_cr_Np, narrow]
    with: {c_cr_N: c_cr_Np}
    expr: narrow

  - id: h_ef_narrow_bond
    title: Embedment that stands for h_ef in the bond of a narrow member
    symbol: h_prime_ef
    clause: 7.2.1.6 (8)
    unit: mm
    needs: [c_cr_Np, c_nearest, h_ef_narrow]
    with: {c_cr_N: c_cr_Np}
    expr: h_ef_narrow
    reading: Edges within c_cr,Np = {c_cr_Np} on three sides or four shorten the bond, the nearest being at {c_nearest}

  - id: N_Rk_p_bond_narrow
    title: Bond resistance in a narrow member
    clause: 7.2.1.6 (8)
    amends: N_Rk_p_bond
    needs: [h_ef_narrow_bond, narrow_for_bond, psi_re_N, tau_Rk, tau_Rk_ucr]
    when: narrow_for_bond
    with: {h_ef: h_ef_narrow_bond, psi_re_N: psi_re_N, tau_Rk: tau_Rk, tau_Rk_ucr: tau_Rk_ucr}
    expr: base
    reading: >-
      Three or more edges are close, so the bond is computed with the smaller h'_ef. A wider
      member or a deeper anchor can then give less

  - id: N_Rd_p_bond
    title: Design bond resistance
    symbol: N_Rd_p
    clause: Table 7.1
    also: [handbook 3.4a, handbook 3.4b]
    unit: N
    needs: [N_Rk_p_bond, gamma_Mp]
    expr: N_Rk_p_bond / gamma_Mp
    examples:
      - {given: {N_Rk_p_bond: 57 kN, gamma_Mp: 1.5}, expect: 38 kN, source: handbook example 3.10}

  - id: bond_groups
    title: The tensioned anchors whose bond areas overlap
    clause: 3.1.30, 7.2.1.6 (3)
    needs: [c_cr_Np, overlapping_groups]
    with: {c_cr_N: c_cr_Np}
    expr: overlapping_groups

checks:
  - id: tension.bond
    title: Combined pull-out and concrete failure
    clause: 7.2.1.6
    needs: [N_Ed_g, N_Rd_p_bond, bond_groups, fails_by_bond, tensioned, verifies_fasteners]
    when: verifies_fasteners
    not_required:
      - {when: size(tensioned) == 0, reason: no anchor is in tension}
      - {when: not fails_by_bond, reason: the fastener does not hold by bond, clause: Table 7.1}
    for: {group: bond_groups}
    demand: N_Ed_g
    resistance: N_Rd_p_bond
    unit: N

# A cone factor belongs to one kind of strength. k_cr_N and k_ucr_N go with the cylinder strength and never enter a
# formula here. They only bar the default, where they show the product to be weaker than the usual anchor.
inputs:
  - id: k_cr_N
    key: fastener.k_cr_N
    title: Cone factor in cracked concrete on the cylinder strength, which this edition does not use
    clause: HK guide 4.2.3
    above: 0
  - id: k_ucr_N
    key: fastener.k_ucr_N
    title: Cone factor in uncracked concrete on the cylinder strength, which this edition does not use
    clause: HK guide 4.2.3
    above: 0
  - id: k_cr_N_cube
    key: fastener.k_cr_N_cube
    title: Cone factor in cracked concrete, on the cube strength
    clause: Annex C (5.2a)
    above: 0
    needs: [k_cr_N]
    plausible: [8.5]
    default: 7.2
    missing:
      when: given(k_cr_N) and k_cr_N < 7.7
      reason: k_cr_N = {k_cr_N} goes with the cylinder strength, and is too low for the usual factor to stand in
    examples:
      - {given: {k_cr_N: 7.7}, holds: []}
      - {given: {k_cr_N: 7.6}, holds: [missing]}
  - id: k_ucr_N_cube
    key: fastener.k_ucr_N_cube
    title: Cone factor in uncracked concrete, on the cube strength
    clause: Annex C (5.2a)
    above: 0
    needs: [k_ucr_N]
    plausible: [11.9]
    default: 10.1
    missing:
      when: given(k_ucr_N) and k_ucr_N < 11
      reason: k_ucr_N = {k_ucr_N} goes with the cylinder strength, and is too low for the usual factor to stand in
    examples:
      - {given: {k_ucr_N: 11}, holds: []}
      - {given: {k_ucr_N: 10.9}, holds: [missing]}
  - id: c_cr_N
    key: fastener.c_cr_N
    from: en1992-4
    clause: HK guide 4.2.3

rules:
  - id: k_1
    title: Cone factor, on the cube strength
    clause: Annex C (5.2a)
    needs: [cracked, k_cr_N, k_cr_N_cube, k_ucr_N, k_ucr_N_cube]
    expr: 'cracked ? k_cr_N_cube : k_ucr_N_cube'
    warning:
      - when: cracked and given(k_cr_N) and not given(k_cr_N_cube)
        text: >-
          k_cr_N = {k_cr_N} goes with the cylinder strength and is not used. This edition works on the cube strength,
          with k_cr_N_cube = {k_cr_N_cube}
      - when: not cracked and given(k_ucr_N) and not given(k_ucr_N_cube)
        text: >-
          k_ucr_N = {k_ucr_N} goes with the cylinder strength and is not used. This edition works on the cube strength,
          with k_ucr_N_cube = {k_ucr_N_cube}
    examples:
      - {given: {cracked: true, k_cr_N: 8.9}, expect: 7.2}
      - {given: {cracked: false, k_ucr_N: 11, k_ucr_N_cube: 9.8}, expect: 9.8}

  - id: N0_Rk_c
    title: Cone resistance of a single fastener
    clause: Annex C (5.2a)
    also: [TR 029 5.3a, HK guide 4.3]
    unit: N
    needs: [f_cube, h_ef, k_1]
    empirical: true
    expr: k_1 * sqrt(f_cube) * h_ef ** 1.5
    examples:
      - {given: {k_1: 7.2, f_cube: 35, h_ef: 60}, expect: 19.80 kN, source: HK guide example 8.1}

  - {id: s_cr_N, from: en1992-4, clause: HK guide 4.2.3.1}
  - {id: A0_c_N, from: en1992-4, clause: Annex C (5.2b), also: [HK guide 4.2]}
  - {id: A_c_N, from: en1992-4, clause: HK guide 4.2.3.1, formula: "4.5, 4.6, 4.7"}
  - {id: psi_s_N, from: en1992-4, clause: Annex C (5.2c), also: [HK guide 4.8]}
  - {id: psi_re_N, from: en1992-4, clause: Annex C (5.2d), also: [HK guide 4.9]}
  - {id: psi_ec_N, from: en1992-4, clause: Annex C (5.2e), also: [HK guide 4.10]}

  - id: N_Rk_c
    title: Characteristic cone resistance
    clause: HK guide 4.2.3
    formula: "4.4"
    unit: N
    needs: [A0_c_N, A_c_N, N0_Rk_c, psi_ec_N, psi_re_N, psi_s_N]
    expr: N0_Rk_c * (A_c_N / A0_c_N) * psi_s_N * psi_re_N * psi_ec_N
    examples:
      - given: {N0_Rk_c: 19.80 kN, A_c_N: 99000, A0_c_N: 32400, psi_s_N: 0.9, psi_re_N: 1, psi_ec_N: 1}
        expect: 54.44 kN
        source: HK guide example 8.1
      - {given: {N0_Rk_c: 20 kN, A_c_N: 150000, A0_c_N: 50000, psi_s_N: 0.9, psi_re_N: 0.85, psi_ec_N: 0.5}, expect: 22.95 kN}

  - {id: close_edges, from: en1992-4, clause: HK guide 4.2.3.4}
  - {id: narrow, from: en1992-4, clause: HK guide 4.2.3.4}
  - {id: c_max, from: en1992-4, clause: HK guide 4.2.3.4}
  - {id: s_max, from: en1992-4, clause: HK guide 4.2.3.4}
  - {id: h_ef_narrow, from: en1992-4, clause: HK guide 4.2.3.4, formula: "4.13a, 4.13b"}
  - {id: c_cr_N_narrow, from: en1992-4, clause: HK guide 4.2.3.4, formula: "4.15"}

  - id: N_Rk_c_narrow
    from: en1992-4
    clause: HK guide 4.2.3.4
    needs: [c_cr_N_narrow, h_ef_narrow, k_1, narrow, psi_re_N]
    with: {h_ef: h_ef_narrow, c_cr_N: c_cr_N_narrow, psi_re_N: psi_re_N, k_1: k_1}

  - {id: N_Rd_c, from: en1992-4, clause: HK guide Table 4.1}

  - id: cone_groups
    title: The tensioned anchors whose cones overlap
    clause: HK guide 4.2.3.1
    needs: [s_cr_N, splits_into_cones, tension_parts, tensioned, x, y]
    expr: groups_of(tension_parts, x, y, s_cr_N)
    reading:
      when: size(tensioned) > 1 and splits_into_cones
      text: Anchors farther apart than s_cr are verified as separate groups, each with its own load and edge distance
    examples:
      - {given: {tensioned: [1, 2], splits_into_cones: true}, holds: [reading]}

  - {id: splits_into_cones, from: en1992-4, clause: HK guide 4.2.3.1}

checks:
  - id: tension.cone
    title: Concrete cone failure
    clause: HK guide 4.2.3
    needs: [N_Ed_g, N_Rd_c, cone_groups, tensioned, verifies_fasteners]
    when: verifies_fasteners
    not_required: {when: size(tensioned) == 0, reason: no anchor is in tension}
    for: {group: cone_groups}
    demand: N_Ed_g
    resistance: N_Rd_c
    unit: N

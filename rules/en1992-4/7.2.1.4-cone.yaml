inputs:
  - id: k_cr_N
    key: [fastener.k_cr_N, channel.k_cr_N]
    title: Cone factor in cracked concrete
    clause: 7.2.1.4 (2)
    above: 0
    needs: [is_headed, k_cr_N_cube]
    plausible: [0.9 * default]
    default: 'is_headed ? 8.9 : 7.7'
    missing:
      when: 'given(k_cr_N_cube) and k_cr_N_cube < (is_headed ? 8.5 : 7.2)'
      reason: k_cr_N_cube = {k_cr_N_cube} goes with the cube strength, and is too low for the usual factor to stand in
    examples:
      - {given: {is_headed: true, k_cr_N_cube: 8.5}, expect: 8.9, holds: []}
      - {given: {is_headed: false, k_cr_N_cube: 7.2}, expect: 7.7, holds: []}
      - {given: {is_headed: false, k_cr_N_cube: 7.1}, holds: [missing]}
  - id: k_ucr_N
    key: [fastener.k_ucr_N, channel.k_ucr_N]
    title: Cone factor in uncracked concrete
    clause: 7.2.1.4 (2)
    above: 0
    needs: [is_headed, k_ucr_N_cube]
    plausible: [0.9 * default]
    default: 'is_headed ? 12.7 : 11.0'
    missing:
      when: 'given(k_ucr_N_cube) and k_ucr_N_cube < (is_headed ? 11.9 : 10.1)'
      reason: k_ucr_N_cube = {k_ucr_N_cube} goes with the cube strength, and is too low for the usual factor to stand in
    examples:
      - {given: {is_headed: true, k_ucr_N_cube: 11.9}, expect: 12.7, holds: []}
      - {given: {is_headed: false, k_ucr_N_cube: 10.1}, expect: 11, holds: []}
      - {given: {is_headed: false, k_ucr_N_cube: 10}, holds: [missing]}
  - id: k_cr_N_cube
    key: fastener.k_cr_N_cube
    title: Cone factor in cracked concrete on the cube strength, which this edition does not use
    clause: 7.2.1.4 (2)
    above: 0
  - id: k_ucr_N_cube
    key: fastener.k_ucr_N_cube
    title: Cone factor in uncracked concrete on the cube strength, which this edition does not use
    clause: 7.2.1.4 (2)
    above: 0
  - id: c_cr_N
    key: fastener.c_cr_N
    title: Edge distance that a full cone needs
    clause: 7.2.1.4 (3)
    unit: mm
    above: 0
    needs: [h_ef]
    plausible: [1.33 * default]
    default: 1.5 * h_ef

rules:
  - id: k_1
    title: Cone factor
    clause: 7.2.1.4 (2)
    needs: [cracked, k_cr_N, k_cr_N_cube, k_ucr_N, k_ucr_N_cube]
    expr: 'cracked ? k_cr_N : k_ucr_N'
    warning:
      when: 'cracked ? given(k_cr_N_cube) and not given(k_cr_N) : given(k_ucr_N_cube) and not given(k_ucr_N)'
      text: The product's cone factor goes with the cube strength and is not used. This edition works on the cylinder strength

  - id: N0_Rk_c
    title: Cone resistance of a single fastener
    clause: 7.2.1.4 (2)
    formula: "7.2"
    also: [handbook 2.7b, handbook 3.5d]
    unit: N
    needs: [f_ck, h_ef, k_1]
    empirical: true
    expr: k_1 * sqrt(f_ck) * h_ef ** 1.5
    examples:
      - {given: {k_1: 7.7, f_ck: 20, h_ef: 70}, expect: 20167, source: handbook example 3.11}

  - id: s_cr_N
    title: Spacing that full cones need
    clause: 7.2.1.4 (3)
    unit: mm
    needs: [c_cr_N]
    expr: 2 * c_cr_N

  - id: A0_c_N
    title: Projected area of a full cone
    clause: 7.2.1.4 (3)
    formula: "7.3"
    also: [handbook 3.5e]
    unit: mm2
    needs: [s_cr_N]
    expr: s_cr_N ** 2
    examples:
      - {given: {s_cr_N: 210}, expect: 44100, source: handbook example 3.11}

  - id: A_c_N
    title: Projected area of the group's cones
    clause: 7.2.1.4 (3), Figure 7.4
    unit: mm2
    needs: [area_bottom, area_left, area_right, area_top, d_pier, group, r_pier, s_cr_N, x, y]
    expr: >-
      given(d_pier) ? union_area_in_circle(group, x, y, s_cr_N, area_left, area_right, area_bottom, area_top, r_pier) :
      union_area(group, x, y, s_cr_N, area_left, area_right, area_bottom, area_top)
    examples:
      - given: {group: [1, 2, 3, 4], x: [-90, 90, -90, 90], "y": [-90, -90, 90, 90], s_cr_N: 210,
          area_left: -190, area_right: inf, area_bottom: -inf, area_top: inf}
        expect: 150150
        source: handbook example 3.11

  - id: psi_s_N
    title: Edge disturbance factor
    clause: 7.2.1.4 (4)
    formula: "7.4"
    also: [handbook 3.5f]
    needs: [c, c_cr_N]
    expr: min(0.7 + 0.3 * c / c_cr_N, 1)
    examples:
      - {given: {c: 100, c_cr_N: 105}, expect: 0.986, source: handbook example 3.11}

  - id: psi_re_N
    title: Shell spalling factor
    clause: 7.2.1.4 (5)
    formula: "7.5"
    also: [handbook 2.7g, handbook 3.4i, handbook 3.5g]
    needs: [dense_reinforcement, h_ef]
    expr: 'h_ef < 100 and dense_reinforcement ? 0.5 + h_ef / 200 : 1'
    examples:
      - {given: {h_ef: 70, dense_reinforcement: true}, expect: 0.85, source: handbook example 3.11}
      - {given: {h_ef: 70, dense_reinforcement: false}, expect: 1}

  - id: psi_ec_N
    title: Eccentricity factor, for both directions
    clause: 7.2.1.4 (6)
    formula: "7.6"
    also: [handbook 3.5h]
    needs: [e_N_x, e_N_y, s_cr_N]
    expr: 1 / (1 + 2 * e_N_x / s_cr_N) * (1 / (1 + 2 * e_N_y / s_cr_N))
    examples:
      - {given: {e_N_x: 86, e_N_y: 0, s_cr_N: 210}, expect: 0.55, source: handbook example 3.11}
      - {given: {e_N_x: 50, e_N_y: 25, s_cr_N: 200}, expect: 0.5333}

  - id: psi_M_N
    title: Factor for the compression beside the cone
    clause: 7.2.1.4 (7)
    formula: "7.7"
    also: [handbook 3.5i]
    needs: [C_Ed, N_Ed_total, c_nearest, h_ef, z]
    expr: 'c_nearest < 1.5 * h_ef or C_Ed < 0.8 * N_Ed_total ? 1 : max(2 - z / (1.5 * h_ef), 1)'
    reading:
      when: c_nearest >= 1.5 * h_ef and C_Ed >= 0.8 * N_Ed_total and z < 1.5 * h_ef
      text: ψ_M,N raises the cone resistance only, with the forces and the lever arm of the whole plate
    examples:
      - {given: {c_nearest: inf, h_ef: 200, C_Ed: 60 kN, N_Ed_total: 60 kN, z: 90}, expect: 1.7}
      - {given: {c_nearest: 299, h_ef: 200, C_Ed: 60 kN, N_Ed_total: 60 kN, z: 90}, expect: 1}
      - {given: {c_nearest: inf, h_ef: 200, C_Ed: 47 kN, N_Ed_total: 60 kN, z: 90}, expect: 1}
      - {given: {c_nearest: 300, h_ef: 200, C_Ed: 48.1 kN, N_Ed_total: 60 kN, z: 90}, expect: 1.7, holds: [reading]}
      - {given: {c_nearest: 300, h_ef: 200, C_Ed: 60 kN, N_Ed_total: 60 kN, z: 300}, expect: 1, holds: []}

  - id: N_Rk_c
    title: Characteristic cone resistance
    clause: 7.2.1.4 (1)
    formula: "7.1"
    also: [handbook 3.5c]
    unit: N
    needs: [A0_c_N, A_c_N, N0_Rk_c, psi_M_N, psi_ec_N, psi_re_N, psi_s_N]
    expr: N0_Rk_c * (A_c_N / A0_c_N) * psi_s_N * psi_re_N * psi_ec_N * psi_M_N
    examples:
      - given: {N0_Rk_c: 20 kN, A_c_N: 150000, A0_c_N: 50000, psi_s_N: 0.9, psi_re_N: 0.85, psi_ec_N: 0.5, psi_M_N: 1.2}
        expect: 27.54 kN

  - id: N_Rd_c
    title: Design cone resistance
    clause: Table 7.1
    also: [handbook 3.5a, handbook 3.5b]
    unit: N
    needs: [N_Rk_c, gamma_Mc]
    expr: N_Rk_c / gamma_Mc
    examples:
      - {given: {N_Rk_c: 63.112 kN, gamma_Mc: 1.5}, expect: 42.07 kN, source: handbook example 3.12}

  - id: overlapping_groups
    title: The tensioned anchors whose areas overlap
    clause: 3.1.30, 7.1 (7)
    needs: [s_cr_N, splits_into_cones, tension_parts, tensioned, x, y]
    expr: groups_of(tension_parts, x, y, s_cr_N)
    reading:
      when: size(tensioned) > 1 and splits_into_cones
      text: Anchors farther apart than s_cr are verified as separate groups, each with its own load and edge distance

  - id: cone_groups
    title: The tensioned anchors whose cones overlap
    clause: 3.1.30
    needs: [overlapping_groups]
    expr: overlapping_groups

  - id: splits_into_cones
    title: The tensioned anchors form more than one group
    clause: 3.1.30
    needs: [s_cr_N, tensioned, x, y]
    for: {group: 'groups(tensioned, x, y, s_cr_N)'}
    take: any
    expr: group != tensioned

checks:
  - id: tension.cone
    title: Concrete cone failure
    clause: 7.2.1.4
    needs: [N_Ed_g, N_Rd_c, cone_groups, tensioned, verifies_fasteners]
    when: verifies_fasteners
    not_required: {when: size(tensioned) == 0, reason: no anchor is in tension}
    for: {group: cone_groups}
    demand: N_Ed_g
    resistance: N_Rd_c
    unit: N

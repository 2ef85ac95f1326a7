inputs:
  - id: V0_Rk_s
    key: fastener.V0_Rk_s
    title: Characteristic resistance of the steel in shear
    clause: 7.2.2.3.1 (1)
    unit: N
    above: 0
    needs: [V0_Rk_s_rod, is_bonded, is_headed]
    plausible: [0.8 * default]
    default: V0_Rk_s_rod
    missing:
      when: not (is_headed or is_bonded)
      reason: a mechanical fastener needs fastener.V0_Rk_s, since (7.34) holds only for a plain rod
  - id: M0_Rk_s
    key: [fastener.M0_Rk_s, channel.M0_Rk_s]
    title: Characteristic bending resistance of the steel
    clause: 7.2.2.3.2
    unit: Nmm
    above: 0
  - id: k7
    key: fastener.k7
    title: Ductility factor in a group, 0.8 for steel with A_5 ≤ 8 %
    clause: 7.2.2.3.1 (2)
    above: 0
    max: 1
    plausible: [0.8]
    default: 1

rules:
  - id: k_6
    title: Ratio of shear to tensile strength
    clause: 7.2.2.3.1 (1)
    needs: [f_uk]
    expr: 'f_uk <= 500 ? 0.6 : 0.5'
    examples:
      - {given: {f_uk: 500}, expect: 0.6}
      - {given: {f_uk: 501}, expect: 0.5}

  - id: V0_Rk_s_rod
    title: Shear resistance of a plain rod of carbon steel
    clause: 7.2.2.3.1 (1)
    formula: "7.34"
    unit: N
    needs: [A_s, f_uk, k_6]
    expr: k_6 * A_s * f_uk
    examples:
      - {given: {A_s: 84.3, f_uk: 800}, expect: 33.72 kN}
      - {given: {A_s: 84.3, f_uk: 500}, expect: 25.29 kN}

  - id: k_short
    title: Reduction for a short fastener in weak concrete
    clause: 7.2.2.3.1 (1)
    needs: [d, f_ck, h_ef]
    expr: 'f_ck < 20 and h_ef / d < 5 ? 0.8 : 1'
    examples:
      - {given: {f_ck: 16, h_ef: 50, d: 12}, expect: 0.8}
      - {given: {f_ck: 16, h_ef: 60, d: 12}, expect: 1}

  - id: V_Rk_s
    title: Characteristic shear resistance of the steel
    clause: 7.2.2.3.1 (2)
    formula: "7.35"
    also: [handbook 3.8c]
    unit: N
    needs: [V0_Rk_s, anchors, k7, k_short]
    expr: '(size(anchors) > 1 ? k7 : 1) * k_short * V0_Rk_s'
    examples:
      - {given: {anchors: [1, 2], k7: 0.8, k_short: 1, V0_Rk_s: 34 kN}, expect: 27.2 kN}
      - {given: {anchors: [1], k7: 0.8, k_short: 1, V0_Rk_s: 34 kN}, expect: 34 kN}

  - id: V_Rk_s_grouted
    title: Shear resistance of the steel over a thick grout layer
    clause: 7.2.2.3.1 (3)
    formula: "7.36"
    amends: V_Rk_s
    needs: [grout_reduces_shear, t_grout]
    when: grout_reduces_shear
    expr: (1 - 0.01 * t_grout) * base
    examples:
      - {given: {t_grout: 30, base: 34 kN}, expect: 23.8 kN}

  - id: V_Rd_s
    title: Design shear resistance of the steel
    clause: Table 7.2
    also: [handbook 3.8a, handbook 3.8b]
    unit: N
    needs: [V_Rk_s, gamma_Ms_V]
    expr: V_Rk_s / gamma_Ms_V
    examples:
      - {given: {V_Rk_s: 34 kN, gamma_Ms_V: 1.25}, expect: 27.2 kN, source: handbook example 3.14}

  - id: M_Rk_s
    title: Bending resistance left beside the tension
    clause: 7.2.2.3.2
    formula: "7.38"
    unit: Nmm
    needs: [M0_Rk_s, N_Ed, N_Rd_s]
    expr: 'N_Ed == 0 ? M0_Rk_s : M0_Rk_s * max(1 - N_Ed / N_Rd_s, 0)'
    examples:
      - {given: {M0_Rk_s: 105 Nm, N_Ed: 8 kN, N_Rd_s: 32 kN}, expect: 78.75 Nm}

  - id: V_Rk_s_M
    title: Characteristic shear resistance with a lever arm
    clause: 7.2.2.3.2
    formula: "7.37"
    also: [handbook 3.9c]
    unit: N
    needs: [M_Rk_s, alpha_M, l_a]
    expr: alpha_M * M_Rk_s / l_a
    examples:
      - {given: {alpha_M: 2, M_Rk_s: 105 Nm, l_a: 36.5}, expect: 5.75 kN, source: handbook example 3.15}

  - id: V_Rd_s_M
    title: Design shear resistance with a lever arm
    clause: Table 7.2
    also: [handbook 3.9a, handbook 3.9b]
    unit: N
    needs: [V_Rk_s_M, gamma_Ms_V]
    expr: V_Rk_s_M / gamma_Ms_V
    examples:
      - {given: {V_Rk_s_M: 5.75 kN, gamma_Ms_V: 1.25}, expect: 4.6 kN, source: handbook example 3.15}

checks:
  - id: shear.steel
    title: Steel failure in shear
    clause: 7.2.2.3.1
    needs: [V_Ed, V_Rd_s, sheared, verifies_fasteners]
    when: verifies_fasteners
    for: {anchor: sheared}
    empty: no anchor is in shear
    demand: V_Ed
    resistance: V_Rd_s
    unit: N

  - id: shear.steel_lever
    title: Steel failure in shear with a lever arm
    clause: 7.2.2.3.2
    needs: [M_Ed, V_Ed, V_Rd_s_M, anchors, compression_uncovered, has_lever_arm, sheared, verifies_fasteners]
    when: verifies_fasteners
    not_required:
      - {when: size(sheared) == 0, reason: no anchor is in shear}
      - {when: not has_lever_arm, reason: the shear acts without a lever arm, clause: 6.2.2.3}
      - {when: M_Ed == 0, reason: the anchor is not bent}
    out_of_scope:
      when: compression_uncovered
      reason: "an anchor is compressed and bent; design it as a steel member to EN 1993-1-8"
    for: {anchor: anchors}
    demand: V_Ed
    resistance: V_Rd_s_M
    unit: N

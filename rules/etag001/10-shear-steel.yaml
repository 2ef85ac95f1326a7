inputs:
  - id: V0_Rk_s
    from: en1992-4
    key: fastener.V0_Rk_s
    clause: TR 029 5.2.3.2
    needs: [V0_Rk_s_rod, plain_rod]
    default: V0_Rk_s_rod
    missing:
      when: not plain_rod
      reason: a mechanical anchor may be thinner than its thread, so its resistance has to come from its approval
  - id: M0_Rk_s
    from: en1992-4
    key: fastener.M0_Rk_s
    clause: HK guide 4.3.1.2
    needs: [M0_Rk_s_rod, plain_rod]
    default: M0_Rk_s_rod
    missing:
      when: not plain_rod
      reason: a mechanical anchor may be thinner than its thread, so its resistance has to come from its approval
  - id: k7
    from: en1992-4
    key: fastener.k7
    clause: TR 029 5.2.3.2
    source: the 0.8 was seen at second hand; that it is for brittle steel alone is recalled, and agrees with the guide's examples

rules:
  - id: k_6
    title: Ratio of shear to tensile strength
    clause: TR 029 5.2.3.2
    needs: []
    expr: 0.5

  - {id: V0_Rk_s_rod, from: en1992-4, clause: TR 029 5.2.3.2, formula: "5.5", also: [HK guide 4.17]}

  - id: V_Rk_s
    title: Characteristic shear resistance of the steel
    clause: TR 029 5.2.3.2
    unit: N
    needs: [V0_Rk_s, anchors, k7]
    expr: '(size(anchors) > 1 ? k7 : 1) * V0_Rk_s'
    examples:
      - {given: {anchors: [1, 2], k7: 0.8, V0_Rk_s: 34 kN}, expect: 27.2 kN}
      - {given: {anchors: [1], k7: 0.8, V0_Rk_s: 34 kN}, expect: 34 kN}

  - {id: V_Rd_s, from: en1992-4, clause: HK guide Table 4.1}

  - id: W_el
    title: Elastic section modulus of the stressed cross-section
    clause: HK guide 4.3.1.2
    unit: mm3
    needs: [A_s]
    expr: pi / 32 * (4 * A_s / pi) ** 1.5
    examples:
      - {given: {A_s: 84.3}, expect: 109.2}

  - id: M0_Rk_s_rod
    title: Bending resistance of a plain rod
    clause: HK guide 4.3.1.2
    formula: "4.18"
    also: [TR 029 5.6b]
    unit: Nmm
    needs: [W_el, f_uk]
    expr: 1.2 * W_el * f_uk
    examples:
      - {given: {W_el: 109.2, f_uk: 800}, expect: 104.8 Nm}

  - {id: M_Rk_s, from: en1992-4, clause: HK guide 4.3.1.2, formula: "4.20"}
  - {id: V_Rk_s_M, from: en1992-4, clause: HK guide 4.3.1.2, formula: "4.21"}
  - {id: V_Rd_s_M, from: en1992-4, clause: HK guide Table 4.1}

checks:
  - id: shear.steel
    title: Steel failure in shear
    clause: HK guide 4.3.1.1
    needs: [V_Ed, V_Rd_s, sheared, verifies_fasteners]
    when: verifies_fasteners
    for: {anchor: sheared}
    empty: no anchor is in shear
    demand: V_Ed
    resistance: V_Rd_s
    unit: N

  - id: shear.steel_lever
    title: Steel failure in shear with a lever arm
    clause: HK guide 4.3.1.2
    needs: [M_Ed, V_Ed, V_Rd_s_M, anchors, compression_uncovered, has_lever_arm, sheared, verifies_fasteners]
    when: verifies_fasteners
    not_required:
      - {when: size(sheared) == 0, reason: no anchor is in shear}
      - {when: not has_lever_arm, reason: the shear acts without a lever arm}
      - {when: M_Ed == 0, reason: the anchor is not bent}
    out_of_scope:
      when: compression_uncovered
      reason: "an anchor is compressed and bent; design it as a steel member"
    for: {anchor: anchors}
    demand: V_Ed
    resistance: V_Rd_s_M
    unit: N

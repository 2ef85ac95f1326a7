rules:
  - id: N_Rk_c_pryout_ch
    title: Cone resistance of the anchor among the anchors in shear
    symbol: N_Rk_c
    clause: 7.4.2.4
    unit: N
    needs: [N_Rk_c_ch, V_a_i]
    with: {N_a_i: V_a_i}
    expr: N_Rk_c_ch
    reading: In pry-out the anchors' shear forces, whatever their direction, replace their tension in (7.61)

  - id: V_Rk_cp_ch
    title: Characteristic pry-out resistance of the anchor
    symbol: V_Rk_cp
    clause: 7.4.2.4
    formula: "7.76a"
    also: [handbook 2.14b]
    unit: N
    needs: [N_Rk_c_pryout_ch, k8]
    expr: k8 * N_Rk_c_pryout_ch
    examples:
      - {given: {k8: 2, N_Rk_c_pryout_ch: 21 kN}, expect: 42 kN, source: handbook example 2.16}

  - id: V_Rd_cp_ch
    title: Design pry-out resistance of the anchor
    symbol: V_Rd_cp
    clause: Table 7.5
    also: [handbook 2.14a]
    unit: N
    needs: [V_Rk_cp_ch, gamma_Mc_V]
    expr: V_Rk_cp_ch / gamma_Mc_V
    examples:
      - {given: {V_Rk_cp_ch: 42 kN, gamma_Mc_V: 1.5}, expect: 28 kN, source: handbook example 2.16}

checks:
  - id: shear.channel_pryout
    reports: shear.pryout
    title: Concrete pry-out failure
    clause: 7.4.2.4
    needs: [V_Ed_a, V_Rd_cp_ch, positions, sheared_anchors, sheared_bolts, verifies_channel]
    when: verifies_channel
    not_required: {when: size(sheared_bolts) == 0, reason: no bolt is in shear}
    for: {position: positions, anchor: sheared_anchors}
    demand: V_Ed_a
    resistance: V_Rd_cp_ch
    unit: N

inputs:
  - id: V_Rk_s_bolt
    key: channel.V_Rk_s
    title: Characteristic resistance of the bolt in shear
    clause: 7.4.2.3.1 (1)
    unit: N
    above: 0
  - id: V_Rk_s_a
    key: channel.V_Rk_s_a
    title: Characteristic resistance of an anchor in shear
    clause: 7.4.2.3.1 (1)
    unit: N
    above: 0
  - id: V_Rk_s_c
    key: channel.V_Rk_s_c
    title: Characteristic resistance in shear of the connection of anchor and channel
    clause: 7.4.2.3.1 (1)
    unit: N
    above: 0
  - id: V0_Rk_s_l
    key: channel.V0_Rk_s_l
    title: Resistance of the lips to a single bolt in shear
    clause: 7.4.2.3.1 (1)
    unit: N
    above: 0
  - id: s_l_V
    key: channel.s_l_V
    title: Bolt spacing at which the lips have their full resistance in shear
    clause: 7.4.2.3.1 (2)
    unit: mm
    above: 0
    needs: [b_ch]
    plausible: [1.5 * default]
    default: 2 * b_ch

rules:
  - id: V_Rk_s_of_channel
    title: Characteristic shear resistance of the bolt
    clause: 7.4.2.3.1 (1)
    amends: V_Rk_s
    needs: [V_Rk_s_bolt, channel]
    when: channel
    expr: V_Rk_s_bolt

  - id: V_Rd_s_a
    title: Design resistance of the anchor in shear
    clause: Table 7.5
    also: [handbook 2.13a]
    unit: N
    needs: [V_Rk_s_a, gamma_Ms_a_V]
    expr: V_Rk_s_a / gamma_Ms_a_V
    examples:
      - {given: {V_Rk_s_a: 39.6 kN, gamma_Ms_a_V: 1.5}, expect: 26.4 kN, source: handbook example 2.15}

  - id: V_Rd_s_c
    title: Design resistance of the connection in shear
    clause: Table 7.5
    also: [handbook 2.13b]
    unit: N
    needs: [V_Rk_s_c, gamma_Ms_ca]
    expr: V_Rk_s_c / gamma_Ms_ca
    examples:
      - {given: {V_Rk_s_c: 39.6 kN, gamma_Ms_ca: 1.8}, expect: 22 kN, source: handbook example 2.15}

  - id: psi_l_V
    title: Factor for a neighbouring bolt on the lips in shear
    clause: 7.4.2.3.1 (2)
    formula: "7.73"
    needs: [psi_l_N, s_l_V]
    with: {s_l_N: s_l_V}
    expr: psi_l_N
    examples:
      - {given: {s_cbo: 60, s_l_V: 100}, expect: 0.8}

  - id: V_Rk_s_l
    title: Characteristic resistance of the lips in shear
    clause: 7.4.2.3.1 (2)
    formula: "7.72"
    unit: N
    needs: [V0_Rk_s_l, psi_l_V]
    expr: V0_Rk_s_l * psi_l_V
    examples:
      - {given: {V0_Rk_s_l: 34.9 kN, psi_l_V: 0.8}, expect: 27.92 kN}

  - id: V_Rd_s_l
    title: Design resistance of the lips in shear
    clause: Table 7.5
    also: [handbook 2.13c]
    unit: N
    needs: [V_Rk_s_l, gamma_Ms_l]
    expr: V_Rk_s_l / gamma_Ms_l
    examples:
      - {given: {V_Rk_s_l: 34.9 kN, gamma_Ms_l: 1.8}, expect: 19.4 kN, source: handbook example 2.15}

  - id: grout_under_channel_fixture
    title: Thick grout always gives a channel bolt a lever arm
    clause: 6.3.3 (1), 7.4.2.3
    amends: grout_reduces_shear
    needs: [channel]
    when: channel
    expr: "false"

  - id: M_Rk_s_cb
    title: Bending resistance of the bolt left beside its tension
    clause: 7.4.2.3.2
    formula: "7.75"
    unit: Nmm
    needs: [M_Rk_s, N_Ed_cb]
    with: {N_Ed: N_Ed_cb}
    expr: M_Rk_s
    examples:
      - {given: {M0_Rk_s: 105 Nm, N_Ed_cb: 9 kN, N_Rd_s: 45 kN}, expect: 84 Nm}

  - id: V_Rk_s_M_cb
    title: Characteristic shear resistance of the bolt with a lever arm
    clause: 7.4.2.3.2
    formula: "7.74"
    also: [handbook 2.13e(i)]
    unit: N
    needs: [M_Rk_s_cb, V_Rk_s_M]
    with: {M_Rk_s: M_Rk_s_cb}
    expr: V_Rk_s_M
    examples:
      - {given: {alpha_M: 2, M_Rk_s_cb: 84 Nm, a_3: 6, e_1: 24}, expect: 5.6 kN}

  - id: V_Rd_s_M_cb
    title: Design shear resistance of the bolt with a lever arm
    clause: Table 7.5
    also: [handbook 2.13e]
    unit: N
    needs: [V_Rd_s_M, V_Rk_s_M_cb]
    with: {V_Rk_s_M: V_Rk_s_M_cb}
    expr: V_Rd_s_M
    reading: With a lever arm, the bolt, lips, connection and anchor are still verified as they are without one
    examples:
      - {given: {V_Rk_s_M_cb: 5.6 kN, gamma_Ms_V: 1.25}, expect: 4.48 kN}

checks:
  - id: shear.bolt
    title: Steel failure of the bolt in shear
    clause: 7.4.2.3.1
    also: [handbook 2.13d]
    needs: [V_Ed_cb, V_Rd_s, sheared_bolts, verifies_channel]
    when: verifies_channel
    not_required: {when: size(sheared_bolts) == 0, reason: no bolt is in shear}
    for: {bolt: sheared_bolts}
    demand: V_Ed_cb
    resistance: V_Rd_s
    unit: N

  - id: shear.bolt_lever
    title: Steel failure of the bolt in shear with a lever arm
    clause: 7.4.2.3.2
    needs: [V_Ed_cb, V_Rd_s_M_cb, has_lever_arm, sheared_bolts, verifies_channel]
    when: verifies_channel
    not_required:
      - {when: size(sheared_bolts) == 0, reason: no bolt is in shear}
      - {when: not has_lever_arm, reason: the shear acts without a lever arm, clause: 6.2.2.3}
    for: {bolt: sheared_bolts}
    demand: V_Ed_cb
    resistance: V_Rd_s_M_cb
    unit: N

  - id: shear.anchor
    title: Steel failure of the anchor in shear
    clause: 7.4.2.3.1
    needs: [V_Ed_a, V_Rd_s_a, positions, reached_anchors, sheared_bolts, verifies_channel]
    when: verifies_channel
    not_required: {when: size(sheared_bolts) == 0, reason: no bolt is in shear}
    for: {position: positions, anchor: reached_anchors}
    demand: V_Ed_a
    resistance: V_Rd_s_a
    unit: N

  - id: shear.connection
    title: Failure of the connection of anchor and channel in shear
    clause: 7.4.2.3.1
    needs: [V_Ed_a, V_Rd_s_c, positions, reached_anchors, sheared_bolts, verifies_channel]
    when: verifies_channel
    not_required: {when: size(sheared_bolts) == 0, reason: no bolt is in shear}
    for: {position: positions, anchor: reached_anchors}
    demand: V_Ed_a
    resistance: V_Rd_s_c
    unit: N

  - id: shear.lip
    title: Flexure of the channel's lips in shear
    clause: 7.4.2.3.1
    needs: [V_Ed_cb, V_Rd_s_l, sheared_bolts, verifies_channel]
    when: verifies_channel
    not_required: {when: size(sheared_bolts) == 0, reason: no bolt is in shear}
    for: {bolt: sheared_bolts}
    demand: V_Ed_cb
    resistance: V_Rd_s_l
    unit: N

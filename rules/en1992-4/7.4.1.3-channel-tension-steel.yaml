inputs:
  - id: N_Rk_s_a
    key: channel.N_Rk_s_a
    title: Characteristic resistance of an anchor in tension
    clause: 7.4.1.3 (1)
    unit: N
    above: 0
  - id: N_Rk_s_c
    key: channel.N_Rk_s_c
    title: Characteristic resistance in tension of the connection of anchor and channel
    clause: 7.4.1.3 (1)
    unit: N
    above: 0
  - id: N0_Rk_s_l
    key: channel.N0_Rk_s_l
    title: Resistance of the lips to a single bolt in tension
    clause: 7.4.1.3 (1)
    unit: N
    above: 0
  - id: M_Rk_s_flex
    key: channel.M_Rk_s_flex
    title: Characteristic bending resistance of the channel
    clause: 7.4.1.3 (1)
    unit: Nmm
    above: 0
  - id: s_l_N
    key: channel.s_l_N
    title: Bolt spacing at which the lips have their full resistance in tension
    clause: 7.4.1.3 (2)
    unit: mm
    above: 0
    needs: [b_ch]
    plausible: [1.5 * default]
    default: 2 * b_ch

rules:
  - id: N_Rd_s_a
    title: Design resistance of the anchor in tension
    clause: Table 7.4
    also: [handbook 2.4a]
    unit: N
    needs: [N_Rk_s_a, gamma_Ms_a_N]
    expr: N_Rk_s_a / gamma_Ms_a_N
    examples:
      - {given: {N_Rk_s_a: 33.1 kN, gamma_Ms_a_N: 1.8}, expect: 18.39 kN, source: handbook example 2.6}

  - id: N_Rd_s_c
    title: Design resistance of the connection in tension
    clause: Table 7.4
    also: [handbook 2.4b]
    unit: N
    needs: [N_Rk_s_c, gamma_Ms_ca]
    expr: N_Rk_s_c / gamma_Ms_ca
    examples:
      - {given: {N_Rk_s_c: 25 kN, gamma_Ms_ca: 1.8}, expect: 13.9 kN, source: handbook example 2.6}

  - id: psi_l_N
    title: Factor for a neighbouring bolt on the lips in tension
    clause: 7.4.1.3 (2)
    formula: "7.59"
    also: [handbook 2.4c(ii)]
    needs: [s_cbo, s_l_N]
    expr: 's_cbo == inf ? 1 : min(0.5 * (1 + s_cbo / s_l_N), 1)'
    examples:
      - {given: {s_cbo: 60, s_l_N: 80}, expect: 0.875}
      - {given: {s_cbo: 100, s_l_N: 80}, expect: 1}

  - id: N_Rk_s_l
    title: Characteristic resistance of the lips in tension
    clause: 7.4.1.3 (2)
    formula: "7.58"
    also: [handbook 2.4c(i)]
    unit: N
    needs: [N0_Rk_s_l, psi_l_N]
    expr: N0_Rk_s_l * psi_l_N
    examples:
      - {given: {N0_Rk_s_l: 25 kN, psi_l_N: 0.875}, expect: 21.875 kN}

  - id: N_Rd_s_l
    title: Design resistance of the lips in tension
    clause: Table 7.4
    also: [handbook 2.4c]
    unit: N
    needs: [N_Rk_s_l, gamma_Ms_l]
    expr: N_Rk_s_l / gamma_Ms_l
    examples:
      - {given: {N_Rk_s_l: 25 kN, gamma_Ms_l: 1.8}, expect: 13.9 kN, source: handbook example 2.6}

  - id: M_Rd_s_flex
    title: Design bending resistance of the channel
    clause: Table 7.4
    also: [handbook 2.4e]
    unit: Nmm
    needs: [M_Rk_s_flex, gamma_Ms_flex]
    expr: M_Rk_s_flex / gamma_Ms_flex
    examples:
      - {given: {M_Rk_s_flex: 1136 Nm, gamma_Ms_flex: 1.15}, expect: 987.8 Nm}

checks:
  - id: tension.anchor
    title: Steel failure of the anchor in tension
    clause: 7.4.1.3
    needs: [N_Ed_a, N_Rd_s_a, positions, reached_anchors, tensioned_bolts, verifies_channel]
    when: verifies_channel
    not_required: {when: size(tensioned_bolts) == 0, reason: no bolt is in tension}
    for: {position: positions, anchor: reached_anchors}
    demand: N_Ed_a
    resistance: N_Rd_s_a
    unit: N

  - id: tension.connection
    title: Failure of the connection of anchor and channel in tension
    clause: 7.4.1.3
    needs: [N_Ed_a, N_Rd_s_c, positions, reached_anchors, tensioned_bolts, verifies_channel]
    when: verifies_channel
    not_required: {when: size(tensioned_bolts) == 0, reason: no bolt is in tension}
    for: {position: positions, anchor: reached_anchors}
    demand: N_Ed_a
    resistance: N_Rd_s_c
    unit: N

  - id: tension.lip
    title: Flexure of the channel's lips in tension
    clause: 7.4.1.3
    needs: [N_Ed_cb, N_Rd_s_l, tensioned_bolts, verifies_channel]
    when: verifies_channel
    not_required: {when: size(tensioned_bolts) == 0, reason: no bolt is in tension}
    for: {bolt: tensioned_bolts}
    demand: N_Ed_cb
    resistance: N_Rd_s_l
    unit: N

  - id: tension.bolt
    title: Steel failure of the bolt in tension
    clause: 7.4.1.3
    also: [handbook 2.4d]
    needs: [N_Ed_cb, N_Rd_s, tensioned_bolts, verifies_channel]
    when: verifies_channel
    not_required: {when: size(tensioned_bolts) == 0, reason: no bolt is in tension}
    for: {bolt: tensioned_bolts}
    demand: N_Ed_cb
    resistance: N_Rd_s
    unit: N

  - id: tension.flexure
    title: Flexure of the channel
    clause: 7.4.1.3
    needs: [M_Ed_ch, M_Rd_s_flex, positions, tensioned_bolts, verifies_channel]
    when: verifies_channel
    not_required: {when: size(tensioned_bolts) == 0, reason: no bolt is in tension}
    for: {position: positions}
    demand: M_Ed_ch
    resistance: M_Rd_s_flex
    unit: Nmm

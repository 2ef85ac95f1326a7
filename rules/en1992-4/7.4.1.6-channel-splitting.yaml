rules:
  - id: A_s_re_splitting_ch
    title: Reinforcement at each anchor that takes the splitting forces
    clause: 7.4.1.6 (2) b)
    formula: "7.66"
    also: [handbook 2.9]
    unit: mm2
    needs: [A_s_re_splitting, N_i, anchors]
    with: {k_4: 0.5, N_Ed_total: 'largest(anchors, N_i)'}
    expr: A_s_re_splitting
    examples:
      - {given: {anchors: [1, 2], N_i: [6 kN, 20 kN], f_yk_re: 500, gamma_Ms_re: 1.15}, expect: 23}

  - id: channel_clear_of_splitting
    title: The channel is far enough from every edge not to split the member
    clause: 7.4.1.6 (2) b) 1)
    needs: [c_cr_sp, c_nearest, h, h_min, h_min_sp]
    expr: 'c_nearest == inf ? h >= h_min : c_nearest >= 1.2 * c_cr_sp and h >= h_min_sp'
    examples:
      - {given: {c_nearest: 120, c_cr_sp: 100, h: 200, h_min_sp: 200}, expect: true}
      - {given: {c_nearest: 119, c_cr_sp: 100, h: 200, h_min_sp: 200}, expect: false}

  - id: channel_held_against_splitting
    title: Reinforcement takes the splitting forces in cracked concrete
    phrase: [reinforcement takes the splitting forces, no reinforcement takes the splitting forces]
    clause: 7.4.1.6 (2) b) 2)
    needs: [cracked, splitting_reinforcement]
    expr: splitting_reinforcement and cracked

  - id: N0_Rk_sp_ch
    title: Splitting resistance of a single anchor
    symbol: N0_Rk_sp
    clause: 7.4.1.6 (2) c)
    also: [handbook 2.8c]
    unit: N
    needs: [N0_Rk_c, N_Rk_p]
    expr: min(N_Rk_p, N0_Rk_c)
    examples:
      - {given: {N_Rk_p: 31.35 kN, N0_Rk_c: 31.06 kN}, expect: 31.06 kN, source: handbook example 2.11}

  - id: psi_h_sp_ch
    title: Member thickness factor for splitting
    symbol: psi_h_sp
    clause: 7.4.1.6 (2) c)
    formula: "7.68"
    needs: [c_cr_N, h, h_ef, h_min_sp]
    expr: min((h / h_min_sp) ** (2 / 3), max(1, ((h_ef + c_cr_N) / h_min_sp) ** (2 / 3)), 2)
    examples:
      - {given: {h: 200, h_min: 105, h_ef: 91, c_cr_N: 195}, expect: 1.537, source: handbook example 2.11}
      - {given: {h: 500, h_min: 105, h_ef: 91, c_cr_N: 195}, expect: 1.95}
      - {given: {h: 500, h_min: 100, h_ef: 91, c_cr_N: 195}, expect: 2}
      - {given: {h: 400, h_min_sp: 300, h_ef: 91, c_cr_N: 195}, expect: 1}

  - id: N_Rk_sp_ch
    title: Characteristic splitting resistance of the anchor
    symbol: N_Rk_sp
    clause: 7.4.1.6 (2) c)
    formula: "7.67"
    also: [handbook 2.8b]
    unit: N
    needs: [N0_Rk_sp_ch, c_cr_sp, psi_ch_c_N, psi_ch_e_N, psi_ch_s_N, psi_h_sp_ch, psi_re_N]
    with: {c_cr_N: c_cr_sp, psi_h_sp_ch: psi_h_sp_ch}
    expr: N0_Rk_sp_ch * psi_ch_s_N * psi_ch_c_N * psi_ch_e_N * psi_re_N * psi_h_sp_ch
    reading: Splitting is verified for every anchor once any edge is nearer than 1.2 c_cr,sp
    examples:
      - given: {N0_Rk_sp_ch: 31.058 kN, psi_ch_s_N: 0.618, psi_ch_c_N: 1, c_1_ch: 50, c_cr_sp: 273, psi_re_N: 1,
          psi_h_sp_ch: 1.537}
        expect: 12.625 kN
        source: handbook example 2.11

  - id: N_Rk_sp_ch_deep
    title: Splitting resistance of the anchor of a deep or wide profile
    clause: 7.4.1.5 (1) a), 7.4.1.6 (2) c)
    amends: N_Rk_sp_ch
    needs: [embedment_below_channel, h_ef_star]
    when: embedment_below_channel
    with: {h_ef: h_ef_star}
    expr: base

  - id: N_Rd_sp_ch
    title: Design splitting resistance of the anchor
    symbol: N_Rd_sp
    clause: Table 7.4
    also: [handbook 2.8a]
    unit: N
    needs: [N_Rd_sp, N_Rk_sp_ch]
    with: {N_Rk_sp: N_Rk_sp_ch}
    expr: N_Rd_sp
    examples:
      - {given: {N_Rk_sp_ch: 12.625 kN, gamma_Msp: 1.5}, expect: 8.417 kN, source: handbook example 2.11}

checks:
  - id: tension.channel_splitting
    reports: tension.splitting
    title: Concrete splitting failure
    clause: 7.4.1.6
    needs: [A_s_re_splitting_ch, N_Ed_a, N_Rd_sp_ch, channel_clear_of_splitting, channel_held_against_splitting,
      positions, tensioned_anchors, tensioned_bolts, verifies_channel]
    when: verifies_channel
    not_required:
      - {when: size(tensioned_bolts) == 0, reason: no bolt is in tension}
      - when: channel_held_against_splitting
        reason: >-
          the concrete is cracked, and reinforcement of at least {A_s_re_splitting_ch} at each anchor takes the
          splitting forces
        clause: 7.4.1.6 (2) b) 2)
      - when: channel_clear_of_splitting
        reason: no edge is nearer than 1.2 c_cr,sp, and h ≥ h_min
        clause: 7.4.1.6 (2) b) 1)
    for: {position: positions, anchor: tensioned_anchors}
    demand: N_Ed_a
    resistance: N_Rd_sp_ch
    unit: N

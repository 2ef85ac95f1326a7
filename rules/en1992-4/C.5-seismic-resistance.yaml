inputs:
  - id: N_Rk_s_eq
    key: fastener.N_Rk_s_eq
    title: Seismic resistance of the steel in tension
    clause: C.5 (2)
    unit: N
    above: 0
  - id: N_Rk_p_eq
    key: fastener.N_Rk_p_eq
    title: Seismic pull-out resistance in C20/25, or none where it does not govern
    clause: C.5 (2)
    unit: N
    above: 0
    words: {none: inf}
    unbounded: true
  - id: tau_Rk_eq
    key: fastener.tau_Rk_eq
    title: Seismic bond strength in C20/25
    clause: C.5 (2)
    unit: MPa
    above: 0
  - id: V_Rk_s_eq
    key: fastener.V_Rk_s_eq
    title: Seismic resistance of the steel in shear
    clause: C.5 (2)
    unit: N
    above: 0
  - id: psi_c_eq
    key: fastener.psi_c_eq
    title: Factor from C20/25 to the concrete in use, for the seismic values
    clause: C.5 (2)
    above: 0
    needs: [psi_c]
    default: min(psi_c, 1)
    examples:
      - {given: {psi_c: 1.22}, expect: 1}
      - {given: {psi_c: 0.9}, expect: 0.9}
  - id: alpha_gap_product
    key: fastener.alpha_gap
    title: Factor for the hammering in a hole with clearance
    clause: C.5 (2)
    above: 0
    max: 1
    plausible: [1]
    default: 0.5
  - id: k15
    key: fastener.k15
    title: The product's exponent of the seismic interaction
    clause: C.5 (3)
    above: 0
    max: 2

variables:
  - {id: R0_d_eq, type: number, unit: N, title: The basic seismic resistance at hand over its partial factor}
  - {id: alpha_eq, type: number, title: The factor of Table C.3 at hand}

rules:
  - id: N_Rk_s_seismic
    title: The product's seismic resistance of the steel in tension
    clause: C.5 (2)
    amends: N_Rk_s
    needs: [N_Rk_s_eq, seismic_design]
    when: seismic_design
    expr: N_Rk_s_eq
  - id: V0_Rk_s_seismic
    title: The product's seismic resistance of the steel in shear
    clause: C.5 (2)
    amends: V0_Rk_s
    needs: [V_Rk_s_eq, seismic_design]
    when: seismic_design
    expr: V_Rk_s_eq
  - id: pullout_stated_seismic
    title: Only the product can give a seismic pull-out resistance
    clause: C.5 (2)
    amends: pullout_stated
    needs: [N_Rk_p_eq, fastener_type, seismic_design, tau_Rk_eq]
    when: seismic_design
    expr: fastener_type != "bonded-expansion" or given(N_Rk_p_eq) or base and not given(tau_Rk_eq)
  - id: N_Rk_p_seismic
    title: The product's seismic pull-out resistance
    clause: C.5 (2)
    amends: N_Rk_p_product
    needs: [N_Rk_p_cr, N_Rk_p_eq, psi_c_eq, seismic_design]
    when: seismic_design
    expr: 'N_Rk_p_eq < inf ? psi_c_eq * N_Rk_p_eq : known(N_Rk_p_cr) and N_Rk_p_cr < inf ? psi_c_eq * N_Rk_p_cr : inf'
    reading:
      when: N_Rk_p_eq == inf and known(N_Rk_p_cr) and N_Rk_p_cr < inf
      text: N_Rk_p_eq is given as none, but pull-out in an earthquake is no better than the static N_Rk_p_cr, which stands in
    examples:
      - {given: {N_Rk_p_eq: inf, N_Rk_p_cr: 20 kN, psi_c_eq: 0.9}, expect: 18 kN}
  - id: tau_Rk_seismic
    title: The product's seismic bond strength
    clause: C.5 (2)
    amends: tau_Rk
    needs: [psi_c_eq, seismic_design, tau_Rk_eq]
    when: seismic_design
    expr: psi_c_eq * tau_Rk_eq
    reading: The seismic bond strength also enters pry-out and the default of N0_Rk,sp

  - id: alpha_gap
    title: Factor for a gap around the fastener, in shear
    clause: C.5 (2)
    needs: [alpha_gap_product, clearance]
    expr: 'clearance ? alpha_gap_product : 1.0'

  - id: like_headed
    title: The fastener is headed, or an undercut one with the same cone factor
    clause: Table C.3
    needs: [fastener_type, is_headed, k_cr_N]
    expr: is_headed or fastener_type == "undercut" and k_cr_N >= 8.9
    examples:
      - {given: {is_headed: false, fastener_type: undercut, k_cr_N: 8.9}, expect: true}
      - {given: {is_headed: false, fastener_type: undercut, k_cr_N: 8.8}, expect: false}

  - id: alpha_eq_N
    title: α_eq for most modes in tension
    clause: Table C.3
    needs: [tensioned]
    expr: 'size(tensioned) > 1 ? 0.85 : 1.0'
  - id: alpha_eq_N_low
    title: α_eq for the cone of other fasteners, and the anchorage of bars
    symbol: alpha_eq_N
    clause: Table C.3
    needs: [tensioned]
    expr: 'size(tensioned) > 1 ? 0.75 : 0.85'
  - id: alpha_eq_V
    title: α_eq for most modes in shear
    clause: Table C.3
    needs: [anchors]
    expr: 'size(anchors) > 1 ? 0.85 : 1.0'
    examples:
      - {given: {anchors: [1, 2]}, expect: 0.85}
  - id: alpha_eq_V_low
    title: α_eq for the pry-out of other fasteners, and the anchorage of bars
    symbol: alpha_eq_V
    clause: Table C.3
    needs: [anchors]
    expr: 'size(anchors) > 1 ? 0.75 : 0.85'
    examples:
      - {given: {anchors: [1]}, expect: 0.85}

  - id: R_d_eq
    title: Seismic design resistance
    clause: C.5 (1), C.5 (2)
    formula: C.7, C.8
    also: [handbook 3.14a, handbook 3.14b]
    unit: N
    needs: [R0_d_eq, alpha_eq, alpha_gap]
    expr: alpha_gap * alpha_eq * R0_d_eq
    examples:
      - {given: {clearance: true, alpha_eq: 0.85, R0_d_eq: 20 kN}, expect: 8.5 kN}

  - id: N_Rd_s_seismic
    title: Seismic resistance of the steel in tension
    clause: C.5, Table C.3
    amends: N_Rd_s
    needs: [N_Rd_eq, seismic_design]
    when: seismic_design
    with: {R0_d_eq: base, alpha_eq: 1.0}
    expr: N_Rd_eq
  - id: N_Rd_c_seismic
    title: Seismic cone resistance
    clause: C.5, Table C.3
    amends: N_Rd_c
    needs: [N_Rd_eq, alpha_eq_N, alpha_eq_N_low, like_headed, seismic_design, tension_reinforced]
    when: seismic_design
    with: {R0_d_eq: base, alpha_eq: 'like_headed and not tension_reinforced ? alpha_eq_N : alpha_eq_N_low'}
    expr: N_Rd_eq
  - id: N_Rd_p_seismic
    title: Seismic pull-out resistance
    clause: C.5, Table C.3
    amends: N_Rd_p
    needs: [N_Rd_eq, alpha_eq_N, seismic_design]
    when: seismic_design
    with: {R0_d_eq: base, alpha_eq: alpha_eq_N}
    expr: N_Rd_eq
  - id: N_Rd_p_bond_seismic
    title: Seismic bond resistance
    clause: C.5, Table C.3
    amends: N_Rd_p_bond
    needs: [N_Rd_eq, alpha_eq_N, seismic_design]
    when: seismic_design
    with: {R0_d_eq: base, alpha_eq: alpha_eq_N}
    expr: N_Rd_eq
  - id: N_Rd_sp_seismic
    title: Seismic splitting resistance
    clause: C.5, Table C.3
    amends: N_Rd_sp
    needs: [N_Rd_eq, alpha_eq_N, seismic_design]
    when: seismic_design
    with: {R0_d_eq: base, alpha_eq: alpha_eq_N}
    expr: N_Rd_eq
  - id: N_Rd_cb_seismic
    title: Seismic blow-out resistance
    clause: C.5, Table C.3
    amends: N_Rd_cb
    needs: [N_Rd_eq, alpha_eq_N, seismic_design]
    when: seismic_design
    with: {R0_d_eq: base, alpha_eq: alpha_eq_N}
    expr: N_Rd_eq
  - id: N_Rd_re_seismic
    title: Seismic resistance of the reinforcement for tension
    clause: C.5, Table C.3
    amends: N_Rd_re
    needs: [N_Rd_eq, seismic_design]
    when: seismic_design
    with: {R0_d_eq: base, alpha_eq: 1.0}
    expr: N_Rd_eq
  - id: N_Rd_a_seismic
    title: Seismic anchorage resistance of the reinforcement for tension
    clause: C.5, Table C.3
    amends: N_Rd_a
    needs: [N_Rd_eq, alpha_eq_N_low, seismic_design]
    when: seismic_design
    with: {R0_d_eq: base, alpha_eq: alpha_eq_N_low}
    expr: N_Rd_eq

  - id: V_Rd_s_seismic
    title: Seismic resistance of the steel in shear
    clause: C.5, Table C.3
    amends: V_Rd_s
    needs: [V_Rd_eq, alpha_eq_V, seismic_design]
    when: seismic_design
    with: {R0_d_eq: base, alpha_eq: alpha_eq_V}
    expr: V_Rd_eq
  - id: V_Rd_cp_seismic
    title: Seismic pry-out resistance
    clause: C.5, Table C.3
    amends: V_Rd_cp
    needs: [V_Rd_eq, alpha_eq_V, alpha_eq_V_low, like_headed, seismic_design]
    when: seismic_design
    with: {R0_d_eq: base, alpha_eq: 'like_headed ? alpha_eq_V : alpha_eq_V_low'}
    expr: V_Rd_eq
  - id: V_Rd_c_seismic
    title: Seismic edge resistance
    clause: C.5, Table C.3
    amends: V_Rd_c
    needs: [V_Rd_eq, alpha_eq_V, seismic_design]
    when: seismic_design
    with: {R0_d_eq: base, alpha_eq: alpha_eq_V}
    expr: V_Rd_eq
  - id: N_Rd_re_V_seismic
    title: Seismic resistance of the reinforcement for shear
    clause: C.5, Table C.3
    amends: N_Rd_re_V
    needs: [V_Rd_eq, seismic_design]
    when: seismic_design
    with: {R0_d_eq: base, alpha_eq: 1.0}
    expr: V_Rd_eq
  - id: N_Rd_a_V_seismic
    title: Seismic anchorage resistance of the reinforcement for shear
    clause: C.5, Table C.3
    amends: N_Rd_a_V
    needs: [V_Rd_eq, alpha_eq_V_low, seismic_design]
    when: seismic_design
    with: {R0_d_eq: base, alpha_eq: alpha_eq_V_low}
    expr: V_Rd_eq

  - id: combined_steel_seismic
    title: Seismic interaction in the steel
    clause: C.5 (3)
    amends: combined_steel
    needs: [N_Ed, N_Rd_s, V_Ed, V_Rd_s, interaction, k15, seismic_design]
    when: seismic_design
    with: {beta_N: N_Ed / N_Rd_s, beta_V: V_Ed / V_Rd_s, exponent: 'given(k15) ? k15 : 1'}
    expr: interaction

  - id: combined_concrete_seismic
    title: Seismic interaction in the concrete
    clause: C.5 (3)
    formula: C.9
    amends: combined_concrete
    needs: [interaction, k15, reinforced_one_way, seismic_design]
    when: seismic_design
    with: {exponent: 'reinforced_one_way ? 2 / 3 : given(k15) ? k15 : 1'}
    expr: interaction
    examples:
      - {given: {reinforced_one_way: false, beta_N: 0.5, beta_V: 0.4}, expect: 0.9}
      - {given: {reinforced_one_way: true, beta_N: 0.216, beta_V: 0.343}, expect: 0.85}

inputs:
  - {id: N_Rk_s_eq, from: en1992-4, clause: HK guide 6.4}
  - {id: N_Rk_p_eq, from: en1992-4, clause: HK guide 6.4}
  - {id: tau_Rk_eq, from: en1992-4, clause: HK guide 6.4}
  - {id: V_Rk_s_eq, from: en1992-4, clause: HK guide 6.4}
  - {id: psi_c_eq, from: en1992-4, clause: HK guide 6.4}
  - {id: alpha_gap_product, from: en1992-4, clause: HK guide 6.4}

variables:
  - {id: R0_d_eq, type: number, unit: N, title: The basic seismic resistance at hand over its partial factor}
  - {id: alpha_eq, type: number, title: The factor α_seis at hand}

rules:
  - {id: N_Rk_s_seismic, from: en1992-4, clause: HK guide 6.4}
  - {id: V0_Rk_s_seismic, from: en1992-4, clause: HK guide 6.4}
  - id: pullout_stated_seismic
    from: en1992-4
    clause: HK guide 6.4
    examples:
      - {given: {fastener_type: bonded-expansion, base: true, tau_Rk_eq: 5}, expect: false}
      - {given: {fastener_type: bonded-expansion, base: false, N_Rk_p_eq: 12 kN}, expect: true}
  - {id: N_Rk_p_seismic, from: en1992-4, clause: HK guide 6.4}
  - {id: tau_Rk_seismic, from: en1992-4, clause: HK guide 6.4}
  - {id: alpha_gap, from: en1992-4, clause: HK guide 6.4}

  - {id: alpha_eq_N, from: en1992-4, title: α_seis for most modes in tension, clause: HK guide Table 6.3}
  - {id: alpha_eq_N_low, from: en1992-4, title: α_seis for the cone of other anchors, clause: HK guide Table 6.3}
  - {id: alpha_eq_V, from: en1992-4, title: α_seis for most modes in shear, clause: HK guide Table 6.3}
  - {id: alpha_eq_V_low, from: en1992-4, title: α_seis for the pry-out of other anchors, clause: HK guide Table 6.3}

  - id: is_undercut
    title: The anchor gets the higher α_seis for its cone
    clause: HK guide Table 6.3
    needs: [fastener_type]
    expr: fastener_type == "undercut"
    warning:
      when: fastener_type == "undercut"
      text: The guide gives every undercut anchor the higher α_seis. TR 045 keeps it for those that act as headed ones

  - {id: R_d_eq, from: en1992-4, clause: HK guide 6.4, formula: "6.3, 6.4"}

  - id: N_Rd_p_seismic
    title: Seismic pull-out resistance
    clause: HK guide 6.4, Table 6.3
    amends: N_Rd_p
    needs: [R_d_eq, alpha_eq_N, seismic_design]
    when: seismic_design
    with: {R0_d_eq: base, alpha_eq: alpha_eq_N, alpha_gap: 1}
    expr: R_d_eq

  - id: N_Rd_c_seismic
    title: Seismic cone resistance
    clause: HK guide 6.4, Table 6.3
    amends: N_Rd_c
    needs: [R_d_eq, alpha_eq_N, alpha_eq_N_low, is_undercut, seismic_design]
    when: seismic_design
    with: {R0_d_eq: base, alpha_eq: 'is_undercut ? alpha_eq_N : alpha_eq_N_low', alpha_gap: 1}
    expr: R_d_eq

  - id: N_Rd_p_bond_seismic
    title: Seismic bond resistance
    clause: HK guide 6.4, Table 6.3
    amends: N_Rd_p_bond
    needs: [R_d_eq, alpha_eq_N, seismic_design]
    when: seismic_design
    with: {R0_d_eq: base, alpha_eq: alpha_eq_N, alpha_gap: 1}
    expr: R_d_eq

  - id: N_Rd_sp_seismic
    title: Seismic splitting resistance
    clause: HK guide 6.4, Table 6.3
    amends: N_Rd_sp
    needs: [R_d_eq, alpha_eq_N, seismic_design]
    when: seismic_design
    with: {R0_d_eq: base, alpha_eq: alpha_eq_N, alpha_gap: 1}
    expr: R_d_eq

  - id: V_Rd_s_seismic
    title: Seismic resistance of the steel in shear
    clause: HK guide 6.4, Table 6.3
    amends: V_Rd_s
    needs: [R_d_eq, alpha_eq_V, seismic_design]
    when: seismic_design
    with: {R0_d_eq: base, alpha_eq: alpha_eq_V}
    expr: R_d_eq

  - id: V_Rd_cp_seismic
    title: Seismic pry-out resistance
    clause: HK guide 6.4, Table 6.3
    amends: V_Rd_cp
    needs: [R_d_eq, alpha_eq_V, alpha_eq_V_low, is_undercut, seismic_design]
    when: seismic_design
    with: {R0_d_eq: base, alpha_eq: 'is_undercut ? alpha_eq_V : alpha_eq_V_low'}
    expr: R_d_eq

  - id: V_Rd_c_seismic
    title: Seismic edge resistance
    clause: HK guide 6.4, Table 6.3
    amends: V_Rd_c
    needs: [R_d_eq, alpha_eq_V, seismic_design]
    when: seismic_design
    with: {R0_d_eq: base, alpha_eq: alpha_eq_V}
    expr: R_d_eq

  - id: combined_all_seismic
    title: Seismic interaction of tension and shear
    clause: HK guide 6.4
    formula: "6.5"
    amends: combined_all
    needs: [beta_N, beta_V, seismic_design]
    when: seismic_design
    expr: beta_N + beta_V
    examples:
      - {given: {beta_N: 0.6, beta_V: 0.5}, expect: 1.1}

# The guide sets out ETAG 001's rules for shear and interaction. Here they get its own section numbers.
inputs:
  - {id: V0_Rk_s, from: etag001, clause: HK guide 4.3.1.1}
  - {id: M0_Rk_s, from: etag001, clause: HK guide 4.3.1.2}

  - id: k7
    from: etag001
    clause: HK guide 4.3.1.1
    source: the guide has no such factor; it is that of TR 029, seen at second hand

  - {id: k8, from: etag001, clause: HK guide 4.3.3}
  - {id: pryout_torsion, from: etag001, clause: HK guide 8.2}

  - {id: k_cr_V_cube, from: etag001, clause: HK guide 4.3.2}
  - {id: k_ucr_V_cube, from: etag001, clause: HK guide 4.3.2}

rules:
  - {id: k_6, from: etag001, clause: HK guide 4.3.1.1}
  - {id: V0_Rk_s_rod, from: etag001, clause: HK guide 4.3.1.1, formula: "4.17"}
  - {id: V_Rk_s, from: etag001, clause: HK guide 4.3.1.1}
  - {id: V_Rd_s, from: etag001, clause: HK guide Table 4.1}
  - {id: W_el, from: etag001, clause: HK guide 4.3.1.2}
  - {id: M0_Rk_s_rod, from: etag001, clause: HK guide 4.3.1.2, formula: "4.18"}
  - {id: M_Rk_s, from: etag001, clause: HK guide 4.3.1.2, formula: "4.20"}
  - {id: V_Rk_s_M, from: etag001, clause: HK guide 4.3.1.2, formula: "4.21"}
  - {id: V_Rd_s_M, from: etag001, clause: HK guide Table 4.1}

  - {id: pryout_by_anchor, from: etag001, clause: HK guide 8.2}
  - {id: N_Rk_c_pryout, from: etag001, clause: HK guide 4.3.3}
  - {id: bond_of_sheared, from: etag001, clause: HK guide 5.3.3}
  - {id: weakest_bond, from: etag001, clause: HK guide 5.3.3}
  - {id: N_Rk_p_pryout, from: etag001, clause: HK guide 5.3.3}
  - {id: V_Rk_cp, from: etag001, clause: "HK guide 4.3.3, 5.3.3", formula: "4.33, 5.8"}
  - {id: V_Rk_cp_alone, from: etag001, clause: HK guide 8.2}
  - {id: V_Rk_cp_governing, from: etag001, clause: HK guide 8.2}
  - {id: V_Rd_cp, from: etag001, clause: HK guide Table 4.1}
  - {id: pryout_groups, from: etag001, clause: HK guide 4.3.3}

  - {id: l_f, from: etag001, replaces: true, clause: HK guide 4.3.2}
  - {id: k_9, from: etag001, clause: HK guide 4.3.2}
  - {id: alpha, from: etag001, clause: HK guide 4.3.2}
  - {id: beta, from: etag001, clause: HK guide 4.3.2}
  - {id: V0_Rk_c, from: etag001, clause: HK guide 4.3.2, formula: "4.23"}
  - {id: A0_c_V, from: etag001, clause: HK guide 4.3.2, formula: "4.22"}
  - {id: A_c_V, from: etag001, clause: HK guide 4.3.2.1, formula: "4.25, 4.26, 4.27"}
  - {id: psi_s_V, from: etag001, clause: HK guide 4.3.2.1, formula: "4.28"}
  - {id: psi_h_V, from: etag001, clause: HK guide 4.3.2.1, formula: "4.29"}
  - {id: psi_ec_V, from: etag001, clause: HK guide 4.3.2.2, formula: "4.30"}
  - {id: psi_alpha_V, from: etag001, clause: HK guide 4.3.2.3, formula: "4.31"}
  - {id: psi_re_V_cracked, from: etag001, clause: HK guide 4.3.2.4}
  - {id: psi_re_V, from: etag001, clause: HK guide 4.3.2.4}
  - {id: V_Rk_c, from: etag001, clause: HK guide 4.3.2, formula: "4.24"}
  - {id: c_1_narrow, from: etag001, clause: HK guide 4.3.2.5, formula: "4.32a, 4.32b"}
  - {id: V_Rk_c_narrow, from: etag001, clause: HK guide 4.3.2.5}
  - {id: V_Rd_c, from: etag001, clause: HK guide Table 4.1}
  - {id: near_edges, from: etag001, clause: HK guide 4.3.2}
  - {id: edge_groups, from: etag001, clause: HK guide 3.3}

  - {id: beta_N, from: etag001, clause: HK guide 4.4}
  - {id: beta_V, from: etag001, clause: HK guide 4.4}
  - {id: steel_governs, from: etag001, clause: HK guide 4.4}
  - {id: combined_steel, from: etag001, clause: HK guide 4.4, formula: 4.34a}
  - {id: combined_power, from: etag001, clause: HK guide 4.4, formula: 4.34b}
  - {id: combined_concrete, from: etag001, clause: HK guide 4.4}
  - {id: combined_all, from: etag001, clause: HK guide 4.4}
  - {id: tension_and_shear, from: etag001, clause: HK guide 4.4}

checks:
  - {id: shear.steel, from: etag001, clause: HK guide 4.3.1.1}
  - {id: shear.steel_lever, from: etag001, clause: HK guide 4.3.1.2}

  - {id: shear.pryout, from: etag001, clause: HK guide 4.3.3}

  - {id: shear.edge, from: etag001, clause: HK guide 4.3.2}

  - {id: combined.all, from: etag001, clause: HK guide 4.4}

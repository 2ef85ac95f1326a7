# The guide sets out ETAG 001's rules for tension. Here they get its own section numbers.
inputs:
  - {id: N_Rk_s, from: etag001, clause: HK guide 4.2.1}

  - {id: N_Rk_p_cr, from: etag001, clause: HK guide 4.2.2}
  - {id: N_Rk_p_ucr, from: etag001, clause: HK guide 4.2.2}
  - {id: psi_c, from: etag001, clause: HK guide 4.2.2}

  - {id: k_cr_N, from: etag001, clause: HK guide 4.2.3}
  - {id: k_ucr_N, from: etag001, clause: HK guide 4.2.3}
  - {id: k_cr_N_cube, from: etag001, clause: HK guide 4.2.3}
  - {id: k_ucr_N_cube, from: etag001, clause: HK guide 4.2.3}
  - {id: c_cr_N, from: etag001, clause: HK guide 4.2.3}

  - {id: tau_Rk_cr, from: etag001, clause: HK guide 5.2.2}
  - {id: tau_Rk_ucr, from: etag001, clause: HK guide 5.2.2}

  - {id: c_cr_sp, from: etag001, clause: HK guide 4.2.4}

rules:
  - {id: plain_rod, from: etag001, clause: HK guide 4.3.1.1}
  - {id: N_Rk_s_rod, from: etag001, clause: HK guide 4.2.1, formula: "4.1"}
  - {id: N_Rd_s, from: etag001, clause: HK guide Table 4.1}

  - {id: pullout_stated, from: etag001, clause: HK guide 4.2.2}
  - {id: fails_by_pullout, from: etag001, clause: HK guide Table 4.1}
  - {id: N_Rk_p_C20, from: etag001, clause: HK guide 4.2.2}
  - {id: N_Rk_p_product, from: etag001, clause: HK guide 4.2.2}
  - {id: N_Rk_p, from: etag001, clause: HK guide 4.2.2}
  - {id: N_Rd_p, from: etag001, clause: HK guide Table 4.1}

  - {id: k_1, from: etag001, clause: HK guide 4.2.3}
  - {id: N0_Rk_c, from: etag001, clause: HK guide 4.2.3, formula: "4.3"}
  - {id: s_cr_N, from: etag001, clause: HK guide 4.2.3.1}
  - {id: A0_c_N, from: etag001, clause: HK guide 4.2.3, formula: "4.2"}
  - {id: A_c_N, from: etag001, clause: HK guide 4.2.3.1, formula: "4.5, 4.6, 4.7"}
  - {id: psi_s_N, from: etag001, clause: HK guide 4.2.3.1, formula: "4.8"}
  - {id: psi_re_N, from: etag001, clause: HK guide 4.2.3.2, formula: "4.9"}
  - {id: psi_ec_N, from: etag001, clause: HK guide 4.2.3.3, formula: "4.10"}
  - {id: N_Rk_c, from: etag001, clause: HK guide 4.2.3, formula: "4.4"}
  - {id: close_edges, from: etag001, clause: HK guide 4.2.3.4}
  - {id: narrow, from: etag001, clause: HK guide 4.2.3.4}
  - {id: c_max, from: etag001, clause: HK guide 4.2.3.4}
  - {id: s_max, from: etag001, clause: HK guide 4.2.3.4}
  - {id: h_ef_narrow, from: etag001, clause: HK guide 4.2.3.4, formula: "4.13a, 4.13b"}
  - {id: c_cr_N_narrow, from: etag001, clause: HK guide 4.2.3.4, formula: "4.15"}
  - {id: N_Rk_c_narrow, from: etag001, clause: HK guide 4.2.3.4}
  - {id: N_Rd_c, from: etag001, clause: HK guide Table 4.1}
  - {id: cone_groups, from: etag001, clause: HK guide 4.2.3.1}
  - {id: splits_into_cones, from: etag001, clause: HK guide 4.2.3.1}

  - {id: fails_by_bond, from: etag001, clause: HK guide Table 5.1}
  - {id: tau_Rk, from: etag001, clause: HK guide 5.2.2}
  - {id: N0_Rk_p, from: etag001, clause: HK guide 5.2.2, formula: "5.2"}
  - {id: s_cr_Np, from: etag001, clause: HK guide 5.2.2, formula: "5.1"}
  - {id: c_cr_Np, from: etag001, clause: HK guide 5.2.2.1, formula: "5.5"}
  - {id: A0_p_N, from: etag001, clause: HK guide 5.2.2}
  - {id: A_p_N, from: etag001, clause: HK guide 5.2.2.1}
  - {id: tau_Rk_c, from: etag001, clause: HK guide 5.2.2, formula: "5.3"}
  - {id: psi0_g_Np, from: etag001, clause: HK guide 5.2.2.2}
  - {id: psi_g_Np, from: etag001, clause: HK guide 5.2.2.2, formula: "5.6"}
  - {id: psi_s_Np, from: etag001, clause: HK guide 5.2.2.1}
  - {id: psi_ec_Np, from: etag001, clause: HK guide 5.2.2.4}
  - {id: N_Rk_p_bond, from: etag001, clause: HK guide 5.2.2, formula: "5.4"}
  - {id: narrow_for_bond, from: etag001, clause: HK guide 5.2.2.5}
  - {id: h_ef_narrow_bond, from: etag001, clause: HK guide 5.2.2.5}
  - {id: s_cr_Np_narrow, from: etag001, clause: HK guide 5.2.2.5, formula: "4.14"}
  - {id: N_Rk_p_bond_narrow, from: etag001, clause: HK guide 5.2.2.5}
  - {id: N_Rd_p_bond, from: etag001, clause: HK guide Table 5.1}
  - {id: bond_groups, from: etag001, clause: HK guide 5.2.2.1}

  - {id: h_no_splitting, from: etag001, clause: "HK guide 4.2.4, 5.2.4"}
  - {id: clear_of_splitting, from: etag001, clause: HK guide 4.2.4}
  - {id: N0_Rk_sp, from: etag001, clause: HK guide 4.2.4}
  - {id: psi_h_sp_max_bonded, from: etag001, clause: HK guide 5.2.4, formula: "5.7"}
  - {id: psi_h_sp_max, from: etag001, clause: "HK guide 4.2.4, 5.2.4"}
  - {id: psi_h_sp, from: etag001, clause: "HK guide 4.2.4, 5.2.4", formula: "4.16"}
  - {id: N_Rk_sp, from: etag001, clause: HK guide 4.2.4, formula: "4.16"}
  - {id: N_Rd_sp, from: etag001, clause: HK guide Table 4.1}
  - {id: splitting_groups, from: etag001, clause: HK guide 4.2.4}

  - {id: undercut_at_edge, from: etag001, clause: HK guide 4.1}

checks:
  - {id: tension.steel, from: etag001, clause: HK guide 4.2.1}

  - {id: tension.pullout, from: etag001, clause: HK guide 4.2.2}

  - {id: tension.cone, from: etag001, clause: HK guide 4.2.3}

  - {id: tension.bond, from: etag001, clause: HK guide 5.2.2}

  - {id: tension.splitting, from: etag001, clause: HK guide 4.2.4}

  - {id: tension.blowout, from: etag001, clause: HK guide 4.1}

inputs:
  - {id: tau_Rk_cr, from: etag001, clause: HK guide 5.2.2}
  - {id: tau_Rk_ucr, from: etag001, clause: HK guide 5.2.2}

rules:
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

checks:
  - {id: tension.bond, from: etag001, clause: HK guide 5.2.2}

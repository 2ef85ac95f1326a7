rules:
  - {id: c_cr_Np, from: etag001, clause: HK guide 5.2.2.1, formula: "5.5"}
  - {id: psi_g_Np, from: etag001, clause: HK guide 5.2.2.2, formula: "5.6"}

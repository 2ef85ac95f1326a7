inputs:
  - {id: k8, from: en1992-4, key: fastener.k8, clause: CEN/TS-2 (32)}
  - {id: pryout_torsion, from: etag001, clause: HK guide 8.2}

rules:
  - {id: pryout_by_anchor, from: etag001, clause: HK guide 8.2}
  - {id: N_Rk_c_pryout, from: etag001, clause: CEN/TS-2 (32)}
  - {id: bond_of_sheared, from: etag001, clause: HK guide 5.3.3}
  - {id: weakest_bond, from: etag001, clause: HK guide 5.3.3}
  - {id: N_Rk_p_pryout, from: etag001, clause: HK guide 5.3.3}
  - {id: V_Rk_cp, from: etag001, clause: "CEN/TS-2 (32), HK guide 5.3.3"}
  - {id: V_Rk_cp_alone, from: etag001, clause: HK guide 8.2}
  - {id: V_Rk_cp_governing, from: etag001, clause: HK guide 8.2}
  - {id: V_Rd_cp, from: etag001, clause: HK guide Table 4.1}
  - {id: pryout_groups, from: etag001, clause: CEN/TS-2 (32)}

checks:
  - {id: shear.pryout, from: etag001, clause: CEN/TS-2 (32)}

inputs:
  - {id: V0_Rk_s, from: etag001, clause: HK guide 4.3.1.1}
  - {id: M0_Rk_s, from: etag001, clause: HK guide 4.3.1.2}
  - {id: k7, from: etag001, clause: CEN/TS-2 6.3.3}

rules:
  - {id: k_6, from: etag001, clause: HK guide 4.3.1.1}
  - {id: V0_Rk_s_rod, from: etag001, clause: HK guide 4.3.1.1, formula: "4.17"}
  - {id: V_Rk_s, from: etag001, clause: CEN/TS-2 6.3.3}
  - {id: V_Rd_s, from: etag001, clause: HK guide Table 4.1}
  - {id: W_el, from: etag001, clause: HK guide 4.3.1.2}
  - {id: M0_Rk_s_rod, from: etag001, clause: HK guide 4.3.1.2, formula: "4.18"}
  - {id: M_Rk_s, from: etag001, clause: CEN/TS-2 6.3.3}
  - {id: V_Rk_s_M, from: etag001, clause: CEN/TS-2 6.3.3}
  - {id: V_Rd_s_M, from: etag001, clause: HK guide Table 4.1}

checks:
  - {id: shear.steel, from: etag001, clause: CEN/TS-2 6.3.3}
  - {id: shear.steel_lever, from: etag001, clause: CEN/TS-2 6.3.3}

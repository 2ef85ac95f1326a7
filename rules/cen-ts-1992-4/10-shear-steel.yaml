inputs:
  - {id: k7, from: etag001, clause: CEN/TS-2 6.3.3}

rules:
  - {id: V_Rk_s, from: etag001, clause: CEN/TS-2 6.3.3}
  - {id: M_Rk_s, from: etag001, clause: CEN/TS-2 6.3.3}
  - {id: V_Rk_s_M, from: etag001, clause: CEN/TS-2 6.3.3}

checks:
  - {id: shear.steel, from: etag001, clause: CEN/TS-2 6.3.3}
  - {id: shear.steel_lever, from: etag001, clause: CEN/TS-2 6.3.3}

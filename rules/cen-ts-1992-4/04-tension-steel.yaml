inputs:
  - {id: N_Rk_s, from: etag001, clause: HK guide 4.2.1}

rules:
  - {id: plain_rod, from: etag001, clause: HK guide 4.3.1.1}
  - {id: N_Rk_s_rod, from: etag001, clause: HK guide 4.2.1, formula: "4.1"}
  - {id: N_Rd_s, from: etag001, clause: HK guide Table 4.1}

checks:
  - {id: tension.steel, from: etag001, clause: HK guide 4.2.1}

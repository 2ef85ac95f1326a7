inputs:
  - id: E_c
    from: etag001
    replaces: true
    clause: HK guide 3.2
    source: recalled only

  - id: E_s
    from: etag001
    replaces: true
    clause: HK guide 3.2
    source: recalled only

rules:
  - {id: strain, from: common, clause: HK guide 3.2}
  - {id: N_i, from: common, clause: HK guide 3.2}
  - {id: e_N_x, from: common, clause: HK guide 4.2.3.3}
  - {id: e_N_y, from: common, clause: HK guide 4.2.3.3}
  - {id: Vx_i, from: common, clause: HK guide 3.3, formula: "3.10, 3.11"}
  - {id: Vy_i, from: common, clause: HK guide 3.3, formula: "3.10, 3.11"}
  - {id: front, from: common, clause: HK guide 3.3}
  - {id: V_toward_i, from: common, clause: HK guide 3.3}
  - {id: alpha_V, from: common, clause: HK guide 4.3.2.3}
  - {id: e_V, from: common, clause: HK guide 4.3.2.2}
  - {id: d_f_max, from: etag001, clause: CEN/TS-1 Table 1}
  - {id: holes_to_table, from: etag001, clause: CEN/TS-1 Table 1}
  - {id: thin_grout, from: en1992-4, clause: CEN/TS-1 5.2.3.3}
  - {id: has_lever_arm, from: etag001, clause: CEN/TS-1 5.2.3.3}
  - {id: a_3, from: etag001, clause: "CEN/TS-1 (13), (14)"}
  - {id: e_1, from: etag001, clause: "CEN/TS-1 (13), (14)"}
  - {id: l_a, from: etag001, clause: "CEN/TS-1 (13), (14)"}
  - {id: M_Ed, from: etag001, clause: "CEN/TS-1 (13), (14)"}

checks:
  - {id: scope.hole_clearance, from: etag001, clause: CEN/TS-1 Table 1}

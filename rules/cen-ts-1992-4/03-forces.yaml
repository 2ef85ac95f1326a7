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
  - {id: d_f_max, from: etag001, clause: CEN/TS-1 Table 1}
  - {id: holes_to_table, from: etag001, clause: CEN/TS-1 Table 1}
  - {id: thin_grout, from: en1992-4, clause: CEN/TS-1 5.2.3.3}

checks:
  - {id: scope.hole_clearance, from: etag001, clause: CEN/TS-1 Table 1}

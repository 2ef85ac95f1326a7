inputs:
  - {id: sigma_L, from: etag001, clause: HK guide 2.2.1}
  - {id: sigma_R, from: etag001, clause: HK guide 2.2.1}

rules:
  - {id: situation_covered, from: etag001, clause: HK guide 1.1}
  - {id: verifies_fasteners, from: etag001, clause: HK guide 4.1}
  - {id: is_headed, from: etag001, clause: HK guide 1.1}
  - {id: is_bonded, from: etag001, clause: HK guide 2.1.1.2}

  - id: type_covered
    title: The edition has rules for this kind of fastener
    clause: CEN/TS-2, HK guide 2.1.1
    needs: [fastener_type]
    expr: fastener_type != "hooked"

  - id: h_ef_least
    from: etag001
    clause: HK guide 2.1.1
    source: recalled only; it can only narrow the scope

  - id: d_least
    from: etag001
    clause: HK guide 2.1.1
    source: recalled only; it can only narrow the scope

  - {id: c_far, from: etag001, clause: HK guide 2.1.2.1}
  - {id: shear_near_edge, from: etag001, clause: HK guide 2.1.2.1}

  - id: layout_covered
    from: etag001
    clause: HK guide 2.1.2.1
    source: the guide's figures of layouts were not legible; 3 × 2 is the largest group that it works out

  - id: edge_limits_layout
    title: An edge limits the group to 1, 2 or 2 × 2 anchors
    clause: HK guide 2.1.2.1
    needs: [clearance, shear_near_edge]
    expr: shear_near_edge and clearance

  - {id: f_ck, from: etag001, clause: HK guide 2.2.1}
  - {id: sigma_adm, from: etag001, clause: HK guide 2.2.1}
  - {id: stays_uncracked, from: etag001, clause: HK guide 2.2.1, formula: "2.1"}
  - {id: uncracked, from: etag001, clause: HK guide 2.2.1}

checks:
  - {id: scope.situation, from: etag001, clause: HK guide 1.1}

  - id: scope.concrete
    from: etag001
    clause: HK guide 2.2.1
    source: the guide's range; the standard's own, which may be wider, was not read

  - {id: scope.fastener, from: etag001, clause: HK guide 2.1.1}
  - {id: scope.layout, from: etag001, clause: HK guide 2.1.2.1}
  - {id: scope.compression, from: etag001, clause: HK guide 3.2}
  - {id: scope.reinforcement, from: etag001, clause: HK guide 4.1}
  - {id: detailing.uncracked, from: etag001, clause: HK guide 2.2.1}
  - {id: detailing.edge_distance, from: etag001, clause: HK guide 2.1.2.2}
  - {id: detailing.spacing, from: etag001, clause: HK guide 2.1.2.2}
  - {id: detailing.thickness, from: etag001, clause: HK guide 4.2.4}

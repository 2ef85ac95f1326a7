rules:
  - id: type_covered
    title: The edition has rules for this kind of fastener
    clause: CEN/TS-2, HK guide 2.1.1
    needs: [fastener_type]
    expr: fastener_type != "hooked"

  - id: edge_limits_layout
    title: An edge limits the group to 1, 2 or 2 × 2 anchors
    clause: HK guide 2.1.2.1
    needs: [clearance, shear_near_edge]
    expr: shear_near_edge and clearance

checks:
  - {id: detailing.thickness, from: etag001, clause: HK guide 4.2.4}

checks:
  - id: detailing.edge_distance
    title: Least edge distance
    clause: 7.2.1.7 (1)
    needs: [anchors, c_edge, c_min, c_nearest, edges]
    when: size(anchors) > 0
    not_required: {when: c_nearest == inf, reason: there is no edge}
    for: {edge: edges}
    demand: c_min
    resistance: c_edge
    unit: mm
    limit: true

  - id: detailing.spacing
    title: Least spacing
    clause: 7.2.1.7 (1)
    needs: [anchors, s_least, s_min]
    when: size(anchors) > 0
    not_required: {when: size(anchors) == 1, reason: there is one anchor}
    demand: s_min
    resistance: s_least
    unit: mm
    limit: true

  - id: detailing.thickness
    title: Least member thickness
    clause: 7.2.1.7 (1)
    needs: [anchors, h, h_ef, h_min]
    when: size(anchors) > 0
    fails: {when: h <= h_ef, reason: "h_ef = {h_ef} does not fit in a member of h = {h}"}
    demand: h_min
    resistance: h
    unit: mm
    limit: true

rules:
  - id: shear_reverses
    title: The shear and torsion act in both directions
    clause: 8.1 (1), C.4.4
    needs: [F_a_into, fatigue]
    expr: fatigue or F_a_into != "none"

  - id: beta_V_reversed
    title: Largest utilisation in shear, in either direction
    clause: 8.1 (1), C.4.4
    amends: beta_V
    needs: [shear.edge_reversed, shear_reverses, verifies_fasteners]
    when: verifies_fasteners and shear_reverses
    expr: max(base, shear.edge_reversed)

checks:
  - id: shear.edge_reversed
    title: Concrete edge failure under the reversed shear
    clause: 7.2.2.5
    reports: shear.edge
    needs: [V_Ed_g, V_Rd_c, edge_groups, edge_reinforced, near_edges, shear_reverses, shear_rows, sheared, toward_edge,
      verifies_fasteners]
    when: verifies_fasteners and shear_reverses
    not_required:
      - {when: size(sheared) == 0, reason: no anchor is in shear}
      - {when: edge_reinforced, reason: "supplementary reinforcement takes the shear at the {edge} edge"}
      - {when: V_Ed_g == 0, reason: the reversed shear acts away from every near edge}
    for: {edge: near_edges, row: shear_rows, group: edge_groups}
    with: {toward_edge: -toward_edge}
    empty: no edge is near
    demand: V_Ed_g
    resistance: V_Rd_c
    unit: N
    reading: A fatigue range or an element's seismic force has no sign, so the edges are also verified under the reversed shear

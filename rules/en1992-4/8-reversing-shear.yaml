variables:
  - {id: shear_sign, type: number, title: "1 for the shear as given, −1 for the reversed one"}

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

  - id: reversed_edge_groups
    title: The anchors of the row whose breakout bodies overlap under the reversed shear
    clause: 7.2.2.5 (2)
    needs: [edge_groups, toward_edge]
    with: {toward_edge: -toward_edge}
    expr: edge_groups

  - id: V_Ed_re_either_way
    title: Shear of the most loaded fastener at this edge, in the worse of the two directions
    clause: 6.4.3 (1), C.4.4
    amends: V_Ed_re
    needs: [shear_reverses, toward_edge]
    when: shear_reverses
    for: {shear_sign: '[1, -1]'}
    with: {toward_edge: shear_sign * toward_edge}
    take: max
    expr: base

checks:
  - id: shear.edge_reversed
    title: Concrete edge failure under the reversed shear
    clause: 7.2.2.5
    reports: shear.edge
    needs: [V_Ed_g, V_Rd_c, near_edges, reversed_edge_groups, row_reinforced, shear_bars, shear_reverses, shear_rows,
      sheared, toward_edge, verifies_fasteners]
    when: verifies_fasteners and shear_reverses
    not_required:
      - {when: size(sheared) == 0, reason: no anchor is in shear}
      - {when: given(shear_bars) and row_reinforced, reason: "supplementary reinforcement takes the shear at the {edge} edge"}
      - {when: V_Ed_g == 0, reason: the reversed shear acts away from every edge}
    for: {edge: near_edges, row: shear_rows, group: reversed_edge_groups}
    with: {toward_edge: -toward_edge}
    empty: there is no edge to verify
    demand: V_Ed_g
    resistance: V_Rd_c
    unit: N
    reading: A fatigue range or an element's seismic force has no sign, so the edges are also verified under the reversed shear

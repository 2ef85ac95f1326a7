# Breakout may be verified at the back row of a welded plate only because the front rows are given up. Where they would
# break out before their steel fails, the back row's steel and pryout must then carry the shear toward that edge alone.
rules:
  - id: front_rows_use
    title: Utilisation of the rows at this edge, were they to share the shear
    clause: R17.5.2.1
    needs: [V_ua_edge, V_ua_toward, edge_groups, edge_rows, phi_V_cbg, s_behind]
    for: {row: edge_rows, group: edge_groups}
    with: {to_back_row: "false"}
    take: max
    expr: 's_behind < inf and V_ua_toward > 0 ? V_ua_edge / phi_V_cbg : 0'

  - id: lost_edges
    title: The edges at which the front rows of a welded plate break out first
    clause: R17.5.2.1
    needs: [anchors, edge_reinforced, edges_in_shear, front_rows_use, shear.steel, to_back_row]
    for: {edge: edges_in_shear}
    with: {shear_anchors: anchors}
    take: which
    expr: to_back_row and not edge_reinforced and front_rows_use > shear.steel

  - id: back_row
    title: The anchors farthest from this edge
    clause: 17.5.2.1
    needs: [anchors, to_edge]
    for: {anchor: anchors}
    take: which
    expr: to_edge[anchor] > largest(anchors, to_edge) - 0.001
    examples:
      - {given: {anchors: [1, 2, 3], to_edge: [200, 199.9995, 199.99895]}, expect: [1, 2]}

  - id: V_ua_back
    title: Shear of an anchor in the back row
    clause: 17.5.2.1
    unit: N
    needs: [V_along_i, V_dir_i, anchors, back_row]
    expr: hypot(total(anchors, V_dir_i) / size(back_row), largest(back_row, V_along_i))
    reading: >-
      The anchors are welded to the plate and the front row would break out first, so the back row alone takes the shear
      toward the edge, in steel and pryout too
    examples:
      - {given: {anchors: [1, 2], back_row: [2], V_dir_i: [2000, 2000], V_along_i: [3000, 3000]}, expect: 5 kN}

checks:
  - id: shear.steel_back
    reports: shear.steel
    title: Steel strength in shear
    clause: 17.5.1
    needs: [V_ua_back, back_row, lost_edges, phi_V_sa, sheared, verifies_fasteners, welded]
    when: verifies_fasteners and welded and size(sheared) > 0
    for: {edge: lost_edges, anchor: back_row}
    demand: V_ua_back
    resistance: phi_V_sa
    unit: N

  - id: shear.pryout_back
    reports: shear.pryout
    title: Concrete pryout
    clause: 17.5.3
    needs: [V_ua_back, back_row, c_N, lost_edges, phi_V_cpg, sheared, verifies_fasteners, welded, x, y]
    when: verifies_fasteners and welded and size(sheared) > 0
    for: {edge: lost_edges, group: 'groups(back_row, x, y, 2 * c_N)'}
    demand: size(group) * V_ua_back
    resistance: phi_V_cpg
    unit: N

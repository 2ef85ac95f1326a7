rules:
  - id: second_anchor
    title: The anchors that push away from this edge
    clause: 7.2.2.5 (8)
    needs: [V_across_i, anchors]
    for: {anchor: anchors}
    take: which
    expr: V_across_i[anchor] < 0

  - id: opposed_pair
    title: Torsion pushes one of two fasteners toward this edge, and the other away
    clause: 7.2.2.5 (8)
    needs: [V_across_i, V_toward, anchors, minor_shear, pryout_torsion, row_depth, second_anchor, to_edge]
    expr: >-
      size(anchors) == 2 and span(anchors, to_edge) <= row_depth + 1e-6 and size(second_anchor) == 1 and V_toward > 0 and
      (pryout_torsion == "strict" or min(-smallest(anchors, V_across_i), largest(anchors, V_across_i)) > minor_shear)

  - id: V_Rk_cp_second
    title: Pry-out resistance of the second fastener
    clause: 7.2.2.5 (8)
    unit: N
    needs: [V_Rk_cp_alone, second_anchor]
    with: {anchor: second_anchor}
    expr: V_Rk_cp_alone

  - id: V_Rk_c_second
    title: Edge resistance of the second fastener at a side edge
    clause: 7.2.2.5 (8)
    unit: N
    unbounded: true
    needs: [V_Rk_c, anchors, edge_is_verified, edge_runs_in_y, group, second_anchor, to_edge]
    for: {other: second_anchor, edge: 'edge_runs_in_y ? ["bottom", "top"] : ["left", "right"]'}
    with: {group: other}
    take: min
    expr: 'edge_is_verified and group in nearest(anchors, to_edge) ? V_Rk_c : inf'

  - id: s_crit
    title: Spacing up to which the two breakout bodies overlap
    clause: 7.2.2.5 (8)
    unit: mm
    needs: [V_Rk_c_second, V_Rk_cp_second, c_1, h_ef]
    expr: 'V_Rk_cp_second <= V_Rk_c_second ? 1.5 * h_ef + 1.5 * c_1 : 1.5 * c_1'
    examples:
      - {given: {V_Rk_cp_second: 20 kN, V_Rk_c_second: inf, h_ef: 60, c_1: 100}, expect: 240}
      - {given: {V_Rk_cp_second: 20 kN, V_Rk_c_second: 15 kN, h_ef: 60, c_1: 100}, expect: 150}

  - id: bodies_overlap
    title: The breakout bodies of the opposed pair weaken each other
    phrase: [the breakout bodies of an opposed pair weaken each other, none]
    clause: 7.2.2.5 (8)
    needs: [V_Rk_c, V_Rk_c_second, V_Rk_cp_second, opposed_pair, s_crit, s_least]
    expr: opposed_pair and V_Rk_c / min(V_Rk_cp_second, V_Rk_c_second) > 0.7 and s_least <= s_crit
    examples:
      - {given: {opposed_pair: true, V_Rk_c: 7.1 kN, V_Rk_cp_second: 10 kN, V_Rk_c_second: inf, s_least: 100, s_crit: 200}, expect: true}
      - {given: {opposed_pair: true, V_Rk_c: 6.9 kN, V_Rk_cp_second: 10 kN, V_Rk_c_second: inf, s_least: 100, s_crit: 200}, expect: false}

  - id: psi_opposed
    title: Reduction for two fasteners in torsion
    clause: 7.2.2.5 (8)
    needs: [bodies_overlap]
    expr: 'bodies_overlap ? 0.8 : 1'
    reading:
      when: bodies_overlap
      text: Torsion pushes the two fasteners in opposite directions, so the edge resistance is multiplied by 0.8

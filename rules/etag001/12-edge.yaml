inputs:
  - {id: far_edges, from: en1992-4, clause: HK guide 4.3.2}
  - id: k_cr_V_cube
    key: fastener.k_cr_V_cube
    title: Edge factor in cracked concrete, on the cube strength
    clause: TR 029 (5.8a)
    above: 0
    default: 1.7
  - id: k_ucr_V_cube
    key: fastener.k_ucr_V_cube
    title: Edge factor in uncracked concrete, on the cube strength
    clause: TR 029 (5.8a)
    above: 0
    default: 2.4

rules:
  - id: l_f
    replaces: true
    title: Length that bears in shear, within its limit
    clause: HK guide 4.3.2
    needs: [d_nom]
    expr: min(base, 8 * d_nom)
    examples:
      - {given: {base: 200, d_nom: 12}, expect: 96}

  - id: k_9
    title: Edge factor
    clause: TR 029 (5.8a)
    needs: [cracked, k_cr_V_cube, k_ucr_V_cube]
    expr: 'cracked ? k_cr_V_cube : k_ucr_V_cube'

  - {id: alpha, from: en1992-4, clause: HK guide 4.3.2}
  - {id: beta, from: en1992-4, clause: HK guide 4.3.2}

  - id: V0_Rk_c
    title: Edge resistance of a single fastener
    clause: HK guide 4.3.2
    formula: "4.23"
    also: [TR 029 5.8a]
    unit: N
    needs: [alpha, beta, c_1, d_nom, f_cube, k_9, l_f]
    empirical: true
    expr: k_9 * d_nom ** alpha * l_f ** beta * sqrt(f_cube) * c_1 ** 1.5
    examples:
      - {given: {cracked: true, d_nom: 18, l_f: 60, f_cube: 35, c_1: 60}, expect: 8.61 kN, source: HK guide example 8.1}
      - {given: {cracked: false, d_nom: 10, l_f: 40, f_cube: 30, c_1: 100}, expect: 19.19 kN, source: HK guide example 8.2}

  - {id: A0_c_V, from: en1992-4, clause: HK guide 4.3.2, formula: "4.22"}
  - {id: A_c_V, from: en1992-4, clause: HK guide 4.3.2.1, formula: "4.25, 4.26, 4.27"}
  - {id: psi_s_V, from: en1992-4, clause: HK guide 4.3.2.1, formula: "4.28"}
  - {id: psi_h_V, from: en1992-4, clause: HK guide 4.3.2.1, formula: "4.29"}
  - {id: psi_ec_V, from: en1992-4, clause: HK guide 4.3.2.2, formula: "4.30"}

  - id: psi_alpha_V
    title: Load direction factor
    clause: HK guide 4.3.2.3
    formula: "4.31"
    needs: [alpha_V]
    expr: sqrt(1 / (cos(alpha_V) ** 2 + (0.4 * sin(alpha_V)) ** 2))
    examples:
      - {given: {alpha_V: 26.57 deg}, expect: 1.096, source: HK guide example 8.2}
      - {given: {alpha_V: 90 deg}, expect: 2.5}

  - id: psi_re_V_cracked
    title: Edge reinforcement factor in cracked concrete
    clause: HK guide 4.3.2.4
    needs: [edge_reinforcement]
    expr: '{"none": 1.0, "bar": 1.2, "stirrups": 1.4}[edge_reinforcement]'
    assumption:
      - when: edge_reinforcement == "bar"
        text: The edge has a straight bar of at least 12 mm
      - when: edge_reinforcement == "stirrups"
        text: The edge has a straight bar of at least 12 mm, and stirrups or mesh spaced at most 100 mm and 2 c_1
    examples:
      - {given: {edge_reinforcement: bar}, expect: 1.2}
      - {given: {edge_reinforcement: stirrups}, expect: 1.4}

  - id: psi_re_V
    title: Edge reinforcement factor
    clause: HK guide 4.3.2.4
    needs: [cracked, psi_re_V_cracked]
    expr: 'cracked ? psi_re_V_cracked : 1.0'
    reading:
      when: not cracked
      text: ψ_re,V is 1 in uncracked concrete, since the edge factor already holds the 1.4 that the guide lists for it
    examples:
      - {given: {cracked: false, edge_reinforcement: stirrups}, expect: 1, source: HK guide example 8.2}

  - {id: V_Rk_c, from: en1992-4, clause: HK guide 4.3.2, formula: "4.24"}
  - {id: c_1_narrow, from: en1992-4, clause: HK guide 4.3.2.5, formula: "4.32a, 4.32b"}
  - {id: V_Rk_c_narrow, from: en1992-4, clause: HK guide 4.3.2.5}

  - id: V_Rd_c
    title: Design edge resistance
    clause: HK guide Table 4.1
    unit: N
    needs: [V_Rk_c, edge_allows_for_lever_arm, gamma_Mc_V, has_lever_arm, shear_near_edge]
    expr: V_Rk_c / gamma_Mc_V
    warning:
      when: has_lever_arm and shear_near_edge and not edge_allows_for_lever_arm
      text: The shear has a lever arm near an edge. The edition makes no allowance for that in the edge resistance
    examples:
      - {given: {V_Rk_c: 15.78 kN}, expect: 10.52 kN, source: HK guide example 8.1}

  # The waiver needs the distance in all directions: the far end of a narrow beam is far weaker than its distance suggests.
  - id: near_edges
    title: The edges that are verified in shear, which are all or none
    clause: HK guide 4.3.2
    needs: [anchors, c_far, c_nearest, edges_in_shear, far_edges]
    for: {edge: edges_in_shear}
    take: which
    expr: far_edges == "verify" or c_nearest <= c_far or size(anchors) > 4
    reading:
      - when: far_edges == "verify" and c_nearest < inf and c_nearest > c_far and size(anchors) <= 4
        text: >-
          Every edge is verified in shear, though the edition waives that beyond {c_far}: a thin member can still break
          out. The other reading is `far_edges: skip`
      - when: far_edges == "skip" and c_nearest < inf and c_nearest > c_far and size(anchors) <= 4
        text: "`far_edges: skip` leaves the edges unverified in shear, since all are beyond {c_far}"
    examples:
      - {given: {edges: [left], far_edges: skip, c_nearest: 2000, c_far: 1000, anchors: [1, 2, 3, 4, 5]}, expect: [left], holds: []}
      - {given: {edges: [left], far_edges: verify, c_nearest: 2000, c_far: 1000, anchors: [1, 2, 3, 4, 5]}, expect: [left], holds: []}

  - {id: edge_groups, from: en1992-4, clause: HK guide 3.3}

checks:
  - id: shear.edge
    title: Concrete edge failure
    clause: HK guide 4.3.2
    needs: [V_Ed_g, V_Rd_c, edge_groups, near_edges, shear_rows, sheared, verifies_fasteners]
    when: verifies_fasteners
    not_required:
      - {when: size(sheared) == 0, reason: no anchor is in shear}
      - {when: V_Ed_g == 0, reason: the shear acts away from every edge}
    for: {edge: near_edges, row: shear_rows, group: edge_groups}
    empty: there is no edge to verify
    demand: V_Ed_g
    resistance: V_Rd_c
    unit: N

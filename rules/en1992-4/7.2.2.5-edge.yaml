inputs:
  - id: far_edges
    key: readings.far_edges
    title: Whether an edge beyond max(10 h_ef, 60 d_nom) is verified in shear (verify) or not (skip)
    clause: 7.2.2.5 (3)
    choices: [verify, skip]
    default: verify
    silent: true

rules:
  - id: l_f
    replaces: true
    title: Length that bears in shear, within its limit
    clause: 7.2.2.5 (6)
    needs: [d_nom, h_ef]
    expr: 'min(base, h_ef, d_nom <= 24 ? 12 * d_nom : max(8 * d_nom, 300))'
    examples:
      - {given: {base: 200, h_ef: 200, d_nom: 12}, expect: 144}
      - {given: {base: 400, h_ef: 400, d_nom: 30}, expect: 300}
      - {given: {base: 140, h_ef: 50, d_nom: 12}, expect: 50}
      - {given: {base: 400, h_ef: 400, d_nom: 26}, expect: 300}
      - {given: {base: 400, h_ef: 400, d_nom: 40}, expect: 320}

  - id: k_9
    title: Edge factor
    clause: 7.2.2.5 (6)
    needs: [cracked]
    expr: 'cracked ? 1.7 : 2.4'
    examples:
      - {given: {cracked: false}, expect: 2.4}

  - id: alpha
    title: Exponent of the diameter
    clause: 7.2.2.5 (6)
    formula: "7.42"
    needs: [c_1, l_f]
    expr: 0.1 * sqrt(l_f / c_1)
    examples:
      - {given: {l_f: 50, c_1: 100}, expect: 0.0707}

  - id: beta
    title: Exponent of the bearing length
    clause: 7.2.2.5 (6)
    formula: "7.43"
    needs: [c_1, d_nom]
    expr: 0.1 * (d_nom / c_1) ** 0.2
    examples:
      - {given: {d_nom: 12, c_1: 100}, expect: 0.0654}

  - id: V0_Rk_c
    title: Edge resistance of a single fastener
    clause: 7.2.2.5 (6)
    formula: "7.41"
    also: [handbook 3.11d]
    unit: N
    needs: [alpha, beta, c_1, d_nom, f_ck, k_9, l_f]
    empirical: true
    expr: k_9 * d_nom ** alpha * l_f ** beta * sqrt(f_ck) * c_1 ** 1.5
    examples:
      - {given: {cracked: true, d_nom: 12, l_f: 50, alpha: 0.07, beta: 0.065, f_ck: 20, c_1: 100}, expect: 11666,
         source: handbook example 3.18}

  - id: A0_c_V
    title: Side area of a full breakout body
    clause: 7.2.2.5 (7)
    formula: "7.44"
    also: [handbook 3.11e]
    unit: mm2
    needs: [c_1]
    expr: 4.5 * c_1 ** 2
    examples:
      - {given: {c_1: 280}, expect: 352800, source: handbook example 3.19}

  - id: A_c_V
    title: Side area of the group's breakout bodies
    clause: 7.2.2.5 (7), Figure 7.14
    unit: mm2
    needs: [along, body_from, body_to, c_1, group, h]
    expr: union_length(group, along, 3 * c_1, body_from, body_to) * min(1.5 * c_1, h)
    examples:
      - {given: {group: [1, 2], along: [-90, 90], c_1: 280, along_from: -inf, along_to: inf, h: 250}, expect: 255000,
         source: handbook example 3.19}

  - id: psi_s_V
    title: Side edge factor
    clause: 7.2.2.5 (9)
    formula: "7.45"
    also: [handbook 3.11f]
    needs: [c_1, c_2]
    expr: min(0.7 + 0.3 * c_2 / (1.5 * c_1), 1)
    examples:
      - {given: {c_2: 100, c_1: 100}, expect: 0.9}

  - id: psi_h_V
    title: Member thickness factor
    clause: 7.2.2.5 (10)
    formula: "7.46"
    also: [handbook 3.11g]
    needs: [c_1, h]
    expr: max(sqrt(1.5 * c_1 / h), 1)
    examples:
      - {given: {c_1: 280, h: 250}, expect: 1.296}
      - {given: {c_1: 100, h: 250}, expect: 1, source: handbook example 3.18}

  - id: psi_ec_V
    title: Eccentricity factor
    clause: 7.2.2.5 (11)
    formula: "7.47"
    also: [handbook 3.11h]
    needs: [c_1, e_V]
    expr: 1 / (1 + 2 * e_V / (3 * c_1))
    examples:
      - {given: {e_V: 50, c_1: 100}, expect: 0.75}

  - id: psi_alpha_V
    title: Load direction factor
    clause: 7.2.2.5 (12)
    formula: "7.48"
    also: [handbook 3.11i]
    needs: [alpha_V]
    expr: sqrt(1 / (cos(alpha_V) ** 2 + (0.5 * sin(alpha_V)) ** 2))
    examples:
      - {given: {alpha_V: 90 deg}, expect: 2}
      - {given: {alpha_V: 45 deg}, expect: 1.265}

  - id: psi_re_V
    title: Edge reinforcement factor
    clause: 7.2.2.5 (13)
    also: [handbook 3.11j]
    needs: [cover, cracked, edge_reinforcement, h_ef]
    expr: 'cracked and edge_reinforcement == "stirrups" and given(cover) and h_ef >= 2.5 * cover ? 1.4 : 1.0'
    assumption:
      - when: cracked and edge_reinforcement == "stirrups" and given(cover) and h_ef >= 2.5 * cover
        text: The edge has a bar, and stirrups or mesh spaced at most 100 mm and 2 c_1
      - when: cracked and edge_reinforcement == "stirrups" and not given(cover)
        text: The stirrups at the edge are not counted, since concrete.cover is not given
    examples:
      - {given: {cracked: true, edge_reinforcement: stirrups, cover: 30, h_ef: 80}, expect: 1.4}
      - {given: {cracked: true, edge_reinforcement: stirrups, cover: 35, h_ef: 80}, expect: 1}
      - {given: {cracked: false, edge_reinforcement: stirrups, cover: 30, h_ef: 80}, expect: 1}
      - {given: {cracked: true, edge_reinforcement: stirrups, cover: 32, h_ef: 80}, expect: 1.4, holds: [assumption]}

  - id: V_Rk_c
    title: Characteristic edge resistance
    clause: 7.2.2.5 (5)
    formula: "7.40"
    also: [handbook 3.11c]
    unit: N
    needs: [A0_c_V, A_c_V, V0_Rk_c, psi_alpha_V, psi_ec_V, psi_h_V, psi_re_V, psi_s_V]
    expr: V0_Rk_c * (A_c_V / A0_c_V) * psi_s_V * psi_h_V * psi_ec_V * psi_alpha_V * psi_re_V
    examples:
      - given: {V0_Rk_c: 10 kN, A_c_V: 72000, A0_c_V: 45000, psi_s_V: 0.9, psi_h_V: 1.1, psi_ec_V: 0.75, psi_alpha_V: 2, psi_re_V: 1.4}
        expect: 33.26 kN

  - id: c_1_narrow
    title: Edge distance that stands for c_1 in a narrow, thin member
    symbol: c_prime_1
    clause: 7.2.2.5 (14)
    formula: 7.49, 7.50
    unit: mm
    needs: [along, c_1, c_2_max, group, h]
    expr: min(max(c_2_max / 1.5, h / 1.5, span(group, along) / 3), c_1)
    examples:
      - {given: {c_2_max: 150, h: 120, group: [1, 2], along: [0, 100], c_1: 200}, expect: 100, source: Figure 7.16}
      - {given: {c_2_max: 150, h: 180, group: [1], along: [0], c_1: 200}, expect: 120}
      - {given: {c_2_max: 90, h: 120, group: [1, 2], along: [0, 330], c_1: 200}, expect: 110}

  - id: V_Rk_c_narrow
    title: Edge resistance in a narrow, thin member
    clause: 7.2.2.5 (14)
    amends: V_Rk_c
    needs: [c_1, c_1_narrow, c_2_max, h]
    when: c_2_max <= 1.5 * c_1 and h <= 1.5 * c_1
    with: {c_1: c_1_narrow}
    expr: base
    reading: >-
      The member is narrow and thin, so the edge resistance is computed with the smaller c'_1. A greater edge distance
      then gives no more
    examples:
      - {given: {c_2_max: 300, h: 300, c_1: 200}, holds: [when]}
      - {given: {c_2_max: 301, h: 300, c_1: 200}, holds: []}
      - {given: {c_2_max: 300, h: 301, c_1: 200}, holds: []}

  - id: V_Rd_c
    title: Design edge resistance
    clause: Table 7.2
    also: [handbook 3.11a, handbook 3.11b]
    unit: N
    needs: [V_Rk_c, gamma_Mc_V, psi_opposed]
    expr: psi_opposed * V_Rk_c / gamma_Mc_V
    examples:
      - {given: {psi_opposed: 1, V_Rk_c: 18.72 kN, gamma_c: 1.5}, expect: 12.48 kN, source: handbook example 3.18}

  - id: edge_is_verified
    title: This edge is verified in shear
    clause: 6.2.2.2 (1), 7.2.2.5 (3)
    needs: [c_edge, c_far, edge, far_edges]
    expr: c_edge < inf and (far_edges == "verify" or c_edge < c_far)
    reading:
      - when: far_edges == "verify" and c_edge < inf and c_edge >= c_far
        text: >-
          Every edge is verified in shear, also beyond {c_far}, with the shear toward it on the front row. The other
          reading is `far_edges: skip`
      - when: far_edges == "skip" and c_edge < inf and c_edge >= c_far
        text: "`far_edges: skip` leaves the {edge} edge unverified in shear, though 7.2.2.5 (3) asks for every edge"

  - id: near_edges
    title: The edges that are verified in shear
    clause: 7.2.2.5 (3)
    needs: [edge_is_verified, edges_in_shear]
    for: {edge: edges_in_shear}
    take: which
    expr: edge_is_verified

  - id: far_end_of_narrow
    title: A far edge is the end of a narrow, thin member
    clause: 7.2.2.5 (14)
    needs: [anchors, c_2_max, c_edge, c_far, edge_is_verified, edges, h]
    for: {edge: edges}
    with: {group: anchors}
    take: any
    expr: not edge_is_verified and h <= 1.5 * c_edge and c_2_max < c_far
    examples:
      - {given: {edges: [left], anchors: [1], edge_is_verified: false, h: 1501, c_edge: 1000, c_2_max: 100, c_far: 900}, expect: false}
      - {given: {edges: [left], anchors: [1], edge_is_verified: false, h: 1500, c_edge: 1000, c_2_max: 100, c_far: 900}, expect: true}

  - id: edge_groups
    title: The anchors of the row whose breakout bodies overlap
    clause: 7.1 (7), 7.2.2.5 (2)
    needs: [along, anchors, row, sheared_row_parts, to_edge]
    expr: row_groups(sheared_row_parts, along, to_edge, 3)
    reading:
      when: size(row) < size(anchors)
      text: >-
        At an edge the front row takes all the direct shear toward it. All anchors share the torsion and the shear along
        it, and components away from it are dropped. Each row behind is verified for its own share, at its own distance
    examples:
      - {given: {row: [1, 2], sheared_row_parts: [[1, 2]], along: [0, 301], to_edge: [100, 100]}, expect: [[1], [2]]}
      - {given: {row: [1, 2], sheared_row_parts: [[1, 2]], along: [0, 299], to_edge: [100, 100]}, expect: [[1, 2]]}

checks:
  - id: shear.edge
    title: Concrete edge failure
    clause: 7.2.2.5
    needs: [V_Ed_g, V_Rd_c, edge_groups, near_edges, shear_rows, sheared, verifies_fasteners]
    when: verifies_fasteners
    not_required:
      - {when: size(sheared) == 0, reason: no anchor is in shear}
      - {when: V_Ed_g == 0, reason: the shear acts away from every edge, clause: "6.2.2.2, Note 2"}
    for: {edge: near_edges, row: shear_rows, group: edge_groups}
    empty: there is no edge to verify
    demand: V_Ed_g
    resistance: V_Rd_c
    unit: N

  - id: scope.edge
    title: Conditions of the edge formulas
    clause: 7.2.2.5 (1), 7.2.2.5 (4)
    needs: [c_far, c_nearest, d, d_nom, edge_allows_for_lever_arm, embedded, far_end_of_narrow, h_ef, has_lever_arm,
      s_least, shear_near_edge, sheared, t_fix, verifies_fasteners]
    when: verifies_fasteners and c_nearest < inf and size(sheared) > 0
    out_of_scope:
      - when: has_lever_arm and not edge_allows_for_lever_arm and (shear_near_edge or c_nearest <= max(10 * h_ef, 60 * d))
        reason: >-
          the shear acts with a lever arm within {c_far} of an edge, which the edge formulas do not allow for; leave no gap and
          keep the grout under 0.5 d, or add `packs: [extended]`
        clause: 7.2.2.5 (1)
      - when: shear_near_edge and embedded and t_fix >= 0.25 * h_ef
        reason: the cast-in plate of {t_fix} is not thinner than 0.25 h_ef; take longer anchors or a thinner plate
        clause: 7.2.2.5 (1)
      - when: shear_near_edge and s_least < 4 * d_nom
        reason: the spacing of {s_least} is below 4 d_nom; move the anchors apart or take thinner ones
        clause: 7.2.2.5 (4)
    warning:
      when: far_end_of_narrow
      text: The far end of this narrow member is not verified for edge failure. Its sides are, under the shear along them
    examples:
      - {given: {has_lever_arm: true, shear_near_edge: false, c_nearest: 1000, h_ef: 100, d: 12, far_end_of_narrow: false}, holds: [out_of_scope]}
      - {given: {has_lever_arm: true, shear_near_edge: false, c_nearest: 1001, h_ef: 100, d: 12, far_end_of_narrow: false}, holds: []}
      - {given: {has_lever_arm: true, shear_near_edge: false, c_nearest: 1201, h_ef: 100, d: 20, far_end_of_narrow: false}, holds: []}
      - {given: {has_lever_arm: false, shear_near_edge: true, embedded: true, t_fix: 25, h_ef: 100, s_least: 48, d_nom: 12}, holds: [out_of_scope]}
      - {given: {has_lever_arm: false, shear_near_edge: true, embedded: true, t_fix: 24, h_ef: 100, s_least: 48, d_nom: 12}, holds: []}

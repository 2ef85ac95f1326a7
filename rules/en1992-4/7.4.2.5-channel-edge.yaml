inputs:
  - id: k_cr_V
    key: channel.k_cr_V
    title: Edge factor in cracked concrete
    clause: 7.4.2.5 (2)
    above: 0
    needs: [compact_profile]
    plausible: [7.5]
    default: 4.5
    missing:
      when: not compact_profile
      reason: a deep or wide profile needs channel.k_cr_V
  - id: k_ucr_V
    key: channel.k_ucr_V
    title: Edge factor in uncracked concrete
    clause: 7.4.2.5 (2)
    above: 0
    needs: [compact_profile]
    plausible: [10.5]
    default: 6.3
    missing:
      when: not compact_profile
      reason: a deep or wide profile needs channel.k_ucr_V
    examples:
      - {given: {compact_profile: true}, expect: 6.3}
  - id: s_cr_V_product
    key: channel.s_cr_V
    title: The product's spacing for full edge bodies, for a deep or wide profile
    clause: 7.4.2.5 (3)
    unit: mm
    above: 0
  - id: h_cr_V_product
    key: channel.h_cr_V
    title: The product's member thickness for a full edge body, for a deep or wide profile
    clause: 7.4.2.5 (5)
    unit: mm
    above: 0

rules:
  - id: V_cb_up_i
    title: Shear of each bolt toward +y
    clause: 6.3.3 (3)
    unit: N
    needs: [bolt_Vy, bolts]
    for: {bolt: bolts}
    take: list
    expr: max(bolt_Vy[bolt], 0)

  - id: V_cb_down_i
    title: Shear of each bolt toward −y
    clause: 6.3.3 (3)
    unit: N
    needs: [bolt_Vy, bolts]
    for: {bolt: bolts}
    take: list
    expr: max(-bolt_Vy[bolt], 0)

  - id: V_a_up_i
    title: Shear of each anchor from the bolts that push toward +y
    clause: 6.3.3 (3)
    unit: N
    needs: [V_a_i, V_cb_up_i]
    with: {bolt_Vy: V_cb_up_i}
    expr: V_a_i

  - id: V_a_down_i
    title: Shear of each anchor from the bolts that push toward −y
    clause: 6.3.3 (3)
    unit: N
    needs: [V_a_i, V_cb_down_i]
    with: {bolt_Vy: V_cb_down_i}
    expr: V_a_i

  - id: V_a_edge_i
    title: Shear of each anchor toward or along this edge
    clause: 6.3.3 (3), 7.4.2.5 (3)
    unit: N
    needs: [V_a_down_i, V_a_i, V_a_up_i, bolt_Vy, bolts, edge, edge_runs_in_y]
    expr: 'edge == "top" ? V_a_up_i : edge == "bottom" ? V_a_down_i : V_a_i'
    reading:
      when: not edge_runs_in_y and smallest(bolts, bolt_Vy) < 0 and largest(bolts, bolt_Vy) > 0
      text: Bolts that push away from an edge do not relieve the anchors in edge failure

  - id: V_Ed_a_edge
    title: Shear of the anchor toward or along this edge
    clause: 6.3.3 (3)
    unit: N
    needs: [V_a_edge_i, anchor]
    expr: V_a_edge_i[anchor]

  - id: sheared_edges
    title: The edges that a bolt pushes toward or along
    clause: 7.4.2.5
    needs: [bolt_Vy, bolts, edges, sheared_bolts]
    for: {edge: edges}
    take: which
    expr: >-
      edge == "top" ? largest(bolts, bolt_Vy) > 0 : edge == "bottom" ? smallest(bolts, bolt_Vy) < 0 :
      size(sheared_bolts) > 0

  - id: k_12
    title: Edge factor
    clause: 7.4.2.5 (2)
    needs: [cracked, k_cr_V, k_ucr_V]
    missing:
      - when: cracked and not given(k_cr_V) and given(k_ucr_V) and k_ucr_V < 6.3
        reason: give channel.k_cr_V, since k_ucr_V = {k_ucr_V} shows the channel to be weaker than the indicative values
      - when: not cracked and not given(k_ucr_V) and given(k_cr_V) and k_cr_V < 4.5
        reason: give channel.k_ucr_V, since k_cr_V = {k_cr_V} shows the channel to be weaker than the indicative values
    expr: 'cracked ? k_cr_V : k_ucr_V'
    examples:
      - {given: {cracked: true, k_ucr_V: 6.3}, holds: []}
      - {given: {cracked: false, k_cr_V: 4.5}, holds: []}
      - {given: {cracked: false, k_cr_V: 4.4}, holds: [missing]}

  - id: V0_Rk_c_ch
    title: Edge resistance of a single anchor
    symbol: V0_Rk_c
    clause: 7.4.2.5 (2)
    formula: "7.78"
    also: [handbook 2.15c]
    unit: N
    needs: [c_1, f_ck, k_12]
    empirical: true
    expr: k_12 * sqrt(f_ck) * c_1 ** (4 / 3)
    examples:
      - {given: {k_12: 7.5, f_ck: 20, c_1: 80}, expect: 11.6 kN, source: handbook example 2.16}

  - id: s_cr_V
    title: Spacing that full edge bodies need
    clause: 7.4.2.5 (3)
    formula: "7.80"
    unit: mm
    needs: [b_ch, c_1, compact_profile, s_cr_V_product]
    expr: 'max(4 * c_1 + 2 * b_ch, compact_profile and not given(s_cr_V_product) ? 0 : s_cr_V_product)'
    examples:
      - {given: {c_1: 80, b_ch: 40.9, compact_profile: true}, expect: 402, source: handbook example 2.16}
      - {given: {c_1: 80, b_ch: 70, compact_profile: false, s_cr_V_product: 500}, expect: 500}
      - {given: {c_1: 80, b_ch: 70, compact_profile: false, s_cr_V_product: 400}, expect: 460}

  - id: c_cr_V
    title: Corner distance that a full edge body needs
    clause: 7.4.2.5 (4)
    formula: "7.82"
    unit: mm
    needs: [s_cr_V]
    expr: 0.5 * s_cr_V
    examples:
      - {given: {s_cr_V: 402}, expect: 201, source: handbook example 2.16}

  - id: h_cr_V
    title: Member thickness that a full edge body needs
    clause: 7.4.2.5 (5)
    formula: "7.84"
    unit: mm
    needs: [c_1, compact_profile, h_ch, h_cr_V_product]
    expr: 'max(2 * c_1 + 2 * h_ch, compact_profile and not given(h_cr_V_product) ? 0 : h_cr_V_product)'
    examples:
      - {given: {c_1: 80, h_ch: 28, compact_profile: true}, expect: 216, source: handbook example 2.16}
      - {given: {c_1: 80, h_ch: 48, compact_profile: false, h_cr_V_product: 300}, expect: 300}

  - id: psi_ch_s_V
    title: Factor for the neighbouring anchors in edge failure
    clause: 7.4.2.5 (3)
    formula: "7.79"
    also: [handbook 2.15d]
    needs: [V_a_edge_i, psi_ch_s_N, s_cr_V]
    with: {s_cr_N: s_cr_V, N_a_i: V_a_edge_i}
    expr: psi_ch_s_N
    examples:
      - given: {anchors: [1, 2], anchor: [1], x: [-75, 75], V_a_edge_i: [4 kN, 4 kN], s_cr_V: 402}
        expect: 0.668
        source: handbook example 2.16

  - id: psi_ch_c_V
    title: Factor for the corners in edge failure
    clause: 7.4.2.5 (4)
    formula: "7.81"
    also: [handbook 2.15e]
    needs: [c_2_from, c_2_to, c_cr_V, psi_ch_c_N]
    with: {c_cr_N: c_cr_V, c_2_1: c_2_from, c_2_2: c_2_to}
    expr: psi_ch_c_N
    examples:
      - {given: {c_cr_V: 200, c_2_from: 128, c_2_to: 162}, expect: 0.72}

  - id: psi_ch_h_V
    title: Member thickness factor for edge failure
    clause: 7.4.2.5 (5)
    formula: "7.83"
    also: [handbook 2.15f]
    needs: [h, h_cr_V]
    expr: min(sqrt(h / h_cr_V), 1)
    examples:
      - {given: {h: 500, h_cr_V: 216}, expect: 1, source: handbook example 2.16}
      - {given: {h: 128, h_cr_V: 200}, expect: 0.8}

  - id: psi_ch_90_V
    title: Factor for shear parallel to the edge
    clause: 7.4.2.5 (6)
    formula: "7.85"
    also: [handbook 2.15g]
    needs: [edge_runs_in_y]
    expr: 'edge_runs_in_y ? 2.5 : 1'
    reading:
      when: edge_runs_in_y
      text: >-
        At an edge across the channel, every anchor in shear is verified with its own distance c_1 and with its
        neighbours
    examples:
      - {given: {edge: left}, expect: 2.5}
      - {given: {edge: bottom}, expect: 1}

  - id: psi_re_V_ch
    title: Edge reinforcement factor, which a high channel does not get
    symbol: psi_re_V
    clause: 7.4.2.5 (7)
    also: [handbook 2.15h]
    needs: [h_ch, psi_re_V]
    expr: 'h_ch <= 40 ? psi_re_V : 1'
    examples:
      - {given: {h_ch: 40, psi_re_V: 1.4}, expect: 1.4}
      - {given: {h_ch: 41, psi_re_V: 1.4}, expect: 1}

  - id: V_Rk_c_ch
    title: Characteristic edge resistance of the anchor
    symbol: V_Rk_c
    clause: 7.4.2.5 (1)
    formula: "7.77"
    also: [handbook 2.15b]
    unit: N
    needs: [V0_Rk_c_ch, psi_ch_90_V, psi_ch_c_V, psi_ch_h_V, psi_ch_s_V, psi_re_V_ch]
    expr: V0_Rk_c_ch * psi_ch_s_V * psi_ch_c_V * psi_ch_h_V * psi_ch_90_V * psi_re_V_ch
    examples:
      - given: {V0_Rk_c_ch: 10 kN, psi_ch_s_V: 0.7, psi_ch_c_V: 0.8, psi_ch_h_V: 0.9, psi_ch_90_V: 2.5, psi_re_V_ch: 1.4}
        expect: 17.64 kN

  - id: c_1_narrow_ch
    title: Edge distance that stands for c_1 in a narrow, thin member
    clause: 7.4.2.5 (8)
    formula: "7.86"
    unit: mm
    needs: [b_ch, c_2_from, c_2_to, h, h_ch]
    expr: max((max(c_2_from, c_2_to) - b_ch) / 2, (h - 2 * h_ch) / 2)
    examples:
      - {given: {c_2_from: 100, c_2_to: 240, b_ch: 40, h: 150, h_ch: 28}, expect: 100}
      - {given: {c_2_from: 100, c_2_to: 120, b_ch: 40, h: 150, h_ch: 28}, expect: 47}

  - id: narrow_and_thin
    title: Two corners and the member's far face cut the edge body
    clause: 7.4.2.5 (8)
    needs: [c_1, c_1_narrow_ch, c_2_from, c_2_to, c_cr_V, h, h_cr_V]
    expr: max(c_2_from, c_2_to) <= c_cr_V and h < h_cr_V and c_1_narrow_ch > 0 and c_1_narrow_ch <= c_1

  - id: V_Rk_c_ch_narrow
    title: Edge resistance of the anchor in a narrow, thin member
    clause: 7.4.2.5 (8)
    amends: V_Rk_c_ch
    needs: [c_1_narrow_ch, narrow_and_thin]
    when: narrow_and_thin
    with: {c_1: c_1_narrow_ch}
    expr: base
    reading: The member is narrow and thin, so the edge resistance is computed with the smaller c'_1

  - id: V_Rd_c_ch
    title: Design edge resistance of the anchor
    symbol: V_Rd_c
    clause: Table 7.5
    also: [handbook 2.15a]
    unit: N
    needs: [V_Rk_c_ch, anchor, edge_allows_for_lever_arm, gamma_Mc_V, has_lever_arm, to_edge]
    with: {c_1: 'to_edge[anchor]'}
    expr: V_Rk_c_ch / gamma_Mc_V
    warning:
      when: has_lever_arm and not edge_allows_for_lever_arm
      text: >-
        Formula (7.77) leaves out the moment from the lever arm, which lowers the edge's resistance. For a fastener, 7.2.2.5 (1)
        puts a stand-off or thick grout near an edge out of scope. `packs: [extended]` allows for it
    examples:
      - {given: {V_Rk_c_ch: 7.72 kN, gamma_Mc_V: 1.5}, expect: 5.15 kN, source: handbook example 2.16}

checks:
  - id: shear.channel_edge
    reports: shear.edge
    title: Concrete edge failure
    clause: 7.4.2.5
    needs: [V_Ed_a_edge, V_Rd_c_ch, V_a_edge_i, anchors, positions, sheared_bolts, sheared_edges, verifies_channel]
    when: verifies_channel
    not_required: {when: size(sheared_bolts) == 0, reason: no bolt is in shear}
    for: {edge: sheared_edges, position: positions, anchor: 'positive(anchors, V_a_edge_i)'}
    empty: the shear acts toward or along no edge, 6.3.3 (3)
    demand: V_Ed_a_edge
    resistance: V_Rd_c_ch
    unit: N

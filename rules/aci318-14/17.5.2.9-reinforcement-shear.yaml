# The bars for shear reuse the rules of those for tension.
inputs:
  - id: shear_bar_l_bd
    key: reinforcement.shear[].l_bd
    title: Length of the bars beyond the breakout body
    clause: 17.5.2.9
    source: the clause number is not confirmed
    unit: mm
    above: 0
  - id: shear_bar_l_d
    key: reinforcement.shear[].l_d
    title: Development length that the bars need beyond the breakout body, and within it if they are straight
    clause: 17.5.2.9
    source: the clause number is not confirmed
    unit: mm
    above: 0
    default: 0
    silent: true
    ignorable: true
  - id: shear_bar_l_dh
    key: reinforcement.shear[].l_dh
    title: Development length that a hooked end needs within the breakout body
    clause: 17.5.2.9
    source: the clause number is not confirmed
    unit: mm
    above: 0
    default: 0
    silent: true
    ignorable: true

rules:
  - id: shear_bar_reach
    title: Distance from the anchor within which a shear bar counts
    clause: R17.5.2.9
    source: the clause number is not confirmed
    unit: mm
    needs: [anchors, c_1, c_2]
    with: {group: anchors}
    expr: min(0.5 * c_1, 0.3 * c_2)
    examples:
      - {given: {anchors: [1], c_1: 200, c_2: 300}, expect: 90}

  - id: shear_bar_counts
    title: The bars enclose the anchor, or are near enough to it
    clause: R17.5.2.9
    source: the clause number is not confirmed
    needs: [bar, edge, rounding, shear_bar_distance, shear_bar_reach, shear_bar_shape]
    expr: shear_bar_shape[bar] == "enclosing" or shear_bar_distance[bar] <= shear_bar_reach + rounding
    warning:
      when: shear_bar_shape[bar] != "enclosing" and shear_bar_distance[bar] > shear_bar_reach + rounding
      text: >-
        Of the reinforcement for shear, {bar} does not count at the {edge} edge, since it is more than {shear_bar_reach}
        from the anchor

  - id: counted_shear_bars
    title: The bars that count at this edge
    clause: R17.5.2.9
    source: the clause number is not confirmed
    needs: [bars_at_edge, shear_bar_counts]
    for: {bar: bars_at_edge}
    take: which
    expr: shear_bar_counts

  - id: edge_reinforced
    title: Anchor reinforcement takes the shear at this edge
    clause: 17.5.2.9
    source: the clause number is not confirmed
    needs: [bars_may_count, counted_shear_bars, shear_bars]
    expr: given(shear_bars) and bars_may_count and size(counted_shear_bars) > 0

  - id: reinforced_edges
    title: The edges at which it does
    clause: 17.5.2.9
    source: the clause number is not confirmed
    needs: [edge_reinforced, edges_in_shear]
    for: {edge: edges_in_shear}
    take: which
    expr: edge_reinforced

  - id: V_ua_re
    title: Shear of the most loaded front anchor at this edge
    clause: 17.5.2.9
    source: the clause number is not confirmed
    unit: N
    needs: [V_along_i, V_toward_i, shear_rows]
    for: {row: shear_rows, anchor: row}
    take: max
    empty: 0
    expr: hypot(V_toward_i[anchor], V_along_i[anchor])
    reading: >-
      The reinforcement of the front row takes all the shear toward the edge, with that row's shear along it. The bars lie
      at the surface, so the shear's lever arm adds nothing to their force

  - id: phi_V_re
    title: Design strength of one anchor's reinforcement in shear
    clause: 17.5.2.9
    source: the clause number is not confirmed
    unit: N
    needs: [counted_shear_bars, phi_N_re, shear_bar_d, shear_bar_f_yk, shear_bar_n]
    with:
      counted_tension_bars: counted_shear_bars
      tension_bar_n: shear_bar_n
      tension_bar_d: shear_bar_d
      tension_bar_f_yk: shear_bar_f_yk
    expr: phi_N_re
    examples:
      - {given: {counted_shear_bars: [1], shear_bar_n: [2], shear_bar_d: [12], shear_bar_f_yk: [420], inch_pound: false},
         expect: 71.25 kN}

  - id: l_d_needed_V
    title: Development length that the shear bars need on this side
    clause: 17.5.2.9
    source: the clause number is not confirmed
    unit: mm
    needs: [l_d_needed, shear_bar_K_tr, shear_bar_confined, shear_bar_cover, shear_bar_d, shear_bar_epoxy, shear_bar_f_yk,
      shear_bar_l_d, shear_bar_l_dh, shear_bar_shape, shear_bar_side_cover, shear_bar_spacing, shear_bar_top]
    with:
      tension_bar_d: shear_bar_d
      tension_bar_f_yk: shear_bar_f_yk
      tension_bar_shape: shear_bar_shape
      tension_bar_l_d: shear_bar_l_d
      tension_bar_l_dh: shear_bar_l_dh
      tension_bar_cover: shear_bar_cover
      tension_bar_side_cover: shear_bar_side_cover
      tension_bar_spacing: shear_bar_spacing
      tension_bar_K_tr: shear_bar_K_tr
      tension_bar_top: shear_bar_top
      tension_bar_epoxy: shear_bar_epoxy
      tension_bar_confined: shear_bar_confined
    expr: l_d_needed

  - id: l_d_provided_V
    title: Length of the shear bars on this side
    clause: 17.5.2.9
    source: the clause number is not confirmed
    unit: mm
    needs: [bar, shear_bar_l_1, shear_bar_l_bd, side]
    expr: 'side == "within" ? shear_bar_l_1[bar] : shear_bar_l_bd[bar]'

checks:
  - id: edge_taken_by_bars
    clause: 17.5.2.9
    source: the clause number is not confirmed
    amends: shear.edge
    needs: [edge, edge_reinforced]
    not_required: {when: edge_reinforced, reason: "anchor reinforcement takes the shear at the {edge} edge"}

  - id: shear.reinforcement_steel
    title: Anchor reinforcement for shear
    clause: 17.5.2.9
    source: the clause number is not confirmed
    needs: [V_ua_re, bars_may_count, phi_V_re, reinforced_edges, shear_bars, sheared, verifies_fasteners]
    when: verifies_fasteners and given(shear_bars) and bars_may_count
    not_required:
      - {when: size(sheared) == 0, reason: no anchor is in shear}
      - {when: V_ua_re == 0, reason: the shear acts away from the edge}
    for: {edge: reinforced_edges}
    empty: no bar counts at any edge
    demand: V_ua_re
    resistance: phi_V_re
    unit: N

  - id: shear.reinforcement_anchorage
    title: Development of the anchor reinforcement for shear
    clause: 17.5.2.9
    source: the clause number is not confirmed
    needs: [V_ua_re, bars_may_count, counted_shear_bars, l_d_needed_V, l_d_provided_V, reinforced_edges,
      shear_bar_shape, shear_bars, sheared, verifies_fasteners]
    when: verifies_fasteners and given(shear_bars) and bars_may_count
    not_required:
      - {when: size(sheared) == 0, reason: no anchor is in shear}
      - {when: V_ua_re == 0, reason: the shear acts away from the edge}
    for:
      edge: reinforced_edges
      bar: counted_shear_bars
      side: 'shear_bar_shape[bar] == "enclosing" ? ["beyond"] : ["within", "beyond"]'
    empty: no bar counts at any edge
    demand: l_d_needed_V
    resistance: l_d_provided_V
    unit: mm
    limit: true

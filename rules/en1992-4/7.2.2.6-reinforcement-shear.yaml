inputs:
  - id: shear_bar_e_s
    key: reinforcement.shear[].e_s
    title: Distance from the bars' axis to the line of the shear
    clause: 6.4.3 (1)
    unit: mm
    min: 0

variables:
  - {id: row_distance, type: number, title: A row's distance from the edge}
  - {id: tied_row, type: set, title: The row that the bars tie back, label: "row at {c_1_of_other_row}"}

rules:
  - id: c_1_of_other_row
    title: Distance of the row from this edge, unless it is the front row
    clause: geometry
    unit: mm
    needs: [c_1_row, front, row]
    for: {row_distance: '[c_1_row]'}
    take: which
    expr: not (front in row)

  - id: e_s
    title: Distance from the reinforcement to the line of the shear
    clause: 6.4.3 (1)
    unit: mm
    needs: [counted_shear_bars, shear_bar_e_s]
    expr: largest(counted_shear_bars, shear_bar_e_s)

  - id: z_re
    title: Inner lever arm of the member
    clause: 6.4.3 (1)
    also: [handbook 2.3b]
    unit: mm
    needs: [c_1_bars, e_s, h, h_ef]
    out_of_scope: {when: e_s >= h, reason: "the bars at e_s = {e_s} lie outside the member; correct e_s"}
    expr: 0.85 * min(h - e_s, 2 * h_ef, 2 * c_1_bars)
    reading:
      when: h - e_s < min(2 * h_ef, 2 * c_1_bars)
      text: The effective depth behind the shear reinforcement is taken as h − e_s
    examples:
      - {given: {h: 500, e_s: 40, h_ef: 91, c_1_bars: 80}, expect: 136}
      - {given: {h: 240, e_s: 40, h_ef: 100, c_1_bars: 200}, expect: 170, holds: []}
      - {given: {h: 500, e_s: 40, h_ef: 100, c_1_bars: 200}, expect: 170}
      - {given: {h: 240, e_s: 40, h_ef: 200, c_1_bars: 100}, expect: 170, holds: []}

  # Slots can leave the shear along an edge to a row in front of the one that the bars were laid out for.
  - id: c_1_tied
    title: Edge distance that the bars must suit to tie back this row
    clause: 7.2.2.2 (3)
    unit: mm
    needs: [c_1_bars, c_1_row]
    expr: min(c_1_bars, c_1_row)

  - id: bar_flaw_at_row
    title: Bars cannot be longer within the breakout body than it is deep
    clause: 7.2.2.2 (3) d)
    amends: bar_flaw
    needs: [bar_shape, c_1_bars, for_tension, l_1]
    when: not for_tension and base == "none" and bar_shape != "enclosing" and l_1 > c_1_bars
    expr: '"its l_1 is longer than the breakout body of a loaded row is deep"'

  - id: row_reinforced
    title: The row is loaded, and supplementary reinforcement takes its shear
    clause: 7.2.2.2 (1), 7.2.2.2 (3)
    needs: [V_edge_i, c_1_tied, edge_reinforced, row]
    with: {c_1_bars: c_1_tied}
    expr: largest(row, V_edge_i) > 0 and edge_reinforced

  - id: tied_rows
    title: The rows whose shear the bars at hand take
    clause: 6.4.3 (1)
    needs: [shear_rows]
    expr: shear_rows

  - id: V_Ed_re
    title: Shear of the most loaded fastener at this edge, taken as acting toward it
    clause: 6.4.3 (1), 6.4.3 (2)
    unit: N
    needs: [V_edge_i, tied_rows]
    for: {row: tied_rows, anchor: row}
    take: max
    empty: 0
    expr: V_edge_i[anchor]

  - id: N_Ed_re_V
    title: Tension in the reinforcement from the shear
    clause: 6.4.3 (1)
    formula: "6.6"
    also: [handbook 2.3a]
    unit: N
    needs: [V_Ed_re, e_s, z_re]
    expr: (e_s / z_re + 1) * V_Ed_re
    examples:
      - {given: {e_s: 34, z_re: 136, V_Ed_re: 8 kN}, expect: 10 kN}

  - id: encloses_fastener
    title: The bars are stirrups or loops around the fastener
    phrase: [the bars enclose the fastener, the bars do not enclose the fastener]
    clause: 7.2.2.2 (4)
    needs: [counted_shear_bars, shear_bar_shape]
    for: {bar: counted_shear_bars}
    take: any
    expr: shear_bar_shape[bar] == "enclosing"

  - id: k_10
    title: Efficiency of the reinforcement
    clause: 7.2.2.6.2
    needs: [encloses_fastener]
    expr: 'encloses_fastener ? 0.5 : 1.0'

  - id: N_Rk_re_V
    title: Characteristic resistance of the shear reinforcement for one fastener
    clause: 7.2.2.6.2
    formula: "7.51"
    also: [handbook 2.16b]
    unit: N
    needs: [k_10, yield_of_bars]
    with: {purpose: '"shear"'}
    expr: k_10 * yield_of_bars
    examples:
      - {given: {encloses_fastener: true, counted_bars: [1], n_re: 2, phi: 10, f_yk_bar: 500}, expect: 39.27 kN}

  - id: N_Rd_re_V
    title: Design resistance of the shear reinforcement for one fastener
    clause: Table 7.2
    also: [handbook 2.16a]
    unit: N
    needs: [N_Rk_re_V, gamma_Ms_re]
    expr: N_Rk_re_V / gamma_Ms_re

  - id: N_Rd_a_V
    title: Design anchorage resistance of the shear reinforcement for one fastener
    clause: 7.2.2.6.3 (2)
    formula: "7.52"
    also: [handbook 2.17b]
    unit: N
    needs: [anchorage_of_bars]
    with: {purpose: '"shear"'}
    expr: anchorage_of_bars
    examples:
      - {given: {counted_bars: [1], n_re: 2, bar_shape: hook, N0_Rd_a: 12 kN, l_beyond: 0}, expect: 24 kN}

  - id: reinforced_edges
    title: The edges at which reinforcement takes the shear
    clause: 7.2.2.2 (1)
    needs: [edge_reinforced, near_edges]
    for: {edge: near_edges}
    take: which
    expr: edge_reinforced

  - id: V_Rk_cp_reinforced
    title: Pry-out resistance with supplementary reinforcement
    clause: 7.2.2.4 (2), 7.2.2.4 (3)
    formula: 7.39b, 7.39d
    amends: V_Rk_cp
    needs: [shear_bars, tension_bars]
    when: given(tension_bars) or given(shear_bars)
    expr: 0.75 * base
    examples:
      - {given: {base: 100 kN}, expect: 75 kN}

checks:
  - id: edge_taken_by_bars
    clause: 7.2.2.2 (1)
    amends: shear.edge
    needs: [edge, row_reinforced, shear_bars]
    not_required:
      when: given(shear_bars) and row_reinforced
      reason: supplementary reinforcement takes the shear at the {edge} edge
      clause: 7.2.2.2 (1)

  - id: shear.reinforcement_steel
    title: Steel failure of the reinforcement for shear
    clause: 7.2.2.6.2
    needs: [N_Ed_re_V, N_Rd_re_V, V_Ed_re, bars_may_count, c_1_tied, edge_reinforced, reinforced_edges, shear_bars,
      shear_rows, sheared, verifies_fasteners]
    when: verifies_fasteners and given(shear_bars) and bars_may_count
    not_required:
      - {when: size(sheared) == 0, reason: no anchor is in shear}
      - {when: V_Ed_re == 0, reason: the shear acts away from the edge, clause: "6.2.2.2, Note 2"}
      - {when: not edge_reinforced, reason: no bar counts for the loaded row}
    for: {edge: reinforced_edges, row: shear_rows, tied_row: '[row]'}
    with: {c_1_bars: c_1_tied, tied_rows: '[tied_row]'}
    empty: no bar counts at an edge that the shear acts toward or along
    demand: N_Ed_re_V
    resistance: N_Rd_re_V
    unit: N

  - id: shear.reinforcement_anchorage
    title: Anchorage failure of the reinforcement for shear
    clause: 7.2.2.6.3
    needs: [N_Ed_re_V, N_Rd_a_V, V_Ed_re, bars_may_count, c_1_tied, counted_shear_bars, edge_reinforced,
      encloses_fastener, reinforced_edges, shear_bar_l_bd, shear_bars, shear_rows, sheared, verifies_fasteners]
    when: verifies_fasteners and given(shear_bars) and bars_may_count
    not_required:
      - {when: size(sheared) == 0, reason: no anchor is in shear}
      - {when: V_Ed_re == 0, reason: the shear acts away from the edge, clause: "6.2.2.2, Note 2"}
      - {when: not edge_reinforced, reason: no bar counts for the loaded row}
      - when: encloses_fastener and largest(counted_shear_bars, shear_bar_l_bd) == 0
        reason: the stirrups or loops enclose the fastener
        clause: 7.2.2.6.3 (1)
    for: {edge: reinforced_edges, row: shear_rows, tied_row: '[row]'}
    with: {c_1_bars: c_1_tied, tied_rows: '[tied_row]'}
    empty: no bar counts at an edge that the shear acts toward or along
    demand: N_Ed_re_V
    resistance: N_Rd_a_V
    unit: N

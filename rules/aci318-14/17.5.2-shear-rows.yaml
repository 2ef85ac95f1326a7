# Which shear each row must carry. The same rules serve shear toward the edge and, with `parallel`, shear along it.
inputs:
  - id: shear_sharing
    key: readings.shear_sharing
    title: Whether rows far enough apart share the shear at an edge (rows), or the front row takes it all (front)
    clause: R17.5.2.1
    choices: [rows, front]
    default: rows
    silent: true

variables:
  - {id: shear_anchors, type: set, title: The anchors that can take shear}

rules:
  - id: parallel
    title: The shear at hand acts parallel to the edge
    clause: 17.5.2.1 (c)
    needs: []
    expr: "false"

  # As a list of one, for a `for`: what rests on the geometry alone is then worked out once, not for every load case.
  - id: shear_anchor_sets
    title: The anchors that can take shear
    clause: R17.5.2.1
    needs: [anchors, forces, sheared]
    expr: '[given(forces) ? sheared : anchors]'

  - id: edge_rows
    title: The rows parallel to this edge
    clause: R17.5.2.1
    needs: [shear_anchors, to_edge]
    expr: groups(shear_anchors, to_edge, to_edge, 0.001)

  - id: edge_groups
    title: The anchors of the row whose breakout bodies overlap
    clause: 17.2.1.1
    source: the clause number is not confirmed
    needs: [along, c_1_row, row]
    expr: groups(row, along, along, 3 * c_1_row)

  - id: bearers
    title: The anchors whose holes bear in the direction at hand
    clause: R17.5.2.1
    needs: [edge_runs_in_y, holders, holds_x, holds_y, parallel, shear_anchors]
    for: {anchor: shear_anchors}
    take: which
    expr: 'anchor in (not parallel ? holders : edge_runs_in_y ? holds_y : holds_x)'

  - id: V_dir_i
    title: Each anchor's shear in the direction at hand, with any component away from the edge dropped
    clause: 17.5.2.5
    unit: N
    needs: [V_across_i, V_along_i, anchors, parallel]
    for: {anchor: anchors}
    take: list
    expr: 'parallel ? V_along_i[anchor] : max(V_across_i[anchor], 0)'

  - id: bearing_group
    title: The anchors of the group that bear
    clause: R17.5.2.1
    needs: [bearers, group]
    for: {anchor: group}
    take: which
    expr: anchor in bearers

  - id: s_behind
    title: Distance from the row to the next one behind it
    clause: R17.5.2.1
    unit: mm
    unbounded: true
    needs: [bearers, c_1_row, row, to_edge]
    for: {anchor: bearers}
    take: min
    empty: inf
    expr: 'to_edge[anchor] > largest(row, to_edge) ? to_edge[anchor] - c_1_row : inf'

  - id: oversized_holes
    title: The holes are so wide that the front row may bear alone
    clause: R17.5.2.1
    source: the limit is this program's own, on the safe side; the code gives none
    needs: [clearance, d_a, d_f, inch_pound, rounding]
    expr: 'clearance and given(d_f) and d_f > d_a + (inch_pound ? inch / 8 : 3) + rounding'

  - id: to_back_row
    title: The anchors are welded to the plate, which passes the shear to the back row
    clause: 17.5.2.1
    needs: [T_twist, anchors, bearers, forces, on_grid, parallel, shear_sharing, welded]
    expr: >-
      welded and not parallel and shear_sharing == "rows" and on_grid and size(bearers) == size(anchors) and
      not given(forces) and T_twist == 0

  - id: row_takes_all
    title: The row also takes the shear of the rows behind it
    clause: R17.5.2.1
    needs: [c_1_row, oversized_holes, rounding, s_behind, shear_sharing]
    expr: s_behind < inf and (s_behind < c_1_row - rounding or shear_sharing == "front" or oversized_holes)
    reading:
      - when: s_behind < c_1_row - rounding
        text: A row takes all the shear at an edge when the next row is nearer to it than the edge is
      - when: s_behind < inf and s_behind >= c_1_row - rounding and shear_sharing == "rows" and not oversized_holes
        text: >-
          The rows are far enough apart to share the shear at an edge: the front row is verified for its share, and the
          back row for all of it. Where oversized holes let the front row bear alone, choose `shear_sharing: front`
      - when: s_behind < inf and (shear_sharing == "front" or oversized_holes)
        text: "The front row takes all the shear at an edge, because of `shear_sharing: front` or oversized holes"

  - id: nearer_elsewhere
    title: The anchor lines up better with another group of the row
    clause: R17.5.2.1
    needs: [along, anchor, bearers, bearing_group, group, rounding, row]
    for: {other: row}
    take: any
    expr: >-
      other in bearers and not (other in group) and abs(along[other] - along[anchor]) + rounding <
      max(smallest(bearing_group, along) - along[anchor], along[anchor] - largest(bearing_group, along))

  - id: carried
    title: The anchors whose shear the group carries
    clause: R17.5.2.1
    needs: [bearers, nearer_elsewhere, row, row_takes_all, to_edge]
    for: {anchor: bearers}
    take: which
    expr: (to_edge[anchor] <= largest(row, to_edge) or row_takes_all) and not nearer_elsewhere

  - id: V_ua_toward
    title: Shear that the group carries in the direction at hand
    clause: R17.5.2.1
    unit: N
    needs: [V_dir_i, bearing_group, carried, s_behind, to_back_row]
    expr: 'size(bearing_group) == 0 or s_behind < inf and to_back_row ? 0 : total(carried, V_dir_i)'
    examples:
      - {given: {bearing_group: [1], s_behind: 100, to_back_row: false, carried: [1, 2], V_dir_i: [3000, 2000]}, expect: 5 kN}
      - {given: {bearing_group: [1], s_behind: 100, to_back_row: true}, expect: 0}

  - id: V_ua_parallel
    title: Shear that the group carries parallel to the edge
    clause: 17.5.2.1 (c)
    unit: N
    needs: [V_ua_toward]
    with: {parallel: "true"}
    expr: V_ua_toward

  - id: e_V_row
    title: Eccentricity of that shear from the centre of the group
    clause: 17.5.2.5
    unit: mm
    needs: [V_dir_i, along, carried, group]
    expr: abs(moment(carried, V_dir_i, along) / total(carried, V_dir_i) + centre(carried, along) - centre(group, along))
    examples:
      - {given: {carried: [1, 2], group: [1, 2], V_dir_i: [3000, 1000], along: [0, 200]}, expect: 50}

# Which shear each row must carry. The same rules serve shear toward the edge and, with `parallel`, shear along it.
inputs:
  - id: shear_sharing
    key: readings.shear_sharing
    title: >-
      Whether rows share the shear at an edge if each is far enough from the next (rows), or as far apart as the front row is
      from the edge (proportional), or the front row takes it all (front)
    clause: R17.5.2.1
    choices: [rows, proportional, front]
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

  # As a list, for a `for`: what rests on the geometry alone is then worked out once, not for every load case.
  - id: shear_anchor_sets
    title: The anchors that can take shear
    clause: R17.5.2.1
    needs: [V_i, anchors, forces, negligible_share, sheared]
    expr: 'given(forces) ? trimmed_too([sheared], V_i, negligible_share) : [anchors]'

  - id: edge_rows
    title: The rows parallel to this edge
    clause: R17.5.2.1
    needs: [row_depth, shear_anchors, to_edge]
    expr: rows_of(shear_anchors, to_edge, row_depth)

  - id: V_ua_own_i
    title: Each anchor's own shear toward and along this edge
    clause: R17.5.2.1
    unit: N
    needs: [V_across_i, V_along_i, anchors]
    for: {anchor: anchors}
    take: list
    expr: hypot(max(V_across_i[anchor], 0), V_along_i[anchor])
    examples:
      - {given: {anchors: [1, 2], V_across_i: [3000, -3000], V_along_i: [4000, 4000]}, expect: [5000, 4000]}

  - id: edge_row_parts
    title: The row, and the parts of it that must hold their own shear
    clause: R17.5.2.1
    needs: [V_ua_own_i, linear_shear, negligible_share, row]
    expr: 'linear_shear ? [row] : parts_of([row], V_ua_own_i, negligible_share)'

  - id: engaged_in_shear
    title: The anchors that can take over others' shear, which leaves out any that is given next to none
    clause: R17.5.2.1
    needs: [V_i, anchors, forces, negligible_share]
    expr: 'given(forces) ? more_than(anchors, V_i, negligible_share * largest(anchors, V_i)) : anchors'

  - id: edge_groups
    title: The anchors of the row whose breakout bodies overlap
    clause: 17.2.1.1
    source: the clause number is not confirmed
    needs: [along, c_1_row, edge_row_parts]
    expr: groups_of(edge_row_parts, along, along, 3 * c_1_row)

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
    needs: [bearers, c_1_row, engaged_in_shear, row, to_edge]
    for: {anchor: bearers}
    take: min
    empty: inf
    expr: 'to_edge[anchor] > largest(row, to_edge) and anchor in engaged_in_shear ? to_edge[anchor] - c_1_row : inf'

  - id: oversized_holes
    title: The holes are so wide that the front row may bear alone
    clause: R17.5.2.1
    source: the limit is this program's own, on the safe side; the code gives none
    needs: [clearance, d_a, d_f, inch_pound, rounding]
    expr: 'clearance and given(d_f) and d_f > d_a + (inch_pound ? inch / 8 : 3) + rounding'
    examples:
      - {given: {inch_pound: true, clearance: true, d_a: 1 in, d_f: 1.125 in}, expect: false}
      - {given: {inch_pound: true, clearance: true, d_a: 1 in, d_f: 1.13 in}, expect: true}
      - {given: {inch_pound: false, clearance: true, d_a: 20, d_f: 23}, expect: false}
      - {given: {inch_pound: false, clearance: true, d_a: 20, d_f: 23.2}, expect: true}

  - id: minor_torsion
    title: The shear that torsion gives to any anchor is minor
    clause: 17.5.2.1
    needs: [anchors, minor_shear, twist, x, x_twist, y, y_twist]
    for: {anchor: anchors}
    take: all
    expr: abs(twist) * hypot(x[anchor] - x_twist, y[anchor] - y_twist) <= minor_shear

  - id: to_back_row
    title: The anchors are welded to the plate, which passes the shear to the back row
    clause: 17.5.2.1
    needs: [anchors, bearers, forces, minor_torsion, on_grid, parallel, shear_sharing, welded]
    expr: >-
      welded and not parallel and shear_sharing != "front" and on_grid and size(bearers) == size(anchors) and
      not given(forces) and minor_torsion

  - id: s_to_share
    title: Distance to the next row from which this row keeps to its share
    clause: R17.5.2.1
    unit: mm
    needs: [bearers, c_1_row, shear_sharing, to_edge]
    expr: 'shear_sharing == "proportional" ? smallest(bearers, to_edge) : c_1_row'

  # Hilti's example with four rows reaches its published utilisation only with all the shear on the third.
  - id: past_shared_rows
    title: The row is the third or a later one, where proportional sharing ends
    clause: R17.5.2.1
    source: Hilti's guide to shear under ACI 318, at second hand; the end at the third row is inferred from its example
    needs: [bearers, c_1_row, shear_sharing, to_edge]
    expr: shear_sharing == "proportional" and lines(at_most(bearers, to_edge, c_1_row), to_edge) > 2
    reading:
      when: shear_sharing == "proportional"
      text: >-
        With `shear_sharing: proportional`, row i of n takes i/n of the shear at an edge, and from the third row on all of it.
        The rows must be as far apart as the front row is from the edge. This is Hilti's method, known from one example
    examples:
      - {given: {shear_sharing: proportional, bearers: [1, 2, 3, 4], to_edge: [60, 140, 220, 300], c_1_row: 140}, expect: false}
      - {given: {shear_sharing: proportional, bearers: [1, 2, 3, 4], to_edge: [60, 140, 220, 300], c_1_row: 220}, expect: true}

  - id: row_takes_all
    title: The row also takes the shear of the rows behind it
    clause: R17.5.2.1
    needs: [oversized_holes, past_shared_rows, rounding, s_behind, s_to_share, shear_sharing]
    expr: >-
      s_behind < inf and (s_behind < s_to_share - rounding or shear_sharing == "front" or oversized_holes or past_shared_rows)
    reading:
      - when: s_behind < s_to_share - rounding
        text: A row takes all the shear at an edge when the next row is nearer to it than the edge is
      - when: s_behind < inf and s_behind >= s_to_share - rounding and shear_sharing != "front" and not oversized_holes
        text: >-
          The rows are far enough apart to share the shear at an edge: the front row is verified for its share, and the
          back row for all of it. Where oversized holes let the front row bear alone, choose `shear_sharing: front`
      - when: s_behind < inf and (shear_sharing == "front" or oversized_holes)
        text: "The front row takes all the shear at an edge, because of `shear_sharing: front` or oversized holes"

  - id: nearer_elsewhere
    title: The anchor lines up better with another group of the row
    clause: R17.5.2.1
    needs: [along, anchor, bearers, bearing_group, engaged_in_shear, group, rounding, row]
    for: {other: row}
    take: any
    expr: >-
      other in bearers and other in engaged_in_shear and not (other in group) and
      abs(along[other] - along[anchor]) + rounding <
      max(smallest(bearing_group, along) - along[anchor], along[anchor] - largest(bearing_group, along))

  - id: group_engaged
    title: The group can take over others' shear
    clause: R17.5.2.1
    needs: [engaged_in_shear, group]
    for: {anchor: group}
    take: any
    expr: anchor in engaged_in_shear

  - id: carried
    title: The anchors whose shear the group carries
    clause: R17.5.2.1
    needs: [bearers, group, group_engaged, nearer_elsewhere, row, row_takes_all, to_edge]
    for: {anchor: bearers}
    take: which
    expr: 'group_engaged ? (to_edge[anchor] <= largest(row, to_edge) or row_takes_all) and not nearer_elsewhere : anchor in group'

  - id: carried_at_side_of_pier
    title: The leading edge takes the direct shear, so at a pier's sides each anchor keeps its own
    clause: R17.5.2.1
    amends: carried
    needs: [bearing_group, edge_turns, round_pier]
    when: round_pier and not edge_turns
    expr: bearing_group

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
    expr: >-
      total(carried, V_dir_i) == 0 ? 0 :
      abs(moment(carried, V_dir_i, along) / total(carried, V_dir_i) + centre(carried, along) - centre(group, along))
    examples:
      - {given: {carried: [1, 2], group: [1, 2], V_dir_i: [3000, 1000], along: [0, 200]}, expect: 50}

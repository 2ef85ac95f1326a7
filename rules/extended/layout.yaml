# ACI 318 sets no limit to the layout, so only the European editions need this.
under: [en1992-4, etag001]

rules:
  - id: layout_by_judgement
    title: The layout is verified beyond the code's scope
    clause: extended, layout
    needs: [layout_beyond_code]
    expr: layout_beyond_code
    beyond:
      when: layout_beyond_code
      text: >-
        The layout. The code's formulas are used unchanged, since the plate's statics and the projected areas hold for any
        pattern, and the front row takes all the shear toward an edge

  - id: long_front_row
    title: More than two anchors in holes with clearance take over the shear toward this edge
    clause: extended, layout
    needs: [clearance, edge_turns, front, layout_beyond_code, round_pier]
    expr: size(front) > 2 and (edge_turns or not round_pier) and layout_beyond_code and clearance

  - id: pair_takes_shear
    title: Two anchors of a longer front row take all the shear toward this edge
    clause: extended, layout
    needs: [long_front_row]
    expr: long_front_row
    beyond:
      when: long_front_row
      text: >-
        A front row of more than two anchors in holes with clearance. Its two least favourable anchors take all the shear
        toward the edge, since the code relies on no more than two bearing at once

  - id: V_moved_to_pair
    title: Shear toward this edge that each of the two takes over from the others
    clause: extended, layout
    unit: N
    needs: [V_moved, V_plate_across, forces, front, holders, toward_edge]
    expr: 'given(forces) ? V_moved * size(front) / 2 : max(toward_edge * V_plate_across, 0) * (1 / 2 - 1 / size(holders))'
    examples:
      - {given: {holders: [1, 2, 3, 4, 5, 6], toward_edge: 1, V_plate_across: 30 kN}, expect: 10 kN}

  - id: row_parts_with_pairs
    title: The parts of the row, and every two of its front anchors
    clause: extended, layout
    amends: sheared_row_parts
    needs: [front, pair_takes_shear, row, to_edge]
    when: pair_takes_shear and nearest(front, to_edge) in row
    expr: with_pairs(base, front)

  - id: group_is_of_pair
    title: The group is one or both of two anchors that take all the shear
    clause: extended, layout
    needs: [front, group, pair_takes_shear]
    expr: pair_takes_shear and size(group) <= 2 and group in front

  - id: V_toward_on_pair
    title: Shear toward this edge on anchors that each take half of it
    clause: extended, layout
    amends: V_toward
    needs: [V_moved_to_pair, group_is_of_pair]
    when: group_is_of_pair
    with: {V_moved: V_moved_to_pair, V_moved_to_pair: V_moved_to_pair}
    expr: base

  - id: e_V_on_pair
    title: Eccentricity of the shear on anchors that each take half of it
    clause: extended, layout
    amends: e_V
    needs: [V_moved_to_pair, group_is_of_pair]
    when: group_is_of_pair
    with: {V_moved: V_moved_to_pair, V_moved_to_pair: V_moved_to_pair}
    expr: base

  - id: V_Ed_re_on_pair
    under: en1992-4
    title: Shear of an anchor that takes half of that toward the edge, for its own bars
    clause: extended, layout
    amends: V_edge_i
    needs: [V_moved_to_pair, pair_takes_shear, shear_bars]
    when: given(shear_bars) and pair_takes_shear
    with: {V_moved: V_moved_to_pair}
    expr: base

checks:
  - id: any_layout
    clause: extended, layout
    amends: scope.layout
    needs: [layout_by_judgement]
    not_required: {when: layout_by_judgement, reason: the pack `extended` takes any layout}

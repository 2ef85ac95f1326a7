# A group's formulas allow for uneven forces through an eccentricity, which is right only for forces that vary linearly.
# Under any others, a nearly idle anchor would lend its concrete to a loaded one, so the parts of a group are verified too.
rules:
  - id: linear_tension
    title: The anchors' axial forces are those under a rigid plate
    clause: statics
    needs: [forces]
    expr: not given(forces)

  - id: has_slots
    title: Some hole is slotted
    clause: statics
    needs: [anchors, holds_x, holds_y]
    expr: holds_x != anchors or holds_y != anchors

  - id: linear_shear
    title: The anchors' shear forces are those of a plate without slots
    clause: statics
    needs: [forces, has_slots]
    expr: not (given(forces) or has_slots)

  - id: negligible_share
    title: Share of a force by which another may differ and count as equal, or as none
    clause: statics
    source: this program's own
    needs: []
    expr: 0.01
    examples:
      - {given: {}, expect: 0.01}

  - id: minor_share
    title: Share of the largest anchor's force up to which another's is minor
    clause: statics
    source: this program's own
    needs: []
    expr: 0.05
    examples:
      - {given: {}, expect: 0.05}

  - id: compressed_anchors
    title: The anchors in compression
    clause: statics
    needs: [N_i, anchors, open_gap]
    for: {anchor: anchors}
    take: which
    expr: open_gap and N_i[anchor] < 0

  # Over a gap, a moment leaves the middle row of a symmetric layout on the neutral axis, where a trace would bring it in.
  - id: tension_parts
    title: The sets of tensioned anchors that must each hold their own forces
    clause: statics
    needs: [N_i, compressed_anchors, linear_tension, minor_share, negligible_share, open_gap, tensioned]
    expr: >-
      not linear_tension ? parts_of([tensioned], N_i, negligible_share) :
      open_gap and size(compressed_anchors) > 0 ? trimmed_too([tensioned], N_i, minor_share) : [tensioned]
    reading:
      when: not linear_tension and size(tensioned) > 1
      text: >-
        The tensions are not those of a rigid plate, so a group is also verified without its less loaded anchors, and
        anchor by anchor
    examples:
      - {given: {linear_tension: false, tensioned: [1, 2]}, holds: [reading]}

  - id: shear_parts
    title: The sets of anchors in shear that must each hold their own forces
    clause: statics
    needs: [V_i, linear_shear, negligible_share, sheared]
    expr: 'linear_shear ? [sheared] : parts_of([sheared], V_i, negligible_share)'
    reading:
      when: not linear_shear and size(sheared) > 1
      text: >-
        The shear forces are given or follow from slots, so a group is also verified without its less loaded anchors, and
        anchor by anchor
    examples:
      - {given: {linear_shear: false, sheared: [1, 2]}, holds: [reading]}

  - id: row_depth
    title: Distance behind a row's nearest anchor within which another belongs to the row
    clause: geometry
    unit: mm
    needs: [off_grid_play, on_grid, round_pier]
    expr: 'on_grid and not round_pier ? 0 : off_grid_play'
    reading:
      when: not on_grid or round_pier
      text: At an edge, anchors up to {off_grid_play} behind the nearest of a row belong to that row, and get its distance

  - id: side_face_reach
    title: Distance from an edge within which a head can blow out the side face
    clause: geometry
    unit: mm
    unbounded: true
    needs: []
    expr: inf

  - id: tensioned_rows
    title: The rows of tensioned anchors within that distance of this edge
    clause: geometry
    needs: [row_depth, side_face_reach, tensioned, to_edge]
    expr: rows_of(at_most(tensioned, to_edge, side_face_reach), to_edge, row_depth)

  # A group factor rises with the number of anchors, however little they carry, so even a rigid plate needs a second look.
  - id: tensioned_row_parts
    title: The parts of those rows that must each hold their own forces
    clause: statics
    needs: [N_i, linear_tension, minor_share, negligible_share, tensioned_rows]
    expr: 'linear_tension ? trimmed_too(tensioned_rows, N_i, minor_share) : parts_of(tensioned_rows, N_i, negligible_share)'

  - id: sheared_row_parts
    title: The parts of the row that must each hold their own shear at this edge
    clause: statics
    needs: [V_edge_i, linear_shear, negligible_share, row]
    expr: 'linear_shear ? [row] : parts_of([positive(row, V_edge_i)], V_edge_i, negligible_share)'

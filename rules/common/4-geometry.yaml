variables:
  - {id: anchor, type: set, title: The anchor at hand, label: "{anchor}"}
  - {id: other, type: set, title: Another anchor}
  - {id: group, type: set, title: The anchors that fail together, label: "{group}"}
  - {id: part, type: set, title: A part of the group}
  - {id: row, type: set, title: The anchors in front at an edge}
  - {id: edge, type: text, title: The edge at hand, label: "{edge} edge"}

rules:
  - id: x_left
    title: Position of the left edge
    clause: geometry
    unit: mm
    unbounded: true
    needs: [anchors, c_left, x]
    expr: smallest(anchors, x) - c_left
  - id: x_right
    title: Position of the right edge
    clause: geometry
    unit: mm
    unbounded: true
    needs: [anchors, c_right, x]
    expr: largest(anchors, x) + c_right
  - id: y_bottom
    title: Position of the bottom edge
    clause: geometry
    unit: mm
    unbounded: true
    needs: [anchors, c_bottom, y]
    expr: smallest(anchors, y) - c_bottom
  - id: y_top
    title: Position of the top edge
    clause: geometry
    unit: mm
    unbounded: true
    needs: [anchors, c_top, y]
    expr: largest(anchors, y) + c_top

  - id: c_nearest
    title: Smallest edge distance of the whole fastening
    phrase: edge distance
    symbol: c
    clause: geometry
    unit: mm
    unbounded: true
    needs: [c_bottom, c_left, c_right, c_top]
    expr: min(c_left, c_right, c_bottom, c_top)

  - id: c
    title: Smallest edge distance of the group
    phrase: least edge distance
    clause: geometry
    unit: mm
    unbounded: true
    needs: [group, x, x_left, x_right, y, y_bottom, y_top]
    expr: >-
      min(smallest(group, x) - x_left, x_right - largest(group, x), smallest(group, y) - y_bottom, y_top - largest(group, y))

  - id: s_least
    title: Smallest spacing of any two anchors
    clause: geometry
    unit: mm
    unbounded: true
    needs: [anchors, x, y]
    expr: least_spacing(anchors, x, y)

  - id: on_grid
    title: The anchors fill a rectangular grid
    clause: geometry
    needs: [anchors, x, y]
    expr: lines(anchors, x) * lines(anchors, y) == size(anchors)

  - id: edges
    title: The edges that the member has
    clause: geometry
    needs: [c_edge]
    for: {edge: '["left", "right", "bottom", "top"]'}
    take: which
    expr: c_edge < inf

  - id: c_edge
    title: Distance from the outermost anchor to this edge
    clause: geometry
    unit: mm
    unbounded: true
    needs: [c_bottom, c_left, c_right, c_top, edge]
    expr: '{"left": c_left, "right": c_right, "bottom": c_bottom, "top": c_top}[edge]'

  - id: edge_runs_in_y
    title: This edge runs in y
    phrase: [the edge runs in y, the edge runs in x]
    clause: geometry
    needs: [edge]
    expr: edge in ["left", "right"]

  - id: to_edge
    title: Distance of each anchor from this edge
    clause: geometry
    unit: mm
    needs: [anchors, edge, x, x_left, x_right, y, y_bottom, y_top]
    for: {anchor: anchors}
    take: list
    expr: >-
      edge == "left" ? x[anchor] - x_left : edge == "right" ? x_right - x[anchor] :
      edge == "bottom" ? y[anchor] - y_bottom : y_top - y[anchor]

  - id: along
    title: Position of each anchor along this edge
    clause: geometry
    unit: mm
    needs: [edge_runs_in_y, x, y]
    expr: 'edge_runs_in_y ? y : x'
  - id: along_from
    title: Where this edge starts
    clause: geometry
    unit: mm
    unbounded: true
    needs: [edge_runs_in_y, x_left, y_bottom]
    expr: 'edge_runs_in_y ? y_bottom : x_left'
  - id: along_to
    title: Where this edge ends
    clause: geometry
    unit: mm
    unbounded: true
    needs: [edge_runs_in_y, x_right, y_top]
    expr: 'edge_runs_in_y ? y_top : x_right'

  - id: c_1
    title: Distance of the group from this edge
    phrase: edge distance
    clause: geometry
    unit: mm
    needs: [group, to_edge]
    expr: smallest(group, to_edge)
  - id: c_1_row
    title: Distance of the row from this edge
    clause: geometry
    unit: mm
    unbounded: true
    needs: [row, to_edge]
    expr: smallest(row, to_edge)
  - id: c_2
    title: Distance of the group from the nearer side edge
    phrase: distance to the side edge
    clause: geometry
    unit: mm
    unbounded: true
    needs: [along, body_from, body_to, group]
    expr: min(smallest(group, along) - body_from, body_to - largest(group, along))
  - id: c_2_max
    title: Distance of the group from the farther side edge
    clause: geometry
    unit: mm
    unbounded: true
    needs: [along, body_from, body_to, group]
    expr: max(smallest(group, along) - body_from, body_to - largest(group, along))

  - id: s_mean
    title: Mean of the group's spacings in x and in y
    phrase: mean spacing
    clause: geometry
    unit: mm
    needs: [group, x, y]
    expr: >-
      size(group) == 1 ? 0 :
      (span(group, x) / max(lines(group, x) - 1, 1) + span(group, y) / max(lines(group, y) - 1, 1)) /
      (lines(group, x) > 1 and lines(group, y) > 1 ? 2 : 1)
    examples:
      - {given: {on_grid: true, group: [1, 2], x: [0, 0], "y": [0, 200]}, expect: 200}
      - {given: {on_grid: true, group: [1, 2, 3, 4, 5, 6], x: [0, 100, 300, 0, 100, 300], "y": [0, 0, 0, 200, 200, 200]}, expect: 175}
      - {given: {group: [1, 2, 3], x: [0, 0, 0], "y": [0, 100, 300]}, expect: 150}

  - id: off_grid_play
    title: Distance within which anchors that fill no grid count as standing on one line
    clause: geometry
    source: this program's own; it is half the least spacing that the edge formulas allow
    unit: mm
    needs: [d_nom]
    expr: 2 * d_nom
    examples:
      - {given: {d_nom: 12}, expect: 24}

  - id: spacing_in_x
    title: Mean spacing of the group's lines in x, or 0 for one line
    clause: geometry
    unit: mm
    needs: [group, off_grid_play, x]
    expr: 'span(group, x) <= off_grid_play ? 0 : span(group, x) / max(count_of(rows_of(group, x, off_grid_play)) - 1, 1)'
  - id: spacing_in_y
    title: Mean spacing of the group's lines in y, or 0 for one line
    clause: geometry
    unit: mm
    needs: [spacing_in_x, y]
    with: {x: "y"}
    expr: spacing_in_x

  # On a ring or a diagonal the lines in x and y are closer than any two anchors are.
  - id: s_mean_off_grid
    title: Mean spacing of anchors that fill no grid
    clause: geometry
    amends: s_mean
    needs: [group, on_grid, spacing_in_x, spacing_in_y, x, y]
    when: not on_grid and least_spacing(group, x, y) < inf
    expr: 'max((spacing_in_x + spacing_in_y) / (min(spacing_in_x, spacing_in_y) > 0 ? 2 : 1), least_spacing(group, x, y))'
    examples:
      - {given: {group: [1, 2, 3, 4], d_nom: 12, x: [0, 100, 1, 100], "y": [0, 0, 200, 200]}, expect: 150}
      - {given: {group: [1, 2, 3], d_nom: 12, x: [0, 100, 300], "y": [0, 1, 0]}, expect: 150}
      - {given: {group: [1, 2], d_nom: 12, x: [0, 90], "y": [0, 120]}, expect: 150}

  # A projected area stops at these bounds: the member's edges, unless a context puts others in their place.
  - id: area_left
    title: Left bound of projected areas
    clause: geometry
    unit: mm
    unbounded: true
    needs: [x_left]
    expr: x_left
  - id: area_right
    title: Right bound of projected areas
    clause: geometry
    unit: mm
    unbounded: true
    needs: [x_right]
    expr: x_right
  - id: area_bottom
    title: Lower bound of projected areas
    clause: geometry
    unit: mm
    unbounded: true
    needs: [y_bottom]
    expr: y_bottom
  - id: area_top
    title: Upper bound of projected areas
    clause: geometry
    unit: mm
    unbounded: true
    needs: [y_top]
    expr: y_top

  - id: neighbour_in_x
    title: The other anchor lies beside this one, rather than above or below it
    clause: geometry
    needs: [anchor, other, x, y]
    expr: abs(x[other] - x[anchor]) >= abs(y[other] - y[anchor]) - 0.001 and other != anchor
  - id: neighbour_in_y
    title: The other anchor lies above or below this one, rather than beside it
    clause: geometry
    needs: [anchor, other, x, y]
    expr: abs(y[other] - y[anchor]) >= abs(x[other] - x[anchor]) - 0.001 and other != anchor
  - id: virtual_left
    title: Left edge, or halfway to the neighbour on the left
    clause: geometry
    unit: mm
    unbounded: true
    needs: [anchor, anchors, neighbour_in_x, x, x_left]
    for: {other: anchors}
    take: max
    expr: 'neighbour_in_x and x[other] < x[anchor] ? (x[other] + x[anchor]) / 2 : x_left'
    examples:
      - {given: {anchors: [1, 2], anchor: [2], x: [100, 300], "y": [0, 0], x_left: -inf}, expect: 200}
  - id: virtual_right
    title: Right edge, or halfway to the neighbour on the right
    clause: geometry
    unit: mm
    unbounded: true
    needs: [anchor, anchors, neighbour_in_x, x, x_right]
    for: {other: anchors}
    take: min
    expr: 'neighbour_in_x and x[other] > x[anchor] ? (x[other] + x[anchor]) / 2 : x_right'
    examples:
      - {given: {anchors: [1, 2], anchor: [1], x: [100, 300], "y": [0, 0], x_right: inf}, expect: 200}
  - id: virtual_bottom
    title: Bottom edge, or halfway to the neighbour below
    clause: geometry
    unit: mm
    unbounded: true
    needs: [anchor, anchors, neighbour_in_y, y, y_bottom]
    for: {other: anchors}
    take: max
    expr: 'neighbour_in_y and y[other] < y[anchor] ? (y[other] + y[anchor]) / 2 : y_bottom'
    examples:
      - {given: {anchors: [1, 2], anchor: [2], x: [0, 0], "y": [100, 300], y_bottom: -inf}, expect: 200}
  - id: virtual_top
    title: Top edge, or halfway to the neighbour above
    clause: geometry
    unit: mm
    unbounded: true
    needs: [anchor, anchors, neighbour_in_y, y, y_top]
    for: {other: anchors}
    take: min
    expr: 'neighbour_in_y and y[other] > y[anchor] ? (y[other] + y[anchor]) / 2 : y_top'
    examples:
      - {given: {anchors: [1, 2], anchor: [1], x: [0, 0], "y": [100, 300], y_top: inf}, expect: 200}

# A neighbour on the exact diagonal would cut an anchor's area in x and in y, and leave a ring of four next to none. One cut
# parts them, as it does a degree further on. Which one is a matter of hand, so both are tried.
variables:
  - {id: hand_of_cuts, type: number, title: "The hand at trial, 1 or -1"}

rules:
  - id: diagonal_hand
    title: Sign of the slope of the diagonals that are cut in x alone, or 0 if all are cut in x and in y
    clause: geometry
    needs: []
    expr: 0

  - id: slope_to_neighbour
    title: Positive if the other anchor lies on a diagonal that is cut in x, negative if in y, else 0
    clause: geometry
    unit: mm2
    needs: [anchor, diagonal_hand, other, x, y]
    expr: >-
      snap(abs(x[other] - x[anchor]) - abs(y[other] - y[anchor]), 0.001) == 0 ?
      diagonal_hand * (x[other] - x[anchor]) * (y[other] - y[anchor]) : 0
    examples:
      - {given: {anchor: [1], other: [2], diagonal_hand: -1, x: [0, 50], "y": [0, 50.00095]}, expect: -2500}
      - {given: {anchor: [1], other: [2], diagonal_hand: -1, x: [0, 50], "y": [0, 50.00105]}, expect: 0}

  - id: diagonal_not_in_x
    title: A neighbour on a diagonal that is cut in y makes no cut in x
    clause: geometry
    amends: neighbour_in_x
    needs: [diagonal_hand, slope_to_neighbour]
    when: diagonal_hand != 0 and slope_to_neighbour < 0
    expr: "false"
  - id: diagonal_not_in_y
    title: A neighbour on a diagonal that is cut in x makes no cut in y
    clause: geometry
    amends: neighbour_in_y
    needs: [diagonal_hand, slope_to_neighbour]
    when: diagonal_hand != 0 and slope_to_neighbour > 0
    expr: "false"

  - id: V_Rk_cp_alone_off_grid
    under: [en1992-4, etag001]
    amends: V_Rk_cp_alone
    <<: &either_hand
      title: Pry-out resistance of one anchor, with the less favourable cuts to its diagonal neighbours
      clause: geometry
      needs: [on_grid]
      when: not on_grid
      for: {hand_of_cuts: "[1, -1]"}
      with: {diagonal_hand: hand_of_cuts}
      take: min
      expr: base
  - id: V_cp_alone_off_grid
    under: aci318-14
    amends: V_cp_alone
    <<: *either_hand

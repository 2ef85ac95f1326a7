inputs:
  - {id: sigma_L, from: en1992-4, clause: HK guide 2.2.1}
  - {id: sigma_R, from: en1992-4, clause: HK guide 2.2.1}

rules:
  - id: situation_covered
    title: The edition has rules for the load case's situation
    clause: HK guide 1.1
    needs: [situation]
    expr: situation in ["persistent", "accidental"]
    reading:
      when: situation == "accidental"
      text: The edition has no lower factors for an accident, so that load case is verified as a persistent one

  - id: verifies_fasteners
    title: The load case gets the fastener verifications
    clause: HK guide 4.1
    needs: [anchors, fastener, situation_covered]
    expr: fastener and size(anchors) > 0 and situation_covered

  - {id: is_headed, from: en1992-4, clause: HK guide 1.1}
  - {id: is_bonded, from: en1992-4, clause: HK guide 2.1.1.2}

  - id: type_covered
    title: The edition has rules for this kind of fastener
    clause: HK guide 2.1.1
    needs: [fastener_type]
    expr: not (fastener_type in ["headed", "hooked"])

  - id: h_ef_least
    from: en1992-4
    clause: HK guide 2.1.1
    source: the least depth of TR 029, seen at second hand; recalled only for other anchors, where it can only narrow the scope
  - id: d_least
    from: en1992-4
    clause: HK guide 2.1.1
    source: recalled only; it can only narrow the scope

  - {id: c_far, from: en1992-4, clause: HK guide 2.1.2.1}
  - {id: shear_near_edge, from: en1992-4, clause: HK guide 2.1.2.1}

  - id: layout_covered
    title: The anchors fill a grid of at most 3 × 2
    clause: HK guide 2.1.2.1
    source: the guide's figures of layouts were not legible; 3 × 2 is the largest group that it works out
    needs: [anchors, on_grid, x, y]
    expr: on_grid and size(anchors) <= 6 and max(lines(anchors, x), lines(anchors, y)) <= 3
    examples:
      - {given: {anchors: [1, 2, 3, 4, 5, 6], x: [0, 100, 200, 0, 100, 200], "y": [0, 0, 0, 90, 90, 90]}, expect: true}
      - {given: {anchors: [1, 2, 3, 4], x: [0, 100, 200, 300], "y": [0, 0, 0, 0]}, expect: false}
      - {given: {on_grid: true, anchors: [1, 2, 3, 4, 5, 6, 7], x: [0, 1, 2, 0, 1, 2, 0], "y": [0, 0, 0, 1, 1, 1, 2]}, expect: false}

  - id: edge_limits_layout
    title: An edge limits the group to 1, 2 or 2 × 2 anchors
    clause: HK guide 2.1.2.1
    needs: [shear_near_edge]
    expr: shear_near_edge

  - id: too_many_at_edge
    title: More than two anchors in a line take shear near an edge
    clause: HK guide 2.1.2.1
    needs: [anchors, edge_limits_layout, x, y]
    expr: (lines(anchors, x) > 2 or lines(anchors, y) > 2) and edge_limits_layout

  - id: layout_beyond_code
    title: The edition does not cover the layout
    clause: HK guide 2.1.2.1
    needs: [layout_covered, too_many_at_edge]
    expr: not layout_covered or too_many_at_edge

  # No formula of this edition takes it; a product's ψ_c may.
  - id: f_ck
    title: Cylinder strength, for a product's values
    clause: HK guide 2.2.1
    unit: MPa
    needs: [f_cylinder]
    expr: f_cylinder

  - {id: sigma_adm, from: en1992-4, clause: HK guide 2.2.1}
  - {id: stays_uncracked, from: en1992-4, clause: HK guide 2.2.1, formula: "2.1"}
  - {id: uncracked, from: en1992-4, clause: HK guide 2.2.1}

checks:
  - id: scope.situation
    title: Design situation
    clause: HK guide 1.1
    needs: [fastener, situation, situation_covered]
    when: fastener
    out_of_scope:
      when: not situation_covered
      reason: "the {situation} situation is not verified under this edition; use `code: en1992-4`"

  - id: scope.concrete
    title: Strength class
    clause: HK guide 2.2.1
    needs: [anchors, f_cube]
    when: size(anchors) > 0
    out_of_scope:
      when: f_cube < 25 or f_cube > 60
      reason: >-
        the rules cover C20/25 to C50/60, and the cube strength is {f_cube};
        count stronger concrete as C50/60, or use `code: en1992-4`
    examples:
      - {given: {f_cube: 60}, holds: []}
      - {given: {f_cube: 61}, holds: [out_of_scope]}

  - id: scope.fastener
    title: Kind and size of the fastener
    clause: HK guide 2.1.1
    needs: [d, d_least, d_nom, fastener, fastener_type, h_ef, h_ef_least, sheared, type_covered]
    when: fastener
    out_of_scope:
      - when: not type_covered
        reason: "the edition has no rules for {fastener_type} fasteners; use `code: en1992-4` for a headed one"
      - when: d < d_least
        reason: "d = {d} is below {d_least}; take a thicker one"
      - when: d_nom > 60 and size(sheared) > 0
        reason: >-
          d_nom = {d_nom} is above the 60 mm that may take shear; take thinner anchors, or lead the shear through other means
      - when: h_ef < h_ef_least
        reason: "h_ef = {h_ef} is below {h_ef_least}; take a deeper anchor"
      - when: fastener_type in ["bonded", "bonded-expansion"] and (h_ef < 4 * d or h_ef > 20 * d)
        reason: "h_ef = {h_ef} is outside the 4 d to 20 d of a bonded anchor; change h_ef or the size"
    examples:
      - {given: {fastener_type: undercut, d: 60, d_nom: 61, sheared: [1], h_ef: 500}, holds: [out_of_scope]}
      - {given: {fastener_type: bonded, d: 12, h_ef: 48}, holds: []}
      - {given: {fastener_type: bonded, d: 12, h_ef: 241}, holds: [out_of_scope]}

  - id: scope.layout
    title: Layout of the anchors
    clause: HK guide 2.1.2.1
    needs: [c_far, layout_covered, too_many_at_edge, verifies_fasteners]
    when: verifies_fasteners
    out_of_scope:
      - when: not layout_covered
        reason: "the rules cover rectangular grids up to 3 × 2; for any other layout add `packs: [extended]`"
      - when: too_many_at_edge
        reason: "with shear nearer than {c_far} to an edge, the edition covers 1, 2 or 2 × 2 anchors; for more add `packs: [extended]`"
    examples:
      - {given: {layout_covered: true, anchors: [1, 2, 3], x: [0, 100, 200], "y": [0, 0, 0], edge_limits_layout: true}, holds: [out_of_scope]}

  - id: scope.compression
    title: Anchors in compression
    clause: HK guide 3.2
    needs: [N_i, anchors, open_gap, verifies_fasteners]
    when: verifies_fasteners and open_gap
    out_of_scope:
      when: smallest(anchors, N_i) < 0
      reason: "an anchor is compressed over the open gap; design it as a steel member, grout the gap, or add `packs: [extended]`"

  - id: scope.reinforcement
    title: Supplementary reinforcement
    clause: HK guide 4.1
    needs: [reinforcement]
    when: reinforcement
    out_of_scope:
      when: reinforcement
      reason: >-
        the bars under `reinforcement` are neither counted nor verified, so the concrete takes the whole load;
        remove them, or use `code: en1992-4`

  - {id: detailing.uncracked, from: en1992-4, clause: HK guide 2.2.1}
  - {id: detailing.edge_distance, from: en1992-4, clause: HK guide 2.1.2.2}
  - {id: detailing.spacing, from: en1992-4, clause: HK guide 2.1.2.2}
  - {id: detailing.thickness, from: en1992-4, clause: HK guide 4.2.4}

rules:
  - id: verifies_fasteners
    title: The load case gets the fastener verifications of 7.2
    clause: 7.1 (3)
    needs: [fastener, in_service, method]
    expr: fastener and method == "A" and not in_service

  - id: is_headed
    title: The fastener is cast in with a head
    phrase: [the fastener is headed, the fastener is not headed]
    clause: 1.2 (1)
    needs: [fastener_type]
    expr: fastener_type == "headed"
  - id: is_bonded
    title: The fastener holds by bond alone
    clause: 1.2 (1)
    needs: [fastener_type]
    expr: fastener_type == "bonded"

  - id: h_ef_least
    title: Least embedment that the code covers
    clause: 1.3 (2)
    unit: mm
    needs: []
    expr: 40
  - id: h_ef_most_bonded
    title: Greatest embedment of a bonded fastener that the code covers
    clause: 1.3 (2)
    unit: mm
    needs: [d]
    expr: 20 * d
    examples:
      - {given: {d: 12}, expect: 240}
  - id: d_least
    title: Least diameter that the code covers
    clause: 1.3 (1)
    unit: mm
    needs: []
    expr: 6
    examples:
      - {expect: 6}

  - id: c_far
    title: Distance beyond which an edge does not affect shear
    clause: 6.2.2.2 (1)
    unit: mm
    needs: [d_nom, h_ef]
    expr: max(10 * h_ef, 60 * d_nom)
    examples:
      - {given: {h_ef: 70, d_nom: 12}, expect: 720}

  - id: shear_near_edge
    title: The fastening takes shear near an edge
    clause: 1.2 (5), Figure 1.2
    needs: [c_far, c_nearest, sheared]
    expr: c_nearest < inf and size(sheared) > 0 and c_nearest < c_far

  - id: grid_in_scope
    title: The anchors fill a grid of at most 3 × 3
    clause: 1.2 (5), Figure 1.2
    needs: [anchors, on_grid, x, y]
    expr: on_grid and lines(anchors, x) <= 3 and lines(anchors, y) <= 3

  - id: too_many_at_edge
    title: More than two anchors in a line have hole clearance and take shear near an edge
    clause: 1.2 (5), Figure 1.2
    needs: [anchors, clearance, shear_near_edge, x, y]
    expr: (lines(anchors, x) > 2 or lines(anchors, y) > 2) and shear_near_edge and clearance

  - id: layout_beyond_code
    title: The code does not cover the layout
    clause: 1.2 (5), Figure 1.2
    needs: [grid_in_scope, too_many_at_edge]
    expr: not grid_in_scope or too_many_at_edge

  - id: f_ck
    title: Cylinder strength used in the formulas
    clause: 7.1 (2)
    unit: MPa
    needs: [f_cylinder]
    expr: min(f_cylinder, 60)
    assumption:
      when: f_cylinder > 60
      text: The concrete's strength of {f_cylinder} counts as 60 MPa
    examples:
      - {given: {f_cylinder: 70}, expect: 60}
      - {given: {f_cylinder: 60}, expect: 60, holds: []}
      - {given: {f_cylinder: 61}, expect: 60, holds: [assumption]}

checks:
  - id: scope.concrete
    title: Strength class
    clause: "1.5"
    needs: [C_d, a_g, anchors, category_stated, f_cylinder, fire_minutes, situation]
    when: size(anchors) > 0
    out_of_scope:
      when: f_cylinder < 12 or f_cylinder > 90
      reason: >-
        the code covers C12/15 to C90/105, and the cylinder strength is {f_cylinder}; for a stronger concrete, design with
        C90/105 if the assessment allows it
    assumption:
      - when: given(fire_minutes) and situation != "fire"
        text: "Fire is verified only in load cases with `situation: fire`"
      - when: (given(category_stated) or given(a_g)) and situation != "seismic"
        text: "An earthquake is verified only in load cases with `situation: seismic`"
      - when: given(C_d) and situation != "service"
        text: "The displacement is verified only in load cases with `situation: service`"
    examples:
      - {given: {f_cylinder: 11}, holds: [out_of_scope]}
      - {given: {f_cylinder: 12}, holds: []}
      - {given: {f_cylinder: 90}, holds: []}
      - {given: {f_cylinder: 91}, holds: [out_of_scope]}

  - id: scope.fastener
    title: Kind and size of the fastener
    clause: 1.2, 1.3
    needs: [d, d_least, f_uk, fastener, fastener_type, h_ef, h_ef_least, h_ef_most_bonded, sheared]
    when: fastener
    out_of_scope:
      - when: fastener_type == "hooked"
        reason: "the code has no rules for hooked bolts; take a head or a nut in place of the hook"
        clause: 1.2 (1)
      - when: d < d_least
        reason: "d = {d} is below {d_least}; take a thicker one"
        clause: 1.3 (1)
      - when: d > 60 and size(sheared) > 0
        reason: d = {d} is above the 60 mm that may take shear; take thinner anchors, or lead the shear through other means
        clause: 1.3 (1)
      - when: h_ef < h_ef_least
        reason: "h_ef = {h_ef} is below {h_ef_least}; take a deeper anchor"
        clause: 1.3 (2)
      - when: fastener_type in ["bonded", "bonded-expansion"] and h_ef > h_ef_most_bonded
        reason: "h_ef = {h_ef} is above the 20 d of a bonded fastener; count only 20 d as h_ef, or take a thicker rod"
        clause: 1.3 (2)
      - when: given(f_uk) and f_uk > 1000 and fastener_type != "screw"
        reason: "f_uk = {f_uk} is above 1000 MPa; take a steel of class 10.9 or below"
        clause: 1.3 (3)
    examples:
      - {given: {fastener_type: headed, d: 60, sheared: [1], h_ef: 500, f_uk: 1000}, holds: []}
      - {given: {fastener_type: headed, d: 61, sheared: [1], h_ef: 500, f_uk: 1000}, holds: [out_of_scope]}
      - {given: {fastener_type: headed, d: 60, sheared: [1], h_ef: 500, f_uk: 1001}, holds: [out_of_scope]}

  - id: scope.layout
    title: Layout of the anchors
    clause: 1.2 (5), Figure 1.2
    needs: [c_far, fastener, grid_in_scope, too_many_at_edge]
    when: fastener
    out_of_scope:
      - when: not grid_in_scope
        reason: "the code covers rectangular grids up to 3 × 3; for any other layout add `packs: [extended]`"
      - when: too_many_at_edge
        reason: >-
          with hole clearance and shear nearer than {c_far} to an edge, the code covers 1, 2 or 2 × 2 anchors; fill the holes
          (`plate.clearance: false`) or add `packs: [extended]`
    examples:
      - {given: {on_grid: true, anchors: [1, 2, 3, 4], x: [0, 100, 200, 300], "y": [0, 0, 0, 0], shear_near_edge: false}, holds: [out_of_scope]}
      - {given: {on_grid: true, anchors: [1, 2, 3, 4], x: [0, 0, 0, 0], "y": [0, 100, 200, 300], shear_near_edge: false}, holds: [out_of_scope]}
      - {given: {on_grid: true, anchors: [1, 2, 3], x: [0, 100, 200], "y": [0, 0, 0], shear_near_edge: true, clearance: true}, holds: [out_of_scope]}
      - {given: {on_grid: true, anchors: [1, 2, 3], x: [0, 0, 0], "y": [0, 100, 200], shear_near_edge: true, clearance: true}, holds: [out_of_scope]}
      - {given: {on_grid: true, anchors: [1, 2, 3], x: [0, 0, 0], "y": [0, 100, 200], shear_near_edge: true, clearance: false}, holds: []}

  - id: scope.compression
    title: Anchors in compression
    clause: 1.4 (2), 7.2.2.3.2
    needs: [N_i, anchors, fastener, open_gap]
    when: fastener and open_gap
    out_of_scope:
      when: smallest(anchors, N_i) < 0
      reason: >-
        an anchor is compressed over the open gap; design it as a steel member to EN 1993-1-8, grout the gap or, outside
        fire and fatigue, add `packs: [extended]`

inputs:
  - id: torqued
    key: fastener.torqued
    type: bool
    title: The cast-in anchor will be torqued
    clause: 17.7.1
    source: the clause number is not confirmed
    default: false
  - id: aggregate
    key: concrete.aggregate
    title: Largest size of the aggregate
    clause: 17.7.3
    source: the clause number is not confirmed
    unit: mm
    above: 0
    ignorable: true

rules:
  - id: c_cover
    title: Specified cover
    clause: 17.7.2
    source: the default is the cover of beams, columns and pedestals away from weather and ground, as recalled
    unit: mm
    needs: [cover, inch_pound]
    expr: 'given(cover) ? cover : inch_pound ? 1.5 * inch : 40'
    assumption:
      when: not given(cover)
      text: The specified cover is 1.5 in (40 mm), a recalled figure, since concrete.cover is not given
    examples:
      - {given: {inch_pound: true}, expect: 38.1}
      - {given: {inch_pound: false}, expect: 40}

  - id: c_against_splitting
    title: The code's least edge distance against splitting
    clause: 17.7.2, 17.7.3
    source: the clause number is not confirmed
    unit: mm
    needs: [cast_in, d_a, fastener_type, splitting_reinforcement, torqued]
    expr: >-
      (splitting_reinforcement or cast_in and not torqued ? 0 :
      fastener_type == "torque-expansion" ? 8 : fastener_type == "deformation-expansion" ? 10 : 6) * d_a
    examples:
      - {given: {fastener_type: headed, torqued: true, d_a: 20}, expect: 120}
      - {given: {fastener_type: bonded, d_a: 20}, expect: 120}
      - {given: {fastener_type: torque-expansion, d_a: 20}, expect: 160}
      - {given: {fastener_type: deformation-expansion, d_a: 20}, expect: 200}

  - id: c_a_least
    title: Least edge distance
    clause: 17.7.2, 17.7.3
    source: the clause number is not confirmed
    unit: mm
    needs: [aggregate, c_against_splitting, c_cover, c_min, cast_in, d_a]
    expr: >-
      cast_in ? max(c_cover + d_a / 2, c_against_splitting, given(c_min) ? c_min : 0) :
      max(c_cover, given(c_min) ? c_min : c_against_splitting, given(aggregate) ? 2 * aggregate : 0)
    assumption:
      when: not cast_in and not given(aggregate)
      text: The edge distance is at least twice the largest aggregate; give concrete.aggregate to have it verified
    examples:
      - {given: {fastener_type: headed, d_a: 20, cover: 50}, expect: 60}
      - {given: {fastener_type: bonded, d_a: 20, cover: 40, c_min: 50, aggregate: 32}, expect: 64}

  - id: s_against_splitting
    title: The code's least spacing against splitting
    clause: 17.7.1
    source: the clause number is not confirmed
    unit: mm
    needs: [cast_in, d_a, torqued]
    expr: '(cast_in and not torqued ? 4 : 6) * d_a'
    examples:
      - {given: {fastener_type: headed, d_a: 20}, expect: 80}
      - {given: {fastener_type: undercut, d_a: 20}, expect: 120}

  - id: s_a_least
    title: Least spacing
    clause: 17.7.1
    source: the clause number is not confirmed
    unit: mm
    needs: [cast_in, d_a, s_against_splitting, s_min, splitting_reinforcement]
    expr: 'max(given(s_min) ? s_min : d_a, splitting_reinforcement or given(s_min) and not cast_in ? 0 : s_against_splitting)'
    examples:
      - {given: {fastener_type: headed, d_a: 20, s_min: 60}, expect: 80}
      - {given: {fastener_type: undercut, d_a: 20, s_min: 60}, expect: 60}

  - id: h_a_least
    title: Least member thickness
    clause: 17.7.5
    source: the clause number is not confirmed
    unit: mm
    needs: [cast_in, h_ef, h_min, inch_pound, is_adhesive]
    expr: 'given(h_min) or is_adhesive ? h_min : cast_in ? h_ef : min(1.5 * h_ef, h_ef + (inch_pound ? 4 * inch : 100))'
    examples:
      - {given: {fastener_type: torque-expansion, inch_pound: false, h_ef: 100}, expect: 150}
      - {given: {fastener_type: undercut, inch_pound: true, h_ef: 10 in}, expect: 14 in}
      - {given: {fastener_type: undercut, inch_pound: false, h_ef: 250}, expect: 350}

  - id: h_ample_adhesive
    title: Thickness from which an adhesive anchor does without its report's h_min
    clause: 17.7.5
    source: the limit is this program's own, the stricter of the code's two for mechanical anchors; the code gives none
    unit: mm
    needs: [h_ef, inch_pound]
    expr: 'max(1.5 * h_ef, h_ef + (inch_pound ? 4 * inch : 100))'
    examples:
      - {given: {inch_pound: false, h_ef: 110}, expect: 210}
      - {given: {inch_pound: true, h_ef: 10 in}, expect: 15 in}
      - {given: {inch_pound: true, h_ef: 5 in}, expect: 9 in}

  - id: product_distances
    title: The product's own least distances replace the code's
    clause: "17.7"
    needs: [c_min, cast_in, h_min, s_min]
    expr: not cast_in and (given(c_min) or given(s_min) or given(h_min))

checks:
  - id: detailing.edge_distance
    title: Least edge distance
    clause: 17.7.2, 17.7.3
    source: the clause number is not confirmed
    needs: [c_a_least, c_edge, c_nearest, edges, has_fasteners]
    when: has_fasteners
    not_required: {when: c_nearest == inf, reason: there is no edge}
    for: {edge: edges}
    demand: c_a_least
    resistance: c_edge
    unit: mm
    limit: true

  - id: detailing.spacing
    title: Least spacing
    clause: 17.7.1
    source: the clause number is not confirmed
    needs: [anchors, has_fasteners, s_a_least, s_least]
    when: has_fasteners
    not_required: {when: size(anchors) == 1, reason: there is one anchor}
    demand: s_a_least
    resistance: s_least
    unit: mm
    limit: true

  - id: detailing.thickness
    title: Least member thickness
    clause: 17.7.5
    source: the clause number is not confirmed
    needs: [h, h_a_least, h_ample_adhesive, h_ef, h_min, has_fasteners, is_adhesive, product_distances, rounding,
      splitting_reinforcement]
    when: has_fasteners
    not_required:
      when: is_adhesive and not given(h_min) and h >= h_ample_adhesive - rounding
      reason: >-
        the code sets none for an adhesive anchor, and h is at least {h_ample_adhesive}; give fastener.h_min to have the
        report's verified
    fails: {when: h <= h_ef, reason: "h_ef = {h_ef} does not fit in a member of h = {h}"}
    demand: h_a_least
    resistance: h
    unit: mm
    limit: true
    assumption:
      - when: has_fasteners and product_distances
        text: The product's c_min, s_min and h_min replace the code's, so they must come from its ACI 355 evaluation report
      - when: has_fasteners and splitting_reinforcement
        text: Reinforcement controls splitting, so the code's least spacing and edge distance against it do not apply

inputs:
  - id: rebar_c_d
    key: rebar.c_d
    title: The smaller of the cover and half the clear spacing
    clause: EN 1992-1-1, Figure 8.3
    unit: mm
    above: 0
  - id: rebar_cover
    key: rebar.cover
    title: Least clear cover of the bar in the existing concrete
    symbol: c
    clause: handbook 5.7.2
    unit: mm
    above: 0
  - id: rebar_s
    key: rebar.s
    title: Spacing of the bars' centres, or none for a single bar
    clause: handbook 5.7
    unit: mm
    above: 0
    words: {none: inf}
    unbounded: true
  - id: drilling
    key: rebar.drilling
    title: How the hole is drilled
    clause: handbook 5.7.2
    choices: [hammer, diamond, compressed-air]
    default: hammer
  - id: drilling_aid
    key: rebar.drilling_aid
    type: bool
    title: A guide keeps the drill on its line
    clause: handbook 5.7.2
    default: false
    silent: true
  - id: l_v_max
    key: rebar.l_v_max
    title: Greatest depth that the assessment and the member allow
    clause: handbook 5.7
    unit: mm
    above: 0

rules:
  - id: c_d
    title: The smaller of the cover and half the clear spacing
    clause: EN 1992-1-1, Figure 8.3
    unit: mm
    needs: [cover_at_edges, rebar_c_d, rebar_cover, rebar_d, rebar_s]
    expr: >-
      given(rebar_c_d) ?
      min(rebar_c_d, given(rebar_cover) ? rebar_cover : inf, cover_at_edges, given(rebar_s) ? (rebar_s - rebar_d) / 2 : inf) :
      min(rebar_cover, cover_at_edges, (rebar_s - rebar_d) / 2)
    examples:
      - {given: {rebar_c_d: 80, rebar_s: 116, rebar_d: 16, cover_at_edges: inf}, expect: 50}

  - id: cover_at_edges
    title: Cover that the member's edges leave
    clause: EN 1992-1-1, Figure 8.3
    unit: mm
    unbounded: true
    needs: [c_nearest, rebar_d]
    expr: max(c_nearest - rebar_d / 2, 0)

  - id: c_min_drilled
    title: Least cover, which allows for the drill to stray
    clause: handbook 5.7.2
    also: [handbook 5.5b, handbook 5.5c, handbook 5.5d, handbook 5.5e]
    unit: mm
    needs: [drilling, drilling_aid, l_v, rebar_d]
    expr: >-
      max((drilling == "compressed-air" ? 50 : 30) + (rebar_d >= 25 ? 10 : 0) +
      (drilling_aid ? 0.02 : drilling == "compressed-air" ? 0.08 : 0.06) * l_v, 2 * rebar_d)
    examples:
      - {given: {drilling: hammer, rebar_d: 16, l_v: 300}, expect: 48}
      - {given: {drilling: diamond, rebar_d: 25, l_v: 500}, expect: 70}
      - {given: {drilling: compressed-air, rebar_d: 16, l_v: 300}, expect: 74}
      - {given: {drilling: compressed-air, rebar_d: 40, l_v: 500, drilling_aid: true}, expect: 80}
      - {given: {drilling: hammer, rebar_d: 16, l_v: 500, drilling_aid: true}, expect: 40}

  - id: s_min_drilled
    title: Least spacing of post-installed bars
    clause: handbook 5.7
    unit: mm
    needs: [rebar_d]
    expr: max(5 * rebar_d, 50)
    examples:
      - {given: {rebar_d: 16}, expect: 80}
      - {given: {rebar_d: 8}, expect: 50}

  - id: h_min_rebar
    title: Least size of the member along the bar
    clause: handbook 5.7
    source: judgement, after ETA-12/0084 Table B6, with the bar's diameter for the hole's
    unit: mm
    needs: [l_v, rebar_d]
    expr: l_v + max(30, 2 * rebar_d)
    reading: The handbook sets no least concrete behind the hole. It is taken as 2 diameters and 30 mm, much as for a bonded anchor
    examples:
      - {given: {l_v: 100, rebar_d: 12}, expect: 130}
      - {given: {l_v: 100, rebar_d: 20}, expect: 140}

checks:
  - id: detailing.cover
    title: Least cover for the drilling method
    clause: handbook 5.7.2
    needs: [c_d, c_min_drilled, cover_at_edges, rebar, rebar_cover]
    when: rebar
    missing:
      when: not given(rebar_cover) and c_d < c_min_drilled
      reason: c_d = {c_d} does not prove the least cover of {c_min_drilled}; give rebar.cover
    demand: c_min_drilled
    resistance: 'given(rebar_cover) ? min(rebar_cover, cover_at_edges) : c_d'
    unit: mm
    limit: true

  - id: detailing.rebar_spacing
    title: Least spacing of the bars
    clause: handbook 5.7
    reports: detailing.spacing
    needs: [c_d, rebar, rebar_d, rebar_s, s_min_drilled]
    when: rebar
    missing:
      when: not given(rebar_s) and 2 * c_d + rebar_d < s_min_drilled
      reason: c_d = {c_d} does not prove the least spacing of {s_min_drilled}; give rebar.s
    demand: s_min_drilled
    resistance: 'given(rebar_s) ? rebar_s : 2 * c_d + rebar_d'
    unit: mm
    limit: true
    examples:
      - {given: {rebar: true, c_d: 31, rebar_d: 16, s_min_drilled: 80}, holds: [when, missing]}
      - {given: {rebar: true, c_d: 42, rebar_d: 16, s_min_drilled: 80}, expect: 0.8}

  - id: detailing.drilling_length
    title: Greatest depth of the hole
    clause: handbook 5.7
    needs: [l_v, l_v_max, rebar]
    when: rebar
    not_required: {when: not given(l_v_max), reason: "rebar.l_v_max is not given, so the depth is left to the engineer"}
    demand: l_v
    resistance: l_v_max
    unit: mm
    limit: true

  - id: detailing.rebar_thickness
    title: The anchorage ends within the member
    clause: handbook 5.7
    reports: detailing.thickness
    needs: [h, h_min_rebar, l_v, rebar, rebar_kind]
    when: rebar and rebar_kind == "anchorage" and given(h)
    fails: {when: l_v >= h, reason: "l_v = {l_v} does not fit in h = {h}, the member's size along the bar"}
    demand: h_min_rebar
    resistance: h
    unit: mm
    limit: true

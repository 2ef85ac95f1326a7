inputs:
  - id: A_s_transverse
    key: reinforcement.transverse.A_s
    title: Surface bars across the tension, in each direction
    clause: large anchorages, a4
    unit: mm2
    above: 0
  - id: f_yk_transverse
    key: reinforcement.transverse.f_yk
    title: Yield strength of the transverse bars
    clause: large anchorages, a4
    unit: MPa
    above: 0
    max: 600
  - id: A_s_edge
    key: reinforcement.edge.A_s
    title: Bars along the edge
    clause: large anchorages, b4
    unit: mm2
    above: 0
  - id: f_yk_edge
    key: reinforcement.edge.f_yk
    title: Yield strength of the bars along the edge
    clause: large anchorages, b4
    unit: MPa
    above: 0
    max: 600

rules:
  - id: sigma_transverse
    title: Stress in the transverse bars, from struts at 45° that share the tension between two directions
    clause: large anchorages, a4
    unit: MPa
    needs: [A_s_transverse, N_Ed_total]
    expr: N_Ed_total / 2 / A_s_transverse
    examples:
      - {given: {N_Ed_total: 600 kN, A_s_transverse: 1407}, expect: 213, source: "Design of large anchorages, a4"}

  - id: sigma_transverse_before
    title: Stress that the transverse bars already carry
    clause: large anchorages, a)
    unit: MPa
    needs: [shear_bar_sigma, shear_bar_transverse, shear_bars]
    for: {bar: shear_bars}
    take: max
    empty: 0
    expr: 'shear_bar_transverse[bar] ? shear_bar_sigma[bar] : 0'

  - id: sigma_edge
    title: Stress in the bars along the edge, from struts at 45°
    clause: large anchorages, b4
    unit: MPa
    needs: [A_s_edge, V_Ed_re]
    expr: V_Ed_re / 2 / A_s_edge
    examples:
      - {given: {V_Ed_re: 120 kN, A_s_edge: 251}, expect: 239, source: "Design of large anchorages, b4"}

checks:
  - id: tension.transverse_bars
    title: Transverse bars at the surface
    clause: large anchorages, a4
    needs: [f_yk_transverse, gamma_Ms_re, sigma_transverse, sigma_transverse_before, tension_reinforced, tensioned,
      verifies_fasteners]
    when: verifies_fasteners and tension_reinforced
    not_required: {when: size(tensioned) == 0, reason: no anchor is in tension}
    demand: sigma_transverse + sigma_transverse_before
    resistance: f_yk_transverse / gamma_Ms_re
    unit: MPa

  - id: shear.edge_bars
    title: Bars along the edge
    clause: large anchorages, b4
    needs: [bars_may_count, f_yk_edge, gamma_Ms_re, reinforced_edges, shear_bars, sheared, sigma_edge,
      verifies_fasteners]
    when: verifies_fasteners and given(shear_bars) and bars_may_count
    not_required: {when: size(sheared) == 0, reason: no anchor is in shear}
    for: {edge: reinforced_edges}
    empty: no bar counts at a near edge
    demand: sigma_edge
    resistance: f_yk_edge / gamma_Ms_re
    unit: MPa

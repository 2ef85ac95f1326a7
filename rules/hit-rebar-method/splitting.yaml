inputs:
  - id: delta_mortar
    key: rebar.delta
    title: The mortar's gain in bond strength with cover
    clause: handbook 5.7.4
    above: 0
    max: 1
  - id: f_bd_p
    key: rebar.f_bd_p
    title: The mortar's design bond strength in pull-out, from its anchor assessment
    clause: handbook 5.7.4
    unit: MPa
    above: 0

rules:
  - id: f_bd_SLD_1
    title: Splitting bond strength for a cover up to 3 diameters
    clause: handbook 5.7.4
    also: [handbook 5.10a, handbook 5.10b, handbook 5.10c, handbook 5.10d, handbook 5.10e, handbook 5.11, handbook 5.12]
    unit: MPa
    needs: [alpha_2_rebar, f_bd_rebar]
    expr: f_bd_rebar / alpha_2_rebar
    examples:
      - {given: {f_bd_rebar: 2.7, rebar_d: 10, c_d: 10}, expect: 2.7}
      - {given: {f_bd_rebar: 2.7, rebar_d: 10, c_d: 20}, expect: 3.176}
      - {given: {f_bd_rebar: 2.7, rebar_d: 10, c_d: 30}, expect: 3.857}

  - id: alpha_2_extended
    title: Factor for a cover beyond 3 diameters
    clause: handbook 5.7.4
    also: [handbook 5.13b]
    needs: [c_d, delta_mortar, rebar_d]
    expr: max(1 / (1 / 0.7 + delta_mortar * (c_d - 3 * rebar_d) / rebar_d), 0.25)
    examples:
      - {given: {delta_mortar: 0.306, c_d: 92, rebar_d: 16}, expect: 0.4405, source: handbook example 5.4}
      - {given: {delta_mortar: 0.306, c_d: 400, rebar_d: 16}, expect: 0.25}

  - id: f_bd_SLD_2
    title: Splitting bond strength for a cover beyond 3 diameters
    clause: handbook 5.7.4
    also: [handbook 5.13a]
    unit: MPa
    needs: [alpha_2_extended, f_bd_p, f_bd_rebar]
    expr: min(f_bd_rebar / alpha_2_extended, f_bd_p)
    examples:
      - {given: {f_bd_rebar: 2.7, alpha_2_extended: 0.293, f_bd_p: 8.5}, expect: 8.5, source: handbook example 5.4}

  - id: confinement_SLD
    title: Gain from the cover, by the splitting method
    clause: handbook 5.7.4
    amends: confinement
    needs: [c_d, f_bd_SLD_1, f_bd_SLD_2, f_bd_rebar, in_fire, rebar_compressed, rebar_d, rebar_kind]
    when: rebar_kind == "anchorage" and not rebar_compressed and not in_fire
    expr: 'f_bd_rebar / (c_d > 3 * rebar_d ? f_bd_SLD_2 : f_bd_SLD_1)'
    examples:
      - {given: {f_bd_rebar: 3, c_d: 49, rebar_d: 16, f_bd_SLD_1: 4, f_bd_SLD_2: 6}, expect: 0.5}

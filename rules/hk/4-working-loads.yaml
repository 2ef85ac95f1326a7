inputs:
  - id: hk_loads
    key: readings.hk_loads
    title: The loads are working loads under the overall factor of safety (working), or already factored (design)
    clause: HK guide 1.4.2
    choices: [working, design]
    default: working
    silent: true

variables:
  - {id: gamma_m, type: number, title: The partial factor of the failure mode at hand}

rules:
  - id: overall_factor
    title: Overall factor of safety
    symbol: gamma
    clause: HK guide 1.4.2
    needs: []
    expr: 3.0

  - id: working_loads
    title: The load case has working loads
    clause: HK guide 1.4.2
    needs: [hk_loads, overall_factor, situation]
    expr: hk_loads == "working" and situation != "seismic"
    reading:
      - when: hk_loads == "working" and situation != "seismic"
        text: >-
          The loads are working loads, and each resistance is the characteristic one over the overall factor of
          {overall_factor}, or over its partial factor if that is more. For factored loads set `hk_loads: design`
      - when: situation == "seismic"
        text: Seismic loads are design values, and take the partial factors in place of the overall factor
    warning:
      when: hk_loads == "design" and situation != "seismic"
      text: >-
        `hk_loads: design` takes the loads as factored and applies the partial factors alone. The overall factor of
        {overall_factor} is not verified

  - id: gamma_f
    title: Load factor of the failure mode
    clause: HK guide 1.4.2
    formula: "1.5"
    needs: [gamma_m, overall_factor]
    expr: overall_factor / gamma_m
    examples:
      - {given: {gamma_m: 1.5}, expect: 2.0, source: HK guide 1.4.2}
      - {given: {gamma_m: 1.25}, expect: 2.4}

  # Each mode has its own load factor, so it moves to the side of the resistance and the demand stays the working load.
  - id: gamma_f_gamma_m
    title: Load factor and partial factor together
    clause: HK guide 1.3
    formula: "1.1"
    needs: [gamma_f, gamma_m]
    expr: gamma_f * gamma_m
    examples:
      - {given: {gamma_m: 1.8}, expect: 3}

  - id: gamma_Ms_N_overall
    title: Overall factor for steel in tension
    clause: HK guide 1.4.2
    amends: gamma_Ms_N
    needs: [gamma_f_gamma_m, overall_factor, working_loads]
    when: working_loads and base < overall_factor
    with: {gamma_m: base}
    expr: gamma_f_gamma_m

  - id: gamma_Ms_V_overall
    title: Overall factor for steel in shear
    clause: HK guide 1.4.2
    amends: gamma_Ms_V
    needs: [gamma_f_gamma_m, overall_factor, working_loads]
    when: working_loads and base < overall_factor
    with: {gamma_m: base}
    expr: gamma_f_gamma_m

  - id: gamma_Mc_overall
    title: Overall factor for concrete failure
    clause: HK guide 1.4.2
    amends: gamma_Mc
    needs: [gamma_f_gamma_m, overall_factor, working_loads]
    when: working_loads and base < overall_factor
    with: {gamma_m: base}
    expr: gamma_f_gamma_m

  # These two follow γ_Mc, unless another pack sets them.
  - id: gamma_Mp_overall
    title: Overall factor for pull-out and bond
    clause: HK guide 1.4.2
    amends: gamma_Mp
    needs: [gamma_f_gamma_m, overall_factor, working_loads]
    when: working_loads and base < overall_factor
    with: {gamma_m: base}
    expr: gamma_f_gamma_m
    examples:
      - {given: {base: 1.8}, expect: 3}

  - id: gamma_Msp_overall
    title: Overall factor for splitting
    clause: HK guide 1.4.2
    amends: gamma_Msp
    needs: [gamma_f_gamma_m, overall_factor, working_loads]
    when: working_loads and base < overall_factor
    with: {gamma_m: base}
    expr: gamma_f_gamma_m
    examples:
      - {given: {base: 2.1}, expect: 3}

  - id: gamma_M_plate_overall
    title: Overall factor for the plate's bending
    clause: HK guide 1.4.2
    amends: gamma_M_plate
    needs: [gamma_f_gamma_m, overall_factor, working_loads]
    when: working_loads and base < overall_factor
    with: {gamma_m: base}
    expr: gamma_f_gamma_m
    examples:
      - {given: {base: 1}, expect: 3}

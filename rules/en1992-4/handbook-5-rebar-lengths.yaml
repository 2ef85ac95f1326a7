inputs:
  - id: rebar_alpha_3
    key: rebar.alpha_3
    title: Factor for transverse bars
    clause: EN 1992-1-1, Table 8.2
    min: 0.7
    max: 1
    default: 1
    silent: true
  - id: rebar_p
    key: rebar.p
    title: Pressure across the bar at the ultimate limit state
    clause: EN 1992-1-1, Table 8.2
    unit: MPa
    min: 0
    default: 0
    silent: true
  - id: alpha_lb
    key: rebar.alpha_lb
    title: The assessment's amplification of the least length
    clause: handbook 5.4.1
    min: 1
    plausible: [1.5]
    default: 1
  - id: rebar_minimum
    key: readings.rebar_minimum
    title: The least length follows from the bar at yield, or at its design stress
    clause: handbook 5.7.2
    choices: [yield, stress]
    default: yield
    silent: true

rules:
  - id: l_b_rqd
    title: Basic anchorage length
    clause: EN 1992-1-1, 8.4.3 (2)
    also: [handbook 5.4]
    unit: mm
    needs: [f_bd_rebar, rebar_d, sigma_sd]
    expr: rebar_d / 4 * sigma_sd / f_bd_rebar
    examples:
      - {given: {rebar_d: 16, sigma_sd: 133.46, f_bd_rebar: 2.7}, expect: 197.72, source: handbook example 5.2}

  - id: l_b_rqd_at_least_stress
    title: Basic length at the stress from which the least length follows
    symbol: l_b_rqd_min
    clause: handbook 5.7.2
    unit: mm
    needs: [gamma_Ms_re, l_b_rqd, rebar_f_yk, rebar_minimum, sigma_sd]
    with: {sigma_sd: 'rebar_minimum == "yield" ? rebar_f_yk / gamma_Ms_re : sigma_sd'}
    expr: l_b_rqd

  - id: l_b_rqd_min
    title: Basic length from which the least length follows
    clause: handbook 5.7.2
    unit: mm
    needs: [l_b_rqd_at_least_stress, rebar_minimum, sigma_sd]
    with: {in_fire: false, sigma_sd: sigma_sd}
    expr: l_b_rqd_at_least_stress
    reading:
      - when: rebar_minimum == "yield"
        text: "The least length follows from the bar at yield. The other reading is `rebar_minimum: stress`"
      - when: rebar_minimum == "stress"
        text: The least length follows from the design stress, not from the bar at yield

  - id: rebar_shape
    title: Shape of the bar; a post-installed one is straight
    clause: EN 1992-1-1, Table 8.2
    needs: []
    expr: '"straight"'

  - id: alpha_2_rebar
    title: Factor for the cover
    clause: EN 1992-1-1, Table 8.2
    needs: [alpha_2_code, c_d, rebar_d, rebar_shape]
    with: {phi: rebar_d, c_d_bar: c_d, bar_shape: rebar_shape}
    expr: alpha_2_code

  - id: alpha_5
    title: Factor for pressure across the bar
    clause: EN 1992-1-1, Table 8.2
    also: [handbook 5.5f]
    needs: [rebar_p]
    expr: max(1 - 0.04 * rebar_p, 0.7)
    examples:
      - {given: {rebar_p: 5}, expect: 0.8}
      - {given: {rebar_p: 10}, expect: 0.7}

  - id: confinement
    title: α_2 α_3 α_5, which help only in tension
    symbol: k_conf
    clause: EN 1992-1-1, 8.4.4 (1)
    needs: [alpha_2_rebar, alpha_5, rebar_alpha_3, rebar_compressed]
    expr: 'rebar_compressed ? 1 : max(alpha_2_rebar * rebar_alpha_3 * alpha_5, 0.7)'

  - id: l_b_min
    title: Least anchorage length
    clause: EN 1992-1-1, 8.4.4 (1)
    also: [handbook 5.6, handbook 5.7]
    unit: mm
    needs: [alpha_lb, l_b_rqd_min, rebar_compressed, rebar_d]
    expr: 'alpha_lb * max((rebar_compressed ? 0.6 : 0.3) * l_b_rqd_min, 10 * rebar_d, 100)'
    examples:
      - {given: {rebar_compressed: false, l_b_rqd_min: 806, rebar_d: 20}, expect: 242, source: handbook example 5.1}
      - {given: {rebar_compressed: true, l_b_rqd_min: 806, rebar_d: 20}, expect: 483.6}
      - {given: {rebar_compressed: false, l_b_rqd_min: 200, rebar_d: 8}, expect: 100}

  - id: l_bd
    title: Design anchorage length of a straight bar, with α_1 = α_4 = 1
    clause: EN 1992-1-1, 8.4.4 (1)
    also: [handbook 5.5a]
    unit: mm
    needs: [confinement, l_b_min, l_b_rqd]
    expr: max(confinement * l_b_rqd, l_b_min)
    examples:
      - {given: {confinement: 0.8875, l_b_rqd: 299, l_b_min: 242}, expect: 265, source: handbook example 5.1}

checks:
  - id: rebar.anchorage
    title: Anchorage length
    clause: EN 1992-1-1, 8.4.4
    needs: [l_bd, l_v, rebar, rebar_kind]
    when: rebar and rebar_kind == "anchorage"
    demand: l_bd
    resistance: l_v
    unit: mm

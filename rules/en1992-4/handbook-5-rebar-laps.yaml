inputs:
  - id: lapped_share
    key: rebar.lapped
    title: Share of the bars that is lapped in one section
    symbol: rho_1
    clause: EN 1992-1-1, Table 8.3
    unit: "%"
    above: 0
    max: 100
    plausible: [50]
    default: 100
    examples:
      - {expect: 100}
  - id: lap_gap
    key: rebar.e
    title: Clear distance between the lapped bars
    clause: EN 1992-1-1, 8.7.2 (3)
    unit: mm
    min: 0
    needs: [cast_in_cover, lap_gap_staggered]
    plausible: [80]
    default: 'given(cast_in_cover) ? lap_gap_staggered : 0'
  - id: c_f
    key: rebar.c_f
    title: Cover from the joint to the end of the cast-in bar
    clause: handbook 5.7.3
    unit: mm
    min: 0
    plausible: [30]
    default: 0
  - id: support_width
    key: rebar.support
    title: Width of a support at the joint, from whose middle the lap counts
    symbol: b_sup
    clause: handbook 5.7.3
    unit: mm
    min: 0
    default: 0
    silent: true
  - id: cast_in
    key: rebar.cast_in
    type: section
    title: The cast-in bar of the lap
    clause: handbook 5.7.3
  - id: cast_in_d
    key: rebar.cast_in.d
    title: Diameter of the cast-in bar, one for each post-installed bar
    clause: handbook 5.7.3
    unit: mm
    above: 0
    max: 50
    required: true
  - id: cast_in_c_d
    key: rebar.cast_in.c_d
    title: The smaller of its cover and half its clear spacing
    clause: EN 1992-1-1, Figure 8.3
    unit: mm
    above: 0
    required: true
  - id: cast_in_cover
    key: rebar.cast_in.cover
    title: Clear cover of the cast-in bars, from the same face as rebar.cover
    symbol: c_ci
    clause: handbook 5.7.3
    unit: mm
    above: 0
  - id: cast_in_z
    key: rebar.cast_in.z
    title: Inner lever arm of the existing member, if it differs from rebar.z
    clause: handbook 5.7.3
    unit: mm
    above: 0
  - id: cast_in_bond
    key: rebar.cast_in.bond
    title: Bond conditions of the cast-in bar
    clause: EN 1992-1-1, 8.4.2 (2)
    choices: [good, poor]
    default: poor
  - id: cast_in_alpha_1
    key: rebar.cast_in.alpha_1
    title: Factor for a hook on the cast-in bar
    clause: EN 1992-1-1, Table 8.2
    min: 0.7
    max: 1
    default: 1
    silent: true
    examples:
      - {expect: 1}
  - id: lap_hook
    key: readings.lap_hook
    title: The hook of a cast-in bar counts only with enough cover, or as stated
    clause: handbook 5.7.2
    choices: [cover, stated]
    default: cover
    silent: true

rules:
  - id: alpha_6
    title: Factor for the share of lapped bars
    clause: EN 1992-1-1, Table 8.3
    needs: [lapped_share]
    expr: 'lapped_share > 50 ? 1.5 : interpolate(lapped_share, [25, 33, 50], [1, 1.15, 1.4])'
    examples:
      - {given: {lapped_share: 33}, expect: 1.15}
      - {given: {lapped_share: 100}, expect: 1.5}
      - {given: {lapped_share: 25}, expect: 1}
      - {given: {lapped_share: 29}, expect: 1.075}
      - {given: {lapped_share: 50}, expect: 1.4}
      - {given: {lapped_share: 51}, expect: 1.5}

  - id: alpha_1_lap
    title: Factor for the bar's shape; a post-installed bar is straight
    clause: EN 1992-1-1, Table 8.2
    needs: []
    expr: 1

  - id: l_0_min
    title: Least lap length
    clause: EN 1992-1-1, 8.7.3 (1)
    also: [handbook 5.9]
    unit: mm
    needs: [alpha_6, alpha_lb, l_b_rqd_min, rebar_d]
    expr: alpha_lb * max(0.3 * alpha_6 * l_b_rqd_min, 15 * rebar_d, 200)
    examples:
      - {given: {alpha_6: 1.5, l_b_rqd_min: 705, rebar_d: 16}, expect: 317, source: handbook example 5.3}
      - {given: {alpha_6: 1, l_b_rqd_min: 300, rebar_d: 16}, expect: 240}
      - {given: {alpha_6: 1, l_b_rqd_min: 300, rebar_d: 10}, expect: 200}

  - id: l_0
    title: Design lap length
    clause: EN 1992-1-1, 8.7.3 (1)
    also: [handbook 5.8]
    unit: mm
    needs: [alpha_1_lap, alpha_6, confinement, l_0_min, l_b_rqd]
    expr: max(alpha_1_lap * confinement * alpha_6 * l_b_rqd, l_0_min)
    examples:
      - {given: {confinement: 0.7, alpha_6: 1.5, l_b_rqd: 517, l_0_min: 240}, expect: 542.9}

  - id: f_bd_existing
    title: Design bond strength of the cast-in bar
    clause: EN 1992-1-1, 8.4.2 (2)
    unit: MPa
    needs: [cast_in_bond, cast_in_d, f_bd_code]
    with: {phi: cast_in_d, bond_conditions: cast_in_bond, in_fire: false}
    expr: f_bd_code

  - id: sigma_existing
    title: Design stress of the cast-in bar
    clause: handbook 5.7.3
    unit: MPa
    needs: [cast_in_d, cast_in_z, rebar_d, rebar_z, sigma_sd]
    expr: 'sigma_sd * (rebar_d / cast_in_d) ** 2 * (given(cast_in_z) ? rebar_z / cast_in_z : 1)'
    examples:
      - {given: {sigma_sd: 100, rebar_d: 20, cast_in_d: 10}, expect: 400}

  - id: cast_in_hook_covered
    title: The cast-in bar has the cover that a hook needs
    clause: EN 1992-1-1, Table 8.2
    needs: [cast_in_c_d, cast_in_d]
    expr: cast_in_c_d > 3 * cast_in_d

  - id: cast_in_hook_counts
    title: The hook of the cast-in bar shortens the lap
    clause: EN 1992-1-1, Table 8.2
    needs: [cast_in_alpha_1, cast_in_hook_covered, lap_hook, rebar_compressed]
    expr: cast_in_alpha_1 < 1 and not rebar_compressed and (cast_in_hook_covered or lap_hook == "stated")
    warning:
      when: cast_in_alpha_1 < 1 and not cast_in_hook_covered and lap_hook == "cover"
      text: rebar.cast_in.alpha_1 counts as 1, since a hook helps only where c_d is above 3 diameters
    reading:
      when: lap_hook == "stated"
      text: The cast-in bar's α_1 counts as stated, whatever its c_d, together with the α_2 of a straight bar
    examples:
      - {given: {cast_in_alpha_1: 0.95, rebar_compressed: false, cast_in_c_d: 49, cast_in_d: 16}, expect: true}
      - {given: {cast_in_alpha_1: 0.7, rebar_compressed: false, cast_in_c_d: 48, cast_in_d: 16}, expect: false}
      - {given: {cast_in_alpha_1: 1, rebar_compressed: false, cast_in_c_d: 49, cast_in_d: 16}, expect: false}
      - {given: {cast_in_alpha_1: 1, cast_in_hook_covered: false, lap_hook: cover}, holds: []}

  - id: l_0_cast_in
    title: Design lap length of the cast-in bar
    clause: handbook 5.7.3
    unit: mm
    needs: [cast_in_alpha_1, cast_in_c_d, cast_in_d, cast_in_hook_counts, f_bd_existing, l_0, lap_hook, rebar_compressed,
      sigma_existing]
    with:
      rebar_d: cast_in_d
      c_d: cast_in_c_d
      f_bd_rebar: f_bd_existing
      sigma_sd: sigma_existing
      rebar_compressed: rebar_compressed
      alpha_1_lap: 'cast_in_hook_counts ? cast_in_alpha_1 : 1'
      rebar_shape: 'cast_in_hook_counts and lap_hook == "cover" ? "hook" : "straight"'
      alpha_lb: 1
    expr: l_0

  - id: lap_gap_staggered
    title: Clear distance from a bar that is set midway between two cast-in bars
    clause: handbook 5.7.3
    unit: mm
    needs: [cast_in_cover, cast_in_d, rebar_cover, rebar_d, rebar_s]
    missing: {when: rebar_s == inf, reason: "a single bar has no spacing from which its distance follows; give rebar.e"}
    expr: max(hypot(rebar_s / 2, rebar_cover - cast_in_cover + (rebar_d - cast_in_d) / 2) - (rebar_d + cast_in_d) / 2, 0)
    examples:
      - {given: {rebar_s: 200, rebar_cover: 50, cast_in_cover: 30, rebar_d: 16, cast_in_d: 16}, expect: 86, source: handbook example 5.3}
      - {given: {rebar_s: 60, rebar_cover: 60, cast_in_cover: 30, rebar_d: 32, cast_in_d: 12}, expect: 28}

  - id: delta_l_0
    title: Extra length for bars that lie apart
    clause: handbook 5.7.3
    unit: mm
    needs: [lap_gap, rebar_d]
    expr: max(lap_gap - 4 * rebar_d, 0)

  - id: l_inst
    title: Depth to drill for the lap
    clause: handbook 5.7.3
    unit: mm
    needs: [c_f, cast_in, delta_l_0, l_0, l_0_cast_in, support_width]
    expr: '(cast_in ? max(l_0, l_0_cast_in) : l_0) + delta_l_0 + max(support_width / 2, c_f)'
    assumption:
      when: not cast_in
      text: The cast-in bar needs no longer lap than the post-installed one; give rebar.cast_in to have that verified

checks:
  - id: rebar.lap
    title: Lap length
    clause: EN 1992-1-1, 8.7.3
    needs: [l_inst, l_v, rebar, rebar_kind]
    when: rebar and rebar_kind == "lap"
    demand: l_inst
    resistance: l_v
    unit: mm

  - id: rebar.steel_cast_in
    title: Yield of the cast-in bar, taken to be of the same steel
    clause: EN 1992-1-1, 3.2.7
    reports: rebar.steel
    needs: [cast_in, f_yd_rebar, rebar, rebar_kind, sigma_existing]
    when: rebar and rebar_kind == "lap" and cast_in
    demand: sigma_existing
    resistance: f_yd_rebar
    unit: MPa

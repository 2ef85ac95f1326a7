# Post-installed rebar is designed to EN 1992-1-1, as chapter 5 of the handbook sets out.
inputs:
  - id: rebar
    key: rebar
    type: section
    title: A post-installed reinforcing bar
    clause: 1.2 (7)
  - id: rebar_kind
    key: rebar.kind
    title: An anchorage in the member, or a lap with its bars
    clause: EN 1992-1-1, 8.4 and 8.7
    choices: [anchorage, lap]
    required: true
  - id: rebar_d
    key: rebar.d
    title: Diameter of the bar
    clause: EN 1992-1-1, 8.4.3
    unit: mm
    above: 0
    max: 50
    required: true
  - id: rebar_f_yk
    key: rebar.f_yk
    title: Yield strength of the bar
    clause: EN 1992-1-1, 3.2.2
    unit: MPa
    above: 0
  - id: rebar_f_bd
    key: rebar.f_bd
    title: Design bond strength from the mortar's assessment, for good conditions
    clause: handbook 5.7.2
    unit: MPa
    above: 0
  - id: l_v
    key: rebar.l_v
    title: Depth to which the bar is set
    clause: handbook 5.7.2
    unit: mm
    above: 0
    required: true
  - id: rebar_n
    key: rebar.n
    type: integer
    title: Number of bars that share a load case's forces
    clause: handbook 5.7.1
    min: 1
    default: 1
    examples:
      - {expect: 1}
  - id: rebar_z
    key: rebar.z
    title: Inner lever arm of the new member
    clause: handbook 5.7.1
    unit: mm
    above: 0
  - id: rebar_theta
    key: rebar.theta
    title: Angle of the compression struts
    clause: EN 1992-1-1, 6.2.3 (2)
    unit: rad
    min: 21.8 deg
    max: 45 deg
    plausible: [45 deg]
    default: 21.8 deg
    examples:
      - {expect: 21.8 deg}
  - id: load_sigma_sd
    key: loads[].sigma_sd
    title: Design stress of the post-installed bar, negative in compression
    clause: EN 1992-1-1, 8.4.3
    unit: MPa
  - id: load_M_Ed
    key: loads[].M_Ed
    title: Moment in the new member that pulls the post-installed bars
    clause: handbook 5.7.1
    unit: Nmm
    min: 0
    default: 0
    silent: true
  - id: load_V_Ed
    key: loads[].V_Ed
    title: Shear in the new member at the post-installed bars
    clause: handbook 5.7.1
    unit: N
    default: 0
    silent: true

rules:
  - id: A_s_rebar
    title: Cross-section of the bars
    clause: handbook 5.7.1
    unit: mm2
    needs: [A_s_re, rebar_d, rebar_n]
    with: {phi: rebar_d}
    expr: rebar_n * A_s_re

  - id: delta_F_td
    title: Tension in the bars from the shear
    clause: EN 1992-1-1, 6.2.3 (7)
    also: [handbook 5.2]
    unit: N
    needs: [load_V_Ed, rebar_theta]
    expr: 'load_V_Ed == 0 ? 0 : abs(load_V_Ed) / tan(rebar_theta) / 2'
    examples:
      - {given: {load_V_Ed: 122.5 kN, rebar_theta: 22 deg}, expect: 151.6 kN}

  - id: F_s
    title: Force in the bars
    clause: EN 1992-1-1, 6.2.3 (7)
    also: [handbook 5.1]
    unit: N
    needs: [delta_F_td, load_M_Ed, load_N, rebar_z]
    expr: '(load_M_Ed == 0 ? 0 : load_M_Ed / rebar_z) + delta_F_td + load_N'
    examples:
      - {given: {load_M_Ed: 80 kNm, rebar_z: 228, delta_F_td: 20 kN, load_N: -10 kN}, expect: 360.9 kN}

  - id: sigma_signed
    title: Design stress of the bar, negative in compression
    clause: EN 1992-1-1, 8.4.3
    unit: MPa
    needs: [A_s_rebar, F_s, load_sigma_sd]
    expr: 'given(load_sigma_sd) ? load_sigma_sd : F_s / A_s_rebar'

  - id: sigma_sd
    title: Design stress of the bar
    clause: EN 1992-1-1, 8.4.3
    unit: MPa
    needs: [sigma_signed]
    expr: abs(sigma_signed)

  - id: rebar_compressed
    title: The bar is in compression
    clause: EN 1992-1-1, Table 8.2
    needs: [sigma_signed]
    expr: sigma_signed < 0

  - id: f_yd_rebar
    title: Design yield strength of the bar
    clause: EN 1992-1-1, 3.2.7
    unit: MPa
    needs: [gamma_Ms_re, rebar_f_yk]
    expr: rebar_f_yk / gamma_Ms_re

  - id: f_bd_cast_in
    title: Bond strength of a cast-in bar, to the 0.1 MPa of the assessments' tables
    clause: EN 1992-1-1, 8.4.2 (2)
    also: [handbook 5.3]
    unit: MPa
    needs: [f_bd_code, rebar_d]
    with: {phi: rebar_d, in_fire: false}
    expr: round(10 * f_bd_code) / 10
    examples:
      - {given: {rebar_d: 16, f_cylinder: 25}, expect: 2.7, source: handbook Table 5.3}

  - id: f_bd_strongest
    title: Bond strength of a cast-in bar in C50/60
    clause: handbook Table 5.3
    unit: MPa
    needs: []
    expr: 4.35
    examples: [{expect: 4.35}]

  - id: f_bd_cold
    title: Design bond strength of the post-installed bar
    clause: handbook 5.7.2
    unit: MPa
    needs: [eta_1, f_bd_cast_in, f_bd_strongest, rebar_f_bd, strength_given]
    expr: 'min(eta_1 * rebar_f_bd, strength_given ? f_bd_cast_in : eta_1 * f_bd_strongest)'
    assumption:
      - when: not strength_given
        text: >-
          rebar.f_bd is that of the concrete in use, and at most the 4.35 MPa of C50/60; give the concrete's strength to have
          it held against a cast-in bar's
      - when: strength_given and eta_1 * rebar_f_bd > f_bd_cast_in
        text: The bond strength is limited to that of a cast-in bar, {f_bd_cast_in}

  - id: f_bd_rebar
    title: Design bond strength in the load case's situation
    clause: handbook 5.7.2
    unit: MPa
    needs: [f_bd_cold]
    expr: f_bd_cold

checks:
  - id: rebar.steel
    title: Yield of the bar
    clause: EN 1992-1-1, 3.2.7
    needs: [f_yd_rebar, rebar, sigma_sd]
    when: rebar
    demand: sigma_sd
    resistance: f_yd_rebar
    unit: MPa

  - id: scope.rebar
    title: Conditions of post-installed rebar
    clause: handbook 5.7.1
    needs: [f_cylinder, indirect, load_Mx, load_My, load_T, load_Vx, load_Vy, rebar, rebar_f_yk, situation,
      strength_given]
    when: rebar
    out_of_scope:
      - when: situation in ["seismic", "fatigue", "service"] or indirect
        reason: >-
          post-installed rebar is verified for design loads in the persistent, accidental and fire situations only; give
          design loads in one of those, and verify any other apart
      - when: load_Vx != 0 or load_Vy != 0 or load_Mx != 0 or load_My != 0 or load_T != 0
        reason: a bar takes only axial force; give sigma_sd, or N, M_Ed and V_Ed of the new member
      - when: strength_given and (f_cylinder < 12 or f_cylinder > 50)
        reason: >-
          the assessments for post-installed rebar cover C12/15 to C50/60; for a stronger concrete, design with C50/60 if the
          mortar's maker allows it
      - when: given(rebar_f_yk) and rebar_f_yk > 600
        reason: EN 1992-1-1 covers yield strengths up to 600 MPa; take f_yk as 600 MPa at most
    assumption: >-
      The mortar is assessed for rebar connections, the joint is roughened and takes the shear, and the existing
      reinforcement leads the force on, so that no cone breaks out
    examples:
      - {given: {strength_given: true, f_cylinder: 12, rebar_f_yk: 600}, holds: []}
      - {given: {strength_given: true, f_cylinder: 51, rebar_f_yk: 600}, holds: [out_of_scope]}
      - {given: {strength_given: true, f_cylinder: 50, rebar_f_yk: 601}, holds: [out_of_scope]}

validations:
  - id: input.rebar_loads
    title: Only rebar has a stress and member forces
    clause: design file
    needs: [load_M_Ed, load_V_Ed, load_sigma_sd, rebar]
    when: not rebar and (given(load_sigma_sd) or load_M_Ed != 0 or load_V_Ed != 0)
    message: sigma_sd, M_Ed and V_Ed are loads of post-installed rebar, and this design has no `rebar`
  - id: input.rebar_stress
    title: A load case has a stress or forces
    clause: design file
    needs: [load_M_Ed, load_N, load_V_Ed, load_sigma_sd]
    when: given(load_sigma_sd) and (load_N != 0 or load_M_Ed != 0 or load_V_Ed != 0)
    message: give either sigma_sd or forces, not both
    at: load_sigma_sd
  - id: input.rebar_alone
    title: Rebar is a design of its own
    clause: design file
    needs: [anchors, member, rebar, reinforcement]
    when: rebar and (size(anchors) > 0 or reinforcement or member)
    message: a design with `rebar` has no anchors, channel, reinforcement or member; make it a file of its own
    at: rebar

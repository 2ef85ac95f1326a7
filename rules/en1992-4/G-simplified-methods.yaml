inputs:
  - id: method
    key: fastener.method
    title: Design method that the product's assessment names
    clause: G.1.2
    choices: [A, B, C]
    default: A
    silent: true
  - id: F0_Rk
    key: fastener.F_Rk
    title: Characteristic resistance for every direction and mode
    clause: G.2, G.3
    unit: N
    above: 0
  - id: gamma_M
    key: fastener.gamma_M
    title: Partial factor of that resistance
    clause: G.2, G.3
    min: 1
  - id: c_cr
    key: fastener.c_cr
    title: Edge distance that the full resistance needs
    clause: G.2, G.3
    unit: mm
    above: 0
  - id: s_cr
    key: fastener.s_cr
    title: Spacing that the full resistance needs
    clause: G.2, G.3
    unit: mm
    above: 0

rules:
  - id: simplified
    title: The load case is verified by method B or C
    clause: G.1.2
    needs: [fastener, in_service, method]
    expr: fastener and method != "A" and not in_service

  - id: F_i
    title: Resultant force of each anchor
    clause: G.2 c)
    unit: N
    needs: [N_i, V_i, anchors]
    for: {anchor: anchors}
    take: list
    expr: hypot(N_i[anchor], V_i[anchor])

  - id: F0_Rd
    title: Basic design resistance
    clause: G.2 a), G.2 f), G.3
    formula: G.1, G.3
    unit: N
    needs: [F0_Rk, fastener_type, gamma_M, gamma_c, psi_sus]
    expr: '(fastener_type in ["bonded", "bonded-expansion"] ? psi_sus : 1) * F0_Rk / gamma_M'
    warning:
      when: gamma_M < gamma_c
      text: The product's γ_M, {gamma_M}, is used though it is below the γ_c of the code or its annex, {gamma_c}
    examples:
      - {given: {fastener_type: screw, F0_Rk: 9 kN, gamma_M: 1.8}, expect: 5 kN}
      - {given: {fastener_type: bonded, psi_sus: 0.6, F0_Rk: 9 kN, gamma_M: 1.8}, expect: 3 kN}

  - id: F_Rd_B
    title: Design resistance of one fastener of the group
    clause: G.2 b)
    formula: G.2
    unit: N
    needs: [A0_c_N, A_c_N, F0_Rd, c_cr, group, psi_c, psi_re_N, psi_s_N, s_cr]
    with: {c_cr_N: c_cr, s_cr_N: s_cr}
    expr: 1 / size(group) * (A_c_N / A0_c_N) * psi_s_N * psi_re_N * psi_c * F0_Rd
    examples:
      - {given: {group: [1, 2], A_c_N: 60000, s_cr: 200, c: 50, c_cr: 100, psi_re_N: 0.75, psi_c: 1.2, F0_Rd: 5 kN},
         expect: 2.869 kN}

  - id: keeps_full_distances
    title: Every edge distance and spacing is at least c_cr and s_cr
    clause: G.2 a), G.3
    needs: [anchors, c_cr, c_nearest, s_cr, s_least]
    expr: (c_nearest == inf or c_nearest >= c_cr) and (size(anchors) == 1 or s_least >= s_cr)
    examples:
      - {given: {c_nearest: inf, anchors: [1, 2], s_least: 100, s_cr: 200}, expect: false}

  - id: F_Rd
    title: Design resistance of one fastener
    clause: G.2, G.3
    unit: N
    needs: [F0_Rd, F_Rd_B, f_ck, keeps_full_distances, method, psi_c]
    expr: 'method == "B" and not keeps_full_distances ? F_Rd_B : F0_Rd * (f_ck < 20 ? psi_c : 1)'

  - id: simplified_parts
    title: The sets of loaded anchors that must each hold their own forces
    clause: G.2 b)
    needs: [F_i, anchors, linear_shear, linear_tension, minor_share, negligible_share]
    expr: >-
      linear_tension and linear_shear ? trimmed_too([positive(anchors, F_i)], F_i, minor_share) :
      parts_of([positive(anchors, F_i)], F_i, negligible_share)

  - id: simplified_groups
    title: The loaded anchors that are closer than s_cr
    clause: G.2 b)
    needs: [anchors, s_cr, simplified_parts, x, y]
    expr: 'groups_of(simplified_parts, x, y, size(anchors) > 1 ? s_cr : 0)'

  - id: V_Rd_s_M_simplified
    title: Shear resistance with a lever arm
    clause: G.2 d), G.2 e), G.3
    unit: N
    needs: [F0_Rd, F_Rd, V_Rd_s_M]
    with: {N_Rd_s: F0_Rd}
    expr: min(V_Rd_s_M, F_Rd)

  - id: least_distances_apply
    title: Method C has no least distances besides c_cr and s_cr
    clause: G.3
    needs: [fastener, method]
    expr: not fastener or method != "C"

checks:
  - id: combined.all
    title: Every direction and mode, by method B or C
    clause: G.2, G.3
    needs: [F_Rd, F_i, simplified, simplified_groups]
    when: simplified
    for: {group: simplified_groups}
    empty: no anchor is loaded
    demand: largest(group, F_i)
    resistance: F_Rd
    unit: N

  - id: shear.steel_lever_simplified
    title: Steel failure in shear with a lever arm
    clause: G.2 d), G.3
    reports: shear.steel_lever
    needs: [V_Ed, V_Rd_s_M_simplified, open_gap, simplified, simplified_groups, thin_grout]
    when: simplified and (open_gap or not thin_grout)
    for: {group: simplified_groups, anchor: group}
    empty: no anchor is loaded
    not_required: {when: V_Ed == 0, reason: the anchor is not bent}
    demand: V_Ed
    resistance: V_Rd_s_M_simplified
    unit: N

  - id: scope.simplified
    title: Conditions of methods B and C
    clause: G.1
    needs: [fatigue, in_fire, is_headed, keeps_full_distances, method, reinforcement, seismic_design, simplified,
      situation]
    when: simplified
    out_of_scope:
      - when: is_headed
        reason: methods B and C are for post-installed fasteners; use method A
      - when: seismic_design or fatigue or in_fire
        reason: methods B and C do not cover the {situation} situation; take a product that is assessed for method A
      - when: reinforcement
        reason: methods B and C make no use of supplementary reinforcement; remove `reinforcement`
      - when: method == "C" and not keeps_full_distances
        reason: >-
          method C needs edge distances of at least c_cr and spacings of at least s_cr; move the anchors apart and from the
          edges
        clause: G.3
    assumption: The product's F_Rk holds for this concrete, cracked or not as the design states

  - id: no_c_min_in_method_C
    clause: G.3
    amends: detailing.edge_distance
    needs: [least_distances_apply]
    not_required: {when: not least_distances_apply, reason: method C keeps c_cr, clause: G.3}
  - id: no_s_min_in_method_C
    clause: G.3
    amends: detailing.spacing
    needs: [least_distances_apply]
    not_required: {when: not least_distances_apply, reason: method C keeps s_cr, clause: G.3}

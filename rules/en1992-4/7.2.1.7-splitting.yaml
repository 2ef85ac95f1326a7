inputs:
  - id: c_cr_sp
    key: [fastener.c_cr_sp, channel.c_cr_sp]
    title: Edge distance that rules out splitting
    clause: 7.2.1.7 (2) a)
    unit: mm
    above: 0
  - id: h_min_sp_product
    key: [fastener.h_min_sp, channel.h_min_sp]
    title: Least member thickness for which c_cr_sp holds, where that is more than h_min
    clause: 7.2.1.7 (2) d)
    unit: mm
    above: 0
  - id: splitting_thickness
    key: readings.splitting_thickness
    title: Whether the thickness factor starts from the h_min that belongs to c_cr,sp (matched) or the product's least (least)
    clause: 7.2.1.7 (2) d)
    choices: [matched, least]
    default: matched
    silent: true
  - id: N0_Rk_sp
    key: fastener.N0_Rk_sp
    title: Splitting resistance of a single fastener
    clause: 7.2.1.7 (2)
    unit: N
    above: 0
    needs: [N0_Rk_c, N0_Rk_p, N_Rk_p, fails_by_bond, fails_by_pullout]
    plausible: [0.8 * default]
    default: 'min(fails_by_pullout ? N_Rk_p : inf, fails_by_bond ? N0_Rk_p : inf, N0_Rk_c)'
  - id: f_yk_re
    key: concrete.f_yk_re
    title: Yield strength of the reinforcement against splitting
    clause: 7.2.1.7 (2) b)
    unit: MPa
    above: 0
    plausible: [400]
    default: 500
    ignorable: true

rules:
  - id: k_4
    title: Splitting force for each unit of tension
    clause: 7.2.1.7 (2) b)
    needs: [fastener_type]
    expr: >-
      fastener_type == "deformation-expansion" ? 2.0 : fastener_type in ["torque-expansion", "bonded-expansion"] ? 1.5 :
      fastener_type in ["undercut", "screw"] ? 1.0 : 0.5
    examples:
      - {given: {fastener_type: deformation-expansion}, expect: 2}
      - {given: {fastener_type: screw}, expect: 1}

  - id: A_s_re_splitting
    title: Reinforcement that takes the splitting forces
    clause: 7.2.1.7 (2) b)
    formula: "7.22"
    also: [handbook 3.7]
    unit: mm2
    needs: [N_Ed_total, f_yk_re, gamma_Ms_re, k_4]
    expr: k_4 * N_Ed_total / (min(f_yk_re, 600) / gamma_Ms_re)
    examples:
      - {given: {fastener_type: torque-expansion, N_Ed_total: 20 kN, f_yk_re: 500, gamma_Ms_re: 1.15}, expect: 69}
      - {given: {fastener_type: undercut, N_Ed_total: 60 kN, f_yk_re: 700, gamma_Ms_re: 1.15}, expect: 115}

  - id: h_min_sp
    title: Least member thickness in the splitting formulas
    clause: 7.2.1.7 (2) d)
    unit: mm
    needs: [h_min, h_min_sp_product, splitting_thickness]
    expr: 'given(h_min_sp_product) and splitting_thickness == "matched" ? max(h_min_sp_product, h_min) : h_min'
    reading:
      - when: given(h_min_sp_product) and splitting_thickness == "matched" and h_min_sp_product > h_min
        text: >-
          c_cr,sp already allows for a member of {h_min_sp_product}, so ψ_h,sp starts from that thickness. The other
          reading is `splitting_thickness: least`
      - when: given(h_min_sp_product) and splitting_thickness == "least" and h_min_sp_product > h_min
        text: >-
          `splitting_thickness: least` credits the member's thickness in both c_cr,sp and ψ_h,sp, which goes beyond the
          standard's letter
    examples:
      - {given: {h_min: 130}, expect: 130}
      - {given: {h_min: 130, h_min_sp_product: 180}, expect: 180}
      - {given: {h_min: 130, h_min_sp_product: 120}, expect: 130}
      - {given: {h_min: 130, h_min_sp_product: 180, splitting_thickness: least}, expect: 130}

  - id: clear_of_splitting
    title: The group is far enough from the edges not to split the member
    clause: 7.2.1.7 (2) b) 1)
    needs: [c, c_cr_sp, group, h, h_min_sp]
    expr: 'c >= (size(group) > 1 ? 1.2 : 1.0) * c_cr_sp and h >= h_min_sp'
    examples:
      - {given: {group: [1], c: 100, c_cr_sp: 100, h: 200, h_min_sp: 200}, expect: true}
      - {given: {group: [1, 2], c: 119, c_cr_sp: 100, h: 200, h_min_sp: 200}, expect: false}
      - {given: {group: [1, 2], c: 120, c_cr_sp: 100, h: 200, h_min_sp: 200}, expect: true}

  - id: psi_h_sp
    title: Member thickness factor for splitting
    clause: 7.2.1.7 (2) c)
    formula: "7.24"
    also: [handbook 3.6d]
    needs: [c, h, h_ef, h_min_sp]
    expr: min((h / h_min_sp) ** (2 / 3), max(1, ((h_ef + 1.5 * c) / h_min_sp) ** (2 / 3)), 2)
    examples:
      - {given: {h: 250, h_min: 140, h_ef: 70, c: 100}, expect: 1.35, source: handbook example 3.13}
      - {given: {h: 160, h_min: 140, h_ef: 70, c: 100}, expect: 1.093}
      - {given: {h: 300, h_min_sp: 200, h_ef: 70, c: 60}, expect: 1}
      - {given: {h: 900, h_min_sp: 100, h_ef: 70, c: 400}, expect: 2}

  - id: N_Rk_sp
    title: Characteristic splitting resistance
    clause: 7.2.1.7 (2) c)
    formula: "7.23"
    also: [handbook 3.6c]
    unit: N
    needs: [A0_c_N, A_c_N, N0_Rk_sp, c_cr_sp, psi_ec_N, psi_h_sp, psi_re_N, psi_s_N]
    with: {c_cr_N: c_cr_sp}
    expr: N0_Rk_sp * (A_c_N / A0_c_N) * psi_s_N * psi_re_N * psi_ec_N * psi_h_sp
    examples:
      - given: {N0_Rk_sp: 20 kN, A_c_N: 150150, c_cr_sp: 105, c: 100, psi_re_N: 1, e_N_x: 86, e_N_y: 0, psi_h_sp: 1.35}
        expect: 49.82 kN

  - id: N_Rd_sp
    title: Design splitting resistance
    clause: Table 7.1
    also: [handbook 3.6a, handbook 3.6b]
    unit: N
    needs: [N_Rk_sp, gamma_Msp]
    expr: N_Rk_sp / gamma_Msp
    examples:
      - {given: {N_Rk_sp: 50.28 kN, gamma_Msp: 1.5}, expect: 33.52 kN, source: handbook example 3.13}

  - id: splitting_groups
    title: The tensioned anchors whose splitting areas overlap
    clause: 3.1.30, 7.2.1.7 (2) a)
    needs: [c_cr_sp, overlapping_groups]
    with: {c_cr_N: c_cr_sp}
    expr: overlapping_groups

checks:
  - id: tension.splitting
    title: Concrete splitting failure
    clause: 7.2.1.7
    needs: [A_s_re_splitting, N_Ed_g, N_Rd_sp, c, c_cr_sp, c_nearest, clear_of_splitting, cracked, h, h_min,
      splitting_groups, splitting_reinforcement, tensioned, verifies_fasteners]
    when: verifies_fasteners
    not_required:
      - when: size(tensioned) == 0
        reason: no anchor is in tension
      - when: splitting_reinforcement and cracked
        reason: the concrete is cracked, and reinforcement of at least {A_s_re_splitting} takes the splitting forces
        clause: 7.2.1.7 (2) b) 2)
      - when: c_nearest == inf and h >= h_min
        reason: there is no edge, and h ≥ h_min
        clause: 7.2.1.7 (2) b) 1)
      - when: clear_of_splitting
        reason: c = {c} is at least c_cr,sp = {c_cr_sp} (1.2 c_cr,sp for a group), and h ≥ h_min
        clause: 7.2.1.7 (2) b) 1)
    for: {group: splitting_groups}
    demand: N_Ed_g
    resistance: N_Rd_sp
    unit: N

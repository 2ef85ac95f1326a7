inputs:
  - id: option
    key: seismic.option
    title: Capacity design (a1), elastic design (a2) or ductile fasteners (b)
    clause: 9.2 (3)
    choices: [a1, a2, b]
  - id: shear_option
    key: seismic.shear_option
    title: The option for the other anchors that take the shear, since option b holds only for tension
    clause: 9.2 (3) b)
    choices: [a1, a2]
  - id: seismic_share_N
    key: loads[].seismic_share_N
    title: Share of the tension that comes from the earthquake
    clause: 9.1 (3)
    min: 0
    max: 1
    default: 1
    silent: true
    examples:
      - {expect: 1}
  - id: seismic_share_V
    key: loads[].seismic_share_V
    title: Share of the shear that comes from the earthquake
    clause: 9.1 (4)
    min: 0
    max: 1
    default: 1
    silent: true
    examples:
      - {expect: 1}
  - id: stretch_length
    key: seismic.stretch_length
    title: Length over which the fastener can stretch
    clause: C.3 (3) c)
    unit: mm
    min: 0
  - id: A_5
    key: fastener.A_5
    title: Elongation at rupture
    clause: C.3 (3) c)
    unit: "%"
    above: 0
  - id: A_shank
    key: fastener.A_shank
    title: Unreduced cross-section, where the reduced one is shorter than 8 d
    clause: C.3 (3) c) 2)
    unit: mm2
    above: 0

rules:
  - id: option_for_tension
    title: The tension must follow one of the design options
    clause: 9.1 (3)
    needs: [seismic_share_N, tensioned]
    expr: size(tensioned) > 0 and seismic_share_N > 0.2
    examples:
      - {given: {tensioned: [1], seismic_share_N: 0.2}, expect: false}
      - {given: {tensioned: [1], seismic_share_N: 0.21}, expect: true}
  - id: option_for_shear
    title: The shear must follow one of the design options
    clause: 9.1 (4)
    needs: [seismic_share_V, sheared]
    expr: size(sheared) > 0 and seismic_share_V > 0.2
    examples:
      - {given: {sheared: [1], seismic_share_V: 0.2}, expect: false}
      - {given: {sheared: [1], seismic_share_V: 0.21}, expect: true}

  - id: ductile_anchor_sheared
    title: An anchor in tension also takes shear
    clause: 9.2 (3) b)
    needs: [sheared, tensioned]
    for: {anchor: tensioned}
    take: any
    expr: anchor in sheared

  - id: ductile_design
    title: The fasteners must yield before the concrete fails
    clause: 9.2 (3) b)
    needs: [option, option_for_tension, seismic_design, verifies_fasteners]
    expr: verifies_fasteners and seismic_design and given(option) and option == "b" and option_for_tension

  # A utilisation is E_d γ_M / R_k, so each mode's R_k for the most loaded fastener follows from its check.
  - id: R_k_s_eq
    title: Characteristic seismic resistance of the steel
    clause: C.3 (3) b)
    unit: N
    needs: [N_i, anchors, gamma_Ms_N, tension.steel]
    expr: largest(anchors, N_i) * gamma_Ms_N / tension.steel

  - id: R_k_conc_eq
    title: Tension of the most loaded fastener at which the concrete fails
    clause: C.3 (3) b)
    unit: N
    needs: [N_i, anchors, gamma_Mc, gamma_Mp, gamma_Ms_re, gamma_Msp, gamma_c, tension.blowout, tension.bond,
      tension.cone, tension.pullout, tension.reinforcement_anchorage, tension.reinforcement_steel, tension.splitting]
    expr: >-
      largest(anchors, N_i) / max(max(tension.cone, tension.blowout) / gamma_Mc, max(tension.pullout, tension.bond) / gamma_Mp,
      tension.splitting / gamma_Msp, tension.reinforcement_steel / gamma_Ms_re, tension.reinforcement_anchorage / gamma_c)

  - id: R_k_ductile
    title: Most that the steel may resist for it to fail first
    clause: C.3 (3) b)
    formula: C.1, C.2
    unit: N
    needs: [R_k_conc_eq, gamma_inst]
    expr: 0.7 * R_k_conc_eq / gamma_inst
    examples:
      - {given: {R_k_conc_eq: 120 kN, gamma_inst: 1.2}, expect: 70 kN}

checks:
  - id: seismic.option
    title: Seismic design option
    clause: 9.2 (3)
    needs: [ductile_anchor_sheared, fastener, option, option_for_shear, option_for_tension, seismic_design, shear_option,
      structural]
    when: fastener and seismic_design
    not_required:
      when: not option_for_tension and not option_for_shear
      reason: the earthquake gives at most 20 % of the tension and of the shear
      clause: 9.1 (3), 9.1 (4)
    out_of_scope:
      - when: option == "b" and option_for_shear and option_for_tension and ductile_anchor_sheared
        reason: >-
          option b holds only for tension, and an anchor that is to yield also takes shear; give the shear to other anchors or
          means, or design the fastening to a1 or a2
        clause: 9.2 (3) b)
      - when: option == "b" and option_for_shear and not given(shear_option)
        reason: option b holds only for tension; design the shear to a1 or a2 and give seismic.shear_option
    assumption:
      - when: option == "a1" or given(shear_option) and shear_option == "a1"
        text: Under option a1 the loads are the most that the attachment can pass on, with overstrength and strain hardening
      - when: option == "a2" or given(shear_option) and shear_option == "a2"
        text: Under option a2 the loads come from an elastic analysis, with a behaviour factor of 1
    warning:
      when: option == "b" and structural
      text: Option b is not meant for primary seismic members

  - id: seismic.ductility
    title: The steel fails before the concrete
    clause: C.3 (3) b)
    needs: [R_k_ductile, R_k_s_eq, ductile_design]
    when: ductile_design
    demand: R_k_s_eq
    resistance: R_k_ductile
    unit: N
    limit: true

  - id: seismic.stretch
    title: Ductile steel with room to stretch
    clause: C.3 (3) c)
    needs: [A_5, A_s, A_shank, d, ductile_design, f_uk, f_yk, mild_steel, stretch_length]
    when: ductile_design
    fails:
      - when: not mild_steel or A_5 < 12
        reason: ductile steel has f_uk ≤ 800 MPa, f_yk / f_uk ≤ 0.8 and an elongation of at least 12 %
        clause: C.3 (3) c) 1)
      - when: given(A_shank) and A_s * f_uk <= 1.3 * A_shank * f_yk
        reason: the reduced section breaks before 1.3 times the yield force of the shank
        clause: C.3 (3) c) 2)
    demand: 8 * d
    resistance: stretch_length
    unit: mm
    limit: true
    assumption:
      when: not given(A_shank)
      text: The fastener has no reduced section shorter than 8 d; give fastener.A_shank if it has
    examples:
      - {given: {mild_steel: true, A_5: 12, A_shank: 100, A_s: 100, f_uk: 524, f_yk: 400}, holds: []}
      - {given: {mild_steel: true, A_5: 11, A_shank: 100, A_s: 100, f_uk: 524, f_yk: 400}, holds: [fails]}
      - {given: {mild_steel: true, A_5: 12, A_shank: 100, A_s: 100, f_uk: 519, f_yk: 400}, holds: [fails]}

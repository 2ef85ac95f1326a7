inputs:
  - id: stretch_length
    key: seismic.stretch_length
    title: Length over which the anchor can stretch
    clause: 17.2.3.4.3 (a)
    unit: mm
    min: 0
  - id: fully_threaded
    key: fastener.fully_threaded
    type: bool
    title: The anchor is threaded over its whole length, or its threads are upset
    clause: 17.2.3.4.3 (a)
    default: false

rules:
  - id: ductile_design
    title: The anchor steel must yield before the concrete fails
    clause: 17.2.3.4.3 (a)
    needs: [earthquake_tension, option, tensioned, verifies_fasteners]
    expr: verifies_fasteners and earthquake_tension and given(option) and option == "b" and size(tensioned) > 0

  # A check's utilisation is the load over the reduced strength, so multiplying by the factors gives the nominal one.
  - id: nominal_use_concrete
    title: Largest ratio of tension to a nominal strength that the concrete governs
    clause: 17.2.3.4.3 (a)
    needs: [beta_blowout, phi_c_N, phi_p, phi_re, seismic_factor, tension.bond, tension.cone, tension.pullout,
      tension.reinforcement_steel]
    expr: >-
      max(seismic_factor * phi_c_N * max(tension.cone, beta_blowout, tension.bond),
      seismic_factor * phi_p * tension.pullout, phi_re * tension.reinforcement_steel)
    examples:
      - given: {seismic_factor: 0.75, phi_c_N: 0.7, phi_p: 0.7, tension.cone: 0.8, beta_blowout: 0, tension.bond: 0,
          tension.pullout: 0.5, tension.reinforcement_steel: 0}
        expect: 0.42

  - id: N_n_concrete
    title: Tension of the most loaded anchor at which the concrete fails
    clause: 17.2.3.4.3 (a)
    unit: N
    needs: [N_i, anchors, nominal_use_concrete]
    expr: largest(anchors, N_i) / nominal_use_concrete
    examples:
      - {given: {anchors: [1, 2], N_i: [10 kN, 20 kN], nominal_use_concrete: 0.25}, expect: 80 kN}

  - id: N_sa_expected
    title: Strength of the steel with its overstrength
    clause: 17.2.3.4.3 (a)
    unit: N
    needs: [N_sa]
    expr: 1.2 * N_sa
    examples:
      - {given: {N_sa: 50 kN}, expect: 60 kN}

checks:
  - id: seismic.ductility
    title: The steel fails before the concrete
    clause: 17.2.3.4.3 (a)
    needs: [N_n_concrete, N_sa_expected, ductile_design]
    when: ductile_design
    demand: N_sa_expected
    resistance: N_n_concrete
    unit: N
    limit: true

  - id: seismic.stretch
    title: Ductile steel with room to stretch
    clause: 17.2.3.4.3 (a)
    needs: [d_a, ductile, ductile_design, f_uta, f_yk, fully_threaded, is_headed, stretch_length, welded]
    when: ductile_design
    fails:
      - {when: not ductile, reason: the anchor is not a ductile steel element}
      - when: not fully_threaded and not (welded and is_headed) and f_uta < 1.3 * f_yk
        reason: the thread would break before the shank yields, since f_uta / f_ya is below 1.3
    demand: 8 * d_a
    resistance: stretch_length
    unit: mm
    limit: true
    assumption:
      when: ductile_design
      text: Anchors under reversing loads are protected against buckling
    examples:
      - {given: {ductile: true, fully_threaded: false, welded: false, f_uta: 521, f_yk: 400, ductile_design: false}, holds: []}
      - {given: {ductile: true, fully_threaded: false, welded: false, f_uta: 519, f_yk: 400, ductile_design: false}, holds: [fails]}

rules:
  - id: has_lone_anchor
    title: Some anchor is not part of a group
    clause: 17.8.2
    needs: [anchors, c_N, x, y]
    for: {part: 'groups(anchors, x, y, 2 * c_N)'}
    take: any
    expr: size(part) == 1
    examples:
      - {given: {anchors: [1, 2], x: [0, 299], "y": [0, 0], h_ef: 100}, expect: false}
      - {given: {anchors: [1, 2], x: [0, 301], "y": [0, 0], h_ef: 100}, expect: true}

  - id: beta_N_group
    title: Largest utilisation of the concrete in tension, apart from pullout
    symbol: beta_N_g
    clause: 17.8.3
    needs: [beta_blowout, tension.bond, tension.cone, tension.reinforcement_steel]
    expr: max(tension.cone, tension.reinforcement_steel, beta_blowout, tension.bond)

  - id: beta_N
    replaces: true
    title: Largest utilisation of the concrete in tension
    clause: 17.8.2, 17.8.3
    source: the formula for one anchor, and that a group's leaves out pullout, are from one source
    needs: [beta_N_group, has_lone_anchor, tension.pullout]
    expr: 'has_lone_anchor ? max(beta_N_group, tension.pullout) : beta_N_group'
    warning:
      - {when: has_lone_anchor, text: "The interaction of a single anchor's concrete modes rests on one source"}
      - when: not has_lone_anchor and tension.pullout > beta_N_group
        text: Pullout governs in tension. That a group's interaction leaves it out rests on one source

  - id: beta_V
    replaces: true
    title: Largest utilisation of the concrete in shear
    clause: 17.8.2, 17.8.3
    needs: [shear.edge, shear.pryout, shear.pryout_back, shear.reinforcement_steel]
    expr: max(shear.edge, shear.reinforcement_steel, shear.pryout, shear.pryout_back)

  - id: combined_parabolic
    replaces: true
    title: Interaction of the concrete's modes
    symbol: beta_NV
    clause: 17.8.2, 17.8.3
    needs: [beta_N, beta_V]
    expr: beta_N ** (5 / 3) + beta_V ** (5 / 3)
    examples:
      - {given: {beta_N: 0.7, beta_V: 0.56}, expect: 0.9323}

  - id: combined_steel_2025
    title: Interaction in an anchor's steel
    symbol: beta_NV
    clause: 17.8.4
    needs: [N_Ed, V_Ed, phi_N_sa, phi_V_sa, shear.steel_back]
    expr: (N_Ed / phi_N_sa) ** 2 + max(V_Ed / phi_V_sa, shear.steel_back) ** 2
    examples:
      - {given: {N_Ed: 30 kN, phi_N_sa: 50 kN, V_Ed: 10 kN, phi_V_sa: 20 kN, shear.steel_back: 0}, expect: 0.61}

checks:
  - id: combined.all
    replaces: true
    clause: "17.8"
    needs: [beta_N, beta_V, combined_parabolic, combined_trilinear, interaction, sheared, tensioned]
    when: "false"
    examples:
      - {given: {tensioned: [], sheared: []}, holds: [not_required]}

  - id: combined.concrete
    title: Tension and shear together, in the concrete
    clause: 17.8.2, 17.8.3
    needs: [combined_parabolic, sheared, tensioned, verifies_fasteners]
    when: verifies_fasteners
    not_required: &apart {when: size(tensioned) == 0 or size(sheared) == 0, reason: tension and shear do not act together}
    demand: combined_parabolic
    resistance: 1

  - id: combined.steel
    title: Tension and shear together, in the steel
    clause: 17.8.4
    needs: [combined_steel_2025, sheared, tensioned, verifies_fasteners]
    when: verifies_fasteners
    not_required: *apart
    for: {anchor: tensioned}
    demand: combined_steel_2025
    resistance: 1

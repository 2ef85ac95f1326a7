rules:
  - id: combined_steel
    title: Interaction in the steel of the anchor
    clause: Table 7.3
    formula: "7.54"
    also: [handbook 3.12]
    needs: [N_Ed, N_Rd_s, V_Ed, V_Rd_s]
    expr: (N_Ed / N_Rd_s) ** 2 + (V_Ed / V_Rd_s) ** 2
    examples:
      - {given: {N_Ed: 11.128 kN, N_Rd_s: 32.214 kN, V_Ed: 1 kN, V_Rd_s: 28.32 kN}, expect: 0.1206}

  - id: beta_N
    title: Largest utilisation in tension, steel aside
    clause: Table 7.3
    needs: [tension.blowout, tension.bond, tension.cone, tension.pullout, tension.splitting]
    expr: max(tension.pullout, tension.bond, tension.cone, tension.splitting, tension.blowout)

  - id: beta_V
    title: Largest utilisation in shear, steel aside
    clause: Table 7.3
    needs: [shear.edge, shear.pryout]
    expr: max(shear.pryout, shear.edge)

  - id: combined_power
    title: Interaction in the concrete, as a curve
    clause: Table 7.3
    formula: "7.55"
    also: [handbook 3.13a]
    needs: [beta_N, beta_V]
    expr: beta_N ** 1.5 + beta_V ** 1.5
    examples:
      - {given: {beta_N: 0.64, beta_V: 0.25}, expect: 0.637}

  - id: combined_linear
    title: Interaction in the concrete, as a straight line
    clause: Table 7.3
    formula: "7.56"
    also: [handbook 3.13b]
    needs: [beta_N, beta_V]
    expr: (beta_N + beta_V) / 1.2
    examples:
      - {given: {beta_N: 0.92, beta_V: 0.31}, expect: 1.025}

  - id: combined_concrete
    title: Interaction in the concrete
    clause: Table 7.3
    needs: [combined_linear, combined_power]
    expr: min(combined_power, combined_linear)
    reading: Either (7.55) or (7.56) is enough, so the smaller utilisation stands

  - id: tension_and_shear
    title: The fastening takes both tension and shear
    clause: 7.2.3.1
    needs: [sheared, tensioned]
    expr: size(tensioned) > 0 and size(sheared) > 0

checks:
  - id: combined.steel
    title: Tension and shear in the steel
    clause: 7.2.3.1
    needs: [anchors, combined_steel, has_lever_arm, tension_and_shear, verifies_fasteners]
    when: verifies_fasteners
    not_required:
      - {when: not tension_and_shear, reason: tension and shear do not act together}
      - {when: has_lever_arm, reason: the check with a lever arm covers it, clause: Table 7.3}
    for: {anchor: anchors}
    demand: combined_steel
    resistance: 1

  - id: combined.concrete
    title: Tension and shear in the concrete
    clause: 7.2.3.1
    needs: [combined_concrete, tension_and_shear, verifies_fasteners]
    when: verifies_fasteners
    not_required: {when: not tension_and_shear, reason: tension and shear do not act together}
    demand: combined_concrete
    resistance: 1

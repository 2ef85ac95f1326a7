inputs:
  - id: interaction
    key: readings.interaction
    title: Form of the interaction, the code's straight lines (trilinear) or the commentary's curve (parabolic)
    clause: R17.6
    choices: [trilinear, parabolic]
    default: trilinear
    silent: true

rules:
  - id: beta_N
    title: Largest utilisation in tension
    clause: "17.6"
    needs: [beta_blowout, tension.bond, tension.cone, tension.pullout, tension.reinforcement_steel, tension.steel]
    expr: max(tension.steel, tension.cone, tension.reinforcement_steel, tension.pullout, beta_blowout, tension.bond)

  - id: beta_V_of_steel
    title: Largest utilisation of the steel in shear
    symbol: beta_V_s
    clause: "17.6"
    needs: [shear.steel, shear.steel_back]
    expr: max(shear.steel, shear.steel_back)

  - id: beta_V
    title: Largest utilisation in shear
    clause: "17.6"
    needs: [beta_V_of_steel, shear.edge, shear.pryout, shear.pryout_back, shear.reinforcement_steel]
    expr: max(beta_V_of_steel, shear.edge, shear.reinforcement_steel, shear.pryout, shear.pryout_back)

  - id: combined_trilinear
    title: Interaction as straight lines
    clause: 17.6.3
    needs: [beta_N, beta_V]
    expr: (beta_N + beta_V) / 1.2
    reading: "The interaction is the code's sum of at most 1.2. The commentary's curve is `interaction: parabolic`"
    examples:
      - {given: {beta_N: 0.7, beta_V: 0.56}, expect: 1.05}

  - id: combined_parabolic
    title: Interaction as a curve
    clause: R17.6
    needs: [beta_N, beta_V]
    expr: beta_N ** (5 / 3) + beta_V ** (5 / 3)
    reading: "`interaction: parabolic` takes the commentary's curve in place of the code's sum of at most 1.2"
    examples:
      - {given: {beta_N: 0.7, beta_V: 0.56}, expect: 0.9323}

checks:
  - id: combined.all
    title: Tension and shear together
    clause: "17.6"
    needs: [beta_N, beta_V, combined_parabolic, combined_trilinear, interaction, sheared, tensioned, verifies_fasteners]
    when: verifies_fasteners
    not_required:
      - {when: size(tensioned) == 0 or size(sheared) == 0, reason: tension and shear do not act together}
      - when: interaction == "trilinear" and min(beta_N, beta_V) <= 0.2
        reason: the tension or the shear uses at most 0.2 of its strength, so the other may use all of its own
    demand: 'interaction == "trilinear" ? combined_trilinear : combined_parabolic'
    resistance: 1

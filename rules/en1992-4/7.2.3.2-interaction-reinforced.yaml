inputs:
  - id: k11
    key: fastener.k11
    title: Exponent of the interaction with reinforcement for tension or shear alone
    clause: 7.2.3.2 (2)
    above: 0
    max: 2
    plausible: [1]
    default: 2 / 3

variables:
  - {id: exponent, type: number, title: The exponent of an interaction}

rules:
  - id: beta_N_reinforced
    title: Largest utilisation in tension, with the reinforcement's
    clause: 7.2.3.2 (1)
    amends: beta_N
    needs: [tension.reinforcement_anchorage, tension.reinforcement_steel, tension_bars]
    when: given(tension_bars)
    expr: max(base, tension.reinforcement_steel, tension.reinforcement_anchorage)

  - id: beta_V_reinforced
    title: Largest utilisation in shear, with the reinforcement's
    clause: 7.2.3.2 (1)
    amends: beta_V
    needs: [shear.reinforcement_anchorage, shear.reinforcement_steel, shear_bars]
    when: given(shear_bars)
    expr: max(base, shear.reinforcement_steel, shear.reinforcement_anchorage)

  - id: beta_V_bars
    title: Largest utilisation of the reinforcement for shear
    clause: 7.2.3.2 (1)
    needs: [shear.reinforcement_anchorage, shear.reinforcement_steel]
    expr: max(shear.reinforcement_steel, shear.reinforcement_anchorage)

  # A trace of shear on the bars must not earn the milder interaction, nor a trace at a far edge forfeit it.
  - id: reinforced_one_way
    title: Reinforcement takes the tension or the shear, but not both
    clause: 7.2.3.2 (2)
    needs: [beta_V, beta_V_bars, minor_share, reinforcement, shear.edge, tension_reinforced]
    expr: >-
      reinforcement and
      (beta_V_bars > minor_share * beta_V ? not tension_reinforced or shear.edge > minor_share * beta_V : tension_reinforced)

  - id: interaction
    title: Sum of the utilisations in tension and shear, each to a power
    clause: 7.2.3
    needs: [beta_N, beta_V, exponent]
    expr: beta_N ** exponent + beta_V ** exponent

  - id: combined_one_way
    title: Interaction with reinforcement for tension or shear alone
    clause: 7.2.3.2 (2)
    formula: "7.57"
    amends: combined_concrete
    needs: [interaction, k11, reinforced_one_way]
    when: reinforced_one_way
    with: {exponent: k11}
    expr: interaction
    examples:
      - {given: {beta_N: 0.216, beta_V: 0.343}, expect: 0.85}

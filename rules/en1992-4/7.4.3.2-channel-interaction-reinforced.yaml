rules:
  - id: some_edge_reinforced
    title: Reinforcement takes the shear at a loaded edge
    clause: 7.4.3.2
    needs: [edge_reinforced, sheared_edges]
    for: {edge: sheared_edges}
    take: any
    expr: edge_reinforced

  - id: every_edge_reinforced
    title: Reinforcement takes the shear at every loaded edge
    clause: 7.4.3.2
    needs: [edge_reinforced, sheared_edges]
    for: {edge: sheared_edges}
    take: all
    empty: "false"
    expr: edge_reinforced

  - id: channel_reinforced_one_way
    title: Reinforcement takes the channel's tension or its shear, but not both
    clause: 7.4.3.2 (2)
    needs: [every_edge_reinforced, reinforcement, some_edge_reinforced, tension_reinforced]
    expr: 'reinforcement and (tension_reinforced ? not every_edge_reinforced : some_edge_reinforced)'

  - id: combined_one_way_ch
    title: Interaction at the anchor with reinforcement for tension or shear alone
    clause: 7.4.3.2 (2)
    formula: "7.92"
    also: [handbook 2.22]
    amends: combined_concrete_ch
    needs: [beta_N_a, beta_V_a, channel_reinforced_one_way]
    when: channel_reinforced_one_way
    expr: beta_N_a + beta_V_a
    reading: >-
      Formula (7.92) applies, however far the edge, unless reinforcement takes both the tension and the shear at every
      loaded edge
    examples:
      - {given: {beta_N_a: 0.6, beta_V_a: 0.5}, expect: 1.1}

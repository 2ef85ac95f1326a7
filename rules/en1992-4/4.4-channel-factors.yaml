inputs:
  - id: gamma_Ms_a_N_product
    key: channel.gamma_Ms_a_N
    title: The product's partial factor for the channel's anchors in tension
    clause: 4.4.2.2, Table 4.1
    min: 1
  - id: gamma_Ms_a_V_product
    key: channel.gamma_Ms_a_V
    title: The product's partial factor for the channel's anchors in shear
    clause: 4.4.2.2, Table 4.1
    min: 1

rules:
  - id: gamma_Ms_a_N
    title: Partial factor for a channel's anchor in tension
    clause: 4.4.2.2 (2), Table 4.1
    needs: [gamma_Ms_N_min, gamma_Ms_a_N_product]
    expr: 'replaced(gamma_Ms_N_min) ? max(gamma_Ms_a_N_product, gamma_Ms_N_min) : gamma_Ms_a_N_product'
    reading:
      when: replaced(gamma_Ms_N_min) and gamma_Ms_a_N_product < gamma_Ms_N_min
      text: The product's γ_Ms for the anchors in tension is raised to the national minimum of {gamma_Ms_N_min}

  - id: gamma_Ms_a_V
    title: Partial factor for a channel's anchor in shear
    clause: 4.4.2.2 (2), Table 4.1
    needs: [gamma_Ms_V_min, gamma_Ms_a_V_product]
    expr: 'replaced(gamma_Ms_V_min) ? max(gamma_Ms_a_V_product, gamma_Ms_V_min) : gamma_Ms_a_V_product'
    reading:
      when: replaced(gamma_Ms_V_min) and gamma_Ms_a_V_product < gamma_Ms_V_min
      text: The product's γ_Ms for the anchors in shear is raised to the national minimum of {gamma_Ms_V_min}

  - id: gamma_Ms_ca
    title: Partial factor for the connection of anchor and channel
    clause: Table 4.1
    national: 4.4.2.2 (2)
    needs: [accidental]
    expr: 'accidental ? 1.6 : 1.8'
    examples:
      - {given: {situation: persistent}, expect: 1.8}
      - {given: {situation: accidental}, expect: 1.6}

  - id: gamma_Ms_l
    title: Partial factor for the channel's lips
    clause: Table 4.1
    national: 4.4.2.2 (2)
    needs: [accidental]
    expr: 'accidental ? 1.6 : 1.8'
    examples:
      - {given: {situation: persistent}, expect: 1.8}
      - {given: {situation: accidental}, expect: 1.6}

  - id: gamma_Ms_flex
    title: Partial factor for bending of the channel
    clause: Table 4.1
    national: 4.4.2.2 (2)
    needs: [accidental]
    expr: 'accidental ? 1.0 : 1.15'
    examples:
      - {given: {situation: persistent}, expect: 1.15}
      - {given: {situation: accidental}, expect: 1}

  - id: gamma_inst_of_channel
    title: A cast-in channel is not sensitive to installation
    clause: Table 4.1
    amends: gamma_inst
    needs: [channel]
    when: channel
    expr: 1

inputs:
  - id: gamma_inst
    key: fastener.gamma_inst
    title: Factor for the product's sensitivity to installation
    clause: 4.4.2.1, Table 4.1
    min: 1
    plausible: [1.2, 1.4]
    default: 1
  - id: gamma_Ms_N_product
    key: [fastener.gamma_Ms_N, channel.gamma_Ms_N]
    title: The product's partial factor for steel in tension
    clause: 4.4.2.2, Table 4.1
    min: 1
  - id: gamma_Ms_V_product
    key: [fastener.gamma_Ms_V, channel.gamma_Ms_V]
    title: The product's partial factor for steel in shear
    clause: 4.4.2.2, Table 4.1
    min: 1

rules:
  - id: accidental
    title: The factors of the accidental situation apply
    phrase: [the factors of the accidental situation apply, none]
    clause: 4.4.2.2 (2)
    needs: [situation]
    expr: situation == "accidental"

  - id: gamma_c
    title: Partial factor for concrete
    clause: Table 4.1
    national: 4.4.2.2 (2)
    needs: [accidental]
    expr: 'accidental ? 1.2 : 1.5'
    examples:
      - {given: {situation: persistent}, expect: 1.5}
      - {given: {situation: accidental}, expect: 1.2}

  - id: gamma_Mc
    title: Partial factor for concrete failure in tension
    clause: Table 4.1
    needs: [gamma_c, gamma_inst]
    expr: gamma_c * gamma_inst
    examples:
      - {given: {gamma_c: 1.5, gamma_inst: 1.2}, expect: 1.8}

  - id: gamma_Mc_V
    title: Partial factor for concrete failure in shear, where γ_inst is 1
    clause: Table 4.1
    needs: [gamma_Mc]
    with: {gamma_inst: 1}
    expr: gamma_Mc

  - id: gamma_Msp
    title: Partial factor for splitting
    clause: Table 4.1
    national: 4.4.2.2 (2)
    needs: [gamma_Mc]
    expr: gamma_Mc

  - id: gamma_Mp
    title: Partial factor for pull-out and bond
    clause: Table 4.1
    national: 4.4.2.2 (2)
    needs: [gamma_Mc]
    expr: gamma_Mc

  - id: gamma_Ms_N_min
    title: Least partial factor for steel in tension
    clause: Table 4.1
    national: 4.4.2.2 (2)
    needs: [accidental]
    expr: 'accidental ? 1.25 : 1.4'

  - id: gamma_Ms_N_code
    title: The code's partial factor for steel in tension
    clause: Table 4.1
    national: 4.4.2.2 (2)
    needs: [accidental, f_uk, f_yk, gamma_Ms_N_min]
    expr: 'max((accidental ? 1.05 : 1.2) * f_uk / f_yk, gamma_Ms_N_min)'
    assumption: γ_Ms in tension follows from f_uk and f_yk, since the product gives none
    examples:
      - {given: {situation: persistent, f_uk: 800, f_yk: 640}, expect: 1.5}
      - {given: {situation: persistent, f_uk: 1000, f_yk: 900}, expect: 1.4}
      - {given: {situation: accidental, f_uk: 800, f_yk: 640}, expect: 1.3125}

  - id: gamma_Ms_N
    title: Partial factor for steel in tension
    clause: 4.4.2.2 (2), Table 4.1
    needs: [gamma_Ms_N_code, gamma_Ms_N_min, gamma_Ms_N_product]
    expr: >-
      not given(gamma_Ms_N_product) ? gamma_Ms_N_code :
      replaced(gamma_Ms_N_min) ? max(gamma_Ms_N_product, gamma_Ms_N_min) : gamma_Ms_N_product
    reading:
      when: given(gamma_Ms_N_product) and replaced(gamma_Ms_N_min) and gamma_Ms_N_product < gamma_Ms_N_min
      text: The product's γ_Ms in tension is raised to the national minimum of {gamma_Ms_N_min}
    warning:
      when: given(gamma_Ms_N_product) and not replaced(gamma_Ms_N_min) and gamma_Ms_N_product < gamma_Ms_N_min
      text: The product's γ_Ms in tension, {gamma_Ms_N_product}, is used though it is below the code's least, {gamma_Ms_N_min}

  - id: mild_steel
    title: The steel is ductile enough for the lower factor in shear
    clause: Table 4.1
    needs: [f_uk, f_yk]
    expr: f_uk <= 800 and f_yk / f_uk <= 0.8
    examples:
      - {given: {f_uk: 800, f_yk: 640}, expect: true}
      - {given: {f_uk: 801, f_yk: 600}, expect: false}
      - {given: {f_uk: 800, f_yk: 641}, expect: false}

  - id: gamma_Ms_V_min
    title: Least partial factor for steel in shear
    clause: Table 4.1
    national: 4.4.2.2 (2)
    needs: []
    expr: 1.25

  - id: gamma_Ms_V_high_strength
    title: Partial factor for high-strength steel in shear
    clause: Table 4.1
    national: 4.4.2.2 (2)
    needs: [accidental]
    expr: 'accidental ? 1.3 : 1.5'

  - id: gamma_Ms_V_code
    title: The code's partial factor for steel in shear
    clause: Table 4.1
    national: 4.4.2.2 (2)
    needs: [f_uk, f_yk, gamma_Ms_V_high_strength, gamma_Ms_V_min, mild_steel]
    expr: 'mild_steel ? max(f_uk / f_yk, gamma_Ms_V_min) : gamma_Ms_V_high_strength'
    assumption: γ_Ms in shear follows from f_uk and f_yk, since the product gives none
    examples:
      - {given: {situation: persistent, f_uk: 800, f_yk: 640}, expect: 1.25}
      - {given: {situation: persistent, f_uk: 400, f_yk: 240}, expect: 1.667}
      - {given: {situation: persistent, f_uk: 1000, f_yk: 900}, expect: 1.5}
      - {given: {situation: accidental, f_uk: 1000, f_yk: 900}, expect: 1.3}

  - id: high_strength_steel
    title: The steel is known to be of high strength, or has the factor in shear that is recommended for such steel
    clause: Table 4.1
    needs: [f_uk, f_yk, gamma_Ms_V_product, mild_steel]
    expr: 'given(f_uk) and given(f_yk) ? not mild_steel : given(gamma_Ms_V_product) and gamma_Ms_V_product == 1.5'
    examples:
      - {given: {gamma_Ms_V_product: 1.5}, expect: true}
      - {given: {gamma_Ms_V_product: 1.56}, expect: false}

  - id: gamma_Ms_V_floor
    title: What an annex raises a product's factor in shear to
    clause: 4.4.2.2 (2)
    needs: [gamma_Ms_V_high_strength, gamma_Ms_V_min, high_strength_steel]
    expr: >-
      replaced(gamma_Ms_V_high_strength) and high_strength_steel ? gamma_Ms_V_high_strength :
      replaced(gamma_Ms_V_min) ? gamma_Ms_V_min : 1
    examples:
      - {expect: 1}

  - id: gamma_Ms_V
    title: Partial factor for steel in shear
    clause: 4.4.2.2 (2), Table 4.1
    needs: [gamma_Ms_V_code, gamma_Ms_V_floor, gamma_Ms_V_min, gamma_Ms_V_product]
    expr: 'given(gamma_Ms_V_product) ? max(gamma_Ms_V_product, gamma_Ms_V_floor) : gamma_Ms_V_code'
    reading:
      when: given(gamma_Ms_V_product) and gamma_Ms_V_product < gamma_Ms_V_floor
      text: The product's γ_Ms in shear is raised to the national minimum of {gamma_Ms_V_floor}
    warning:
      when: given(gamma_Ms_V_product) and max(gamma_Ms_V_product, gamma_Ms_V_floor) < gamma_Ms_V_min
      text: The product's γ_Ms in shear, {gamma_Ms_V_product}, is used though it is below the code's least, {gamma_Ms_V_min}

  - id: gamma_Ms_re
    title: Partial factor for reinforcement
    clause: Table 4.1
    national: 4.4.2.2 (2)
    needs: [accidental]
    expr: 'accidental ? 1.0 : 1.15'
    examples:
      - {given: {accidental: true}, expect: 1}
      - {given: {accidental: false}, expect: 1.15}

inputs:
  - id: gamma_inst
    from: en1992-4
    title: Factor γ_2 for the product's installation safety
    clause: HK guide 1.4.1.2
  - {id: gamma_Ms_N_product, from: en1992-4, key: fastener.gamma_Ms_N, clause: HK guide 1.4.1.1}
  - {id: gamma_Ms_V_product, from: en1992-4, key: fastener.gamma_Ms_V, clause: HK guide 1.4.1.1}

rules:
  - id: gamma_c
    title: Partial factor for concrete
    clause: HK guide 1.4.1.2
    needs: []
    expr: 1.5

  - {id: gamma_Mc, from: en1992-4, clause: HK guide 1.4.1.2, formula: "1.4"}
  - {id: gamma_Mc_V, from: en1992-4, clause: HK guide 1.4.1.2}
  - {id: gamma_Msp, from: en1992-4, clause: HK guide 1.4.1.2}
  - {id: gamma_Mp, from: en1992-4, clause: HK guide 1.4.1.2}

  - id: gamma_Ms_N_min
    title: Least partial factor for steel in tension
    clause: HK guide 1.4.1.1
    needs: []
    expr: 1.4

  - id: gamma_Ms_N_code
    title: The code's partial factor for steel in tension
    clause: HK guide 1.4.1.1
    formula: "1.2"
    also: [TR 029 3.3a]
    needs: [f_uk, f_yk, gamma_Ms_N_min]
    expr: max(1.2 * f_uk / f_yk, gamma_Ms_N_min)
    assumption: γ_Ms in tension follows from f_uk and f_yk, since the product gives none
    examples:
      - {given: {f_uk: 800, f_yk: 640}, expect: 1.5, source: HK guide 1.4.1.1}
      - {given: {f_uk: 1000, f_yk: 900}, expect: 1.4}

  - {id: gamma_Ms_N, from: en1992-4, clause: HK guide 1.4.1.1}

  - id: gamma_Ms_V_high_strength
    title: Partial factor for high-strength steel in shear
    clause: HK guide 1.4.1.1
    needs: []
    expr: 1.5

  - {id: mild_steel, from: en1992-4, clause: HK guide 1.4.1.1}
  - {id: gamma_Ms_V_min, from: en1992-4, clause: HK guide 1.4.1.1}
  - {id: gamma_Ms_V_code, from: en1992-4, clause: HK guide 1.4.1.1, formula: "1.3a, 1.3b"}
  - {id: high_strength_steel, from: en1992-4, clause: HK guide 1.4.1.1}
  - {id: gamma_Ms_V_floor, from: en1992-4, clause: HK guide 1.4.1.1}
  - {id: gamma_Ms_V, from: en1992-4, clause: HK guide 1.4.1.1}

inputs:
  - id: N_Rk_s
    key: [fastener.N_Rk_s, channel.N_Rk_s]
    title: Characteristic resistance of the steel in tension
    clause: 7.2.1.3
    unit: N
    above: 0

rules:
  - id: N_Rd_s
    title: Design resistance of the steel in tension
    clause: Table 7.1
    formula: "4.3"
    also: [handbook 3.2a, handbook 3.2b]
    unit: N
    needs: [N_Rk_s, gamma_Ms_N]
    expr: N_Rk_s / gamma_Ms_N
    examples:
      - {given: {N_Rk_s: 45.1 kN, gamma_Ms_N: 1.4}, expect: 32.214 kN, source: handbook example 3.7}

checks:
  - id: tension.steel
    title: Steel failure in tension
    clause: 7.2.1.3
    formula: "4.1"
    needs: [N_Ed, N_Rd_s, tensioned, verifies_fasteners]
    when: verifies_fasteners
    for: {anchor: tensioned}
    empty: no anchor is in tension
    demand: N_Ed
    resistance: N_Rd_s
    unit: N

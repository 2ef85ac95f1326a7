inputs:
  - {id: gamma_inst, from: en1992-4, clause: CEN/TS-1 (11)}
  - {id: gamma_Ms_N_product, from: etag001, clause: CEN/TS-1 4.4.3.1.1}
  - {id: gamma_Ms_V_product, from: etag001, clause: CEN/TS-1 4.4.3.1.1}

rules:
  - {id: gamma_c, from: etag001, clause: CEN/TS-1 (11)}
  - {id: gamma_Mc, from: etag001, clause: CEN/TS-1 (11)}
  - {id: gamma_Mc_V, from: etag001, clause: CEN/TS-1 (11)}
  - {id: gamma_Msp, from: etag001, clause: CEN/TS-1 (11)}
  - {id: gamma_Mp, from: etag001, clause: CEN/TS-1 (11)}
  - {id: gamma_Ms_N_min, from: etag001, clause: CEN/TS-1 4.4.3.1.1}
  - {id: gamma_Ms_N_code, from: etag001, clause: CEN/TS-1 4.4.3.1.1}
  - {id: gamma_Ms_N, from: etag001, clause: CEN/TS-1 4.4.3.1.1}
  - {id: gamma_Ms_V_high_strength, from: etag001, clause: CEN/TS-1 4.4.3.1.1}
  - {id: mild_steel, from: etag001, clause: CEN/TS-1 4.4.3.1.1}
  - {id: gamma_Ms_V_min, from: etag001, clause: CEN/TS-1 4.4.3.1.1}
  - {id: gamma_Ms_V_code, from: etag001, clause: CEN/TS-1 4.4.3.1.1}
  - {id: gamma_Ms_V_floor, from: etag001, clause: CEN/TS-1 4.4.3.1.1}
  - {id: gamma_Ms_V, from: etag001, clause: CEN/TS-1 4.4.3.1.1}

  - id: gamma_Ms_re
    title: Partial factor for reinforcement
    clause: CEN/TS-1 (7)–(10)
    needs: []
    expr: 1.15

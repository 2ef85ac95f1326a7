inputs:
  - {id: gamma_inst, from: en1992-4, clause: CEN/TS-1 (11)}

rules:
  - id: gamma_Ms_re
    title: Partial factor for reinforcement
    clause: CEN/TS-1 (7)–(10)
    needs: []
    expr: 1.15

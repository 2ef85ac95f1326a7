inputs:
  - id: indirect
    key: loads[].indirect
    type: bool
    title: The loads are characteristic forces from restrained deformation
    phrase: [the loads come from restrained deformation, none]
    clause: 4.3 (2)
    default: false
    silent: true

rules:
  - id: gamma_ind_concrete
    title: Partial factor for indirect actions, in concrete failure
    clause: 4.4.1 (2)
    national: 4.4.1 (2)
    needs: []
    expr: 1.2

  - id: gamma_ind_other
    title: Partial factor for indirect actions, in other modes of failure
    clause: 4.4.1 (2)
    national: 4.4.1 (2)
    needs: []
    expr: 1.0

  - id: gamma_Mc_indirect
    title: Partial factor for concrete failure, with that of indirect actions
    clause: 4.4.1 (2)
    amends: gamma_Mc
    needs: [gamma_ind_concrete, indirect]
    when: indirect
    expr: gamma_ind_concrete * base
    reading: γ_ind differs by failure mode, so it divides each resistance in place of multiplying the loads
  - id: gamma_Ms_N_indirect
    title: Partial factor for steel in tension, with that of indirect actions
    clause: 4.4.1 (2)
    amends: gamma_Ms_N
    needs: [gamma_ind_other, indirect]
    when: indirect
    expr: gamma_ind_other * base
  - id: gamma_Ms_V_indirect
    title: Partial factor for steel in shear, with that of indirect actions
    clause: 4.4.1 (2)
    amends: gamma_Ms_V
    needs: [gamma_ind_other, indirect]
    when: indirect
    expr: gamma_ind_other * base

checks:
  - id: scope.indirect
    title: Indirect actions
    clause: 4.3 (2)
    needs: [indirect, reinforcement, situation, verifies_fasteners]
    when: indirect
    out_of_scope:
      when: not verifies_fasteners or reinforcement or situation != "persistent"
      reason: γ_ind is applied only to plain fasteners in the persistent situation; give design values instead

inputs:
  - id: cycles
    key: loads[].cycles
    title: Number of load cycles
    clause: Table 8.1
    min: 1
    plausible: [10000000]
    default: 2000000
  - id: delta_N_Rk_s
    key: fastener.delta_N_Rk_s
    title: Fatigue resistance of the steel in tension
    clause: Table 8.1
    unit: N
    above: 0
  - id: delta_N_Rk_p
    key: fastener.delta_N_Rk_p
    title: Fatigue resistance of one fastener to pull-out
    clause: Table 8.1
    unit: N
    above: 0
  - id: delta_V_Rk_s
    key: fastener.delta_V_Rk_s
    title: Fatigue resistance of the steel in shear
    clause: Table 8.2
    unit: N
    above: 0
  - id: psi_F_N
    key: fastener.psi_F_N
    title: Factor for uneven tension in a group under fatigue
    clause: Table 8.1
    above: 0
    max: 1
  - id: psi_F_V
    key: fastener.psi_F_V
    title: Factor for uneven shear in a group under fatigue
    clause: Table 8.2
    above: 0
    max: 1
  - id: alpha_s
    key: fastener.alpha_s
    title: Exponent of the fatigue interaction in the steel
    clause: 8.3.3
    above: 0
    max: 2
  - id: alpha_c
    key: fastener.alpha_c
    title: Exponent of the fatigue interaction in the concrete
    clause: 8.3.3
    above: 0
    max: 2

rules:
  - id: fatigue
    title: The loads are ranges that repeat
    clause: 8.1 (4)
    needs: [situation]
    expr: situation == "fatigue"

  - id: gamma_F_fat
    title: Partial factor for fatigue actions
    clause: 4.4.1 (2)
    national: 4.4.1 (2)
    needs: []
    expr: 1.0
  - id: gamma_Ms_fat
    title: Partial factor for steel under fatigue
    clause: 4.4.2.3
    national: 4.4.2.3
    needs: []
    expr: 1.35
  - id: gamma_Mc_fat
    title: Partial factor for concrete failure under fatigue
    clause: 4.4.2.3
    national: 4.4.2.3
    needs: [gamma_inst]
    expr: 1.5 * gamma_inst
  - id: gamma_Msp_fat
    title: Partial factor for splitting under fatigue
    clause: 4.4.2.3
    national: 4.4.2.3
    needs: [gamma_Mc_fat]
    expr: gamma_Mc_fat
  - id: gamma_Mp_fat
    title: Partial factor for pull-out under fatigue
    clause: 4.4.2.3
    national: 4.4.2.3
    needs: [gamma_Mc_fat]
    expr: gamma_Mc_fat

  - id: gamma_Mc_in_fatigue
    title: Partial factor for concrete failure, with that of the fatigue action
    clause: Table 8.1, Table 8.2
    amends: gamma_Mc
    needs: [fatigue, gamma_F_fat, gamma_Mc_fat]
    when: fatigue
    expr: gamma_F_fat * gamma_Mc_fat
    reading:
      when: gamma_F_fat != 1
      text: γ_F,fat divides each resistance in place of multiplying the ranges
    examples:
      - {given: {fatigue: true, gamma_F_fat: 1}, holds: [when]}

  - id: psi_F_N_group
    title: Factor for uneven tension, which is 1 for a single fastener
    clause: Table 8.1
    needs: [anchors, psi_F_N]
    expr: 'size(anchors) > 1 ? psi_F_N : 1'

  - id: concrete_endurance
    title: Share of the concrete's static resistance that lasts for 2 million cycles
    symbol: k_fat
    clause: Table 8.1, Table 8.2
    needs: []
    expr: 0.5

  - id: N_Rd_s_fatigue
    title: Fatigue resistance of the steel in tension
    clause: Table 8.1
    also: [handbook 3.15a, handbook 3.15b]
    amends: N_Rd_s
    needs: [delta_N_Rk_s, fatigue, gamma_F_fat, gamma_Ms_fat, psi_F_N_group]
    when: fatigue
    expr: psi_F_N_group * delta_N_Rk_s / (gamma_F_fat * gamma_Ms_fat)
    examples:
      - {given: {psi_F_N_group: 0.8, delta_N_Rk_s: 13.5 kN}, expect: 8 kN}

  - id: delta_N_Rd_p
    title: Fatigue resistance of one fastener to pull-out
    clause: Table 8.1
    unit: N
    needs: [delta_N_Rk_p, gamma_F_fat, gamma_Mp_fat, psi_F_N_group]
    expr: psi_F_N_group * delta_N_Rk_p / (gamma_F_fat * gamma_Mp_fat)

  - id: N_Rd_p_fatigue
    title: Fatigue resistance to pull-out
    clause: Table 8.1
    also: [handbook 3.17a, handbook 3.17b]
    amends: N_Rd_p
    needs: [delta_N_Rd_p, fatigue]
    when: fatigue
    expr: delta_N_Rd_p

  - id: pullout_waived_fatigue
    title: Under fatigue, pull-out is verified whatever the static value
    clause: Table 8.1
    amends: pullout_waived
    needs: [fatigue]
    when: fatigue
    expr: false

  - id: N_Rd_p_bond_fatigue
    title: Fatigue resistance of the bond
    clause: Table 8.1, Table E.2
    amends: N_Rd_p_bond
    needs: [N0_Rk_p, N_Ed_g, N_Rk_p_bond, N_i, delta_N_Rd_p, fatigue, group]
    when: fatigue
    expr: delta_N_Rd_p * min(N_Rk_p_bond / N0_Rk_p, N_Ed_g / largest(group, N_i))
    reading: The product's ΔN_Rk,p stands for one bonded fastener, and gets the static factors for group and edges

  - id: psi_M_N_fatigue
    title: A range says nothing of the compression beside the cone
    clause: Table 8.1
    amends: psi_M_N
    needs: [fatigue]
    when: fatigue
    expr: 1

  - id: N_Rd_c_fatigue
    title: Fatigue resistance of the cone
    clause: Table 8.1
    also: [handbook 3.16a, handbook 3.16b]
    amends: N_Rd_c
    needs: [concrete_endurance, fatigue]
    when: fatigue
    expr: concrete_endurance * base
  - id: N_Rd_sp_fatigue
    title: Fatigue resistance to splitting
    clause: Table 8.1
    also: [handbook 3.18a, handbook 3.18b]
    amends: N_Rd_sp
    needs: [concrete_endurance, fatigue, gamma_F_fat, gamma_Msp_fat]
    when: fatigue
    with: {gamma_Msp: gamma_F_fat * gamma_Msp_fat}
    expr: concrete_endurance * base
  - id: N_Rd_cb_fatigue
    title: Fatigue resistance to blow-out
    clause: Table 8.1
    amends: N_Rd_cb
    needs: [concrete_endurance, fatigue]
    when: fatigue
    expr: concrete_endurance * base

  - id: V_Rd_s_fatigue
    title: Fatigue resistance of the steel in shear
    clause: Table 8.2
    also: [handbook 3.19a, handbook 3.19b]
    amends: V_Rd_s
    needs: [anchors, delta_V_Rk_s, fatigue, gamma_F_fat, gamma_Ms_fat, psi_F_V]
    when: fatigue
    expr: '(size(anchors) > 1 ? psi_F_V : 1) * delta_V_Rk_s / (gamma_F_fat * gamma_Ms_fat)'
    examples:
      - {given: {anchors: [1], delta_V_Rk_s: 13.5 kN, gamma_F_fat: 1, gamma_Ms_fat: 1.35}, expect: 10 kN}
  - id: V_Rd_cp_fatigue
    title: Fatigue resistance to pry-out
    clause: Table 8.2
    also: [handbook 3.20a, handbook 3.20b]
    amends: V_Rd_cp
    needs: [concrete_endurance, fatigue]
    when: fatigue
    expr: concrete_endurance * base
  - id: V_Rd_c_fatigue
    title: Fatigue resistance of the edge
    clause: Table 8.2
    also: [handbook 3.21a, handbook 3.21b]
    amends: V_Rd_c
    needs: [concrete_endurance, fatigue]
    when: fatigue
    expr: concrete_endurance * base

  - id: beta_N_fat
    title: Fatigue utilisation of the steel in tension
    clause: 8.3.3
    formula: "8.2"
    also: [handbook 3.21b]
    needs: [N_Ed, N_Rd_s]
    expr: N_Ed / N_Rd_s
    examples:
      - {given: {situation: fatigue, N_Ed: 4 kN, psi_F_N_group: 0.8, delta_N_Rk_s: 13.5 kN}, expect: 0.5}
  - id: beta_V_fat
    title: Fatigue utilisation of the steel in shear
    clause: 8.3.3
    formula: "8.3"
    also: [handbook 3.21c]
    needs: [V_Ed, V_Rd_s]
    expr: V_Ed / V_Rd_s
    examples:
      - {given: {situation: fatigue, V_Ed: 2 kN, anchors: [1, 2], psi_F_V: 0.5, delta_V_Rk_s: 13.5 kN}, expect: 0.4}

  - id: combined_steel_fatigue
    title: Fatigue interaction in the steel
    clause: 8.3.3
    formula: "8.1"
    also: [handbook 3.22a]
    amends: combined_steel
    needs: [alpha_s, beta_N_fat, beta_V_fat, fatigue, interaction]
    when: fatigue
    with: {beta_N: beta_N_fat, beta_V: beta_V_fat, exponent: alpha_s}
    expr: interaction
    examples:
      - {given: {beta_N_fat: 0.25, beta_V_fat: 0.16, alpha_s: 0.5}, expect: 0.9}

  - id: combined_concrete_fatigue
    title: Fatigue interaction in the concrete
    clause: 8.3.3
    amends: combined_concrete
    needs: [alpha_c, anchors, fatigue, interaction]
    when: fatigue
    with: {exponent: alpha_c}
    expr: interaction
    reading:
      when: size(anchors) > 1
      text: ψ_F enters (8.2) and (8.3) where Tables 8.1 and 8.2 have it, for steel and pull-out, and not for the concrete of a group
    examples:
      - {given: {fatigue: true, anchors: [1, 2]}, holds: [when, reading]}

checks:
  - id: scope.fatigue
    title: Conditions of fatigue design
    clause: "8.1"
    needs: [clearance, cycles, fastener, fatigue, open_gap, sheared, thin_grout]
    when: fastener and fatigue
    out_of_scope:
      - when: size(sheared) > 0 and (open_gap or not thin_grout)
        reason: "shear with a lever arm is not covered under fatigue; leave no gap and keep the grout under 0.5 d"
        clause: 8.1 (2)
      - when: clearance
        reason: a gap around the fastener is not allowed; fill the holes and set plate.clearance to false
        clause: 8.1 (6)
      - when: cycles > 2000000
        reason: the concrete's resistances hold for 2 million cycles; more need resistances from tests
        clause: Table 8.1
    assumption:
      - The fasteners stay prestressed and cannot loosen, and the product's fatigue values hold for the number of cycles
    reading: >-
      A fatigue case verifies only the range, so fatigue cases alone are no complete design under 8.1 (7). The peak needs a
      persistent load case of its own, and a moment that reverses needs one for each sign
    examples:
      - {given: {clearance: false, sheared: [], cycles: 2000001}, holds: [out_of_scope]}

validations:
  - id: input.fatigue_range
    title: A range of tension is not negative
    clause: Table 8.1
    needs: [fatigue, forces, forces_N, load_N]
    when: fatigue and (load_N < 0 or given(forces) and smallest(forces, forces_N) < 0)
    message: under fatigue N is a range, the largest tension less the smallest, and cannot be negative
    at: load_N

inputs:
  - id: f_bd_rod
    key: fastener.f_bd
    title: Design bond strength from the mortar's assessment for rebar
    clause: large anchorages, 4
    unit: MPa
    above: 0

rules:
  - id: deep_bond
    title: A bonded rod deeper than 20 d is taken as a post-installed bar
    clause: large anchorages, 4
    needs: [d, f_bd_rod, fastener, h_ef, is_bonded]
    expr: fastener and is_bonded and h_ef > 20 * d and given(f_bd_rod)
    examples:
      - {given: {fastener: true, is_bonded: true, h_ef: 481, d: 24, f_bd_rod: 2.7}, expect: true}
      - {given: {fastener: true, is_bonded: true, h_ef: 480, d: 24, f_bd_rod: 2.7}, expect: false}

  - id: N_Rd_rod
    title: Design bond resistance of one rod
    clause: large anchorages, 4
    unit: N
    needs: [d, eta_1, f_bd_cast_in, f_bd_rod, h_ef, s_least, situation]
    out_of_scope:
      - when: not (situation in ["persistent", "accidental"])
        reason: >-
          a rebar assessment's f_bd does not cover the {situation} situation; keep h_ef within 20 d and use the bond strength
          of an anchor
      - when: s_least < 5 * d
        reason: a rebar assessment's f_bd needs a spacing of 5 d; move the anchors apart
    with: {rebar_d: d}
    expr: pi * d * h_ef * min(eta_1 * f_bd_rod, f_bd_cast_in)
    examples:
      - {given: {d: 24, h_ef: 850, f_bd_rod: 2.7, s_least: inf, f_cylinder: 30}, expect: 173.04 kN}
      - {given: {d: 24, h_ef: 850, f_bd_rod: 9, s_least: inf, f_cylinder: 16}, expect: 128.18 kN}
      - {given: {s_least: 120, d: 24}, holds: []}
      - {given: {s_least: 119, d: 24}, holds: [out_of_scope]}

  - id: h_ef_most_deep
    title: The embedment is not limited
    clause: large anchorages, 4
    amends: h_ef_most_bonded
    needs: [deep_bond]
    when: deep_bond
    unbounded: true
    expr: inf

  - id: s_cr_Np_deep
    title: The rods group as their cones do
    clause: large anchorages, 4
    amends: s_cr_Np
    needs: [deep_bond, h_ef]
    when: deep_bond
    expr: 3 * h_ef
    examples:
      - {given: {h_ef: 850}, expect: 2550}

  - id: N0_Rk_p_deep
    title: Bond resistance of a single rod
    clause: large anchorages, 4
    amends: N0_Rk_p
    needs: [N_Rd_rod, deep_bond, gamma_Mp]
    when: deep_bond
    expr: gamma_Mp * N_Rd_rod

  - id: N_Rk_p_bond_deep
    title: Bond resistance of the rods
    clause: large anchorages, 4
    amends: N_Rk_p_bond
    needs: [N0_Rk_p, deep_bond, group]
    when: deep_bond
    expr: size(group) * N0_Rk_p

  - id: N_Rd_p_bond_deep
    title: Tension of the group at which its most loaded rod pulls out
    clause: large anchorages, 4
    amends: N_Rd_p_bond
    needs: [N_Ed_g, N_Rd_rod, N_i, deep_bond, group]
    when: deep_bond
    expr: N_Rd_rod * N_Ed_g / largest(group, N_i)

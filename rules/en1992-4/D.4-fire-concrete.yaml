inputs:
  - id: N_Rk_p_fi
    key: [fastener.N_Rk_p_fi, channel.N_Rk_p_fi]
    title: Pull-out resistance for the fire's duration
    clause: D.1 (3)
    unit: N
    above: 0
  - id: tau_Rk_fi
    key: fastener.tau_Rk_fi
    title: Bond strength for the fire's duration
    clause: D.1 (3)
    unit: MPa
    above: 0
  - id: N0_Rk_c_fi
    key: fastener.N0_Rk_c_fi
    title: Cone resistance of a single fastener for the fire's duration
    clause: D.1 (3)
    unit: N
    above: 0

rules:
  - id: fire_cone_factor
    title: Share of the cone resistance left in fire
    symbol: k_fi_c
    clause: D.4.2.2 (2)
    formula: D.2, D.3
    needs: [fire_minutes, h_ef]
    expr: 'min((fire_minutes <= 90 ? 1 : 0.8) * h_ef / 200, 1)'
    examples:
      - {given: {fire_minutes: 90, h_ef: 70}, expect: 0.35}
      - {given: {fire_minutes: 120, h_ef: 70}, expect: 0.28}
      - {given: {fire_minutes: 120, h_ef: 300}, expect: 1}
      - {given: {fire_minutes: 91, h_ef: 70}, expect: 0.28}

  - id: N0_Rk_c_fire
    title: Cone resistance of a single fastener in fire
    clause: D.4.2.2 (2)
    amends: N0_Rk_c
    needs: [N0_Rk_c_fi, fire_cone_factor, in_fire]
    when: in_fire
    expr: 'given(N0_Rk_c_fi) ? N0_Rk_c_fi : fire_cone_factor * base'

  # The product's value holds for the real embedment, so it cannot go with the smaller areas of h'_ef.
  - id: narrow_fire
    title: The product's cone resistance in fire is not scaled to a narrow member
    clause: D.1 (3)
    amends: narrow
    needs: [N0_Rk_c_fi, in_fire]
    when: in_fire and given(N0_Rk_c_fi)
    expr: false

  - id: c_cr_N_fire
    title: Edge distance that a full cone needs in fire
    clause: D.4.2.2 (3)
    amends: c_cr_N
    needs: [h_ef, in_fire]
    when: in_fire
    expr: max(base, 2 * h_ef)

  - id: fire_factor
    title: Share of the pull-out and edge resistances left in fire
    symbol: k_fi
    clause: D.4.2.3, D.4.3.3 (2)
    formula: D.4, D.5, D.10, D.11
    needs: [fire_minutes]
    expr: 'fire_minutes <= 90 ? 0.25 : 0.20'
    examples:
      - {given: {fire_minutes: 90}, expect: 0.25}
      - {given: {fire_minutes: 120}, expect: 0.2}
      - {given: {fire_minutes: 91}, expect: 0.2}

  - id: N0_Rk_c_cold
    title: Cone resistance of a single fastener in cracked C20/25 when cold
    clause: D.4.2.3
    unit: N
    needs: [N0_Rk_c, f_ck]
    with: {in_fire: false, cracked: true, f_ck: f_ck}
    expr: N0_Rk_c

  - id: N_Rk_p_fire
    title: Pull-out resistance in fire
    clause: D.4.2.3
    amends: N_Rk_p
    needs: [N0_Rk_c_cold, N_Rk_p_fi, fastener, fastener_type, fire_factor, in_fire]
    when: in_fire
    with: {psi_c: 1}
    missing:
      when: fastener and fastener_type == "bonded-expansion" and not given(N_Rk_p_fi)
      reason: a bonded expansion fastener needs fastener.N_Rk_p_fi from fire tests
    expr: 'given(N_Rk_p_fi) ? N_Rk_p_fi : fire_factor * (base == inf ? N0_Rk_c_cold : base)'
    reading:
      when: not given(N_Rk_p_fi) and base == inf
      text: Where pull-out does not govern when cold, its resistance in fire starts from the cold cone resistance

  - id: tau_Rk_fire
    title: Bond strength in fire
    clause: D.1 (3)
    amends: tau_Rk
    needs: [in_fire, tau_Rk_fi]
    when: in_fire
    expr: tau_Rk_fi

  - id: V_Rk_cp_fire
    title: Pry-out resistance in fire, from the cone's
    clause: D.4.3.2
    formula: D.8, D.9
    amends: V_Rk_cp
    needs: [fails_by_bond, in_fire]
    when: in_fire
    expr: base
    reading:
      when: fails_by_bond
      text: In fire, too, the bond limits the pry-out resistance of a bonded fastener
    examples:
      - given: {situation: fire, fire_minutes: 60, fastener_type: screw, k8: 2, k_1: 7.7, f_cylinder: 30, h_ef: 100,
          A_c_N: 160000, psi_s_N: 1, psi_ec_N: 1, narrow: false}
        expect: 34.44 kN

  - id: V0_Rk_c_fire
    title: Edge resistance of a single fastener in fire
    clause: D.4.3.3 (2)
    amends: V0_Rk_c
    needs: [fire_factor, in_fire]
    when: in_fire
    expr: fire_factor * base

checks:
  - id: no_splitting_in_fire
    clause: D.4.2.4
    amends: tension.splitting
    needs: [in_fire]
    not_required: {when: in_fire, reason: in fire the reinforcement takes the splitting forces, clause: D.4.2.4}
  - id: no_blowout_in_fire
    clause: D.4.2.5
    amends: tension.blowout
    needs: [in_fire]
    not_required: {when: in_fire, reason: blow-out is not assessed in fire, clause: D.4.2.5}

inputs:
  - id: N_Rk_s_fi
    key: [fastener.N_Rk_s_fi, channel.N_Rk_s_fi]
    title: Resistance of the steel in tension, for the fire's duration
    clause: D.1 (3)
    unit: N
    above: 0
    needs: [N_Rk_s_fi_table, fastener]
    plausible: [1.5 * default]
    default: N_Rk_s_fi_table
    missing: {when: not fastener, reason: "a channel's steel needs the product's N_Rk_s_fi"}
  - id: V_Rk_s_fi
    key: [fastener.V_Rk_s_fi, channel.V_Rk_s_fi]
    title: Resistance of the steel in shear, for the fire's duration
    clause: D.1 (3)
    unit: N
    above: 0
    needs: [V_Rk_s_fi_table, fastener]
    plausible: [1.5 * default]
    default: V_Rk_s_fi_table
    missing: {when: not fastener, reason: "a channel's steel needs the product's V_Rk_s_fi"}
  - id: M0_Rk_s_fi
    key: [fastener.M0_Rk_s_fi, channel.M0_Rk_s_fi]
    title: Bending resistance of the steel, for the fire's duration
    clause: D.1 (3)
    unit: Nmm
    above: 0
    needs: [M0_Rk_s_fi_table, fastener]
    plausible: [1.5 * default]
    default: M0_Rk_s_fi_table
    missing: {when: not fastener, reason: "a channel's steel needs the product's M0_Rk_s_fi"}

rules:
  - id: fire_column
    title: Column of Tables D.1 and D.2, from 0 for R30 to 3 for R120
    clause: D.4.2.1
    needs: [fire_minutes]
    expr: min(ceil(fire_minutes / 30), 4) - 1
    examples:
      - {given: {fire_minutes: 31}, expect: 1}
      - {given: {fire_minutes: 150}, expect: 3}

  - id: sigma_fi_carbon
    title: Strength of carbon steel in fire, for R30 to R120
    clause: Table D.1
    unit: MPa
    needs: [d_screw]
    expr: 'd_screw >= 12 ? [20, 15, 13, 10] : d_screw >= 10 ? [15, 13, 10, 8] : [10, 9, 7, 5]'
    examples:
      - {given: {d_screw: 8}, expect: [10, 9, 7, 5]}
      - {given: {d_screw: 10}, expect: [15, 13, 10, 8]}
      - {given: {d_screw: 12}, expect: [20, 15, 13, 10]}

  - id: sigma_fi_stainless
    title: Strength of stainless steel, A4 or better, in fire, for R30 to R120
    clause: Table D.2
    unit: MPa
    needs: [d_screw]
    expr: >-
      d_screw >= 12 ? [30, 25, 20, 16] : d_screw >= 10 ? [25, 20, 16, 14] : d_screw >= 8 ? [20, 16, 12, 10] : [10, 9, 7, 5]
    examples:
      - {given: {d_screw: 6}, expect: [10, 9, 7, 5]}
      - {given: {d_screw: 8}, expect: [20, 16, 12, 10]}
      - {given: {d_screw: 10}, expect: [25, 20, 16, 14]}
      - {given: {d_screw: 12}, expect: [30, 25, 20, 16]}

  - id: sigma_Rk_s_fi
    title: Strength of the steel in fire
    clause: D.4.2.1
    unit: MPa
    needs: [d_screw, fire_column, h_ef, material, sigma_fi_carbon, sigma_fi_stainless]
    missing:
      when: 'd_screw < 6 or h_ef < (d_screw >= 12 ? 50 : d_screw >= 10 ? 40 : 30)'
      reason: Tables D.1 and D.2 have no row for d = {d_screw} with h_ef = {h_ef}, so the product's fire values are needed
    expr: 'material in ["A4", "HCR"] ? sigma_fi_stainless[fire_column] : sigma_fi_carbon[fire_column]'
    examples:
      - {given: {material: carbon, d: 12, h_ef: 70, fire_minutes: 30}, expect: 20}
      - {given: {material: carbon, d: 10, h_ef: 40, fire_minutes: 45}, expect: 13}
      - {given: {material: A4, d: 8, h_ef: 40, fire_minutes: 90}, expect: 12}
      - {given: {material: HCR, d: 20, h_ef: 100, fire_minutes: 120}, expect: 16}
      - {given: {d_screw: 6, h_ef: 30}, holds: []}
      - {given: {d_screw: 10, h_ef: 39}, holds: [missing]}
      - {given: {d_screw: 12, h_ef: 49}, holds: [missing]}
      - {given: {d_screw: 12, h_ef: 50}, holds: []}

  - id: N_Rk_s_fi_table
    title: Resistance of the steel in tension in fire
    clause: D.4.2.1
    formula: D.1
    unit: N
    needs: [A_s, sigma_Rk_s_fi]
    expr: sigma_Rk_s_fi * A_s
    examples:
      - {given: {sigma_Rk_s_fi: 15, A_s: 84.3}, expect: 1264.5}

  - id: V_Rk_s_fi_table
    title: Resistance of the steel in shear in fire
    clause: D.4.3.1 (1)
    formula: D.6
    unit: N
    needs: [N_Rk_s_fi_table]
    expr: N_Rk_s_fi_table
    examples:
      - {given: {sigma_Rk_s_fi: 13, A_s: 84.3}, expect: 1095.9}

  - id: W_el
    title: Section modulus of the stressed cross-section
    clause: D.4.3.1 (2)
    unit: mm3
    needs: [A_s]
    expr: pi / 32 * sqrt(4 * A_s / pi) ** 3
    examples:
      - {given: {A_s: 84.3}, expect: 109.2}

  - id: M0_Rk_s_fi_table
    title: Bending resistance of the steel in fire
    clause: D.4.3.1 (2)
    formula: D.7
    unit: Nmm
    needs: [W_el, sigma_Rk_s_fi]
    expr: 1.2 * W_el * sigma_Rk_s_fi
    examples:
      - {given: {W_el: 109.2, sigma_Rk_s_fi: 20}, expect: 2620.8}

  - id: N_Rk_s_fire
    title: Resistance of the steel in tension in fire
    clause: D.4.2.1
    amends: N_Rk_s
    needs: [N_Rk_s_fi, in_fire]
    when: in_fire
    expr: N_Rk_s_fi
  - id: V0_Rk_s_fire
    title: Resistance of the steel in shear in fire
    clause: D.4.3.1 (1)
    amends: V0_Rk_s
    needs: [V_Rk_s_fi, in_fire]
    when: in_fire
    expr: V_Rk_s_fi
  - id: M0_Rk_s_fire
    title: Bending resistance of the steel in fire
    clause: D.4.3.1 (2)
    amends: M0_Rk_s
    needs: [M0_Rk_s_fi, in_fire]
    when: in_fire
    expr: M0_Rk_s_fi

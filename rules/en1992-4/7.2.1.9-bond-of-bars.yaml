inputs:
  - id: bond_conditions
    key: concrete.bond
    title: Bond conditions of reinforcing bars
    clause: EN 1992-1-1, 8.4.2 (2)
    choices: [good, poor]
    default: good
    ignorable: true

rules:
  - id: gamma_c_bond
    title: Partial factor for concrete in the bond of bars
    clause: EN 1992-1-1, 2.4.2.4
    national: EN 1992-1-1, 2.4.2.4
    needs: [gamma_c]
    expr: gamma_c

  - id: alpha_ct
    title: Factor for long-term effects on the tensile strength
    clause: EN 1992-1-1, 3.1.6 (2)
    national: EN 1992-1-1, 3.1.6 (2)
    needs: []
    expr: 1.0

  - id: f_ctk_005
    title: Characteristic tensile strength of the concrete
    clause: EN 1992-1-1, Table 3.1
    unit: MPa
    needs: [f_ck]
    empirical: true
    expr: '0.7 * (f_ck <= 50 ? 0.3 * f_ck ** (2 / 3) : 2.12 * ln(1 + (f_ck + 8) / 10))'
    examples:
      - {given: {f_ck: 30}, expect: 2.028}
      - {given: {f_ck: 60}, expect: 3.048}
      - {given: {f_ck: 55}, expect: 2.950}

  - id: f_ctd
    title: Design tensile strength of the concrete
    clause: EN 1992-1-1, 3.1.6 (2)
    unit: MPa
    needs: [alpha_ct, f_ctk_005, gamma_c_bond]
    expr: alpha_ct * f_ctk_005 / gamma_c_bond

  - id: eta_1
    title: Factor for the bond conditions
    clause: EN 1992-1-1, 8.4.2 (2)
    needs: [bond_conditions]
    expr: 'bond_conditions == "good" ? 1.0 : 0.7'

  - id: eta_2
    title: Factor for thick bars
    clause: EN 1992-1-1, 8.4.2 (2)
    needs: [phi]
    expr: 'phi <= 32 ? 1.0 : (132 - phi) / 100'
    examples:
      - {given: {phi: 34}, expect: 0.98}

  - id: f_bd_code
    title: Design bond strength of a cast-in ribbed bar
    clause: EN 1992-1-1, 8.4.2 (2)
    unit: MPa
    needs: [eta_1, eta_2, f_ctd]
    expr: 2.25 * eta_1 * eta_2 * f_ctd
    examples:
      - {given: {f_ck: 30, phi: 16, gamma_c: 1.5}, expect: 3.041}
      - {given: {f_ck: 30, phi: 40, gamma_c: 1.5, bond_conditions: poor}, expect: 1.959}

  - id: f_bd
    title: Design bond strength of the bars
    clause: 7.2.1.9.2
    unit: MPa
    needs: [f_bd_code, f_bd_stated]
    expr: 'f_bd_stated > 0 ? f_bd_stated : f_bd_code'

  - id: alpha_1
    title: Factor for the shape of the bars
    clause: EN 1992-1-1, Table 8.2
    needs: [alpha_1_stated, bar_shape, c_d_bar, phi]
    expr: >-
      bar_shape == "straight" or c_d_bar > 0 and c_d_bar <= 3 * phi ? 1.0 :
      alpha_1_stated > 0 ? alpha_1_stated : c_d_bar > 0 ? 0.7 : 1.0
    warning:
      when: alpha_1_stated > 0 and alpha_1_stated < 1 and (bar_shape == "straight" or c_d_bar > 0 and c_d_bar <= 3 * phi)
      text: The reinforcement's alpha_1 counts as 1, since it needs a hook, and a c_d above 3 diameters
    examples:
      - {given: {alpha_1_stated: 0, bar_shape: hook, c_d_bar: 40, phi: 12}, expect: 0.7}
      - {given: {alpha_1_stated: 0, bar_shape: hook, c_d_bar: 30, phi: 12}, expect: 1}
      - {given: {alpha_1_stated: 0.7, bar_shape: hook, c_d_bar: 37, phi: 12}, expect: 0.7}
      - {given: {alpha_1_stated: 0.7, bar_shape: hook, c_d_bar: 36, phi: 12}, expect: 1}
      - {given: {alpha_1_stated: 0.7, bar_shape: straight, c_d_bar: 0, phi: 12}, expect: 1}
      - {given: {alpha_1_stated: 0, bar_shape: hook, c_d_bar: 0, phi: 12}, expect: 1}
      - {given: {alpha_1_stated: 0.7, bar_shape: hook, c_d_bar: 37, phi: 12}, holds: []}
      - {given: {alpha_1_stated: 1, bar_shape: straight, c_d_bar: 0, phi: 12}, holds: []}
      - {given: {alpha_1_stated: 0.7, bar_shape: hook, c_d_bar: 36, phi: 12}, holds: [warning]}

  - id: alpha_2_code
    title: Factor for the cover of a bar in tension
    clause: EN 1992-1-1, Table 8.2
    needs: [bar_shape, c_d_bar, phi]
    expr: 'min(max(1 - 0.15 * (c_d_bar - (bar_shape == "straight" ? 1 : 3) * phi) / phi, 0.7), 1.0)'
    examples:
      - {given: {bar_shape: straight, c_d_bar: 30, phi: 12}, expect: 0.775}
      - {given: {bar_shape: hook, c_d_bar: 48, phi: 12}, expect: 0.85}

  - id: alpha_2
    title: Factor for the cover of the bars
    clause: EN 1992-1-1, Table 8.2
    needs: [alpha_2_code, alpha_2_stated, c_d_bar]
    expr: 'alpha_2_stated == 0 ? alpha_2_code : c_d_bar > 0 ? max(alpha_2_stated, alpha_2_code) : alpha_2_stated'
    warning:
      when: alpha_2_stated > 0 and c_d_bar > 0 and alpha_2_stated < alpha_2_code
      text: The reinforcement's alpha_2 counts as {alpha_2_code}, which is all that its c_d allows
    examples:
      - {given: {alpha_2_stated: 0.7, c_d_bar: 20, bar_shape: straight, phi: 10}, expect: 0.85, holds: [warning]}
      - {given: {alpha_2_stated: 0.9, c_d_bar: 20, bar_shape: straight, phi: 10}, expect: 0.9, holds: []}
      - {given: {alpha_2_stated: 0.7, c_d_bar: 0, bar_shape: straight, phi: 10}, expect: 0.7, holds: []}

# One set of bars, whether it takes tension or shear. A value of 0 stands for "not given".
inputs:
  - id: tension_bar_l_bd
    key: reinforcement.tension[].l_bd
    title: Length of the bars beyond the breakout body
    clause: 7.2.1.2 (2) e)
    unit: mm
    above: 0
    default: 0
    silent: true
  - id: shear_bar_l_bd
    key: reinforcement.shear[].l_bd
    title: Length of the bars beyond the breakout body
    clause: 7.2.2.2 (2)
    unit: mm
    above: 0
    default: 0
    silent: true
  - id: tension_bar_f_bd
    key: reinforcement.tension[].f_bd
    title: Design bond strength, in place of that of EN 1992-1-1
    clause: 7.2.1.9.2
    unit: MPa
    above: 0
    default: 0
    silent: true
  - id: shear_bar_f_bd
    key: reinforcement.shear[].f_bd
    title: Design bond strength, in place of that of EN 1992-1-1
    clause: 7.2.2.6.3 (2)
    unit: MPa
    above: 0
    default: 0
    silent: true
  - id: tension_bar_alpha_1
    key: reinforcement.tension[].alpha_1
    title: Factor for the bars' shape, in place of that of EN 1992-1-1
    clause: 7.2.1.9.2
    min: 0.7
    max: 1
    default: 0
    silent: true
  - id: shear_bar_alpha_1
    key: reinforcement.shear[].alpha_1
    title: Factor for the bars' shape, in place of that of EN 1992-1-1
    clause: 7.2.2.6.3 (2)
    min: 0.7
    max: 1
    default: 0
    silent: true
  - id: tension_bar_alpha_2
    key: reinforcement.tension[].alpha_2
    title: Factor for the bars' cover, in place of that of EN 1992-1-1
    clause: 7.2.1.9.2
    min: 0.7
    max: 1
    default: 0
    silent: true
  - id: shear_bar_alpha_2
    key: reinforcement.shear[].alpha_2
    title: Factor for the bars' cover, in place of that of EN 1992-1-1
    clause: 7.2.2.6.3 (2)
    min: 0.7
    max: 1
    default: 0
    silent: true
  - id: tension_bar_c_d
    key: reinforcement.tension[].c_d
    title: The smaller of the cover and half the clear spacing; without it α_1 and α_2 are 1
    clause: EN 1992-1-1, 8.4.4
    unit: mm
    above: 0
    default: 0
    silent: true
  - id: shear_bar_c_d
    key: reinforcement.shear[].c_d
    title: The smaller of the cover and half the clear spacing; without it α_1 and α_2 are 1
    clause: EN 1992-1-1, 8.4.4
    unit: mm
    above: 0
    default: 0
    silent: true
  # Enclosing stirrups need neither, so each set of bars is asked for its own.
  - {id: shear_bar_distance, replaces: true, default: -1, silent: true}
  - {id: shear_bar_l_1, replaces: true, default: 0, silent: true}

variables:
  - {id: purpose, type: text, title: "What the bars take, tension or shear"}

rules:
  - id: for_tension
    title: The bars at hand take the tension
    clause: 7.2.1.2
    needs: [purpose]
    expr: purpose == "tension"
  - id: n_re
    title: Number of bars in the set
    clause: 7.2.1.9.1
    needs: [bar, for_tension, shear_bar_n, tension_bar_n]
    expr: 'for_tension ? tension_bar_n[bar] : shear_bar_n[bar]'
  - id: phi
    title: Diameter of the bars
    clause: 7.2.1.2 (2) a)
    unit: mm
    needs: [bar, for_tension, shear_bar_d, tension_bar_d]
    expr: 'for_tension ? tension_bar_d[bar] : shear_bar_d[bar]'
  - id: f_yk_bar
    title: Yield strength of the bars
    clause: 7.2.1.2 (2) a)
    unit: MPa
    needs: [bar, for_tension, shear_bar_f_yk, tension_bar_f_yk]
    expr: 'for_tension ? tension_bar_f_yk[bar] : shear_bar_f_yk[bar]'
  - id: bar_shape
    title: Shape of the bars
    clause: 7.2.1.2 (2) d)
    needs: [bar, for_tension, shear_bar_shape, tension_bar_shape]
    expr: 'for_tension ? tension_bar_shape[bar] : shear_bar_shape[bar]'
  - id: bar_distance
    title: Distance of the bars from the fastener
    clause: 7.2.1.2 (2) c)
    unit: mm
    needs: [bar, for_tension, shear_bar_distance, tension_bar_distance]
    missing:
      when: not for_tension and shear_bar_distance[bar] < 0
      reason: "{bar} of reinforcement.shear needs its distance"
    expr: 'for_tension ? tension_bar_distance[bar] : shear_bar_distance[bar]'
  - id: l_1
    title: Length of the bars within the breakout body
    clause: 7.2.1.2 (2) d)
    unit: mm
    needs: [bar, for_tension, shear_bar_l_1, tension_bar_l_1]
    missing:
      when: not for_tension and shear_bar_l_1[bar] == 0
      reason: "{bar} of reinforcement.shear needs its l_1"
    expr: 'for_tension ? tension_bar_l_1[bar] : shear_bar_l_1[bar]'
  - id: l_beyond
    title: Length of the bars beyond the breakout body, or 0 if not given
    clause: 7.2.1.2 (2) e)
    unit: mm
    needs: [bar, for_tension, shear_bar_l_bd, tension_bar_l_bd]
    expr: 'for_tension ? tension_bar_l_bd[bar] : shear_bar_l_bd[bar]'
  - id: c_d_bar
    title: Cover or half the clear spacing of the bars, or 0 if not given
    clause: EN 1992-1-1, 8.4.4
    unit: mm
    needs: [bar, for_tension, shear_bar_c_d, tension_bar_c_d]
    expr: 'for_tension ? tension_bar_c_d[bar] : shear_bar_c_d[bar]'
  - id: f_bd_stated
    title: Bond strength that the design gives the bars, or 0
    clause: 7.2.1.9.2
    unit: MPa
    needs: [bar, for_tension, shear_bar_f_bd, tension_bar_f_bd]
    expr: 'for_tension ? tension_bar_f_bd[bar] : shear_bar_f_bd[bar]'
  - id: alpha_1_stated
    title: The α_1 that the design gives the bars, or 0
    clause: 7.2.1.9.2
    needs: [bar, for_tension, shear_bar_alpha_1, tension_bar_alpha_1]
    expr: 'for_tension ? tension_bar_alpha_1[bar] : shear_bar_alpha_1[bar]'
  - id: alpha_2_stated
    title: The α_2 that the design gives the bars, or 0
    clause: 7.2.1.9.2
    needs: [bar, for_tension, shear_bar_alpha_2, tension_bar_alpha_2]
    expr: 'for_tension ? tension_bar_alpha_2[bar] : shear_bar_alpha_2[bar]'

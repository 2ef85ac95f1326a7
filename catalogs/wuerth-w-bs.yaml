maker: Würth
title: W-BS concrete screw, zinc plated
assessment: ETA-16/0043
date: 2021-07-07
source: one engineer's program that transcribes the assessment, and calls itself unverified; the assessment's own tables were not seen
warning: The values are second-hand, from one source alone. For its stiffness the screw is taken at its full shank
codes: [en1992-4]

options:
  size: {title: Diameter of the drill, choices: [8, 10, 12, 14]}
  h_ef: {title: Effective embedment depth, unit: mm, choices: [35, 43, 50, 52, 58, 60, 67, 68, 79, 80, 92]}

offered:
  - {size: 8, h_ef: [35, 43, 52]}
  - {size: 10, h_ef: [43, 60, 68]}
  - {size: 12, h_ef: [50, 67, 80]}
  - {size: 14, h_ef: [58, 79, 92]}

quantities:
  h_nom: {title: Nominal embedment, unit: mm}

tables:
  - table: Annexes B3, B4, C1 and C2
    source: a class between two that are listed takes the lower one's ψ_c
    values:
      type: screw
      material: carbon
      f_ck_min: 20
      f_ck_max: 50
      for_cracked: true
      psi_c: '= f_cylinder >= 50 ? 1.58 : f_cylinder >= 40 ? 1.41 : f_cylinder >= 30 ? 1.22 : f_cylinder >= 25 ? 1.12 : 1'
      k_cr_N: 7.7
      k_ucr_N: 11.0
      c_cr_N: = 1.5 * h_ef
      gamma_inst: 1.0
      gamma_Ms_N: 1.5
      gamma_Ms_V: 1.25
      k7: 0.8
      l_f: = h_ef
  - table: area for the stiffness
    source: the core's was not seen; the full shank's is the stiffest, and gives the largest forces under a moment
    values: {A_s: = pi / 4 * d ** 2}
  - table: area in fire
    source: there the area decides the resistance, and that of the core was not seen
    when: situation == "fire"
    values: {A_s: unknown}
  - table: Annexes B3, B4, C1 and C2
    unusual: {c_min: &deeper it grows with the embedment, s_min: *deeper}
    columns:
      size: [ 8,  8,  8, 10, 10, 10, 12, 12, 12, 14, 14, 14]
      h_ef: [35, 43, 52, 43, 60, 68, 50, 67, 80, 58, 79, 92]
    values:
      d:               [   8,    8,  8,   10,   10,   10,   12,   12,   12,   14,   14,   14]
      d_nom:           [   8,    8,  8,   10,   10,   10,   12,   12,   12,   14,   14,   14]
      h_nom:           [  45,   55, 65,   55,   75,   85,   65,   85,  100,   75,  100,  115]
      h_min:           [  80,   80, 80,   80,   90,  102,   80,  101,  120,   87,  119,  138]
      c_min:           [  40,   50, 50,   50,   50,   50,   50,   50,   70,   50,   70,   70]
      s_min:           [  40,   50, 50,   50,   50,   50,   50,   50,   70,   50,   70,   70]
      d_f_max:         [  12,   12, 12,   14,   14,   14,   16,   16,   16,   18,   18,   18]
      N_Rk_s [kN]:     [  27,   27, 27,   45,   45,   45,   67,   67,   67,   94,   94,   94]
      N_Rk_p_cr [kN]:  [   5,    9, 12,    9, none, none,   12, none, none, none, none, none]
      N_Rk_p_ucr [kN]: [ 7.5,   12, 16,   12,   20,   26,   16, none, none, none, none, none]
      N0_Rk_sp [kN]:   [ 7.5,   12, 16,   12,   20,   26,   16,   27,   35, 21.5, 34.5, 43.5]
      c_cr_sp:         [  60,   70, 75,   70,   90,  105,   75,  105,  120,   90,  120,  140]
      V0_Rk_s [kN]:    [13.5, 13.5, 17, 22.5,   34,   34, 33.5,   42,   42,   56,   56,   56]
      M0_Rk_s [Nm]:    [  26,   26, 26,   56,   56,   56,  113,  113,  113,  185,  185,  185]
      k8:              [   1,    1,  1,    1,    2,    2,    1,    2,    2,    1,    2,    2]

gaps:
  displacements: not in the sources

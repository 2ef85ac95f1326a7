maker: Hilti
title: HUS4 concrete screw, carbon steel
assessment: ETA-20/0867
date: 2025-12-22
source: >-
  one engineer's program that transcribes the assessment, and calls itself unverified; the assessment's own tables were not seen.
  Notes on Hilti's datasheet confirm the model H in sizes 8 to 12
warning: >-
  The values are second-hand, and for the model T and size 14 from one source alone.
  For its stiffness the screw is taken at its full shank
codes: [en1992-4]

options:
  size: {title: Diameter of the drill, choices: [8, 10, 12, 14]}
  model:
    title: Model
    choices: {H: "H, HF, C, A or AF", T: "T-H, T-HF or T-C"}
    default: H
  h_ef:
    title: Effective embedment depth
    unit: mm
    choices: [30.6, 40, 41.6, 42.5, 45.9, 46.4, 47.6, 49.3, 54.9, 56.1, 58.6, 59.5, 62.9, 66.3, 67.1, 68, 79.9, 91.8]

offered:
  - {model: H, size: 8, h_ef: [30.6, 47.6, 56.1]}
  - {model: H, size: 10, h_ef: [42.5, 59.5, 68]}
  - {model: H, size: 12, h_ef: [45.9, 62.9, 79.9]}
  - {model: H, size: 14, h_ef: [49.3, 66.3, 91.8]}
  - {model: T, size: 8, h_ef: [40, 46.4, 54.9]}
  - {model: T, size: 10, h_ef: [41.6, 58.6, 67.1]}

quantities:
  sp_ratio: {title: "Ratio of c_cr,sp to h_ef"}

tables:
  - table: Annexes B9, B10, C1 to C4
    values:
      type: screw
      material: carbon
      f_ck_min: 20
      f_ck_max: 50
      for_cracked: true
      psi_c: = sqrt(min(f_cylinder, 50) / 20)
      k_cr_N: 7.7
      k_ucr_N: 11.0
      c_cr_N: = 1.5 * h_ef
      k7: 0.8
  - table: area for the stiffness
    source: the core's was not seen; the full shank's is the stiffest, and gives the largest forces under a moment
    values: {A_s: = pi / 4 * d ** 2}
  - table: area in fire
    source: there the area decides the resistance, and that of the core was not seen
    when: situation == "fire"
    values: {A_s: unknown}
  - table: Annexes B9, B10, C1 to C4
    source: l_f is the nominal embedment
    unusual: {M0_Rk_s: size 8 has a thin core for its drill}
    where: {model: H}
    columns:
      size: [   8,    8,    8,   10,   10, 10,   12,   12,   12,   14,   14,   14]
      h_ef: [30.6, 47.6, 56.1, 42.5, 59.5, 68, 45.9, 62.9, 79.9, 49.3, 66.3, 91.8]
    values:
      d:               [   8,    8,    8,   10,   10,   10,   12,   12,   12,    14,    14,    14]
      d_nom:           [   8,    8,    8,   10,   10,   10,   12,   12,   12,    14,    14,    14]
      l_f:             [  40,   60,   70,   55,   75,   85,   60,   80,  100,    65,    85,   115]
      h_min:           [  80,  100,  120,  100,  130,  140,  110,  130,  150,   120,   160,   200]
      s_min:           [  35,   35,   35,   40,   40,   40,   50,   50,   50,    60,    60,    60]
      c_min:           [  35,   35,   35,   40,   40,   40,   50,   50,   50,    60,    60,    60]
      d_f_max:         [  12,   12,   12,   14,   14,   14,   16,   16,   16,    18,    18,    18]
      N_Rk_s [kN]:     [  36,   36,   36,   55,   55,   55,   79,   79,   79, 101.5, 101.5, 101.5]
      gamma_Ms_N:      [ 1.5,  1.5,  1.5,  1.5,  1.5,  1.5,  1.5,  1.5,  1.5,   1.5,   1.5,   1.5]
      N_Rk_p_cr [kN]:  [ 5.5, none, none, none, none, none,   10, none, none,  none,  none,  none]
      N_Rk_p_ucr [kN]: [none, none, none,   13,   22, none, none, none, none,  none,  none,  none]
      gamma_inst:      [   1,    1,    1,  1.2,    1,    1,    1,    1,    1,     1,     1,     1]
      sp_ratio:        [ 1.5,  1.5,  1.5, 1.65, 1.65, 1.65, 1.65, 1.65, 1.65,   1.6,   1.6,   1.6]
      V0_Rk_s [kN]:    [18.8, 18.8, 21.9, 28.8, 28.8,   32, 38.9, 38.9, 44.9,    55,    55,    62]
      gamma_Ms_V:      [1.25, 1.25, 1.25, 1.25, 1.25, 1.25, 1.25, 1.25, 1.25,  1.25,  1.25,  1.25]
      M0_Rk_s [Nm]:    [  32,   32,   32,   64,   64,   64,  120,  120,  120,   186,   186,   186]
      k8:              [   1,    2,    2,    1,    2,    2,    2,    2,    2,     2,     2,     2]
      c_cr_sp: = product.sp_ratio * h_ef
  - table: Annexes B9, B10, C1 to C4
    source: l_f is the nominal embedment
    where: {model: T}
    columns:
      size: [ 8,    8,    8,   10,   10,   10]
      h_ef: [40, 46.4, 54.9, 41.6, 58.6, 67.1]
    values:
      d:               [   8,    8,    8,   10,   10,   10]
      d_nom:           [   8,    8,    8,   10,   10,   10]
      l_f:             [  50,   60,   70,   55,   75,   85]
      h_min:           [ 100,  100,  120,  100,  130,  140]
      s_min:           [  50,   50,   50,   50,   50,   50]
      c_min:           [  40,   40,   40,   50,   50,   50]
      d_f_max:         [  12,   12,   12,   14,   14,   14]
      N_Rk_s [kN]:     [39.2, 39.2, 39.2, 62.2, 62.2, 62.2]
      gamma_Ms_N:      [ 1.4,  1.4,  1.4,  1.4,  1.4,  1.4]
      N_Rk_p_cr [kN]:  [   6,    9,   12,    9,   15,   19]
      N_Rk_p_ucr [kN]: [   9,   12,   16,   12,   20,   32]
      gamma_inst:      [   1,    1,    1,    1,    1,    1]
      sp_ratio:        [ 1.5,  1.5,  1.5,  1.6,  1.6,  1.6]
      V0_Rk_s [kN]:    [  19,   19,   22,   30,   30,   34]
      gamma_Ms_V:      [ 1.5,  1.5,  1.5,  1.5,  1.5,  1.5]
      M0_Rk_s [Nm]:    [  46,   46,   46,   92,   92,   92]
      k8:              [   1,    2,    2,    1,    2,    2]
      c_cr_sp: = product.sp_ratio * h_ef

gaps:
  displacements: not in the sources

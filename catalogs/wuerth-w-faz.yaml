maker: Würth
title: W-FAZ expansion anchor, zinc plated, at its standard embedment
assessment: ETA-99/0011
date: 2018-10-02
source: one engineer's program that transcribes the assessment, and calls itself unverified; the assessment's own tables were not seen
warning: The values are second-hand, from one source alone
codes: [en1992-4]

options:
  size: {title: Thread, choices: &sizes [M8, M10, M12, M16, M20, M24]}

tables:
  - table: Annexes B3, B4, C1, C3 and C5
    source: c_cr,sp is that of the assessment's first case, to which N0_Rk,sp belongs
    values:
      type: torque-expansion
      material: carbon
      f_ck_min: 20
      f_ck_max: 50
      for_cracked: true
      gamma_inst: 1.0
      psi_c: = sqrt(min(f_cylinder, 50) / 20)
      k_cr_N: 7.7
      k_ucr_N: 11.0
      c_cr_sp: = 1.5 * h_ef
      l_f: = h_ef
      k7: = product.least_k7
  - table: stress areas
    assessment: ISO 898-1
    source: of the thread, for the anchors' stiffness; the bolt is weaker at its neck
    columns: {size: *sizes}
    values:
      A_s: [36.6, 58.0, 84.3, 157, 245, 353]
  - table: area in fire
    source: there the area decides the resistance, and that of the neck was not seen
    when: situation == "fire"
    values: {A_s: unknown}
  - table: Annexes B3 and B4
    source: the pairs are the worse of cracked and uncracked concrete, and the assessment allows the line between them
    unusual: {c_min: the source gives M24 smaller edge distances than M20}
    columns: {size: *sizes}
    values:
      d:               [  8,  10,  12,  16,  20,  24]
      d_nom:           [  8,  10,  12,  16,  20,  24]
      h_ef:            [ 46,  60,  70,  85, 100, 115]
      h_min:           [100, 120, 140, 170, 200, 230]
      d_f_max:         [  9,  12,  14,  18,  22,  26]
      least_c:         [ 50,  50,  75,  80, 130, 100]
      least_c_needs_s: [100, 100, 150, 180, 240, 220]
      least_s:         [ 40,  45,  60,  65,  95, 100]
      least_s_needs_c: [ 80,  70, 120, 120, 180, 180]
      c_min: '= interpolate(s_least, [product.least_s, product.least_c_needs_s], [product.least_s_needs_c, product.least_c])'
      s_min: '= interpolate(c_nearest, [product.least_c, product.least_s_needs_c], [product.least_c_needs_s, product.least_s])'
  - table: Annexes C1, C3 and C5
    columns: {size: *sizes}
    values:
      N_Rk_s [kN]:     [  16,   27,   40,   60,   86,  126]
      gamma_Ms_N:      [1.53, 1.53,  1.5,  1.5,  1.6,  1.5]
      N_Rk_p_cr [kN]:  [   5,    9,   16,   25, none, none]
      N_Rk_p_ucr [kN]: [  12,   16,   25,   35, none, none]
      N0_Rk_sp [kN]:   [   9,   12,   20,   30,   40, 62.3]
      V0_Rk_s [kN]:    [12.2, 20.1,   30,   55,   69,  114]
      gamma_Ms_V:      [1.25, 1.25, 1.25, 1.25, 1.33, 1.25]
      M0_Rk_s [Nm]:    [  23,   47,   82,  216,  363,  898]
      k8:              [ 2.4,  2.4,  2.4,  2.4,  2.8,  2.8]

gaps:
  displacements: not in the sources

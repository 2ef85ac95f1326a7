maker: Hilti
title: HST3 expansion anchor, carbon steel
assessment: ETA-98/0001
date: 2017
source: >-
  the handbook's examples, a copy of Hilti's manual of 2020, and one engineer's program that transcribes the issue of 2023; the
  assessment's own tables were not seen
warning: The values are second-hand, and the assessment has been reissued since
codes: [en1992-4, cen-ts-1992-4, etag001, hk]

options:
  size: {title: Thread, choices: [M8, M10, M12, M16, M20, M24]}
  h_ef: {title: Effective embedment depth, unit: mm, choices: [40, 47, 50, 60, 65, 70, 85, 101, 125]}

offered:
  - {size: M8, h_ef: 47}
  - {size: M10, h_ef: [40, 60]}
  - {size: M12, h_ef: [50, 70]}
  - {size: M16, h_ef: [65, 85]}
  - {size: M20, h_ef: 101}
  - {size: M24, h_ef: 125}

quantities:
  s_closest: {title: "Least spacing, with the edge distance c_for_s", unit: mm}
  c_for_s: {title: Edge distance that the least spacing needs, unit: mm}
  c_closest: {title: "Least edge distance, with the spacing s_for_c", unit: mm}
  s_for_c: {title: Spacing that the least edge distance needs, unit: mm}
  h_thick: {title: Thickness from which the pairs for a thick member hold, unit: mm}

tables:
  - table: intended use
    values: {type: torque-expansion, f_ck_min: 20, f_ck_max: 50, for_cracked: true, material: carbon}
  - table: stress areas
    assessment: ISO 898-1
    source: of the thread, for the anchors' stiffness; the bolt is weaker at its neck
    columns: {size: [M8, M10, M12, M16, M20, M24]}
    values:
      A_s: [36.6, 58.0, 84.3, 157, 245, 353]
  - table: Annexes C3 and C4, steel
    assessment: ETA-98/0001
    date: 2023-07-20
    source: given for the standard embedment; the shallow one has the same bolt
    columns: {size: [M8, M10, M12, M16, M20, M24]}
    values:
      N_Rk_s [kN]: [19.7, 32.5, 45.1,  76, 124.2,  127]
      gamma_Ms_N:  [ 1.4,  1.4,  1.4, 1.4,   1.4, 1.41]
  - table: area in fire
    source: there the area decides the resistance, so it is the neck's, N_Rk,s / f_uk
    when: situation == "fire"
    columns: {size: [M8, M10, M12, M16, M20, M24]}
    values:
      A_s: [24.625, 40.625, 56.375, 105.556, 177.429, 239.623]
  - table: Annexes C3, C4, C7 and C8, standard embedment
    assessment: ETA-98/0001
    date: 2023-07-20
    source: a class between two that are listed takes the lower one's ψ_c
    columns:
      size: [M8, M10, M12, M16, M20, M24]
      h_ef: [47,  60,  70,  85, 101, 125]
    values:
      N_Rk_p_cr [kN]:  [   8,   15,   20,   27,   35,  40]
      N_Rk_p_ucr [kN]: [  12,   22,   25, 38.6, 49.9,  60]
      N0_Rk_sp [kN]:   [  12,   22,   25, 38.6, 49.9,  60]
      k8:              [2.62, 2.67, 2.78, 3.41,  3.2, 2.5]
      psi_c: '= f_cylinder >= 50 ? 1.55 : f_cylinder >= 40 ? 1.41 : f_cylinder >= 30 ? 1.22 : 1'
      l_f: = h_ef
  - table: shallow embedment in Hilti's manual
    source: the least resistance of all modes, which is the cone's, so pull-out is no lower; k8 is that of handbook example 3.16
    columns:
      size: [M10, M12, M16]
      h_ef: [ 40,  50,  65]
    values:
      N_Rk_p_cr [kN]:  [ 9.1, 12.7, 18.9]
      N_Rk_p_ucr [kN]: [12.8, 17.9, 26.5]
      k8: [= product.least_k8, 2.78, = product.least_k8]
  - table: Table C4
    source: handbook example 3.14, for M12
    columns: {size: [M8, M10, M12, M16, M20, M24]}
    values:
      k7: [= product.least_k7, = product.least_k7, 1, = product.least_k7, = product.least_k7, = product.least_k7]
  - table: resistances in Hilti's manual
    columns: &variants
      size: [M8, M10, M10, M12, M12, M16, M16, M20, M24]
      h_ef: [47,  40,  60,  50,  70,  65,  85, 101, 125]
    values:
      d:       [  8,  10,  10,  12,  12,  16,  16,  20,  24]
      d_nom:   [  8,  10,  10,  12,  12,  16,  16,  20,  24]
      f_uk:    [800, 800, 800, 800, 800, 720, 720, 700, 530]
      f_yk:    [640, 640, 640, 640, 640, 576, 576, 560, 450]
      d_f_max: [  9,  12,  12,  14,  14,  18,  18,  22,  26]
      c_cr_sp: [ 71,  84,  90,  90, 105, 104, 128, 192, 188]
      V0_Rk_s [kN]: [13.8, 21.9, 23.6, 34.0, 35.4, 54.5, 55.3, 83.9, 94.0]
      M0_Rk_s [Nm]: [  30,   60,   60,  105,  105,  240,  240,  457,  595]
      gamma_Ms_V:   [1.25, 1.25, 1.25, 1.25, 1.25, 1.25, 1.25, 1.25,  1.5]
      gamma_inst: 1.0

  # Least distances come in pairs. A layout must meet one of the two; nothing is interpolated between them.
  - table: least distances in Hilti's manual
    columns: *variants
    values:
      h_thick: [100, -, 120, -, 140, -, 160, 200, -]
      s_min: '= c_nearest >= product.c_for_s ? product.s_closest : product.s_for_c'
      c_min: '= s_least >= product.s_for_c ? product.c_closest : product.c_for_s'
  - table: least distances in Hilti's manual, thick member, cracked concrete
    when: h >= product.h_thick and cracked
    columns: &thick
      size: [M8, M10, M12, M16, M20]
      h_ef: [47,  60,  70,  85, 101]
    values:
      s_closest: [35, 40,  50,  65,  90]
      c_for_s:   [50, 55,  70,  95, 130]
      c_closest: [40, 45,  55,  65,  80]
      s_for_c:   [50, 80, 110, 150, 180]
  - table: least distances in Hilti's manual, thick member
    when: h >= product.h_thick
    columns: *thick
    values:
      h_min:     [100, 120, 140, 160, 200]
      s_closest: [ 35,  40,  60,  65,  90]
      c_for_s:   [ 50,  60,  70,  95, 130]
      c_closest: [ 40,  50,  55,  65,  80]
      s_for_c:   [ 50,  90, 110, 150, 180]
  - table: least distances in Hilti's manual, cracked concrete
    when: cracked
    columns: *variants
    values:
      s_closest: [35,  40,  40,  50,  50,  65,  80, 120, 125]
      c_for_s:   [50,  90, 100, 105,  90, 130, 130, 180, 180]
      c_closest: [40,  45,  60,  55,  60,  65,  65, 120, 125]
      s_for_c:   [50, 180,  90, 210, 120, 240, 180, 180, 240]
  - table: least distances in Hilti's manual
    columns: *variants
    values:
      h_min:     [80,  80, 100, 100, 120, 120, 140, 160, 250]
      s_closest: [35,  50,  40,  55,  50,  75,  80, 120, 125]
      c_for_s:   [55,  95, 100, 110, 100, 140, 130, 180, 255]
      c_closest: [40,  50,  60,  60,  60,  65,  65, 120, 170]
      s_for_c:   [50, 190,  90, 210, 120, 240, 180, 180, 295]

gaps:
  displacements: not in the sources

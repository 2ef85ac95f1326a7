maker: Hilti
title: HST3-R expansion anchor, stainless steel, at its standard embedment
assessment: ETA-98/0001
date: 2023-07-20
source: one engineer's program that transcribes the assessment, and calls itself unverified; the assessment's own tables were not seen
warning: >-
  The values are second-hand. The least distances and thicknesses of the stainless anchor were not seen, so those of the carbon steel
  HST3 in Hilti's manual of 2020 stand in. A layout that clears them by less than a quarter needs the assessment's own
codes: [en1992-4]

options:
  size: {title: Thread, choices: &sizes [M8, M10, M12, M16, M20, M24]}

quantities:
  sp_ratio: {title: "Ratio of c_cr,sp to h_ef"}
  h_thick: {title: Thickness from which the pairs for a thick member hold, unit: mm}

tables:
  - table: intended use
    values: {type: torque-expansion, f_ck_min: 20, f_ck_max: 50, for_cracked: true, material: A4}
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
  - table: Annexes C3, C4, C7 and C8
    source: a class between two that are listed takes the lower one's ψ_c
    columns: {size: *sizes}
    values:
      N_Rk_s [kN]:     [17.7, 28.7, 42.5, 69.4, 115.8,  156]
      gamma_Ms_N:      [ 1.4,  1.4,  1.4,  1.4,   1.4, 1.56]
      d:               [   8,   10,   12,   16,    20,   24]
      d_nom:           [   8,   10,   12,   16,    20,   24]
      h_ef:            [  47,   60,   70,   85,   101,  125]
      sp_ratio:        [ 1.5,  1.5,  1.5,  1.5,   1.9,  1.5]
      V0_Rk_s [kN]:    [15.7, 25.3, 36.7, 63.6,  97.2,  115]
      gamma_Ms_V:      [1.25, 1.25, 1.25, 1.25,  1.25,  1.3]
      M0_Rk_s [Nm]:    [  27,   53,   93,  216,   425,  730]
      N_Rk_p_cr [kN]:  [ 8.5,   15,   20,   27,    35,   40]
      N_Rk_p_ucr [kN]: [  12,   22,   25, 38.6,  49.9,   60]
      N0_Rk_sp [kN]:   [  12,   22,   25, 38.6,  49.9,   60]
      k8:              [2.62, 2.67, 2.78, 3.41,   3.2,  2.5]
      psi_c: '= f_cylinder >= 50 ? 1.55 : f_cylinder >= 40 ? 1.41 : f_cylinder >= 30 ? 1.22 : 1'
      l_f: = h_ef
      k_cr_N: 7.7
      k_ucr_N: 11.0
      c_cr_N: = 1.5 * h_ef
      c_cr_sp: = product.sp_ratio * h_ef
      gamma_inst: 1.0
      k7: = product.least_k7

  # Least distances come in pairs. A layout must meet one of the two; nothing is interpolated between them.
  - table: least distances of the stainless anchor
    when: product.near_borrowed_limits
    values: {c_min: unknown, s_min: unknown}
  - table: least distances in Hilti's manual
    assessment: ETA-98/0001
    date: 2017
    columns: {size: *sizes}
    values:
      h_thick: [100, 120, 140, 160, 200, 250]
      s_min: = product.s_min_of_pairs
      c_min: = product.c_min_of_pairs
  - table: least distances in Hilti's manual, thick member, cracked concrete
    assessment: ETA-98/0001
    date: 2017
    when: h >= product.h_thick and cracked
    columns: &thick {size: [M8, M10, M12, M16, M20]}
    values:
      least_s:         [35, 40,  50,  65,  90]
      least_s_needs_c: [50, 55,  70,  95, 130]
      least_c:         [40, 45,  55,  65,  80]
      least_c_needs_s: [50, 80, 110, 150, 180]
  - table: least distances in Hilti's manual, thick member
    assessment: ETA-98/0001
    date: 2017
    when: h >= product.h_thick
    columns: *thick
    values:
      h_min:           [100, 120, 140, 160, 200]
      least_s:         [ 35,  40,  60,  65,  90]
      least_s_needs_c: [ 50,  60,  70,  95, 130]
      least_c:         [ 40,  50,  55,  65,  80]
      least_c_needs_s: [ 50,  90, 110, 150, 180]
  - table: least distances in Hilti's manual, cracked concrete
    assessment: ETA-98/0001
    date: 2017
    when: cracked
    columns: {size: *sizes}
    values:
      least_s:         [35,  40,  50,  80, 120, 125]
      least_s_needs_c: [50, 100,  90, 130, 180, 180]
      least_c:         [40,  60,  60,  65, 120, 125]
      least_c_needs_s: [50,  90, 120, 180, 180, 240]
  - table: least distances in Hilti's manual
    assessment: ETA-98/0001
    date: 2017
    columns: {size: *sizes}
    values:
      h_min:           [80, 100, 120, 140, 160, 250]
      least_s:         [35,  40,  50,  80, 120, 125]
      least_s_needs_c: [55, 100, 100, 130, 180, 255]
      least_c:         [40,  60,  60,  65, 120, 170]
      least_c_needs_s: [50,  90, 120, 180, 180, 295]

gaps:
  displacements: not in the sources

rules:
  - id: product.clearance_of_pairs
    title: The factor by which the layout clears the better of the carbon steel anchor's two pairs
    clause: product data
    unbounded: true
    needs: [c_nearest, product.least_c, product.least_c_needs_s, product.least_s, product.least_s_needs_c, s_least]
    expr: >-
      max(min(c_nearest / product.least_c, s_least / product.least_c_needs_s),
      min(c_nearest / product.least_s_needs_c, s_least / product.least_s))
  - id: product.near_borrowed_limits
    title: The layout meets the carbon steel anchor's least distances, but too narrowly to vouch for the stainless one
    clause: product data
    source: the quarter is judgement
    needs: [product.clearance_of_pairs]
    expr: 1 <= product.clearance_of_pairs < 1.25
    examples:
      - {given: {product.clearance_of_pairs: 1}, expect: true}
      - {given: {product.clearance_of_pairs: 1.24}, expect: true}
      - {given: {product.clearance_of_pairs: 1.25}, expect: false}
      - {given: {product.clearance_of_pairs: 0.99}, expect: false}

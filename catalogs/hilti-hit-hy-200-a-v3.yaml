maker: Hilti
title: HIT-HY 200-A V3 injection mortar with HAS-U rods
assessment: ETA-19/0601
date: 2025-09-08
source: >-
  three unrelated programs that transcribe the assessment; its own tables were not seen. One alone gives A4-70, flooded holes,
  100 years, and the seismic values beyond range I
warning: The values are second-hand
codes: [en1992-4]

options:
  size: {title: Thread, choices: &sizes [M8, M10, M12, M16, M20, M24, M27, M30]}
  steel: {title: Steel grade, choices: [5.8, 8.8, A4-70]}
  temperature: {title: "Temperature range in service, as the assessment defines it", choices: [I, II, III], default: I, condition: true}
  hole: {title: The hole, choices: {hammer: "hammer drilled, dry or wet", flooded: full of water}, default: hammer, condition: true}
  life: {title: Working life in years, choices: [50, 100], default: 50, condition: true}

offered:
  - {steel: [5.8, 8.8], hole: hammer}
  - {steel: [5.8, 8.8], hole: flooded, life: 50, temperature: I}
  - {steel: A4-70, size: &stainless [M8, M10, M12, M16, M20, M24], hole: hammer}
  - {steel: A4-70, size: *stainless, hole: flooded, life: 50, temperature: I}

quantities:
  d_0: {title: Diameter of the drill bit, unit: mm}

inputs:
  - id: product.filling_set
    key: fastener.filling_set
    type: bool
    title: Hilti's filling set closes the gap around the rod
    clause: ETA-19/0601
    default: false

tables:
  - table: intended use
    source: the classes assessed were not seen, so this catalogue keeps to the usual C20/25 to C50/60
    values: {type: bonded, f_ck_min: 20, f_ck_max: 50, for_cracked: true}
  - table: stress areas and nominal strengths
    assessment: ISO 898-1 and ISO 3506-1
    columns: {size: *sizes}
    rows: steel
    values:
      A_s: [36.6, 58.0, 84.3, 157, 245, 353, 459, 561]
      f_uk: {5.8: 500, 8.8: 800, A4-70: 700}
      f_yk: {5.8: 400, 8.8: 640, A4-70: 450}
      material: {"5.8, 8.8": carbon, A4-70: A4}
  - table: installation parameters
    columns: {size: *sizes}
    values:
      d:        [  8,  10,  12,  16,  20,  24,  27,  30]
      d_nom:    [  8,  10,  12,  16,  20,  24,  27,  30]
      d_0:      [ 10,  12,  14,  18,  22,  28,  30,  35]
      h_ef_min: [ 60,  60,  70,  80,  90,  96, 108, 120]
      h_ef_max: [160, 200, 240, 320, 400, 480, 540, 600]
      d_f_max:  [  9,  12,  14,  18,  22,  26,   -,   -]
      s_min:    [ 40,  50,  60,  75,  90, 115, 120, 140]
      c_min:    [ 40,  45,  45,  50,  55,  60,  75,  80]
      h_min: '= d <= 12 ? max(h_ef + 30, 100) : h_ef + 2 * product.d_0'
  - table: steel resistance
    columns: {size: *sizes}
    rows: steel
    values:
      N_Rk_s [kN]:
        5.8: [18.3, 29.0, 42.1,  78.5, 122.5, 176.5, 229.5, 280.5]
        8.8: [29.3, 46.4, 67.4, 125.6, 196.0, 282.4, 367.2, 448.8]
        A4-70: [25.6, 40.6, 59, 109.9, 171.5, 247.1, -, -]
      V0_Rk_s: '= (product.steel == "5.8" ? 0.6 : 0.5) * N_Rk_s'
      M0_Rk_s [Nm]:
        5.8: [18.7, 37.3,  65.4, 166.2, 324.6, 561.0,  832.2, 1124.4]
        8.8: [29.9, 59.8, 104.6, 265.9, 519.3, 897.6, 1331.5, 1799.0]
        A4-70: [26.2, 52.3, 91.5, 232.6, 454.4, 785.4, -, -]
      k7: 1.0
  - table: partial factors of stainless steel
    where: {steel: A4-70}
    values: {gamma_Ms_N: 1.87, gamma_Ms_V: 1.56}
  - table: bond resistance
    where: {hole: hammer, life: 50}
    columns: {size: *sizes}
    rows: temperature
    values:
      tau_Rk_ucr: {I: 18, II: 15, III: 13}
      tau_Rk_cr:
        I:   [7.5, 9.4, 9.5, 9.5, 9.5, 9.5, 9.5, 9.5]
        II:  [6.4, 8.0, 8.0, 8.0, 8.0, 8.0, 8.0, 8.0]
        III: [5.5, 6.8, 6.9, 6.9, 6.9, 6.9, 6.9, 6.9]
      psi0_sus: {I: 0.80, II: 0.89, III: 0.72}
  - table: bond resistance for 100 years
    where: {life: 100}
    columns: {size: *sizes}
    rows: temperature
    values:
      tau_Rk_ucr: {I: 17, II: 14, III: 12}
      tau_Rk_cr:
        I:   [6.5, 6.7, 8.1, 8.1, 8.1, 8.1, 8.1, 8.1]
        II:  [5.5, 5.7,   7,   7,   7,   7,   7,   7]
        III: [  5,   5,   6,   6,   6,   6,   6,   6]
      psi0_sus: {I: 0.85, II: 0.95, III: 0.80}
  - table: bond resistance in flooded holes
    where: {hole: flooded}
    columns: {size: *sizes}
    values:
      tau_Rk_ucr: [ 14, 13.8, 13.5,  13, 12.5, 11.9, 11.4, 10.9]
      tau_Rk_cr:  [6.1,  7.4,  7.2, 6.7,  6.4,  6.1,  6.1,    6]
  - table: concrete resistance
    rows: hole
    values:
      psi_c: = (min(f_cylinder, 50) / 20) ** 0.1
      gamma_inst: {hammer: 1.0, flooded: 1.4}
      k_cr_N: 7.7
      k_ucr_N: 11.0
      c_cr_N: = 1.5 * h_ef
      c_cr_sp: '= h / h_ef >= 2 ? h_ef : h / h_ef > 1.3 ? 4.6 * h_ef - 1.8 * h : 2.26 * h_ef'
      h_min_sp: '= h / h_ef >= 2 ? 2 * h_ef : h / h_ef > 1.3 ? h : h_min'
      k8: 2.0
  - table: seismic categories
    source: those for which a bond strength was seen; no increase for stronger concrete was
    where: {hole: hammer, life: 50}
    columns: {size: *sizes}
    rows: steel
    values:
      for_seismic: [false, true, true, true, true, true, true, true]
      category:
        5.8, A4-70: [none, C1, C1, C1, C1, C1, C1, C1]
        8.8:        [none, C1, C2, C2, C2, C2, C1, C1]
      psi_c_eq: 1
  - table: bond resistance in C1
    where: {hole: hammer, life: 50}
    when: seismic_category != "C2"
    columns: {size: *sizes}
    rows: temperature
    values:
      tau_Rk_eq:
        I:   [-, 5.2, 7.0, 7.0, 7.0, 7.0, 7.0, 7.0]
        II:  [-, 3.9, 5.7, 5.7, 5.7, 5.7, 5.7, 5.7]
        III: [-, 3.5, 4.8, 4.8, 4.8, 4.8, 4.8, 4.8]
  - table: shear resistance in C2, gap filled
    where: {steel: 8.8, hole: hammer, life: 50}
    when: seismic_category == "C2" and product.filling_set
    columns: &in_C2 {size: [M12, M16, M20, M24]}
    values:
      V_Rk_s_eq [kN]: [28, 46, 77, 103]
      delta_V_eq_DLS: [0.6, 1.2, 1.4, 1.1]
  - table: resistance in C2
    where: {steel: 8.8, hole: hammer, life: 50}
    when: seismic_category == "C2"
    columns: *in_C2
    rows: temperature
    values:
      tau_Rk_eq:
        I:   [2.7, 4.6, 4.6, 3.5]
        II:  [2.3, 3.9, 3.9, 2.9]
        III: [  2, 3.3, 3.3, 2.5]
      V_Rk_s_eq [kN]: [24, 40, 71, 90]
      delta_N_eq_DLS: [0.3, 0.4, 0.5, 0.4]
      delta_V_eq_DLS: [1.9, 3.2, 2.5, 3.5]

gaps:
  N_Rk_s_eq: &unseen not in the sources
  A_5: *unseen
  displacements: *unseen
  seismic_displacements: the sources have them only for the damage limitation state
  V_Rk_s_eq: the sources have it only for C2

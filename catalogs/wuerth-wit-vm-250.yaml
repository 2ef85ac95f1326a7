maker: Würth
title: WIT-VM 250 and WIT-NORDIC injection mortar with threaded rods
assessment: ETA-12/0164
date: 2026-05-08
source: one engineer's program that transcribes the assessment, and calls itself unverified; the assessment's own tables were not seen
warning: >-
  The values are second-hand, from one source alone. They are for 50 years, in holes that are hammer or air drilled, and dry or wet
  but not flooded
codes: [en1992-4]

options:
  size: {title: Thread, choices: &sizes [M8, M10, M12, M16, M20, M24]}
  steel: {title: Steel grade, choices: [5.8, 8.8, A4-70], default: 5.8}
  temperature:
    title: Temperature range in service
    choices: {I: up to 24 °C for long and 40 °C for short periods}
    default: I
    condition: true

quantities:
  d_0: {title: Diameter of the drill bit, unit: mm}

tables:
  - table: intended use
    values: {type: bonded, f_ck_min: 20, f_ck_max: 50, for_cracked: true}
  - table: stress areas and nominal strengths
    assessment: ISO 898-1 and ISO 3506-1
    columns: {size: *sizes}
    rows: steel
    values:
      A_s: [36.6, 58.0, 84.3, 157, 245, 353]
      f_uk: {5.8: 500, 8.8: 800, A4-70: 700}
      f_yk: {5.8: 400, 8.8: 640, A4-70: 450}
      material: {"5.8, 8.8": carbon, A4-70: A4}
  - table: Annex B3
    source: the holes are those for anchors set before the fixture
    columns: {size: *sizes}
    values:
      d:        [  8,  10,  12,  16,  20,  24]
      d_nom:    [  8,  10,  12,  16,  20,  24]
      d_0:      [ 10,  12,  14,  18,  24,  28]
      h_ef_min: [ 60,  60,  70,  80,  90,  96]
      h_ef_max: [160, 200, 240, 320, 400, 480]
      d_f_max:  [  9,  12,  14,  18,  22,  26]
      s_min:    [ 40,  50,  60,  80, 100, 120]
      c_min:    [ 40,  50,  60,  80, 100, 120]
      h_min: '= d <= 12 ? max(h_ef + 30, 100) : h_ef + 2 * product.d_0'
  - table: Annexes C1 to C4, steel
    columns: {size: *sizes}
    rows: steel
    values:
      N_Rk_s [kN]:
        5.8:   [18, 29, 42,  78, 122, 176]
        8.8:   [29, 46, 67, 125, 196, 282]
        A4-70: [26, 41, 59, 110, 171, 247]
      V0_Rk_s [kN]:
        5.8:   [11, 17, 25, 47, 74, 106]
        8.8:   [15, 23, 34, 63, 98, 141]
        A4-70: [13, 20, 30, 55, 86, 124]
      M0_Rk_s [Nm]:
        5.8:   [19, 37,  65, 166, 324, 560]
        8.8:   [30, 60, 105, 266, 519, 896]
        A4-70: [26, 52,  92, 232, 454, 784]
      gamma_Ms_N: {"5.8, 8.8": 1.5, A4-70: 1.87}
      gamma_Ms_V: {"5.8, 8.8": 1.25, A4-70: 1.56}
      k7: = product.least_k7
  - table: Annexes C1 to C4, bond and concrete
    columns: {size: *sizes}
    values:
      tau_Rk_ucr: [10,  12,  12,  12,  12,  11]
      tau_Rk_cr:  [ 4,   5, 5.5, 5.5, 5.5, 5.5]
      gamma_inst: [ 1, 1.2, 1.2, 1.2, 1.2, 1.2]
      psi_c: = (min(f_cylinder, 50) / 20) ** 0.11
      psi0_sus: 0.73
      k_cr_N: 7.7
      k_ucr_N: 11.0
      c_cr_N: = 1.5 * h_ef
      c_cr_sp: '= h / h_ef >= 2 ? h_ef : min(2 * h_ef * (2.5 - h / h_ef), 2.4 * h_ef)'
      h_min_sp: '= h / h_ef >= 2 ? 2 * h_ef : h / h_ef > 1.3 ? h : h_min'
      k8: 2.0

gaps:
  displacements: not in the sources

maker: Hilti
title: HIT-HY 200-R injection mortar with threaded rods, sleeves, rebar or tension anchors
assessment: ETA-12/0084
date: 2017-07-28
source: the assessment as reprinted in Annex I of the handbook
warning: It was assessed for design to TR 029 and TR 045, in hammer-drilled holes that are dry or wet but not flooded
codes: [en1992-4, cen-ts-1992-4, etag001, hk]

options:
  element:
    title: Steel element
    choices:
      rod: threaded rod, HIT-V or AM
      sleeve: internally threaded sleeve HIS-(R)N
      rebar: reinforcing bar
      hza: tension anchor HZA
      hza-r: stainless tension anchor HZA-R
    default: rod
  size:
    title: Thread, or diameter of the bar
    choices: [M8, M10, M12, M16, M20, M24, M27, M30, 8, 10, 12, 14, 16, 20, 25, 26, 28, 30, 32]
  steel:
    title: Steel grade
    choices:
      5.8: zinc coated
      8.8: zinc coated; HIS-N with a screw of 8.8
      A4: stainless HIT-V-R; HIS-RN with a screw of class 70
      HCR: high corrosion resistant
      B500B: to DIN 488
  temperature:
    title: Temperature range in service
    choices:
      I: up to 24 °C for long and 40 °C for short periods
      II: up to 50 °C for long and 80 °C for short periods
      III: up to 72 °C for long and 120 °C for short periods
    default: I
    condition: true

offered:
  - {element: rod, size: &rods [M8, M10, M12, M16, M20, M24, M27, M30], steel: [5.8, 8.8, A4, HCR]}
  - {element: sleeve, size: &sleeves [M8, M10, M12, M16, M20], steel: [8.8, A4]}
  - {element: rebar, size: &bars [8, 10, 12, 14, 16, 20, 25, 26, 28, 30, 32], steel: B500B}
  - {element: hza, size: &hza [M12, M16, M20, M24, M27], steel: B500B}
  - {element: hza-r, size: [M12, M16, M20, M24], steel: A4}

quantities:
  d_0: {title: Diameter of the drill bit, unit: mm}
  l_e: {title: Length of the smooth shaft, unit: mm}
  slip_0: {title: "Short-term displacement in mm for each MPa of bond stress"}
  slip_inf: {title: "Long-term displacement in mm for each MPa of bond stress"}
  delta_N_C1: {title: Largest displacement in tension during a C1 earthquake, unit: mm}
  delta_V_C1: {title: Largest displacement in shear during a C1 earthquake, unit: mm}

inputs:
  - id: product.make
    key: fastener.make
    title: Make of the rod in category C2; hilti is HIT-V or AM, and hilti-hdg their hot-dip galvanised kinds
    clause: ETA-12/0084 Table C30
    choices: [commercial, hilti, hilti-hdg]
    default: commercial
  - id: product.filling_set
    key: fastener.filling_set
    type: bool
    title: Hilti's filling set closes the gap around the rod
    clause: ETA-12/0084 Table C30
    default: false

tables:
  - table: Annex B1
    values: {type: bonded, f_ck_min: 20, f_ck_max: 50}
  - table: Tables B2 and B6
    source: the two formulas of each table in one
    where: {element: [rod, rebar]}
    values:
      h_min: = max(h_ef + max(30, 2 * product.d_0), 100)
  - table: Tables C1, C3 and C7
    source: a class between two that are listed takes the lower one's ψ_c
    values:
      gamma_inst: 1.0
      psi_c: '= f_cylinder >= 50 ? 1.1 : f_cylinder >= 40 ? 1.07 : f_cylinder >= 30 ? 1.04 : 1'
  - table: Tables C1, C3 and C7
    where: {element: [rod, sleeve, rebar]}
    values:
      c_cr_sp: '= h / h_ef >= 2 ? h_ef : h / h_ef > 1.3 ? 4.6 * h_ef - 1.8 * h : 2.26 * h_ef'
      h_min_sp: '= h / h_ef >= 2 ? 2 * h_ef : h / h_ef > 1.3 ? h : h_min'
  - table: Tables C2, C4 and C8
    values: {k8: 2.0}
  - table: Tables C2 and C8
    where: {element: [rod, rebar]}
    values:
      l_f: = min(h_ef, 12 * d_nom)
  - table: Table A1
    rows: steel
    values:
      material: {"5.8, 8.8, B500B": carbon, A4: A4, HCR: HCR}
  - table: Tables C9, C11 and C15
    empirical: true  # the slips are per MPa
    values:
      delta_N0: = product.slip_0 / (pi * d * h_ef)
      delta_N_inf: = product.slip_inf / (pi * d * h_ef)
  - table: Tables C17, C25 and C29
    source: they give no increase for stronger concrete
    values: {psi_c_eq: 1}

  # Threaded rods
  - table: Table A1
    where: {element: rod}
    columns: {size: *rods}
    rows: steel
    values:
      f_uk:
        5.8: 500
        8.8: 800
        A4:  [700, 700, 700, 700, 700, 700, 500, 500]
        HCR: [800, 800, 800, 800, 800, 700, 700, 700]
      f_yk:
        5.8: 400
        8.8: 640
        A4:  [450, 450, 450, 450, 450, 450, 210, 210]
        HCR: [640, 640, 640, 640, 640, 400, 400, 400]
      A_5: {"5.8, A4, HCR": 8, 8.8: 12}   # each is exceeded
      k7: 1.0
  - table: stress areas
    assessment: ISO 898-1
    where: {element: [rod, sleeve, hza, hza-r]}
    columns: {size: *rods}
    unusual: {A_s: "a sleeve takes the area of its screw, which is thinner than itself"}
    values:
      A_s: [36.6, 58.0, 84.3, 157, 245, 353, 459, 561]
  - table: Tables B1 and B2
    where: {element: rod}
    columns: {size: *rods}
    values:
      d:        [  8,  10,  12,  16,  20,  24,  27,  30]
      d_0:      [ 10,  12,  14,  18,  22,  28,  30,  35]
      h_ef_min: [ 60,  60,  70,  80,  90,  96, 108, 120]
      h_ef_max: [160, 200, 240, 320, 400, 480, 540, 600]
      d_f_max:  [  9,  12,  14,  18,  22,  26,  30,  33]
      s_min:    [ 40,  50,  60,  75,  90, 115, 120, 140]
      c_min:    [ 40,  45,  45,  50,  55,  60,  75,  80]
      for_cracked: true
  - table: Table C1
    where: {element: rod}
    columns: {size: *rods}
    rows: steel
    values:
      N_Rk_s: = A_s * f_uk
      gamma_Ms_N:
        5.8, 8.8: 1.5
        # The reprint reads 2.36 for M27 and M30; 1.2 f_uk / f_yk is the larger 2.86.
        A4:  [1.86, 1.86, 1.86, 1.86, 1.86, 1.86, 2.86, 2.86]
        HCR: [1.5,  1.5,  1.5,  1.5,  1.5,  2.1,  2.1,  2.1]
  - table: Table C1
    where: {element: rod}
    columns: {size: *rods}
    rows: temperature
    values:
      tau_Rk_ucr: {I: 18, II: 15, III: 13}
      tau_Rk_cr:
        I:   [7.5, 7.5, 8.5, 8.5, 8.5, 9.0, 9.0, 9.0]
        II:  [6.0, 6.0, 7.0, 7.0, 7.0, 7.5, 7.5, 7.5]
        III: [5.5, 5.5, 6.0, 6.0, 6.0, 6.5, 6.5, 6.5]
  - table: Table C2
    where: {element: rod}
    columns: {size: *rods}
    rows: steel
    values:
      V0_Rk_s: = 0.5 * A_s * f_uk
      M0_Rk_s: = 1.2 * pi / 32 * (4 * A_s / pi) ** 1.5 * f_uk   # 1.2 W_el f_uk, with W_el of the stress area
      gamma_Ms_V:
        5.8, 8.8: 1.25
        A4:  [1.56, 1.56, 1.56, 1.56, 1.56, 1.56, 2.38, 2.38]
        HCR: [1.25, 1.25, 1.25, 1.25, 1.25, 1.75, 1.75, 1.75]
      d_nom: [8, 10, 12, 16, 20, 24, 27, 30]
  - table: Table C9, cracked concrete
    where: {element: rod}
    when: cracked
    rows: temperature
    values:
      slip_0: {I: 0.07, II: 0.10, III: 0.13}
      slip_inf: {I: 0.16, II: 0.22, III: 0.29}
  - table: Table C9
    where: {element: rod}
    columns: {size: *rods}
    rows: temperature
    values:
      slip_0:
        I:   [0.02, 0.03, 0.03, 0.04, 0.06, 0.07, 0.07, 0.08]
        II:  [0.03, 0.04, 0.05, 0.06, 0.08, 0.09, 0.10, 0.12]
        III: [0.04, 0.05, 0.06, 0.08, 0.10, 0.12, 0.13, 0.16]
      slip_inf:
        I:   [0.04, 0.05, 0.06, 0.08, 0.10, 0.13, 0.14, 0.16]
        II:  [0.04, 0.05, 0.06, 0.09, 0.11, 0.13, 0.15, 0.16]
        III: [0.04, 0.05, 0.07, 0.09, 0.11, 0.13, 0.15, 0.17]
  - table: Table C10
    where: {element: rod}
    columns: {size: *rods}
    values:
      delta_V0 [mm/kN]:    [0.06, 0.06, 0.05, 0.04, 0.04, 0.03, 0.03, 0.03]
      delta_V_inf [mm/kN]: [0.09, 0.08, 0.08, 0.06, 0.06, 0.05, 0.05, 0.05]

  # Threaded rods in an earthquake
  - table: Table B1
    where: {element: rod}
    columns: {size: *rods}
    rows: steel
    values:
      for_seismic: [false, true, true, true, true, true, true, true]
      category:
        8.8:          [none, C1, C1, C2, C2, C2, C1, C1]
        5.8, A4, HCR: [none, C1, C1, C1, C1, C1, C1, C1]
  - table: Tables C17 and C18
    where: {element: rod}
    when: seismic_category != "C2"
    columns: {size: *rods}
    rows: steel
    values:
      N_Rk_s_eq [kN]:
        5.8: [-, 29, 42,  79, 123, 177, 230, 281]
        8.8: [-, 46, 67, 126, 196, 282, 367, 449]
        A4:  [-, 41, 59, 110, 172, 247, 230, 281]
        HCR: [-, 46, 67, 126, 196, 247, 321, 393]
      V_Rk_s_eq [kN]:
        5.8: [-, 11, 15, 27, 43, 62,  81,  98]
        8.8: [-, 16, 24, 44, 69, 99, 129, 157]
        A4:  [-, 14, 21, 39, 60, 87,  81,  98]
        HCR: [-, 16, 24, 44, 69, 87, 113, 137]
  - table: Table C17
    where: {element: rod}
    when: seismic_category != "C2"
    columns: {size: *rods}
    rows: temperature
    values:
      tau_Rk_eq:
        I:   [-, 5.2, 7.0, 7.0, 7.0, 7.0, 7.0, 7.0]
        II:  [-, 3.9, 5.7, 5.7, 5.7, 5.7, 5.7, 5.7]
        III: [-, 3.5, 4.8, 4.8, 4.8, 4.8, 4.8, 4.8]
  - table: Tables C19 and C20
    where: {element: rod}
    columns: {size: *rods}
    values:
      delta_N_C1: [-, unknown, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8]
      delta_V_C1: [-, 3.5,     3.8, 4.4, 5.0, 5.6, 6.1, 6.5]
  - table: Table C29
    where: &for_C2 {element: rod, steel: 8.8}
    when: seismic_category == "C2"
    columns: &in_C2 {size: [M16, M20, M24]}
    rows: temperature
    values:
      N_Rk_s_eq [kN]: [126, 196, 282]
      tau_Rk_eq:
        I:   [3.9, 4.3, 3.5]
        II:  [3.3, 3.7, 2.9]
        III: [2.8, 3.2, 2.5]
  - table: Table C31
    where: *for_C2
    when: seismic_category == "C2" and product.make != "commercial"
    columns: *in_C2
    values:
      delta_N_eq_DLS: [0.2, 0.5,     0.4]
      delta_N_eq_ULS: [0.6, unknown, 1.0]
  - table: Tables C30 and C32, with the filling set
    where: *for_C2
    when: seismic_category == "C2" and product.make == "hilti" and product.filling_set
    columns: *in_C2
    values:
      V_Rk_s_eq [kN]: [ 46,   77, 103]
      delta_V_eq_DLS: [1.2, 1.42, 1.1]
      delta_V_eq_ULS: [3.2,  3.8, 2.6]
  - table: Tables C30 and C32, HIT-V and AM
    where: *for_C2
    when: seismic_category == "C2" and product.make == "hilti"
    columns: *in_C2
    values:
      V_Rk_s_eq [kN]: [ 40,  71,   90]
      delta_V_eq_DLS: [3.2, 2.5,  3.5]
      delta_V_eq_ULS: [9.2, 7.1, 10.2]
  - table: Tables C30 and C32, hot-dip galvanised
    where: *for_C2
    when: seismic_category == "C2" and product.make == "hilti-hdg"
    columns: *in_C2
    values:
      V_Rk_s_eq [kN]: [ 30,  46,  66]
      delta_V_eq_DLS: [2.3, 3.8, 3.7]
      delta_V_eq_ULS: [4.3, 9.1, 8.4]
  - table: Table C30, commercial rods, electroplated
    where: *for_C2
    when: seismic_category == "C2"
    columns: *in_C2
    values:
      V_Rk_s_eq [kN]: [28, 50, 63]

  # Sleeves
  - table: Tables B1 and B3
    where: {element: sleeve}
    columns: {size: *sleeves}
    values:
      d:       [12.5, 16.5, 20.5, 25.4, 27.6]
      d_screw: [   8,   10,   12,   16,   20]
      h_ef:    [  90,  110,  125,  170,  205]
      d_f_max: [   9,   12,   14,   18,   22]
      h_min:   [ 120,  150,  170,  230,  270]
      s_min:   [  60,   75,   90,  115,  130]
      c_min:   [  40,   45,   55,   65,   90]
      for_cracked: true
  - table: Table C3
    where: {element: sleeve}
    columns: {size: *sleeves}
    rows: steel
    unusual: {N_Rk_s: &weak the assessment prints less for M20 than for M16}
    values:
      N_Rk_s [kN]:
        8.8: [25, 46, 67, 125, 116]
        A4:  [26, 41, 59, 110, 166]
      gamma_Ms_N:
        8.8: 1.5
        A4:  [1.87, 1.87, 1.87, 1.87, 2.4]
  - table: Table C3
    where: {element: sleeve}
    rows: temperature
    values:
      tau_Rk_ucr: {I: 13, II: 11, III: 9.5}
      tau_Rk_cr: {I: 7, II: 5.5, III: 5}
  - table: Table C4
    where: {element: sleeve}
    columns: {size: *sleeves}
    rows: steel
    unusual: {V0_Rk_s: *weak, M0_Rk_s: the screw bends and is thinner than the sleeve}
    values:
      V0_Rk_s [kN]:
        8.8: [13, 23, 34, 63, 58]
        A4:  [13, 20, 30, 55, 83]
      M0_Rk_s [Nm]:
        8.8: [30, 60, 105, 266, 519]
        A4:  [26, 52,  92, 233, 454]
      gamma_Ms_V:
        8.8: 1.25
        A4:  [1.56, 1.56, 1.56, 1.56, 2.0]   # with a lever arm the M20 has 1.56; the larger serves both
      d_nom: [12.5, 16.5, 20.5, 25.4, 27.6]
  - table: Tables C11 and C15, cracked concrete
    where: {element: [sleeve, rebar]}
    when: cracked
    rows: temperature
    values:
      slip_0: {I: 0.11, II: 0.15, III: 0.20}
      slip_inf: {I: 0.16, II: 0.22, III: 0.29}
  - table: Tables C11 and C12
    where: {element: sleeve}
    columns: {size: *sleeves}
    rows: temperature
    values:
      slip_0:
        I:   [0.03, 0.05, 0.06, 0.07, 0.08]
        II:  [0.05, 0.06, 0.08, 0.10, 0.11]
        III: [0.06, 0.08, 0.10, 0.13, 0.14]
      slip_inf:
        I:   [0.06, 0.09, 0.11, 0.13, 0.14]
        II:  [0.07, 0.09, 0.11, 0.13, 0.15]
        III: [0.07, 0.09, 0.11, 0.14, 0.15]
      delta_V0 [mm/kN]:    [0.06, 0.06, 0.05, 0.04, 0.04]
      delta_V_inf [mm/kN]: [0.09, 0.08, 0.08, 0.06, 0.06]

  # Rebar
  - table: Table B6
    source: the range of the 12 mm bar is illegible, so it runs from the least depth of the next larger bar to the 20 d of all
    where: {element: rebar}
    columns: {size: *bars}
    values:
      d:        [  8,  10,  12,  14,  16,  20,  25,  26,  28,  30,  32]
      h_ef_min: [ 60,  60,  75,  75,  80,  90, 100, 104, 112, 120, 128]
      h_ef_max: [160, 200, 240, 280, 320, 400, 500, 520, 560, 600, 640]
      d_0:      [ 12,  14,  16,  18,  20,  25,  32,  32,  35,  37,  40]
      s_min:    [ 40,  50,  60,  70,  80, 100, 125, 130, 140, 150, 160]
      c_min:    [ 40,  45,  45,  50,  50,  65,  70,  75,  75,  80,  80]
      A_s: = pi / 4 * d ** 2
  - table: Table C7
    where: {element: rebar}
    columns: {size: *bars}
    rows: temperature
    values:
      N_Rk_s [kN]: [28, 43, 62, 85, 111, 173, 270, 292, 339, 388, 442]
      gamma_Ms_N: 1.4
      tau_Rk_ucr: {I: 12, II: 10, III: 8.5}
      for_cracked: [false, true, true, true, true, true, true, true, true, true, true]
      tau_Rk_cr:
        I:   [-, -,   7,   7,   7,   7,   7,   7,   7,   7,   7]   # illegible for 10 mm
        II:  [-, 4,   5.5, 5.5, 5.5, 5.5, 5.5, 5.5, 5.5, 5.5, 5.5]
        III: [-, 3.5, 5,   5,   5,   5,   5,   5,   5,   5,   5]
  - table: Table C8
    where: {element: rebar}
    columns: {size: *bars}
    values:
      V0_Rk_s [kN]: [14, 22,  31,  42,  55,  86,  135,  146,  169,  194,  221]
      M0_Rk_s [Nm]: [33, 65, 112, 178, 265, 518, 1012, 1139, 1422, 1749, 2123]
      gamma_Ms_V: 1.5
      d_nom: [8, 10, 12, 14, 16, 20, 25, 26, 28, 30, 32]
  - table: Tables C15 and C16
    where: {element: rebar}
    columns: {size: *bars}
    rows: temperature
    values:
      slip_0:
        I:   [0.02, 0.03, 0.03, 0.04, 0.04, 0.06, 0.07, 0.08, 0.08, 0.09, 0.09]
        II:  [0.03, 0.04, 0.05, 0.05, 0.06, 0.08, 0.10, 0.11, 0.11, 0.12, 0.12]
        III: [0.04, 0.05, 0.06, 0.07, 0.08, 0.10, 0.12, 0.13, 0.14, 0.15, 0.16]
      slip_inf:
        I:   [0.04, 0.05, 0.06, 0.07, 0.08, 0.10, 0.13, 0.14, 0.15, 0.16, 0.17]
        II:  [0.04, 0.05, 0.06, 0.07, 0.09, 0.11, 0.14, 0.15, 0.15, 0.16, 0.17]
        III: [0.04, 0.05, 0.07, 0.08, 0.09, 0.11, 0.14, 0.15, 0.16, 0.17, 0.18]
      delta_V0 [mm/kN]:    [0.06, 0.05, 0.05, 0.04, 0.04, 0.04, 0.03, 0.03, 0.03, 0.03, 0.03]
      delta_V_inf [mm/kN]: [0.09, 0.08, 0.07, 0.06, 0.06, 0.05, 0.05, 0.05, 0.04, 0.04, 0.04]
  - table: Tables C25, C27 and C28
    where: {element: rebar}
    columns: {size: *bars}
    values:
      for_seismic: [false, true, true, true, true, true, true, true, true, true, true]
      category:    [none, C1,  C1,  C1,  C1,  C1,  C1,  C1,  C1,  C1,  C1]
      delta_N_C1:  [-,   1.3, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3, 1.3]
      delta_V_C1:  [-,   3.5, 3.8, 4.1, 4.4, 5.0, 5.8, 6.2, 6.2, 6.8, 6.8]
  - table: Tables C25 and C26
    where: {element: rebar}
    when: seismic_category != "C2"
    columns: {size: *bars}
    rows: temperature
    values:
      N_Rk_s_eq [kN]: [-, 43, 62, 85, 111, 173, 270, 292, 339, 388, 442]
      # The reprint reads 165 for 32 mm, against the 155 of its own note, 0.7 V_Rk,s.
      V_Rk_s_eq [kN]: [-, 15, 22, 29,  39,  60,  95, 102, 118, 135, unknown]
      tau_Rk_eq:
        I:   [-, 4.4, 6.1, 6.1, 6.1, 6.1, 6.1, 6.1, 6.1, 6.1, 6.1]
        II:  [-, 3.5, 4.8, 4.8, 4.8, 4.8, 4.8, 4.8, 4.8, 4.8, 4.8]
        III: [-, 3,   4.4, 4.4, 4.4, 4.4, 4.4, 4.4, 4.4, 4.4, 4.4]

  # Tension anchors: a ribbed bar with a smooth, threaded end. Their h_ef is the bonded length, h_nom less the smooth part.
  - table: Tables B4 and B5
    where: &tension_anchor {element: [hza, hza-r]}
    columns: {size: *hza}
    rows: element
    values:
      d:       [12, 16,  20,  25,  28]
      d_screw: [12, 16,  20,  24,  27]
      d_0:     [16, 20,  25,  32,  35]
      d_f_max: [14, 18,  22,  26,  30]
      s_min:   [65, 80, 100, 130, 140]
      c_min:   [45, 50,  55,  60,  75]
      l_e: {hza: 20, hza-r: 100}
      h_ef_min:
        hza:   [ 70,  80,  90, 100, 120]
        hza-r: [ 70,  80,  90, 100,   -]
      h_ef_max:
        hza:   [220, 300, 380, 480, 540]
        hza-r: [140, 220, 300, 400,   -]
      h_min: = product.h_nom + 2 * product.d_0
      for_cracked: true
  - table: Tables C5 and C6
    where: *tension_anchor
    columns: {size: *hza}
    rows: element
    values:
      N_Rk_s [kN]:
        hza:   [46,  86, 135, 194, 253]
        hza-r: [62, 111, 173, 248,   -]
      V0_Rk_s [kN]:
        hza:   [23,  43,  67,  97, 126]
        hza-r: [31,  55,  86, 124,   -]
      M0_Rk_s [Nm]:
        hza:   [72, 183, 357, 617, 915]
        hza-r: [97, 234, 457, 790,   -]
      d_nom: [12, 16, 20, 24, 27]
      gamma_Ms_N: 1.4
      gamma_Ms_V: 1.5
      l_f: = min(product.h_nom, 12 * d_nom)
  - table: Table C5
    source: the table has two meanings of h_ef; c_cr,sp takes the larger, h_nom
    where: *tension_anchor
    rows: temperature
    values:
      tau_Rk_ucr: {I: 12, II: 10, III: 8.5}
      tau_Rk_cr: {I: 7, II: 5.5, III: 5}
      c_cr_sp: '= max(min(4.6 * product.h_nom - 1.8 * h, 2.26 * product.h_nom), product.h_nom)'
      h_min_sp: '= h / product.h_nom > 1.3 ? min(h, 2 * product.h_nom) : h_min'
  - table: Table C13, cracked concrete
    where: *tension_anchor
    when: cracked
    rows: temperature
    values:
      slip_0: {I: 0.11, II: 0.15, III: 0.20}
      slip_inf: {I: 0.16, II: 0.22, III: 0.29}
  - table: Tables C13 and C14
    where: *tension_anchor
    columns: {size: *hza}
    rows: temperature
    values:
      slip_0:
        I:   [0.03, 0.04, 0.06, 0.07, 0.08]
        II:  [0.05, 0.06, 0.08, 0.10, 0.11]
        III: [0.06, 0.08, 0.10, 0.12, 0.14]
      slip_inf:
        I:   unknown   # illegible
        II:  [0.06, 0.09, 0.14, 0.14, 0.15]
        III: [0.07, 0.09, 0.14, 0.14, 0.16]
      delta_V0 [mm/kN]:    [0.05, 0.04, 0.04, 0.03, 0.03]
      delta_V_inf [mm/kN]: [0.08, 0.06, 0.06, 0.05, 0.05]
  - table: Tables B1, C23 and C24
    where: *tension_anchor
    columns: {size: *hza}
    values:
      for_seismic: true
      category: C1
      delta_N_C1: 1.3
      delta_V_C1: [3.8, 4.4, 5.0, 5.6, 6.1]
  - table: Tables C21 and C22
    where: *tension_anchor
    when: seismic_category != "C2"
    columns: {size: *hza}
    rows: element
    values:
      N_Rk_s_eq [kN]:
        hza:   [46,  86, 135, 194, 253]
        hza-r: [62, 111, 173, 248,   -]
      V_Rk_s_eq [kN]:
        hza:   [16,  30,  47,  68,  88]
        # The reprint reads 124 for M24, the static value, where every other is 0.7 of it.
        hza-r: [22,  39,  60, unknown, -]
  - table: Table C21
    where: *tension_anchor
    when: seismic_category != "C2"
    rows: temperature
    values:
      tau_Rk_eq: {I: 6.1, II: 4.8, III: 4.4}

gaps:
  tau_Rk_cr: illegible for the 10 mm bar in temperature range I
  A_5: the assessment gives none for rebar and tension anchors
  V_Rk_s_eq: in doubt for the 32 mm bar and the HZA-R M24
  seismic_displacements: not assessed for commercial rods, and one is illegible for M20

rules:
  - id: product.h_nom
    title: Depth of the hole of a tension anchor
    clause: ETA-12/0084 Tables B4 and B5
    unit: mm
    needs: [h_ef, product.l_e]
    expr: h_ef + product.l_e
    assumption: >-
      h_ef is the bonded length, and the hole is {product.l_e} deeper. The cone is taken from h_ef too, though the assessment
      allows the whole depth

checks:
  - id: scope.hy200
    amends: scope.product
    title: Further limits of the assessment
    clause: ETA-12/0084
    needs: [product.in_earthquake, stand_off, t_grout]
    out_of_scope:
      - when: product.in_earthquake and (stand_off > 0 or t_grout > 0)
        reason: a stand-off or a grout layer is not assessed for seismic loads; set the plate on the concrete
        clause: ETA-12/0084 Annex B2

maker: Hilti
title: HIT-RE 500 V3 injection mortar with threaded rods
assessment: ETA-16/0143
date: 2019-05-14
source: an abridged extract of the assessment's Tables B1 and C1, and a copy of Hilti's manual of 2020 for the steel
warning: The values are second-hand, and the product has been succeeded by HIT-RE 500 V4
codes: [en1992-4]

options:
  size: {title: Thread, choices: &sizes [M8, M10, M12, M16, M20, M24, M27, M30]}
  steel: {title: Steel grade, choices: [5.8, 8.8, A4], default: 5.8}
  temperature:
    title: Temperature range in service
    choices:
      I: up to 24 °C for long and 40 °C for short periods
      II: up to 43 °C for long and 70 °C for short periods
    default: I
    condition: true
  hole:
    title: The hole
    choices: {hammer: "hammer drilled, dry or wet", diamond: diamond cored, flooded: "hammer drilled, and full of water"}
    default: hammer
    condition: true
  life: {title: Working life in years, choices: [50, 100], default: 50, condition: true}

offered:
  - {life: 50}
  - {life: 100, hole: hammer, temperature: I}

quantities:
  d_0: {title: Diameter of the drill bit, unit: mm}
  W_el: {title: Section modulus of the thread, unit: mm3}

tables:
  - table: intended use
    source: the classes are those for which the assessment gives ψ_c
    values: {type: bonded, f_ck_min: 20, f_ck_max: 50}
  - table: Table B1
    source: the extract may have lost a floor of 100 mm on h_min, so that is kept
    columns: {size: *sizes}
    values:
      d:        [  8,  10,  12,  16,  20,  24,  27,  30]
      d_nom:    [  8,  10,  12,  16,  20,  24,  27,  30]
      d_0:      [ 10,  12,  14,  18,  22,  28,  30,  35]
      h_ef_min: [ 60,  60,  70,  80,  90,  96, 108, 120]
      h_ef_max: [160, 200, 240, 320, 400, 480, 540, 600]
      d_f_max:  [  9,  12,  14,  18,  22,  26,  30,  33]
      s_min:    [ 40,  50,  60,  75,  90, 115, 120, 140]
      c_min:    [ 40,  45,  45,  50,  55,  60,  75,  80]
      h_min: '= d <= 12 ? max(h_ef + 30, 100) : h_ef + 2 * product.d_0'
  - table: steel in Hilti's manual
    columns: {size: *sizes}
    rows: steel
    values:
      A_s:  [36.6,   58, 84.3, 157, 245, 353,  459,  561]
      W_el: [31.2, 62.3,  109, 277, 541, 935, 1387, 1874]
      f_uk:
        5.8: 500
        8.8: 800
        A4: [700, 700, 700, 700, 700, 700, 500, 500]
      f_yk:
        5.8: 400
        8.8: 640
        A4: [450, 450, 450, 450, 450, 450, 210, 210]
      V0_Rk_s [kN]:
        5.8: [ 9, 15, 21, 39, 61,  88, 115, 140]
        8.8: [15, 23, 34, 63, 98, 141, 184, 224]
        A4:  [13, 20, 30, 55, 86, 124, 115, 140]
      material: {"5.8, 8.8": carbon, A4: A4}
      N_Rk_s: = A_s * f_uk
      M0_Rk_s: = 1.2 * product.W_el * f_uk
      k7: = product.least_k7
  - table: Table C1
    source: a class between two that are listed takes the lower one's ψ_c; the table for shear is not in the extract
    values:
      psi_c: '= f_cylinder >= 50 ? 1.09 : f_cylinder >= 40 ? 1.07 : f_cylinder >= 30 ? 1.04 : 1'
      k_cr_N: 7.7
      k_ucr_N: 11.0
      c_cr_N: = 1.5 * h_ef
      c_cr_sp: '= h / h_ef >= 2 ? h_ef : h / h_ef > 1.3 ? 4.6 * h_ef - 1.8 * h : 2.26 * h_ef'
      h_min_sp: '= h / h_ef >= 2 ? 2 * h_ef : h / h_ef > 1.3 ? h : h_min'
      k8: = product.least_k8
  - table: Table C1, sustained load
    where: {life: 50}
    rows: temperature
    values:
      psi0_sus: {I: 0.88, II: 0.70}
  - table: Table C1, hammer drilled
    where: {hole: hammer}
    columns: {size: *sizes}
    rows: temperature
    values:
      tau_Rk_ucr:
        I:  [19, 18, 18, 17, 16, 15, 15, 14]
        II: [14, 14, 14, 13, 12, 12, 11, 11]
      gamma_inst: 1.0
      for_cracked: true
  - table: Table C1, hammer drilled, 50 years
    where: {hole: hammer, life: 50}
    columns: {size: *sizes}
    rows: temperature
    values:
      tau_Rk_cr:
        I:  [7.5, 8, 9.5, 9.5, 9.5, 8.5, 9, 8.5]
        II: [  6, 7, 7.5, 7.5, 7.5,   7, 7, 6.5]
  - table: Table C1, hammer drilled, 100 years
    where: {life: 100}
    columns: {size: *sizes}
    values:
      tau_Rk_cr: [5.5, 6.5, 7, 6.5, 6.5, 6, 6, 5.5]
  - table: Table C1, diamond cored
    where: {hole: diamond}
    columns: {size: *sizes}
    rows: temperature
    values:
      tau_Rk_ucr:
        I:  [13,  13,  13,  13, 12, 12, 12, 12]
        II: [10, 9.5, 9.5, 9.5,  9,  9,  9,  9]
      gamma_inst: = product.gamma_inst_cored
  - table: Table C1, flooded
    where: {hole: flooded}
    columns: {size: *sizes}
    rows: temperature
    values:
      tau_Rk_ucr:
        I:  [16, 16, 15, 15, 14, 13,  12,  12]
        II: [12, 12, 12, 11, 10, 10, 9.5, 9.5]
      gamma_inst: 1.4

gaps:
  displacements: not in the sources

rules:
  - id: product.gamma_inst_cored
    title: Factor for the sensitivity to installation in a cored hole
    clause: ETA-16/0143 Table C1
    needs: []
    expr: 1.4
    assumption: γ_inst is 1.4, the larger of the assessment's two values for cored holes, since the source has lost their sizes
    examples: [{expect: 1.4}]

maker: Peikko
title: HPM L cast-in headed anchor bolt
assessment: ETA-02/0006
date: 2024-06
source: two notes by one author that transcribe Peikko's manual of that date; the assessment's own tables were not seen
warning: The date is that of Peikko's manual
codes: [en1992-4]

options:
  size: {title: Thread, choices: &sizes [16, 20, 24, 30, 39]}

quantities:
  d_bar: {title: Diameter of the ribbed bar, unit: mm}

tables:
  - table: intended use
    source: the classes assessed were not seen, so this catalogue keeps to the usual C20/25 to C50/60
    values: {type: headed, f_ck_min: 20, f_ck_max: 50, for_cracked: true}
  - table: dimensions
    source: h_min allows for 85 mm of cover
    columns: {size: *sizes}
    values:
      d:     [ 16,  20,  24,  30,  39]
      A_s:   [157, 245, 352, 561, 976]
      d_bar: [ 16,  20,  25,  32,  40]
      h_ef:  [165, 223, 287, 335, 502]
      d_h:   [ 38,  46,  55,  70,  90]
      t_h:   [ 10,  12,  13,  15,  18]
      c_min: [ 50,  70,  70, 100, 130]
      s_min: [ 80, 100, 100, 130, 150]
      h_min: [260, 320, 385, 435, 605]
      A_h: = pi / 4 * (d_h ** 2 - product.d_bar ** 2)
  - table: resistance in tension
    columns: {size: *sizes}
    values:
      N_Rk_s [kN]:     [ 86.2, 134.6, 193.9, 308.3,  536.7]
      gamma_Ms_N: 1.4
      N_Rk_p_cr [kN]:  [140.0, 202.2, 282.7, 456.6,  765.8]
      N_Rk_p_ucr [kN]: [195.9, 283.0, 395.8, 639.3, 1072.1]
      psi_c: = min(f_cylinder, 50) / 20
      k_cr_N: 8.9
      k_ucr_N: 12.7
      c_cr_N: = 1.5 * h_ef
      c_cr_sp: = 1.5 * h_ef
      gamma_inst: 1.0
  - table: resistance in shear
    columns: {size: *sizes}
    values:
      V0_Rk_s [kN]: [43.1, 67.3, 96.9, 154.2, 268.3]
      M0_Rk_s [Nm]: [ 183,  356,  616,  1236,  2837]
      gamma_Ms_V: 1.5
      k7: 1.0
      k8: 2.0
      k11: = 2 / 3

gaps:
  displacements: not in the sources

checks:
  - id: scope.hpm
    amends: scope.product
    title: Reinforcement against splitting
    clause: ETA-02/0006
    needs: [splitting_reinforcement]
    out_of_scope:
      when: not splitting_reinforcement
      reason: "the bolt needs reinforcement against splitting; if the member has it, say concrete.splitting_reinforcement: true"

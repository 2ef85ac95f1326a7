maker: Hilti
title: HAC anchor channel with HBC-C bolts
section: channel
assessment: ETA-11/0006
date: 2016
source: the handbook's examples for the HAC-40, and Hilti's North American guide; the assessment's own tables were not seen
warning: Only the HAC-40 has its resistances here, and only for cracked concrete
codes: [en1992-4]

options:
  size: {title: Profile, choices: &sizes [40, 50, 60, 70]}
  bolt: {title: Channel bolt, choices: {M12 8.8: HBC-C 8.8F}}

tables:
  - table: intended use
    source: the classes assessed were not seen, so this catalogue keeps to the usual C20/25 to C50/60
    values: {f_ck_min: 20, f_ck_max: 50, for_cracked: true}
  - table: dimensions
    assessment: Hilti's North American guide to anchor channels
    source: the handbook has the same h_ef, b_ch, I_y and A_h for the HAC-40
    columns: {size: *sizes}
    values:
      h_ef:  [   91,   106,   148,   175]
      b_ch:  [ 40.9,  41.9,  43.4,  45.4]
      I_y:   [21463, 33125, 57930, 95457]
      A_h:   [  209,   258,   258,   356]
      c_min: [   50,    50,    75,    75]
      h_min: [  105,   125,   168,   196]
      s_min: 100
      s_max: 250
  - table: Table 1
    source: handbook example 2.18
    where: {size: 40}
    values: {h_ch: 28}
  - table: Tables 12 and 13
    source: handbook example 2.6
    where: {size: 40}
    values:
      N_Rk_s_a [kN]: 33.1
      gamma_Ms_a_N: 1.8
      N_Rk_s_c [kN]: 25
      N0_Rk_s_l [kN]: 25
      M_Rk_s_flex [Nm]: 1136
  - table: Table 14
    source: handbook examples 2.9 and 2.11
    columns: {size: *sizes}
    values:
      k_cr_N: [8, unknown, unknown, unknown]
      k_ucr_N: unknown
      c_cr_sp: [273, -, -, -]
  - table: Table 16
    source: handbook example 2.15
    where: {size: 40}
    values:
      V0_Rk_s_l [kN]: 34.9
      V_Rk_s_a [kN]: 39.6
      gamma_Ms_a_V: 1.5
      V_Rk_s_c [kN]: 39.6
  - table: Table 18
    source: handbook examples 2.16
    where: {size: 40}
    values: {k8: 2, k_cr_V: 7.5}
  - table: Table 22
    source: handbook examples 2.6 and 2.15
    values:
      d: 12
      N_Rk_s [kN]: 67.4
      gamma_Ms_N: 1.5
      V_Rk_s [kN]: 33.7
      gamma_Ms_V: 1.25

gaps:
  N_Rk_s_a: &unseen the sources have it only for the HAC-40
  N_Rk_s_c: *unseen
  N0_Rk_s_l: *unseen
  M_Rk_s_flex: *unseen
  V_Rk_s_a: *unseen
  V_Rk_s_c: *unseen
  V0_Rk_s_l: *unseen
  c_cr_sp: *unseen
  k8: *unseen
  k_cr_N: *unseen
  M0_Rk_s: &other not in the sources
  k_ucr_N: *other
  displacements: *other

maker: Hilti
title: HST4 expansion anchor, zinc plated, in hammer-drilled holes
assessment: ETA-21/0878
date: 2025-10-09
source: one program that transcribes the assessment; its own tables were not seen
codes: [en1992-4]

options:
  size: {title: Thread, choices: &sizes [M8, M10, M12, M16, M20]}

tables:
  - table: intended use
    source: the classes assessed were not seen, so this catalogue keeps to the usual C20/25 to C50/60
    values: {type: torque-expansion, f_ck_min: 20, f_ck_max: 50, for_cracked: true, material: carbon}
  - table: stress areas
    assessment: ISO 898-1
    source: of the thread, for the anchors' stiffness; the bolt is weaker at its neck
    columns: {size: *sizes}
    values:
      A_s: [36.6, 58.0, 84.3, 157, 245]
  - table: area in fire
    source: there the area decides the resistance, and that of the neck was not seen
    when: situation == "fire"
    values: {A_s: unknown}
  - table: installation parameters
    columns: {size: *sizes}
    values:
      d:        [ 8,  10,  12,  16,  20]
      h_ef_min: [30,  30,  40,  65, 101]
      h_ef_max: [90, 100, 125, 160, 180]
      s_min:    [35,  40,  50,  65,  90]
      c_min:    [40,  45,  55,  65,  80]
      h_min: ['= max(80, 1.5 * h_ef)', '= max(80, 1.5 * h_ef)', '= max(100, 1.5 * h_ef)', '= max(120, 1.5 * h_ef)', = h_ef + 59]
  - table: resistance in tension
    columns: {size: *sizes}
    unusual: {N_Rk_p_cr: &lower the transcription has the M20 below the M16, N_Rk_p_ucr: *lower}
    values:
      N_Rk_s [kN]:     [21.0, 32.5, 46.0, 75.0, 124.2]
      gamma_Ms_N: 1.4
      N_Rk_p_cr [kN]:  [  12,   19,   28,   38,    35]
      N_Rk_p_ucr [kN]: [  19,   30,   42,   55,  49.9]
      psi_c: = min(sqrt(f_cylinder / 20), 1.58)
      k_cr_N:          [ 7.7,  8.9,  8.9,  8.9,   7.7]
      k_ucr_N:         [11.0, 11.8, 12.7, 12.7,  11.0]
      gamma_inst: 1.0
  - table: splitting
    source: an upper bound that the transcription takes in place of the assessment's formula
    values:
      c_cr_sp: = 1.9 * h_ef
  - table: resistance in shear
    columns: {size: *sizes}
    empirical: true
    values:
      V0_Rk_s: [16.3 kN, 24.8 kN, '= min(0.166 * h_ef + 27.49, 37.4) * kN', 62.9 kN, 83.9 kN]
      gamma_Ms_V: 1.25
      M0_Rk_s [Nm]: [31, 63, 110, 247, 457]
      k8: ['= h_ef < 40 ? 2.05 : 2.76', '= h_ef < 40 ? 1.86 : 2.00', '= h_ef < 50 ? 2.5 : 2.74', 3.0, 3.2]

gaps:
  displacements: not in the sources

checks:
  - id: scope.hst4
    amends: scope.product
    title: The assessment's least splitting area
    clause: ETA-21/0878
    needs: [c_cr_sp, c_nearest]
    out_of_scope:
      when: c_nearest < c_cr_sp
      reason: >-
        an edge is nearer than {c_cr_sp}, where the assessment also asks for a least area that this catalogue lacks; move the
        anchors from the edge, or take another product

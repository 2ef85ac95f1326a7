id: uk
kind: annex
title: United Kingdom, NA to BS EN 1992-4
source: >-
  At second hand, since the annex itself was not read: one source reports that it adopts the recommended values of
  4.4.1 (2), 4.4.2.2 (2), 4.4.2.3, 4.4.2.4, 4.7 (2), C.2 (2) and D.2 (2), and is silent on C.4.4 (1) and (3).
  The values of EN 1992-1-1 for the bond of bars are not confirmed
extends: en1992-4

confirms: [
  gamma_ind_concrete, gamma_ind_other, gamma_F_fat,                                           # 4.4.1 (2)
  gamma_c, gamma_Msp, gamma_Mp, gamma_Ms_re, gamma_Ms_ca, gamma_Ms_l, gamma_Ms_flex,          # 4.4.2.2 (2)
  gamma_Ms_N_min, gamma_Ms_N_code, gamma_Ms_V_min, gamma_Ms_V_high_strength, gamma_Ms_V_code,
  gamma_Ms_fat, gamma_Mc_fat, gamma_Msp_fat, gamma_Mp_fat,                                    # 4.4.2.3
  gamma_M_service,                                                                            # 4.4.2.4
  sigma_adm,                                                                                  # 4.7 (2)
  category_required,                                                                          # C.2 (2)
  gamma_M_fi]                                                                                 # D.2 (2)

rules:
  - id: alpha_cc
    replaces: true
    clause: NA to BS EN 1992-1-1, 3.1.6 (1)
    source: recalled only; it can only lower a resistance
    expr: 0.85
    assumption: α_cc = 0.85 under the plate is recalled from the annex to EN 1992-1-1, and is not confirmed
    examples:
      - {given: {}, expect: 0.85}

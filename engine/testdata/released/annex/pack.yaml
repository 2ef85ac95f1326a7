id: "annex"
kind: annex
title: A draft national annex
source: a draft, with no published source yet
warning: This annex is a draft
extends: en1992-4

# Each parameter below falls back on the recommended value, and results say so, until you decide it:
#   to adopt the recommended value, remove the # before its name under confirms;
#   to set another, remove the # before its block under rules, and change clause, source and expr.
# An expression works in N, mm and MPa, and may call the recommended value base: 1.1 * base.
# check rules ID describes any name in one. Then run check lint and check diff on this folder.

confirms:
#  - gamma_ind_concrete         # 4.4.1 (2)
#  - gamma_ind_other            # 4.4.1 (2)
#  - gamma_F_fat                # 4.4.1 (2)
#  - gamma_Ms_ca                # 4.4.2.2 (2)
#  - gamma_Ms_l                 # 4.4.2.2 (2)
#  - gamma_Ms_flex              # 4.4.2.2 (2)
#  - gamma_c                    # 4.4.2.2 (2)
#  - gamma_Msp                  # 4.4.2.2 (2)
#  - gamma_Mp                   # 4.4.2.2 (2)
#  - gamma_Ms_N_min             # 4.4.2.2 (2)
#  - gamma_Ms_N_code            # 4.4.2.2 (2)
#  - gamma_Ms_V_min             # 4.4.2.2 (2)
#  - gamma_Ms_V_high_strength   # 4.4.2.2 (2)
#  - gamma_Ms_V_code            # 4.4.2.2 (2)
#  - gamma_Ms_re                # 4.4.2.2 (2)
#  - gamma_Ms_fat               # 4.4.2.3
#  - gamma_Mc_fat               # 4.4.2.3
#  - gamma_Msp_fat              # 4.4.2.3
#  - gamma_Mp_fat               # 4.4.2.3
#  - gamma_M_service            # 4.4.2.4
#  - sigma_adm                  # 4.7 (2)
#  - category_required          # C.2 (2)
#  - F_a                        # C.4.4 (1)
#  - F_va                       # C.4.4 (3)
#  - gamma_M_fi                 # D.2 (2)
#  - gamma_c_bond               # EN 1992-1-1, 2.4.2.4
#  - alpha_ct                   # EN 1992-1-1, 3.1.6 (2)

rules:

  # 4.4.1 (2): Partial factor for indirect actions, in concrete failure
  # Recommended in 4.4.1 (2):
  #   = 1.2
#  - id: gamma_ind_concrete
#    replaces: true
#    clause: NA to 4.4.1 (2)
#    source: not stated
#    expr: '1.2'

  # 4.4.1 (2): Partial factor for indirect actions, in other modes of failure
  # Recommended in 4.4.1 (2):
  #   = 1.0
#  - id: gamma_ind_other
#    replaces: true
#    clause: NA to 4.4.1 (2)
#    source: not stated
#    expr: '1.0'

  # 4.4.1 (2): Partial factor for fatigue actions
  # Recommended in 4.4.1 (2):
  #   = 1.0
#  - id: gamma_F_fat
#    replaces: true
#    clause: NA to 4.4.1 (2)
#    source: not stated
#    expr: '1.0'

  # 4.4.2.2 (2): Partial factor for the connection of anchor and channel
  # Recommended in Table 4.1:
  #   = accidental ? 1.6 : 1.8
#  - id: gamma_Ms_ca
#    replaces: true
#    clause: NA to 4.4.2.2 (2)
#    source: not stated
#    expr: 'accidental ? 1.6 : 1.8'

  # 4.4.2.2 (2): Partial factor for the channel's lips
  # Recommended in Table 4.1:
  #   = accidental ? 1.6 : 1.8
#  - id: gamma_Ms_l
#    replaces: true
#    clause: NA to 4.4.2.2 (2)
#    source: not stated
#    expr: 'accidental ? 1.6 : 1.8'

  # 4.4.2.2 (2): Partial factor for bending of the channel
  # Recommended in Table 4.1:
  #   = accidental ? 1.0 : 1.15
#  - id: gamma_Ms_flex
#    replaces: true
#    clause: NA to 4.4.2.2 (2)
#    source: not stated
#    expr: 'accidental ? 1.0 : 1.15'

  # 4.4.2.2 (2): Partial factor for concrete
  # Recommended in Table 4.1:
  #   = accidental ? 1.2 : 1.5
#  - id: gamma_c
#    replaces: true
#    clause: NA to 4.4.2.2 (2)
#    source: not stated
#    expr: 'accidental ? 1.2 : 1.5'

  # 4.4.2.2 (2): Partial factor for splitting
  # Recommended in Table 4.1:
  #   = gamma_Mc
#  - id: gamma_Msp
#    replaces: true
#    clause: NA to 4.4.2.2 (2)
#    source: not stated
#    expr: 'gamma_Mc'

  # 4.4.2.2 (2): Partial factor for pull-out and bond
  # Recommended in Table 4.1:
  #   = gamma_Mc
#  - id: gamma_Mp
#    replaces: true
#    clause: NA to 4.4.2.2 (2)
#    source: not stated
#    expr: 'gamma_Mc'

  # 4.4.2.2 (2): Least partial factor for steel in tension
  # Recommended in Table 4.1:
  #   = accidental ? 1.25 : 1.4
#  - id: gamma_Ms_N_min
#    replaces: true
#    clause: NA to 4.4.2.2 (2)
#    source: not stated
#    expr: 'accidental ? 1.25 : 1.4'

  # 4.4.2.2 (2): The code's partial factor for steel in tension
  # Recommended in Table 4.1:
  #   = max((accidental ? 1.05 : 1.2) * f_uk / f_yk, gamma_Ms_N_min)
#  - id: gamma_Ms_N_code
#    replaces: true
#    clause: NA to 4.4.2.2 (2)
#    source: not stated
#    expr: 'max((accidental ? 1.05 : 1.2) * f_uk / f_yk, gamma_Ms_N_min)'

  # 4.4.2.2 (2): Least partial factor for steel in shear
  # Recommended in Table 4.1:
  #   = 1.25
#  - id: gamma_Ms_V_min
#    replaces: true
#    clause: NA to 4.4.2.2 (2)
#    source: not stated
#    expr: '1.25'

  # 4.4.2.2 (2): Partial factor for high-strength steel in shear
  # Recommended in Table 4.1:
  #   = accidental ? 1.3 : 1.5
#  - id: gamma_Ms_V_high_strength
#    replaces: true
#    clause: NA to 4.4.2.2 (2)
#    source: not stated
#    expr: 'accidental ? 1.3 : 1.5'

  # 4.4.2.2 (2): The code's partial factor for steel in shear
  # Recommended in Table 4.1:
  #   = mild_steel ? max(f_uk / f_yk, gamma_Ms_V_min) : gamma_Ms_V_high_strength
#  - id: gamma_Ms_V_code
#    replaces: true
#    clause: NA to 4.4.2.2 (2)
#    source: not stated
#    expr: 'mild_steel ? max(f_uk / f_yk, gamma_Ms_V_min) : gamma_Ms_V_high_strength'

  # 4.4.2.2 (2): Partial factor for reinforcement
  # Recommended in Table 4.1:
  #   = accidental ? 1.0 : 1.15
#  - id: gamma_Ms_re
#    replaces: true
#    clause: NA to 4.4.2.2 (2)
#    source: not stated
#    expr: 'accidental ? 1.0 : 1.15'

  # 4.4.2.3: Partial factor for steel under fatigue
  # Recommended in 4.4.2.3:
  #   = 1.35
#  - id: gamma_Ms_fat
#    replaces: true
#    clause: NA to 4.4.2.3
#    source: not stated
#    expr: '1.35'

  # 4.4.2.3: Partial factor for concrete failure under fatigue
  # Recommended in 4.4.2.3:
  #   = 1.5 * gamma_inst
#  - id: gamma_Mc_fat
#    replaces: true
#    clause: NA to 4.4.2.3
#    source: not stated
#    expr: '1.5 * gamma_inst'

  # 4.4.2.3: Partial factor for splitting under fatigue
  # Recommended in 4.4.2.3:
  #   = gamma_Mc_fat
#  - id: gamma_Msp_fat
#    replaces: true
#    clause: NA to 4.4.2.3
#    source: not stated
#    expr: 'gamma_Mc_fat'

  # 4.4.2.3: Partial factor for pull-out under fatigue
  # Recommended in 4.4.2.3:
  #   = gamma_Mc_fat
#  - id: gamma_Mp_fat
#    replaces: true
#    clause: NA to 4.4.2.3
#    source: not stated
#    expr: 'gamma_Mc_fat'

  # 4.4.2.4: Partial factor at the serviceability limit state
  # Recommended in 4.4.2.4:
  #   = 1.0
#  - id: gamma_M_service
#    replaces: true
#    clause: NA to 4.4.2.4
#    source: not stated
#    expr: '1.0'

  # 4.7 (2): Tensile stress up to which concrete counts as uncracked
  # Recommended in 4.7 (2), in MPa:
  #   = 0
#  - id: sigma_adm
#    replaces: true
#    clause: NA to 4.7 (2)
#    source: not stated
#    expr: '0'

  # C.2 (2): Category that the code requires, as far as the design's data decide it
  # Recommended in C.2 (2):
  #   missing if not given(category_stated) and not given(a_g)
  #   = not given(a_g) or given(category_stated) and category_stated == "C2" ? "none" : category_of_site
#  - id: category_required
#    replaces: true
#    clause: NA to C.2 (2)
#    source: not stated
#    expr: 'not given(a_g) or given(category_stated) and category_stated == "C2" ? "none" : category_of_site'

  # C.4.4 (1): Horizontal seismic force on the element
  # Recommended in C.4.4 (1), in N:
  #   with S_element = S_a
  #   = F_element
#  - id: F_a
#    replaces: true
#    clause: NA to C.4.4 (1)
#    source: not stated
#    expr: 'F_element'

  # C.4.4 (3): Vertical seismic force on the element
  # Recommended in C.4.4 (3), in N:
  #   with S_element = S_Va
  #   = F_element
#  - id: F_va
#    replaces: true
#    clause: NA to C.4.4 (3)
#    source: not stated
#    expr: 'F_element'

  # D.2 (2): Partial factor for materials in fire
  # Recommended in D.2 (2):
  #   = 1.0
#  - id: gamma_M_fi
#    replaces: true
#    clause: NA to D.2 (2)
#    source: not stated
#    expr: '1.0'

  # EN 1992-1-1, 2.4.2.4: Partial factor for concrete in the bond of bars
  # Recommended in EN 1992-1-1, 2.4.2.4:
  #   = gamma_c
#  - id: gamma_c_bond
#    replaces: true
#    clause: NA to EN 1992-1-1, 2.4.2.4
#    source: not stated
#    expr: 'gamma_c'

  # EN 1992-1-1, 3.1.6 (2): Factor for long-term effects on the tensile strength
  # Recommended in EN 1992-1-1, 3.1.6 (2):
  #   = 1.0
#  - id: alpha_ct
#    replaces: true
#    clause: NA to EN 1992-1-1, 3.1.6 (2)
#    source: not stated
#    expr: '1.0'

# One product family. A design gives its id as fastener.product, whatever this file is called.
# Every figure here is a placeholder: put your assessment's in its place, then remove the warning.
id: VENDOR-anchor
maker: VENDOR
title: Expansion anchor
assessment: ETA-00/0000
date: 2000-01-01
warning: Its figures are placeholders, not those of any product
# The codes that the figures are for. Under any other, a design is out of scope.
codes: [en1992-4]

# What a design chooses beside `product`. Add others, such as steel or temperature, in the same way.
options:
  size: {title: Thread, choices: &sizes [M10, M12, M16]}

# One entry for each table of the assessment; a trace cites `table`. `check rules fastener.` explains the keys.
# A row has one value for all columns or one for each, with - where there is none. Forces and moments state their unit.
# A value that starts with = is an expression in N, mm and MPa.
tables:
  - table: Annex B1
    values:
      type: torque-expansion
      # A design outside these limits never passes. for_seismic, for_fatigue and for_fire are false unless stated.
      f_ck_min: 20
      f_ck_max: 50
      for_cracked: true

  - table: Table B1
    columns: {size: *sizes}
    values:
      d:        [ 10,   12,  16]
      A_s:      [ 58, 84.3, 157]
      h_ef_min: [ 50,   60,  80]   # for one fixed embedment, give h_ef instead
      h_ef_max: [100,  120, 160]
      s_min:    [ 50,   60,  80]
      c_min:    [ 55,   65,  85]
      h_min: = max(1.5 * h_ef, 100)

  - table: Table C1
    columns: {size: *sizes}
    values:
      N_Rk_s [kN]:     [28, 42, 70]
      gamma_Ms_N: 1.5
      N_Rk_p_cr [kN]:  [ 9, 15, 24]
      N_Rk_p_ucr [kN]: [15, 21, 36]
      psi_c: = sqrt(min(f_cylinder, 50) / 20)
      gamma_inst: 1.0
      k_cr_N: 7.7
      k_ucr_N: 11.0
      c_cr_N: = 1.5 * h_ef
      c_cr_sp: = 2 * h_ef
      N0_Rk_sp [kN]:   [ 9, 15, 24]

  - table: Table C2
    columns: {size: *sizes}
    values:
      V0_Rk_s [kN]: [20, 30,  50]
      M0_Rk_s [Nm]: [50, 90, 200]
      gamma_Ms_V: 1.25
      k7: 1.0
      k8: 2.0

# What EN 1992-4 Annex E asks for and the catalogue knowingly lacks. `check lint` reports anything else that is missing.
gaps:
  displacements: not entered yet

# The product's own inputs, rules and checks. They apply only to designs that choose it.
# Start a new id with `product.`, which no code uses.
inputs:
  - id: product.drilling
    key: fastener.drilling
    title: How the hole is drilled
    choices: [hammer, diamond]
    default: hammer

rules:
  - id: N_Rk_p
    replaces: true   # `base` is then the code's own value
    clause: ETA-00/0000 Table C1, note 1
    expr: '(product.drilling == "diamond" ? 0.8 : 1) * base'
    examples:
      - {given: {product.drilling: diamond, fastener_type: torque-expansion, N_Rk_p_product: 15 kN}, expect: 12 kN}

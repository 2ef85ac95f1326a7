id: dk
kind: annex
title: Denmark, DS/EN 1992-4 DK NA:2024
source: >-
  At second hand, since the annex itself was not read: the Danish checker github.com/simonhansen8/Befaestning-i-beton
  and the PROFIS Engineering 3.1.38 reports that it transcribes. Its choices for actions, fatigue, serviceability and
  Annexes C and D were not found
extends: en1992-4
confirms: [gamma_Msp, gamma_Mp, gamma_Ms_V_code, sigma_adm, alpha_ct]

inputs:
  - {id: control, key: concrete.control, title: Level of control on site, clause: Table 4.1 DK NA, type: text,
     choices: [normal, relaxed], default: normal, ignorable: true}

rules:
  - id: exceptional
    title: The column for accidental and seismic situations applies
    phrase: [the situation is accidental or seismic, none]
    clause: Table 4.1 DK NA
    needs: [accidental, seismic_design]
    expr: accidental or seismic_design  # at very low seismicity, 9.1 (2) takes the persistent column

  - id: gamma_3
    title: Factor for the level of control
    clause: Table 4.1 DK NA
    source: two second-hand sources; the checker does not allow 0.95 for fastenings
    needs: [control]
    expr: '{"normal": 1.0, "relaxed": 1.1}[control]'

  - id: gamma_c
    replaces: true
    clause: Table 4.1 DK NA
    source: two second-hand sources
    needs: [exceptional, gamma_3]
    expr: 'exceptional ? 1.0 : 1.45 * gamma_3'

  - id: gamma_c_bond
    replaces: true
    clause: DS/EN 1992-1-1 DK NA:2024, 2.4.2.4
    source: two second-hand sources, for concrete in tension
    needs: [accidental, gamma_3, situation]
    expr: 'accidental ? 1.0 : 1.7 * gamma_3'
    assumption: {when: situation == "seismic", text: "The bond of bars keeps the persistent factor, since no seismic one was found"}

  - id: gamma_Ms_re
    replaces: true
    clause: Table 4.1 DK NA
    source: two second-hand sources for 1.2, one for 1.0
    needs: [exceptional, gamma_3]
    expr: 'exceptional ? 1.0 : 1.2 * gamma_3'

  - id: gamma_Ms_N_min
    replaces: true
    clause: Table 4.1 DK NA
    source: two second-hand sources for 1.5, one for 1.35
    needs: [exceptional]
    expr: 'exceptional ? 1.35 : 1.5'

  - id: gamma_Ms_N_code
    replaces: true
    clause: Table 4.1 DK NA
    source: one second-hand source
    needs: [exceptional]
    with: {accidental: exceptional}  # the recommended formula, with seismic loads in the accidental column
    expr: base

  - id: gamma_Ms_V_min
    replaces: true
    clause: Table 4.1 DK NA
    source: two second-hand sources, one for the accidental and seismic column
    expr: 1.35

  - id: gamma_Ms_V_high_strength
    replaces: true
    clause: Table 4.1 DK NA
    source: two second-hand sources for 1.65, one for 1.45
    needs: [exceptional]
    expr: 'exceptional ? 1.45 : 1.65'

  - id: gamma_Ms_ca
    replaces: true
    clause: Table 4.1 DK NA
    source: one second-hand source
    needs: [exceptional]
    expr: 'exceptional ? 1.75 : 2.0'

  - id: gamma_Ms_l
    replaces: true
    clause: Table 4.1 DK NA
    source: one second-hand source
    needs: [exceptional]
    expr: 'exceptional ? 1.75 : 2.0'

  - id: gamma_Ms_flex
    replaces: true
    clause: Table 4.1 DK NA
    source: one second-hand source
    needs: [exceptional]
    expr: 'exceptional ? 1.0 : 1.25'

  - id: gamma_M0
    replaces: true
    clause: DS/EN 1993-1-1 DK NA, 6.1 (1)
    source: recalled only; it can only lower a resistance
    needs: [exceptional, gamma_3]
    expr: 'exceptional ? 1.0 : 1.1 * gamma_3'
    assumption: γ_M0 of the plate is recalled from the annex to EN 1993-1-1, and is not confirmed
    examples:
      - {given: {exceptional: false, gamma_3: 1.1}, expect: 1.21}
      - {given: {exceptional: true}, expect: 1}

id: it
kind: annex
title: Italy, the seismic category of NTC 2018
source: >-
  Norme tecniche per le costruzioni (2018), 11.4.1, at second hand from fischer Italia's technical FAQ. No Italian annex
  to EN 1992-4 was read, so every other parameter falls back on the recommended value
extends: en1992-4

rules:
  # An amendment, so that the category of a non-structural fastening is still seen to fall back on Table C.1.
  - id: category_structural
    title: A structural fastening needs category C2, whatever the seismicity
    clause: NTC 2018, 11.4.1
    source: one second-hand source
    amends: category_required
    needs: [structural]
    when: structural
    expr: '"C2"'

  - id: alpha_cc
    replaces: true
    clause: NTC 2018, 4.1.2.1.1.1
    source: recalled only; it can only lower a resistance
    expr: 0.85
    assumption: α_cc = 0.85 under the plate is recalled from NTC 2018, and is not confirmed
    examples:
      - {given: {}, expect: 0.85}

  - id: gamma_M0
    replaces: true
    clause: NTC 2018, 4.2.4.1.1
    source: recalled only; it can only lower a resistance
    expr: 1.05
    assumption: γ_M0 = 1.05 for the plate is recalled from NTC 2018, and is not confirmed
    examples:
      - {given: {}, expect: 1.05}

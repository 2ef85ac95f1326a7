inputs:
  - id: redundant
    key: system.redundant
    type: bool
    title: The fastening is part of a redundant non-structural system
    clause: 7.3 (1)
    default: false
    silent: true
  - id: redundant_only
    key: fastener.redundant_only
    type: bool
    title: The product is qualified only for redundant non-structural systems
    clause: 7.3 (1)
    default: false
    silent: true

rules:
  - id: d_least_redundant
    title: Least diameter in a redundant system
    clause: 1.3 (1)
    amends: d_least
    needs: [redundant]
    when: redundant
    expr: 5

  - id: h_ef_least_redundant
    title: Least embedment in a redundant system
    clause: 1.3 (2)
    amends: h_ef_least
    needs: [dry_inside, exposure, redundant]
    when: redundant
    expr: 'given(exposure) and dry_inside ? 25 : 30'
    examples:
      - {expect: 30}

checks:
  - id: scope.redundancy
    title: Redundant non-structural system
    clause: "7.3"
    needs: [d, fastener, fatigue, h_ef, redundant, redundant_only, seismic_design, situation]
    when: fastener and (redundant or redundant_only)
    out_of_scope:
      - when: not redundant
        reason: >-
          the product is qualified only for redundant non-structural systems, and system.redundant is not set; set it if the
          system is one, or take another product
      - when: (seismic_design or fatigue) and (redundant_only or d < 6 or h_ef < 40)
        reason: >-
          fasteners for redundant systems alone are not covered in the {situation} situation; take a product that is qualified
          for single use
        clause: 8.1 (3), 9.1 (5)
    assumption: >-
      The system is redundant and non-structural as the national regulations define it, and passes the load of a failed
      fastener to its neighbours
    examples:
      - {given: {redundant: true, redundant_only: false, seismic_design: true, d: 6, h_ef: 40}, holds: []}
      - {given: {redundant: true, redundant_only: false, seismic_design: true, d: 6, h_ef: 39}, holds: [out_of_scope]}

rules:
  - id: type_covered
    replaces: true
    clause: 17.1.2
    needs: [fastener_type]
    expr: fastener_type != "bonded-expansion"

  - id: s_against_splitting_screw
    title: The code's least spacing of screw anchors
    clause: 17.9.2
    amends: s_against_splitting
    needs: [fastener_type, h_ef]
    when: fastener_type == "screw"
    expr: max(0.6 * h_ef, base)
    examples:
      - {given: {h_ef: 110, base: 60}, expect: 66}

  - id: h_ef_least_screw
    title: Least embedment of a screw anchor that the breakout formulas cover
    clause: 17.3.4
    unit: mm
    needs: [d_a, inch_pound]
    expr: 'max(5 * d_a, inch_pound ? 1.5 * inch : 40)'
    examples:
      - {given: {inch_pound: true, d_a: 0.25 in}, expect: 1.5 in}
      - {given: {inch_pound: false, d_a: 10}, expect: 50}

checks:
  - id: scope.screw
    title: Embedment of a screw anchor
    clause: 17.3.4
    amends: scope.fastener
    needs: [d_a, fastener_type, h_ef, h_ef_least_screw, rounding]
    out_of_scope:
      when: fastener_type == "screw" and (h_ef < h_ef_least_screw - rounding or h_ef > 10 * d_a + rounding)
      reason: h_ef = {h_ef} is outside the {h_ef_least_screw} to 10 d_a of a screw anchor
      clause: 17.3.4

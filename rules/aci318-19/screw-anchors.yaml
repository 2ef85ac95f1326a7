inputs:
  - id: aci_tested_embedment
    key: fastener.aci_tested_embedment
    type: bool
    title: The screw anchor's evaluation report gives k_c for this very embedment
    clause: 17.3.4
    default: false
    silent: true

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
      - {given: {inch_pound: false, d_a: 6}, expect: 40}

  - id: screw_out_of_range
    title: The screw anchor's embedment is outside the range of the breakout formulas
    clause: 17.3.4
    needs: [d_a, fastener_type, h_ef, h_ef_least_screw, rounding]
    expr: fastener_type == "screw" and (h_ef < h_ef_least_screw - rounding or h_ef > 10 * d_a + rounding)
    examples:
      - {given: {fastener_type: screw, inch_pound: false, d_a: 10, h_ef: 101}, expect: true}
      - {given: {fastener_type: screw, inch_pound: false, d_a: 10, h_ef: 100}, expect: false}

  - id: screw_untested
    title: Neither the code nor the evaluation report covers the screw anchor's embedment
    clause: 17.3.4
    needs: [aci_tested_embedment, screw_out_of_range]
    expr: screw_out_of_range and not aci_tested_embedment
    warning:
      when: screw_out_of_range and aci_tested_embedment
      text: >-
        The screw anchor's embedment is outside the code's range of 5 d_a to 10 d_a and at least 1.5 in (40 mm), so its breakout
        strength rests on the tests of the evaluation report alone

checks:
  - id: scope.screw
    title: Embedment of a screw anchor
    clause: 17.3.4
    amends: scope.fastener
    needs: [h_ef, h_ef_least_screw, screw_untested]
    out_of_scope:
      when: screw_untested
      reason: h_ef = {h_ef} is outside the {h_ef_least_screw} to 10 d_a of a screw anchor
      clause: 17.3.4

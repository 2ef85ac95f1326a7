inputs:
  - id: N_Rk_s
    from: en1992-4
    key: fastener.N_Rk_s
    clause: TR 029 5.2.2.2
    needs: [N_Rk_s_rod, plain_rod]
    default: N_Rk_s_rod
    missing:
      when: not plain_rod
      reason: a mechanical anchor may be thinner than its thread, so its resistance has to come from its approval

rules:
  - id: plain_rod
    title: The steel is nowhere thinner than its stressed cross-section
    clause: HK guide 4.3.1.1
    needs: [is_bonded, is_headed]
    expr: is_bonded or is_headed

  - id: N_Rk_s_rod
    title: Tensile resistance of a plain rod
    clause: TR 029 5.2.2.2
    formula: "5.1"
    also: [HK guide 4.1]
    unit: N
    needs: [A_s, f_uk]
    expr: A_s * f_uk
    examples:
      - {given: {A_s: 157, f_uk: 800}, expect: 125.6 kN, source: HK guide example 8.3}

  - {id: N_Rd_s, from: en1992-4, clause: HK guide Table 4.1}

  - id: large_tension_not_led_through
    title: The tension may be large enough to need hanger reinforcement
    clause: statics
    source: ETAG 001 Annex C, 7.2, as Hilti's Design of large anchorages reports it
    needs: [N_Ed_total, h, h_ef]
    expr: N_Ed_total >= 60 * kN and h_ef < 0.8 * h
    examples:
      - {given: {N_Ed_total: 60 kN, h_ef: 159, h: 200}, expect: true}
      - {given: {N_Ed_total: 59 kN, h_ef: 159, h: 200}, expect: false}
      - {given: {N_Ed_total: 60 kN, h_ef: 161, h: 200}, expect: false}

checks:
  - id: tension.steel
    title: Steel failure in tension
    clause: HK guide 4.2.1
    needs: [N_Ed, N_Rd_s, large_tension_not_led_through, tensioned, verifies_fasteners]
    when: verifies_fasteners
    for: {anchor: tensioned}
    empty: no anchor is in tension
    demand: N_Ed
    resistance: N_Rd_s
    unit: N
    warning:
      when: large_tension_not_led_through
      text: >-
        The anchors' design tension reaches 60 kN. If their characteristic tension does too, European practice asks for
        hanger reinforcement or for h_ef ≥ 0.8 h

inputs:
  - id: aci_category
    key: fastener.aci_category
    type: integer
    title: Category of a post-installed anchor, from its ACI 355 evaluation report
    phrase: anchor category
    clause: 17.3.3
    min: 1
    max: 3

rules:
  - id: situation_covered
    title: The code has rules for the load case's situation
    clause: 17.1.4
    source: the clause number is not confirmed
    needs: [situation]
    expr: situation in ["persistent", "seismic"]

  - id: has_fasteners
    title: The design has anchors with a fastener
    clause: 17.1.1
    source: the clause number is not confirmed
    needs: [anchors, fastener]
    expr: fastener and size(anchors) > 0

  - id: verifies_fasteners
    title: The load case gets the strength checks
    clause: 17.3.1.1
    needs: [has_fasteners, situation_covered]
    expr: has_fasteners and situation_covered

  - id: cast_in
    title: The anchor is cast in
    clause: 17.1.3
    source: the clause number is not confirmed
    needs: [fastener_type]
    expr: fastener_type in ["headed", "hooked"]
  - id: is_headed
    title: The anchor is a headed stud or bolt
    phrase: [the fastener is headed, the fastener is not headed]
    clause: 17.1.3
    source: the clause number is not confirmed
    needs: [fastener_type]
    expr: fastener_type == "headed"
  - id: is_adhesive
    title: The anchor holds by bond
    clause: 17.1.3
    source: the clause number is not confirmed
    needs: [fastener_type]
    expr: fastener_type in ["bonded", "bonded-expansion"]

  - id: type_covered
    title: The code has rules for this kind of anchor
    clause: 17.1.3
    source: the clause number is not confirmed
    needs: [fastener_type]
    expr: not (fastener_type in ["screw", "bonded-expansion"])

  - id: d_a
    title: Outside diameter of the anchor
    clause: "2.2"
    source: the clause number is not confirmed
    unit: mm
    needs: [d_nom]
    expr: d_nom

  - id: d_a_most
    title: Largest diameter that the breakout formulas cover
    clause: 17.3.2.2
    source: the clause number is not confirmed
    unit: mm
    needs: [inch_pound]
    expr: 'inch_pound ? 4 * inch : 100'
    examples:
      - {given: {inch_pound: true}, expect: 101.6}
      - {given: {inch_pound: false}, expect: 100}

  - id: f_c_least
    title: Least strength of structural concrete
    clause: 19.2.1.1
    source: the figure and the clause number are recalled, not confirmed
    unit: MPa
    needs: [inch_pound]
    expr: 'inch_pound ? 2500 * psi : 17'
    examples:
      - {given: {inch_pound: true}, expect: 17.24}
      - {given: {inch_pound: false}, expect: 17}

checks:
  - id: scope.situation
    title: Design situation
    clause: 17.1.4
    source: the clause number is not confirmed
    needs: [fastener, situation, situation_covered]
    when: fastener
    out_of_scope:
      when: not situation_covered
      reason: >-
        the code has no rules for the {situation} situation;
        it covers factored static and earthquake loads, so verify this case apart

  - id: scope.concrete
    title: Strength of the concrete
    clause: 19.2.1.1
    source: the figure and the clause number are recalled, not confirmed
    needs: [f_c_least, f_cylinder, has_fasteners]
    when: has_fasteners
    out_of_scope:
      when: f_cylinder < f_c_least
      reason: f'c = {f_cylinder} is below {f_c_least}, a limit that is recalled

  - id: scope.fastener
    title: Kind and size of the anchor
    clause: 17.1.3, 17.3.2.2, 17.3.2.3
    source: the clause number is not confirmed
    needs: [d_a, d_a_most, fastener_type, h_ef, has_fasteners, is_adhesive, rounding, type_covered]
    when: has_fasteners
    out_of_scope:
      - when: not type_covered
        reason: "the code has no rules for {fastener_type} anchors; choose another kind, or a later edition"
      - when: d_a > d_a_most
        reason: d_a = {d_a} is above {d_a_most}
      - when: is_adhesive and (h_ef < 4 * d_a - rounding or h_ef > 20 * d_a + rounding)
        reason: "h_ef = {h_ef} is outside the 4 d_a to 20 d_a of an adhesive anchor; change h_ef or the size"
    examples:
      - {given: {fastener_type: bonded, d_a: 10, inch_pound: false, h_ef: 39}, holds: [out_of_scope]}
      - {given: {fastener_type: bonded, d_a: 10, inch_pound: false, h_ef: 40}, holds: []}
      - {given: {fastener_type: bonded, d_a: 10, inch_pound: false, h_ef: 200}, holds: []}
      - {given: {fastener_type: bonded, d_a: 10, inch_pound: false, h_ef: 201}, holds: [out_of_scope]}

  # Shear alone needs no product value, so without this check an anchor that was never tested to ACI 355 could pass.
  - id: scope.qualification
    title: Qualification of a post-installed anchor
    clause: 17.1.3
    source: the clause number is not confirmed
    needs: [aci_category, cast_in, has_fasteners]
    when: has_fasteners and not cast_in
    missing:
      when: not given(aci_category)
      reason: give fastener.aci_category from the anchor's ACI 355 evaluation report; a European assessment does not stand in

  - id: scope.compression
    title: Anchors in compression
    clause: 17.1.1
    source: the clause number is not confirmed
    needs: [N_i, anchors, open_gap, verifies_fasteners]
    when: verifies_fasteners and open_gap
    out_of_scope:
      when: smallest(anchors, N_i) < 0
      reason: "an anchor is compressed over the open gap, and the code covers tension and shear only; grout the gap, or add `packs: [extended]`"
    examples:
      - {given: {anchors: [1, 2], N_i: [1000, -1]}, holds: [out_of_scope]}
      - {given: {anchors: [1, 2], N_i: [1000, 0]}, holds: []}

# The program holds the inputs beneath this rule at their values, and warns of each stated key that can then reach no check.
rules:
  - id: kind_of_design
    title: The kind of design, in words
    clause: design file
    needs: [anchors, fastener, fastener_type]
    expr: >-
      not fastener ? (size(anchors) > 0 ? "anchors without a fastener" : "a design without anchors") :
      not given(fastener_type) ? "a fastener" : fastener_type in ["bonded", "bonded-expansion"] ? "a bonded fastener" :
      fastener_type in ["headed", "hooked"] ? "this cast-in fastener" : "this mechanical fastener"
    examples:
      - {given: {fastener: true, fastener_type: bonded}, expect: a bonded fastener}
      - {given: {fastener: false, anchors: [1]}, expect: anchors without a fastener}

  - id: keys_that_describe
    title: The design gives the plate's size, which the report draws whether or not a check needs it
    clause: design file
    needs: [anchors, bx, by, d_plate, t_fix]
    expr: size(anchors) > 0 and (given(bx) or given(by) or given(d_plate) or given(t_fix))
    examples:
      - {given: {anchors: [1], t_fix: 10}, expect: true}

inputs:
  - id: d_f_of_screw
    key: fastener.d_f_max
    title: Largest hole in the fixture that a concrete screw's assessment allows
    clause: 6.2.2.1
    unit: mm
    above: 0

rules:
  - id: d_f_max_of_screw
    title: Largest hole in the plate for a concrete screw
    clause: Table 6.1
    amends: d_f_max
    needs: [d_f_of_screw, fastener, fastener_type]
    when: fastener and given(d_f_of_screw) and fastener_type == "screw"
    expr: d_f_of_screw
    reading: A concrete screw is thicker than its nominal size, which is the drill's, so its assessment sets the largest hole

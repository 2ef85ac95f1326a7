# The inch-pound and SI printings round their constants separately. Each empirical formula is therefore written over
# plain numbers in the units of one printing, and takes that printing's constants.
rules:
  - id: inch_pound
    title: The constants are those of the inch-pound printing
    phrase: none
    clause: units
    needs: [us_units]
    expr: us_units
    reading:
      - {when: us_units, text: "The design is in US units, so the inch-pound constants apply"}
      - {when: not us_units, text: "The design is in SI units, so the constants of ACI 318M apply"}

  - id: unit_length
    title: Unit of length in the empirical formulas
    clause: units
    unit: mm
    needs: [inch_pound]
    expr: 'inch_pound ? inch : 1'
  - id: unit_force
    title: Unit of force in the empirical formulas
    clause: units
    unit: N
    needs: [inch_pound]
    expr: 'inch_pound ? lb : kN / 1000'
  - id: unit_stress
    title: Unit of stress in the empirical formulas
    clause: units
    unit: MPa
    needs: [inch_pound]
    expr: 'inch_pound ? psi : 1'

  - id: rounding
    title: Length that is no more than the rounding of a conversion
    clause: geometry
    unit: mm
    needs: []
    expr: 1e-6
    examples:
      - {given: {}, expect: 1e-6}

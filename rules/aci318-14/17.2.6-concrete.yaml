inputs:
  - id: lambda
    key: concrete.lambda
    title: Factor for lightweight concrete, 1 for normalweight
    clause: 19.2.4
    min: 0.75
    max: 1
    words: {normalweight: 1, sand-lightweight: 0.85, all-lightweight: 0.75}
    plausible: [0.75, 0.85]
    default: 1
  - id: E_c
    replaces: true
    clause: 19.2.2.1
    source: the figure and the clause number are recalled, not confirmed
    needs: [E_c, f_cylinder, inch_pound, lambda, unit_stress]
    default: '(inch_pound ? 57000 : 4700) * sqrt(f_cylinder / unit_stress) * unit_stress'
    assumption: {when: not given(E_c), text: "The formula for the default E_c is recalled, not confirmed"}
    missing:
      when: lambda < 1
      reason: the modulus of lightweight concrete depends on its density, so give concrete.E_c
    examples:
      - {given: {inch_pound: true, f_cylinder: 4000 psi}, expect: 3605000 psi}
      - {given: {inch_pound: false, f_cylinder: 25}, expect: 23500}
  - id: E_s
    replaces: true
    clause: 20.2.2.2
    source: the figure and the clause number are recalled, not confirmed
    needs: [E_s, inch_pound]
    default: 'inch_pound ? 29000000 * psi : 200000'
    assumption: {when: not given(E_s), text: "The default E_s is recalled, not confirmed"}

rules:
  - id: f_c_most
    title: Greatest concrete strength that may be used
    symbol: f_prime_c_max
    clause: 17.2.7
    source: the clause number is not confirmed
    unit: MPa
    needs: [cast_in, inch_pound]
    expr: 'inch_pound ? (cast_in ? 10000 : 8000) * psi : cast_in ? 70 : 55'
    examples:
      - {given: {inch_pound: true, cast_in: true}, expect: 10000 psi}
      - {given: {inch_pound: false, cast_in: false}, expect: 55}

  - id: f_c
    title: Concrete strength used in the formulas
    symbol: f_prime_c
    clause: 17.2.7
    source: the clause number is not confirmed
    unit: MPa
    needs: [concrete_f_c, f_c_most, f_cylinder]
    expr: min(f_cylinder, f_c_most)
    assumption:
      - when: f_cylinder > f_c_most
        text: The concrete's strength of {f_cylinder} counts as {f_c_most}
      - when: not given(concrete_f_c)
        text: The cylinder strength of {f_cylinder} is taken as the specified strength f'c
    examples:
      - {given: {f_cylinder: 60, f_c_most: 55}, expect: 55}

  - id: root_f_c
    title: Root of the concrete strength, in psi or in MPa
    clause: 17.2.7
    source: the clause number is not confirmed
    needs: [f_c, unit_stress]
    expr: sqrt(f_c / unit_stress)
    examples:
      - {given: {inch_pound: true, f_c: 4000 psi}, expect: 63.25}
      - {given: {inch_pound: false, f_c: 25}, expect: 5}

  - id: lambda_a
    title: Lightweight factor for concrete failure
    clause: 17.2.6
    source: the clause number is not confirmed
    needs: [cast_in, fastener_type, lambda]
    expr: 'lambda == 1 or cast_in or fastener_type == "undercut" ? lambda : 0.8 * lambda'
    examples:
      - {given: {lambda: 1, fastener_type: bonded}, expect: 1}
      - {given: {lambda: 0.85, fastener_type: undercut}, expect: 0.85}
      - {given: {lambda: 0.85, fastener_type: torque-expansion}, expect: 0.68}

  - id: lambda_a_bond
    title: Lightweight factor for bond failure
    clause: 17.2.6
    source: the clause number is not confirmed
    needs: [lambda]
    expr: 'lambda == 1 ? 1 : 0.6 * lambda'
    examples:
      - {given: {lambda: 0.75}, expect: 0.45}

  - id: uncracked
    title: The design relies on uncracked concrete
    phrase: [the concrete is uncracked, the concrete is cracked]
    clause: 17.4.2.6
    needs: [cracked]
    expr: not cracked
    assumption:
      when: not cracked
      text: An analysis shows that the concrete does not crack at service loads

  - id: f_c_ratio
    title: Concrete strength over that for which evaluation reports state their values
    clause: 17.4.3.2
    source: Hilti Philippines, Anchoring to concrete based on NSCP 7th edition
    needs: [f_c]
    expr: f_c / (2500 * psi)
    examples:
      - {given: {f_c: 4000 psi}, expect: 1.6}

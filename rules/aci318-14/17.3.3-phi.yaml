inputs:
  - id: ductile
    key: fastener.ductile
    type: bool
    title: The steel is ductile, with at least 14 % elongation and 30 % reduction of area
    phrase: [the steel is ductile, the steel is brittle]
    clause: 17.3.3
    source: the two percentages are recalled, not confirmed
    default: true
  - id: supplementary_reinforcement
    key: concrete.supplementary_reinforcement
    type: bool
    title: Supplementary reinforcement ties the breakout body to the member
    phrase: [there is supplementary reinforcement, there is no supplementary reinforcement]
    clause: 17.3.3
    default: false
    ignorable: true
  - id: supplementary_reinforcement_shear
    key: concrete.supplementary_reinforcement_shear
    type: bool
    title: Supplementary reinforcement ties the breakout body in shear, where that differs from tension
    phrase: [there is supplementary reinforcement for shear, there is no supplementary reinforcement for shear]
    clause: 17.3.3
    needs: [supplementary_reinforcement]
    default: supplementary_reinforcement
    silent: true
    ignorable: true

rules:
  - id: phi_sa_N
    title: Strength reduction factor for steel in tension
    clause: 17.3.3
    needs: [ductile]
    expr: 'ductile ? 0.75 : 0.65'
    examples:
      - {given: {ductile: true}, expect: 0.75}
      - {given: {ductile: false}, expect: 0.65}

  - id: phi_sa_V
    title: Strength reduction factor for steel in shear
    clause: 17.3.3
    needs: [ductile]
    expr: 'ductile ? 0.65 : 0.60'
    examples:
      - {given: {ductile: true}, expect: 0.65}
      - {given: {ductile: false}, expect: 0.60}

  - id: phi_c_N
    title: Strength reduction factor for breakout, bond and blowout in tension
    clause: 17.3.3
    needs: [aci_category, cast_in, supplementary_reinforcement]
    expr: >-
      cast_in ? (supplementary_reinforcement ? 0.75 : 0.70) :
      aci_category == 1 ? (supplementary_reinforcement ? 0.75 : 0.65) :
      aci_category == 2 ? (supplementary_reinforcement ? 0.65 : 0.55) : (supplementary_reinforcement ? 0.55 : 0.45)
    examples:
      - {given: {cast_in: true, supplementary_reinforcement: true}, expect: 0.75}
      - {given: {cast_in: true, supplementary_reinforcement: false}, expect: 0.70}
      - {given: {cast_in: false, aci_category: 1, supplementary_reinforcement: true}, expect: 0.75}
      - {given: {cast_in: false, aci_category: 1, supplementary_reinforcement: false}, expect: 0.65}
      - {given: {cast_in: false, aci_category: 2, supplementary_reinforcement: true}, expect: 0.65}
      - {given: {cast_in: false, aci_category: 2, supplementary_reinforcement: false}, expect: 0.55}
      - {given: {cast_in: false, aci_category: 3, supplementary_reinforcement: true}, expect: 0.55}
      - {given: {cast_in: false, aci_category: 3, supplementary_reinforcement: false}, expect: 0.45}

  - id: phi_p
    title: Strength reduction factor for pullout, which reinforcement does not raise
    clause: 17.3.3
    needs: [phi_c_N]
    with: {supplementary_reinforcement: "false"}
    expr: phi_c_N
    examples:
      - {given: {cast_in: false, aci_category: 2}, expect: 0.55}

  - id: phi_c_V
    title: Strength reduction factor for breakout in shear
    clause: 17.3.3
    needs: [supplementary_reinforcement_shear]
    expr: 'supplementary_reinforcement_shear ? 0.75 : 0.70'
    examples:
      - {given: {supplementary_reinforcement: true}, expect: 0.75}
      - {given: {supplementary_reinforcement: false}, expect: 0.70}

  - id: phi_cp
    title: Strength reduction factor for pryout, which reinforcement does not raise
    clause: 17.3.3
    needs: [phi_c_V]
    with: {supplementary_reinforcement_shear: "false"}
    expr: phi_c_V
    examples:
      - {given: {}, expect: 0.70}

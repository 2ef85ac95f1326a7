inputs:
  - id: redundant_anchorage
    key: fastener.redundant
    type: bool
    title: Losing an anchor neither displaces the supported part nor starts a progressive collapse
    phrase: [the anchorage is redundant, the anchorage is not redundant]
    clause: R17.5.3
    source: the definition is from one source
    default: false
    ignorable: true

rules:
  - id: phi_c_N
    replaces: true
    clause: Table 21.2.1
    needs: [redundant_anchorage]
    expr: 'redundant_anchorage ? 0.75 : 0.65'
    warning: {when: redundant_anchorage, text: "What makes an anchorage redundant, and so earns φ = 0.75, rests on one source"}
    examples:
      - {given: {redundant_anchorage: true}, expect: 0.75}
      - {given: {redundant_anchorage: false}, expect: 0.65}

  - id: phi_c_V
    replaces: true
    clause: Table 21.2.1
    needs: []
    expr: 0.75

  - id: phi_re
    replaces: true
    clause: Table 21.2.1
    source: one source
    needs: []
    expr: 0.9
    warning: The φ of 0.90 for anchor reinforcement rests on one source

  - id: psi_a_N
    title: Anchor factor in tension
    symbol: psi_a
    clause: Table 17.5.4.1
    source: the rows of the categories are from one program; with φ they come within 0.0125 of the factors of ACI 318-19
    needs: [aci_category, cast_in, supplementary_reinforcement]
    expr: >-
      cast_in ? (supplementary_reinforcement ? 1 : 0.95) :
      aci_category == 1 ? (supplementary_reinforcement ? 1 : 0.85) :
      aci_category == 2 ? (supplementary_reinforcement ? 0.85 : 0.75) : (supplementary_reinforcement ? 0.75 : 0.60)
    warning: {when: not cast_in, text: "The ψ_a of a post-installed anchor, and its use for bond, rest on one source"}
    examples:
      - {given: {supplementary_reinforcement: false, cast_in: true}, expect: 0.95}
      - {given: {supplementary_reinforcement: true, cast_in: true}, expect: 1}
      - {given: {supplementary_reinforcement: false, cast_in: false, aci_category: 1}, expect: 0.85}
      - {given: {supplementary_reinforcement: true, cast_in: false, aci_category: 1}, expect: 1}
      - {given: {supplementary_reinforcement: false, cast_in: false, aci_category: 2}, expect: 0.75}
      - {given: {supplementary_reinforcement: true, cast_in: false, aci_category: 2}, expect: 0.85}
      - {given: {supplementary_reinforcement: false, cast_in: false, aci_category: 3}, expect: 0.60}
      - {given: {supplementary_reinforcement: true, cast_in: false, aci_category: 3}, expect: 0.75}

  - id: psi_a_V
    title: Anchor factor in shear
    symbol: psi_a
    clause: Table 17.5.4.1
    needs: [cast_in, supplementary_reinforcement_shear]
    expr: 'supplementary_reinforcement_shear ? 1 : 0.95'
    warning: {when: not cast_in, text: "The ψ_a of a post-installed anchor, and its use for bond, rest on one source"}
    examples:
      - {given: {supplementary_reinforcement_shear: true}, expect: 1}
      - {given: {supplementary_reinforcement_shear: false}, expect: 0.95}

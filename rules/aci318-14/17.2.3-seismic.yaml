# The options carry the names that the design file has for every code. Here they stand for:
#   b   ductile anchor steel, the code's option (a)
#   a1  a yielding attachment, or the most that the attachment can pass on, options (b) and (c)
#   a2  earthquake loads raised by the overstrength factor, option (d)
inputs:
  - id: sdc
    key: seismic.sdc
    title: Seismic Design Category; without it the provisions for C to F apply
    clause: 17.2.3.1
    source: the clause number is not confirmed
    choices: [A, B, C, D, E, F]
    ignorable: true
  - id: option
    key: seismic.option
    title: Capacity of the attachment (a1), loads with overstrength (a2) or ductile anchor steel (b)
    clause: 17.2.3.4.3
    choices: [a1, a2, b]
  - id: shear_option
    key: seismic.shear_option
    title: The option for the shear, since ductile anchor steel holds only for tension
    clause: 17.2.3.5.3
    source: the clause number is not confirmed
    choices: [a1, a2]
  - id: seismic_share_N
    key: loads[].seismic_share_N
    title: Share of the tension that comes from the earthquake
    clause: 17.2.3.4.1
    source: the clause number is not confirmed
    min: 0
    max: 1
    default: 1
    silent: true
    examples:
      - {given: {}, expect: 1}
  - id: seismic_share_V
    key: loads[].seismic_share_V
    title: Share of the shear that comes from the earthquake
    clause: 17.2.3.5.1
    source: the clause number is not confirmed
    min: 0
    max: 1
    default: 1
    silent: true
    examples:
      - {given: {}, expect: 1}
  - id: uncracked_in_earthquake
    key: seismic.uncracked
    type: bool
    title: The concrete is shown to stay uncracked in the earthquake
    clause: 17.2.3.4.4
    default: false
    ignorable: true
  - id: plastic_hinge
    key: seismic.plastic_hinge
    type: bool
    title: The anchors stand in a plastic hinge zone
    clause: 17.2.3.2
    source: the clause number is not confirmed
    default: false
  - id: N_p_eq
    key: fastener.N_p_eq
    title: Pullout strength from the simulated seismic tests, or none where it does not govern
    clause: 17.2.3.3
    source: the clause number is not confirmed
    unit: N
    above: 0
    words: {none: inf}
    unbounded: true
  - id: tau_eq
    key: fastener.tau_eq
    title: Bond stress from the simulated seismic tests
    clause: 17.2.3.3
    source: the clause number is not confirmed
    unit: MPa
    above: 0
  - id: V_sa_eq
    key: fastener.V_sa_eq
    title: Strength of the steel in shear from the simulated seismic tests
    clause: 17.2.3.3
    source: the clause number is not confirmed
    unit: N
    above: 0
  - id: aci_seismic
    key: fastener.aci_seismic
    type: bool
    title: The evaluation report qualifies the post-installed anchor for earthquakes
    clause: 17.2.3.3
    source: the clause number is not confirmed
    needs: [N_p_eq, V_sa_eq, tau_eq]
    default: true
    missing:
      when: not (given(N_p_eq) or given(tau_eq) or given(V_sa_eq))
      reason: nothing shows that the anchor passed the seismic tests of ACI 355; give the report's N_p_eq or tau_eq, and V_sa_eq

  # What decides the European category. A design that states it runs here too, under the provisions for C to F.
  - {id: category_stated, from: en1992-4, clause: 17.2.3}
  - {id: a_g, from: en1992-4, clause: 17.2.3}
  - {id: soil_factor, from: en1992-4, clause: 17.2.3}
  - {id: importance_class, from: en1992-4, clause: 17.2.3}
  - id: structural
    key: seismic.structural
    type: bool
    title: The fastening joins structural elements
    clause: 17.2.3

rules:
  - id: earthquake
    title: The seismic provisions apply to the load case
    clause: 17.2.3.1
    source: the clause number is not confirmed
    needs: [a_g, category_stated, importance_class, sdc, situation, soil_factor, structural]
    expr: situation == "seismic" and not (given(sdc) and sdc in ["A", "B"])
    assumption:
      when: situation == "seismic" and given(sdc) and sdc in ["A", "B"]
      text: In Seismic Design Category {sdc}, seismic load cases are verified as any other
    warning:
      when: >-
        situation == "seismic" and
        (given(category_stated) or given(a_g) or given(soil_factor) or given(importance_class) or given(structural))
      text: >-
        The European seismic category and site data have no effect. The provisions for Seismic Design Categories C to F
        apply unless seismic.sdc is A or B

  - id: earthquake_tension
    title: The earthquake gives more than 20 % of the tension
    phrase: [the earthquake gives more than 20 % of the tension, none]
    clause: 17.2.3.4.2
    source: the clause number is not confirmed
    needs: [earthquake, seismic_share_N]
    expr: earthquake and seismic_share_N > 0.2
    examples:
      - {given: {earthquake: true, seismic_share_N: 0.21}, expect: true}
      - {given: {earthquake: true, seismic_share_N: 0.2}, expect: false}
  - id: earthquake_shear
    title: The earthquake gives more than 20 % of the shear
    phrase: [the earthquake gives more than 20 % of the shear, none]
    clause: 17.2.3.5.2
    source: the clause number is not confirmed
    needs: [earthquake, seismic_share_V]
    expr: earthquake and seismic_share_V > 0.2
    examples:
      - {given: {earthquake: true, seismic_share_V: 0.21}, expect: true}
      - {given: {earthquake: true, seismic_share_V: 0.2}, expect: false}

  - id: carries_shear
    title: The fastening is in shear
    clause: 17.2.3.5.3
    source: the clause number is not confirmed
    needs: [sheared]
    expr: size(sheared) > 0

  - id: seismic_factor
    title: Factor on the concrete's strengths in tension under earthquake loads
    symbol: k_eq
    clause: 17.2.3.4.4
    needs: [earthquake_tension]
    expr: 'earthquake_tension ? 0.75 : 1'
    examples:
      - {given: {situation: seismic}, expect: 0.75}
      - {given: {situation: seismic, seismic_share_N: 0.2}, expect: 1}
      - {given: {situation: seismic, sdc: B}, expect: 1}

  - id: uncracked_seismic
    title: The design relies on uncracked concrete in the earthquake
    clause: 17.2.3.4.4
    amends: uncracked
    needs: [earthquake, uncracked_in_earthquake]
    when: earthquake
    expr: base and uncracked_in_earthquake

  # A seismic value is tested in cracks, and `none` says only that it lies above the breakout strength in cracks.
  - id: pullout_is_uncracked
    title: The pullout strength that counts is the one for uncracked concrete
    phrase: [the value for uncracked concrete counts, the value for cracked concrete counts]
    clause: 17.2.3.3
    source: the clause number is not confirmed
    needs: [N_p_eq, N_p_uncr, earthquake, uncracked]
    expr: uncracked and (not (earthquake and given(N_p_eq)) or given(N_p_uncr) and N_p_uncr < N_p_eq)

  - id: N_p_tested_seismic
    title: The product's pullout strength in an earthquake
    clause: 17.2.3.3
    source: the clause number is not confirmed
    amends: N_p_tested
    needs: [N_p_eq, cast_in, earthquake, pullout_is_uncracked]
    when: 'earthquake and (given(N_p_eq) ? not pullout_is_uncracked : not cast_in)'
    unbounded: true
    expr: N_p_eq

  - id: tau_tested_seismic
    title: The product's bond stress in an earthquake
    clause: 17.2.3.3
    source: the clause number is not confirmed
    amends: tau_tested
    needs: [earthquake, tau_eq]
    when: earthquake
    with: {tau_cr: tau_eq, tau_uncr: tau_eq}
    expr: base

  - id: V_sa_seismic
    title: Nominal strength of the steel in shear in an earthquake
    clause: 17.2.3.3
    source: the clause number is not confirmed
    amends: V_sa
    needs: [V_sa_eq, cast_in, earthquake]
    when: earthquake and (given(V_sa_eq) or not cast_in)
    expr: V_sa_eq

checks:
  - id: scope.seismic
    title: Conditions of seismic design
    clause: 17.2.3.2
    source: the clause number is not confirmed
    needs: [earthquake, has_fasteners, plastic_hinge]
    when: has_fasteners and earthquake
    out_of_scope:
      when: plastic_hinge
      reason: the code's strengths do not hold in a plastic hinge zone

  - id: seismic.category
    title: Qualification for earthquakes
    clause: 17.2.3.3
    source: the clause number is not confirmed
    needs: [aci_seismic, cast_in, earthquake, has_fasteners]
    when: has_fasteners and earthquake
    not_required: {when: cast_in, reason: a cast-in anchor needs no seismic tests}
    fails:
      when: not aci_seismic
      reason: the product is not qualified for earthquakes in Seismic Design Categories C to F

  - id: seismic.option
    title: Seismic design option
    clause: 17.2.3.4.3, 17.2.3.5.3
    needs: [carries_shear, earthquake, earthquake_shear, earthquake_tension, has_fasteners, option, shear_option, tensioned]
    when: has_fasteners and earthquake
    not_required:
      when: not (earthquake_tension and size(tensioned) > 0) and not (earthquake_shear and carries_shear)
      reason: the earthquake gives at most 20 % of the tension and of the shear
    missing:
      - when: not given(option)
        reason: "give seismic.option: a1 (capacity of the attachment), a2 (loads with Ω_0) or b (ductile anchor steel)"
      - when: option == "b" and earthquake_shear and carries_shear and not given(shear_option)
        reason: ductile anchor steel holds only for tension; give seismic.shear_option, a1 or a2
    assumption:
      - when: has_fasteners and earthquake and (option == "a1" or given(shear_option) and shear_option == "a1")
        text: Under option a1 the loads are the most that the attachment can pass on, with overstrength and strain hardening
      - when: has_fasteners and earthquake and (option == "a2" or given(shear_option) and shear_option == "a2")
        text: Under option a2 the loads already hold the earthquake's part multiplied by Ω_0

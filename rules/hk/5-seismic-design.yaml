inputs:
  - {id: category_stated, from: en1992-4, clause: HK guide 6.2}
  - {id: a_g, from: en1992-4, clause: HK guide Table 6.1}
  - {id: soil_factor, from: en1992-4, clause: HK guide Table 6.1}
  - {id: importance_class, from: en1992-4, clause: HK guide Table 6.1}
  - {id: category, from: en1992-4, clause: HK guide 6.2}
  - id: structural
    key: seismic.structural
    type: bool
    title: The fastening joins structural elements
    clause: HK guide 6.3.3
    default: true
    silent: true
  - {id: option, from: en1992-4, clause: HK guide 6.3}
  - {id: A_5, from: en1992-4, clause: HK guide 6.3.3}
  - {id: A_shank, from: en1992-4, clause: HK guide 6.3.3}

rules:
  - id: seismic_design
    title: The load case is verified to the seismic chapter
    clause: HK guide 6.1
    needs: [cracked, situation]
    expr: situation == "seismic"
    warning:
      when: situation == "seismic" and not cracked
      text: The concrete is taken as uncracked in the earthquake too, which the designer has to show

  - id: category_of_site
    title: Category for the building
    clause: HK guide Table 6.1
    needs: [a_g, importance_class, soil_factor]
    expr: 'importance_class == "I" ? "C1" : "C2"'
    reading:
      when: given(a_g) and given(soil_factor) and a_g * soil_factor <= 0.1
      text: The guide puts all of Hong Kong above 0.1 g, so the lower a_g S of this design does not ease the category
    examples:
      - {given: {importance_class: I}, expect: C1}
      - {given: {importance_class: II}, expect: C2}
      - {given: {a_g: 0.1, soil_factor: 1}, holds: [reading]}
      - {given: {a_g: 0.101, soil_factor: 1}, holds: []}

  - id: seismic_category
    title: Category in use, the strictest of the building's, the design's and that of option b
    clause: HK guide 6.2, 6.3.3
    needs: [category_of_site, category_stated, importance_class, option]
    missing:
      when: not given(category_stated) and not given(importance_class)
      reason: give seismic.category or seismic.importance_class
    expr: >-
      given(importance_class) and category_of_site == "C2" or given(category_stated) and category_stated == "C2" or
      given(option) and option == "b" ? "C2" : "C1"

  - id: ductile_design
    title: The anchors must yield before the concrete fails
    clause: HK guide 6.3.3
    needs: [option, seismic_design, tensioned, verifies_fasteners]
    expr: verifies_fasteners and seismic_design and given(option) and option == "b" and size(tensioned) > 0

  - {id: R_k_s_eq, from: en1992-4, clause: HK guide 6.3.3}

  - id: R_k_conc_eq
    title: Tension of the most loaded anchor at which the concrete fails
    clause: HK guide 6.3.3
    unit: N
    needs: [N_i, anchors, gamma_Mc, gamma_Mp, gamma_Msp, tension.bond, tension.cone, tension.pullout, tension.splitting]
    expr: >-
      largest(anchors, N_i) /
      max(tension.cone / gamma_Mc, max(tension.pullout, tension.bond) / gamma_Mp, tension.splitting / gamma_Msp)

  - {id: R_k_ductile, from: en1992-4, clause: HK guide 6.3.3, formula: "6.1, 6.2"}

checks:
  - id: seismic.category
    title: Seismic performance category
    clause: HK guide 6.2
    needs: [category, seismic_category, seismic_design, verifies_fasteners]
    when: verifies_fasteners and seismic_design
    fails:
      when: seismic_category != category and category != "C2"
      reason: category {seismic_category} is required, and the product has {category}

  - id: seismic.option
    title: Seismic design option
    clause: HK guide 6.3
    needs: [option, seismic_design, sheared, structural, verifies_fasteners]
    when: verifies_fasteners and seismic_design
    out_of_scope:
      when: option == "b" and size(sheared) > 0
      reason: option b holds only for tension; other anchors, designed to a1 or a2, have to take the shear
    assumption:
      - when: option == "a1"
        text: Under option a1 the loads are the most that the attachment can pass on, with its overstrength
      - when: option == "a2"
        text: Under option a2 the loads come from an elastic analysis, with a behaviour factor of 1
    warning:
      when: option == "b" and structural
      text: Option b is meant for secondary seismic members only

  - id: seismic.ductility
    title: The steel fails before the concrete
    clause: HK guide 6.3.3
    needs: [R_k_ductile, R_k_s_eq, ductile_design]
    when: ductile_design
    demand: R_k_s_eq
    resistance: R_k_ductile
    unit: N
    limit: true

  - id: seismic.stretch
    title: Ductile steel
    clause: HK guide 6.3.3
    needs: [A_5, A_s, A_shank, ductile_design, f_uk, f_yk, mild_steel]
    when: ductile_design
    fails:
      - when: not mild_steel or A_5 < 12
        reason: ductile steel has f_uk ≤ 800 MPa, f_yk / f_uk ≤ 0.8 and an elongation of at least 12 %
      - when: given(A_shank) and A_s * f_uk <= 1.3 * A_shank * f_yk
        reason: the reduced section breaks before 1.3 times the yield force of the shank
    assumption:
      when: not given(A_shank)
      text: The anchor has no reduced section shorter than 8 d; give fastener.A_shank if it has
    examples:
      - {given: {mild_steel: true, A_5: 12, A_shank: 100, A_s: 100, f_uk: 524, f_yk: 400}, holds: []}
      - {given: {mild_steel: true, A_5: 11, A_shank: 100, A_s: 100, f_uk: 524, f_yk: 400}, holds: [fails]}

  - id: scope.seismic
    title: Conditions of seismic design
    clause: HK guide Table 6.2a
    needs: [has_lever_arm, seismic_design, sheared, verifies_fasteners]
    when: verifies_fasteners and seismic_design
    out_of_scope:
      when: has_lever_arm and size(sheared) > 0
      reason: "the guide has no seismic resistance for shear with a lever arm; leave no gap and keep the grout under 0.5 d"

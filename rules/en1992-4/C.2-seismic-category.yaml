inputs:
  - id: category_stated
    key: seismic.category
    title: Performance category that the design requires
    clause: C.2 (1)
    choices: [C1, C2]
  - id: a_g
    key: seismic.a_g
    title: Design ground acceleration on type A ground
    clause: C.2 (2)
    unit: g
    min: 0
  - id: soil_factor
    key: seismic.S
    title: Soil factor
    clause: C.2 (2)
    min: 1
  - id: importance_class
    key: seismic.importance_class
    title: Importance class of the building
    clause: C.2 (2)
    choices: [I, II, III, IV]
  - id: structural
    key: seismic.structural
    type: bool
    title: The fastening joins structural elements (type A), not a non-structural one (type B)
    clause: C.1 (2)
    needs: [element]
    default: not element
  - id: category
    key: fastener.category
    title: Highest seismic category that the product is assessed for
    clause: C.2 (1)
    choices: [none, C1, C2]
  - id: sigma_L_eq
    key: seismic.sigma_L
    title: Stress in the concrete during the earthquake, to prove that it stays uncracked
    clause: 9.2 (4)
    unit: MPa

rules:
  - id: category_of_site
    title: Category for the site and the building
    clause: Table C.1
    needs: [a_g, importance_class, soil_factor, structural]
    expr: >-
      a_g * soil_factor <= 0.05 + 1e-12 ? "none" : importance_class == "I" ? "C1" :
      a_g * soil_factor <= 0.1 + 1e-12 and importance_class != "IV" and not structural ? "C1" : "C2"
    examples:
      - {given: {a_g: 0.04, soil_factor: 1.25, importance_class: IV}, expect: none}
      - {given: {a_g: 0.3, soil_factor: 1.2, importance_class: I}, expect: C1}
      - {given: {a_g: 0.08, soil_factor: 1.2, importance_class: III, structural: false}, expect: C1}
      - {given: {a_g: 0.08, soil_factor: 1.2, importance_class: II, structural: true}, expect: C2}
      - {given: {a_g: 0.08, soil_factor: 1.2, importance_class: IV, structural: false}, expect: C2}
      - {given: {a_g: 0.1, soil_factor: 1.2, importance_class: II, structural: false}, expect: C2}
      - {given: {a_g: 0.051, soil_factor: 1, importance_class: I}, expect: C1}
      - {given: {a_g: 0.101, soil_factor: 1, importance_class: II, structural: false}, expect: C2}

  - id: category_required
    title: Category that the code requires, as far as the design's data decide it
    clause: C.2 (2)
    national: C.2 (2)
    needs: [a_g, category_of_site, category_stated]
    missing:
      when: not given(category_stated) and not given(a_g)
      reason: give seismic.category, or seismic.a_g, S and importance_class
    expr: >-
      not given(a_g) or given(category_stated) and category_stated == "C2" ? "none" : category_of_site

  - id: seismic_category
    title: Category in use, the strictest of the code's, the design's and that of option b
    clause: C.2 (2), C.3 (3) a)
    needs: [category_required, category_stated, option]
    expr: >-
      category_required == "C2" or given(category_stated) and category_stated == "C2" or given(option) and option == "b" ?
      "C2" : given(category_stated) ? "C1" : category_required

  - id: seismic_design
    title: The load case is verified to Annex C
    clause: 9.1 (2)
    needs: [seismic_category, situation]
    expr: situation == "seismic" and seismic_category != "none"
    assumption:
      when: situation == "seismic" and seismic_category == "none"
      text: The seismicity is very low, so seismic load cases are verified as persistent ones

  - id: uncracked_in_earthquake
    title: The concrete is proved to stay uncracked in the earthquake
    clause: 9.2 (4)
    needs: [sigma_L_eq, stays_uncracked]
    with: {sigma_L: sigma_L_eq}
    expr: stays_uncracked

  - id: cracked_seismic
    title: The concrete counts as cracked in an earthquake
    clause: 9.2 (4)
    amends: cracked
    needs: [seismic_design, sigma_L_eq, uncracked_in_earthquake]
    when: seismic_design
    expr: base or not (given(sigma_L_eq) and uncracked_in_earthquake)
    assumption:
      when: not base and not (given(sigma_L_eq) and uncracked_in_earthquake)
      text: In seismic load cases the concrete counts as cracked, since seismic.sigma_L does not prove otherwise

  - id: vertical_action_counts
    title: The vertical ground acceleration is above 2.5 m/s²
    clause: C.4.2
    needs: [a_vg]
    expr: given(a_vg) and a_vg * 9.81 > 2.5
    examples:
      - {given: {a_vg: 0.25}, expect: false}
      - {given: {a_vg: 0.26}, expect: true}

checks:
  - id: seismic.category
    title: Seismic performance category
    clause: C.2
    needs: [category, fastener, seismic_category, seismic_design, situation]
    when: fastener and situation == "seismic"
    not_required: {when: not seismic_design, reason: the seismicity is very low, clause: 9.1 (2)}
    fails:
      when: category != "C2" and category != seismic_category
      reason: category {seismic_category} is required, and the product has {category}

  - id: scope.seismic
    title: Conditions of seismic design
    clause: 9.1, 9.2
    needs: [clearance, d_screw, fastener, open_gap, seismic_design, sheared, structural, t_grout, vertical_action_counts]
    when: fastener and seismic_design
    out_of_scope:
      when: open_gap or t_grout > 0 and t_grout >= 0.5 * d_screw
      reason: >-
        a stand-off, or grout of 0.5 d or more, is not covered in the seismic situation;
        leave no gap and keep the grout under 0.5 d
      clause: 9.1 (5)
    assumption: The fastening is outside plastic hinge zones, its plate stays elastic, and its nuts cannot loosen
    warning:
      - when: size(sheared) > 0 and clearance and structural
        text: Under seismic shear the holes should be filled; a gap is meant for minor non-structural fastenings
      - when: structural and vertical_action_counts
        text: >-
          a_vg is above 2.5 m/s², so by C.4.2 the loads of a structural connection must include the vertical component of the
          earthquake, to EN 1998-1, 4.3.3.5.2
    examples:
      - {given: {open_gap: false, t_grout: 8, d_screw: 16}, holds: [out_of_scope]}
      - {given: {open_gap: false, t_grout: 7, d_screw: 16}, holds: []}

inputs:
  - id: sigma_L
    key: concrete.sigma_L
    title: Stress in the concrete from external loads, positive in tension
    clause: 4.7 (2)
    unit: MPa
  - id: sigma_R
    key: concrete.sigma_R
    title: Stress in the concrete from restraint
    clause: 4.7 (2)
    unit: MPa
    plausible: [1.5, 4.5]
    default: 3
    examples:
      - {expect: 3}

rules:
  - id: sigma_adm
    title: Tensile stress up to which concrete counts as uncracked
    clause: 4.7 (2)
    national: 4.7 (2)
    unit: MPa
    needs: []
    expr: 0

  - id: stays_uncracked
    title: The concrete stays uncracked
    clause: 4.7 (2)
    formula: "4.4"
    needs: [sigma_L, sigma_R, sigma_adm]
    expr: sigma_L + sigma_R <= sigma_adm
    examples:
      - {given: {sigma_L: -3.5}, expect: true}
      - {given: {sigma_L: -2.5}, expect: false}

  - id: uncracked
    title: The design relies on uncracked concrete
    phrase: [the concrete is uncracked, the concrete is cracked]
    clause: 4.7 (1)
    needs: [cracked, sigma_L]
    expr: not cracked
    assumption:
      when: not cracked and not given(sigma_L)
      text: The designer has shown that the concrete stays uncracked; give concrete.sigma_L to have it verified

checks:
  - id: detailing.uncracked
    title: Proof of uncracked concrete
    clause: 4.7 (2)
    needs: [anchors, sigma_L, sigma_R, sigma_adm, stays_uncracked, uncracked]
    when: size(anchors) > 0 and uncracked and given(sigma_L)
    fails:
      when: not stays_uncracked
      reason: σ_L = {sigma_L} and σ_R = {sigma_R} exceed σ_adm = {sigma_adm}, so the concrete counts as cracked

inputs:
  - id: precast_h
    key: concrete.precast.h
    title: Thickness of the precast element on whose underside the fastening is, beneath a structural topping
    clause: A.1 (3)
    unit: mm
    above: 0
  - id: precast_interface_bars
    key: concrete.precast.interface_reinforcement
    type: bool
    title: Adequate shear reinforcement ties the precast element to its topping
    clause: A.1 (3) a)
    default: false
  - id: precast_light_load
    key: concrete.precast.light_load
    type: bool
    title: The fastening holds a light ceiling or the like, of at most 1 kN/m²
    clause: A.1 (3)
    default: false

rules:
  - id: h_ef_topping
    title: Depth to which the fasteners reach into the topping
    clause: A.1 (3) b)
    unit: mm
    needs: [h_ef, precast_h]
    expr: h_ef - precast_h
    examples:
      - {given: {h_ef: 150, precast_h: 60}, expect: 90}

  - id: tension_in_topping
    title: Utilisation of the cone and the bond within the topping alone
    clause: A.1 (3) b)
    needs: [h_ef_topping, tension.bond, tension.cone]
    with: {h_ef: h_ef_topping}
    expr: max(tension.cone, tension.bond)

checks:
  - id: member.topping
    title: The load reaches the topping of a precast element
    clause: A.1 (3)
    needs: [N_Ed_total, anchors, h_ef_least, h_ef_topping, in_service, precast_h, precast_interface_bars,
      precast_light_load, tension_in_topping, tension_reinforced, verifies_fasteners]
    when: size(anchors) > 0 and given(precast_h) and not in_service
    not_required:
      - {when: N_Ed_total == 0, reason: no anchor is in tension}
      - {when: precast_interface_bars, reason: shear reinforcement ties the element to its topping, clause: A.1 (3) a)}
      - {when: precast_light_load, reason: a load of at most 1 kN/m² may hang on the precast element alone}
    out_of_scope:
      when: not verifies_fasteners or tension_reinforced
      reason: >-
        the embedment in the topping is verified only for fasteners of method A without supplementary reinforcement; give the
        topping `interface_reinforcement`, or use method A without bars
    fails:
      when: h_ef_topping < h_ef_least
      reason: >-
        the fasteners reach less than {h_ef_least} into the topping, and nothing ties the precast element to it; set them deeper,
        or state interface_reinforcement or light_load
    demand: tension_in_topping
    resistance: 1

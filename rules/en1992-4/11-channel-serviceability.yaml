checks:
  - id: service.channel_displacement
    reports: service.displacement
    title: Displacement under service loads
    clause: 11 (2)
    needs: [C_d, N_cb_i, V_cb_i, bolts, bolts_nearby, channel, displacement, gamma_M_service, has_lever_arm, in_service,
      sheared_bolts]
    when: channel and in_service
    out_of_scope:
      when: size(sheared_bolts) > 0 and has_lever_arm
      reason: the product's displacements do not include the bending over a lever arm; leave no gap and keep the grout under 0.5 d
    for: {bolt: bolts}
    with: {N_Ed: 'total(bolts_nearby, N_cb_i)', V_Ed: 'total(bolts_nearby, V_cb_i)'}
    empty: the load case has no bolts
    demand: displacement
    resistance: C_d / gamma_M_service
    unit: mm
    assumption: The service loads are within the range for which the product states its displacements

rules:
  - id: bolts_nearby
    title: The bolts that can load an anchor together with this one
    clause: 11 (3)
    needs: [bolt_gap, bolts, l_i]
    for: {other_bolt: bolts}
    take: which
    expr: bolt_gap < 2 * l_i
    reading:
      when: size(bolts) > 1
      text: A bolt's displacement follows from its load together with those of all bolts nearer than 2 l_i
    examples:
      - {given: {bolts: [1, 2], bolt_gap: 199, l_i: 100}, expect: [1, 2], holds: [reading]}
      - {given: {bolts: [1], bolt_gap: 200, l_i: 100}, expect: [], holds: []}

inputs:
  - id: C_d
    key: service.displacement
    title: Displacement that the designer allows
    clause: 11 (2)
    unit: mm
    above: 0
  - id: duration
    key: service.duration
    title: Duration of the service loads
    clause: 11 (3)
    choices: [short, long]
    default: long
  - id: delta_N0
    key: [fastener.delta_N0, channel.delta_N0]
    title: Short-term displacement for each unit of tension
    clause: 11 (3)
    unit: mm/N
    above: 0
  - id: delta_N_inf
    key: [fastener.delta_N_inf, channel.delta_N_inf]
    title: Long-term displacement for each unit of tension
    clause: 11 (3)
    unit: mm/N
    above: 0
  - id: delta_V0
    key: [fastener.delta_V0, channel.delta_V0]
    title: Short-term displacement for each unit of shear
    clause: 11 (3)
    unit: mm/N
    above: 0
  - id: delta_V_inf
    key: [fastener.delta_V_inf, channel.delta_V_inf]
    title: Long-term displacement for each unit of shear
    clause: 11 (3)
    unit: mm/N
    above: 0

rules:
  - id: in_service
    title: The load case is one of serviceability
    clause: "11"
    needs: [situation]
    expr: situation == "service"

  - id: gamma_M_service
    title: Partial factor at the serviceability limit state
    clause: 4.4.2.4
    national: 4.4.2.4
    needs: []
    expr: 1.0
    examples:
      - {expect: 1}

  - id: delta_N
    title: Displacement under the tension
    clause: 11 (2)
    unit: mm
    needs: [N_Ed, delta_N0, delta_N_inf, duration]
    expr: 'N_Ed == 0 ? 0 : N_Ed * (duration == "long" ? delta_N_inf : delta_N0)'

  - id: delta_V
    title: Displacement under the shear
    clause: 11 (2)
    unit: mm
    needs: [V_Ed, delta_V0, delta_V_inf, duration]
    expr: 'V_Ed == 0 ? 0 : V_Ed * (duration == "long" ? delta_V_inf : delta_V0)'

  - id: displacement
    title: Displacement of the fastener
    clause: 11 (2)
    unit: mm
    needs: [delta_N, delta_V]
    expr: hypot(delta_N, delta_V)
    examples:
      - {given: {N_Ed: 10 kN, V_Ed: 5 kN, delta_N_inf: 0.00006, delta_V_inf: 0.00016}, expect: 1}

checks:
  - id: service.displacement
    title: Displacement under service loads
    clause: 11 (2)
    formula: "4.2"
    needs: [C_d, anchors, clearance, displacement, fastener, gamma_M_service, in_service, open_gap, sheared, thin_grout]
    when: fastener and in_service
    out_of_scope:
      when: size(sheared) > 0 and (open_gap or not thin_grout)
      reason: the product's displacements do not include the bending over a lever arm; leave no gap and keep the grout under 0.5 d
    for: {anchor: anchors}
    demand: displacement
    resistance: C_d / gamma_M_service
    unit: mm
    assumption:
      - The service loads are within the range for which the product states its displacements
      - when: size(sheared) > 0 and clearance
        text: The displacement leaves out the slip in the holes

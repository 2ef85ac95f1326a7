# The plate's own verifications are those of EN 1993-1-8, in the pack `common`.
rules:
  - id: verifies_plate
    title: The load case gets the verifications of the plate
    clause: 6.2.1
    needs: [fastener, fatigue, in_service]
    expr: fastener and not in_service and not fatigue

  - id: gamma_c_bearing
    title: Partial factor for the concrete under the plate
    symbol: gamma_c
    clause: Table 4.1, D.2 (2), 4.4.1 (2)
    needs: [gamma_M_fi, gamma_c, gamma_ind_concrete, in_fire, indirect]
    expr: 'in_fire ? gamma_M_fi : indirect ? gamma_ind_concrete * gamma_c : gamma_c'
    assumption: {when: in_fire, text: "In fire the plate and the concrete under it keep their cold strength"}

  - id: alpha_cc
    title: Factor for long-term effects on the compressive strength
    clause: EN 1992-1-1, 3.1.6 (1)
    national: EN 1992-1-1, 3.1.6 (1)
    needs: []
    expr: 1.0

  - id: gamma_M0
    title: Partial factor for the plate's steel
    clause: EN 1993-1-1, 6.1 (1)
    national: EN 1993-1-1, 6.1 (1)
    needs: []
    expr: 1.0

  - id: gamma_M_plate
    title: Partial factor for the plate's bending
    symbol: gamma_M0
    clause: EN 1993-1-1, 6.1 (1)
    needs: [gamma_M0, gamma_ind_other, in_fire, indirect]
    expr: 'indirect ? gamma_ind_other * gamma_M0 : gamma_M0'
    warning: {when: in_fire, text: "The plate's bending is verified for cold steel, so the plate needs protection from the fire"}

  - id: psi_M_N_flexible
    title: The compression beside the cone is not counted under a flexible plate
    clause: 7.2.1.4 (7)
    amends: psi_M_N
    needs: [plate_is_flexible]
    when: plate_is_flexible
    expr: 1
    examples:
      - {given: {}, expect: 1}

  - id: anchors_utilisation
    title: Largest utilisation of the checks that an anchor's tension enters
    symbol: eta
    clause: "7.2"
    needs: [combined.all, combined.concrete, combined.steel, shear.steel_lever, tension.blowout, tension.bond,
      tension.cone, tension.pullout, tension.reinforcement_anchorage, tension.reinforcement_steel, tension.splitting, tension.steel]
    expr: >-
      max(combined.all, combined.concrete, combined.steel, shear.steel_lever, tension.blowout, tension.bond,
      tension.cone, tension.pullout, tension.reinforcement_anchorage, tension.reinforcement_steel, tension.splitting, tension.steel)
    examples:
      - {given: {shear.steel_lever: 1.2, combined.all: 0, combined.concrete: 0.5, combined.steel: 0, tension.blowout: 0, tension.bond: 0,
         tension.cone: 0.4, tension.pullout: 0.1, tension.reinforcement_anchorage: 0, tension.reinforcement_steel: 0,
         tension.splitting: 0, tension.steel: 0.6}, expect: 1.2}

checks:
  - id: plate.rigid
    title: The plate is stiff enough to count as rigid
    clause: 6.2.1 (2), 6.1 (4)
    needs: [N_excess, N_excess_allowed, N_excess_percent, plate_is_flexible, plate_is_pulled, plate_t_rigid, plate_too_flexible]
    when: not plate_is_flexible and plate_is_pulled
    out_of_scope:
      when: plate_too_flexible
      reason: >-
        the plate bends so that anchor forces rise by {N_excess_percent}; use `analysis: flexible`, or a plate that counts as
        rigid, from t = {plate_t_rigid}
    demand: N_excess
    resistance: N_excess_allowed
    limit: true
    unit: N

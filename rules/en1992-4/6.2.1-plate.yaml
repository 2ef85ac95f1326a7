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

inputs:
  - id: fire_minutes
    key: fire.minutes
    title: Duration of the standard fire
    symbol: t_fi
    clause: D.1 (4)
    unit: min
    above: 0
  - id: fire_sides
    key: fire.sides
    type: integer
    title: Number of the member's sides that the fire reaches
    clause: D.1 (5)
    min: 1
    max: 6
    plausible: [2]
    default: 1

rules:
  - id: in_fire
    title: The load case is one of fire
    clause: "10"
    needs: [situation]
    expr: situation == "fire"

  - id: gamma_M_fi
    title: Partial factor for materials in fire
    clause: D.2 (2)
    national: D.2 (2)
    needs: []
    expr: 1.0

  - id: gamma_Mc_fire
    title: Partial factor for concrete failure in fire
    clause: D.2 (2)
    amends: gamma_Mc
    needs: [gamma_M_fi, gamma_inst, in_fire]
    when: in_fire
    expr: gamma_M_fi * gamma_inst
  - id: gamma_Mp_fire
    title: Partial factor for pull-out and bond in fire
    clause: D.2 (2)
    amends: gamma_Mp
    needs: [gamma_Mc, in_fire]
    when: in_fire
    expr: gamma_Mc
  - id: gamma_Ms_N_fire
    title: Partial factor for steel in tension in fire
    clause: D.2 (2)
    amends: gamma_Ms_N
    needs: [gamma_M_fi, in_fire]
    when: in_fire
    expr: gamma_M_fi
  - id: gamma_Ms_V_fire
    title: Partial factor for steel in shear in fire
    clause: D.2 (2)
    amends: gamma_Ms_V
    needs: [gamma_M_fi, in_fire]
    when: in_fire
    expr: gamma_M_fi

  - id: cracked_fire
    title: The concrete counts as cracked in fire
    clause: D.4.2.2 (2)
    amends: cracked
    needs: [in_fire]
    when: in_fire
    expr: true
  - id: f_ck_fire
    title: The concrete counts as C20/25 in fire
    clause: D.4.2.2 (2), D.4.3.3 (2)
    amends: f_ck
    needs: [in_fire]
    when: in_fire
    expr: min(base, 20)
    assumption: In fire the resistances are those of cracked C20/25, and the concrete is kept from spalling

  - id: assessed_for_cracks
    title: The design shows that the product is assessed for cracked concrete
    clause: D.1 (2)
    needs: [N_Rk_p_cr, N_Rk_p_fi, is_headed, tau_Rk_cr, tau_Rk_fi]
    expr: is_headed or given(N_Rk_p_cr) or given(tau_Rk_cr) or given(N_Rk_p_fi) or given(tau_Rk_fi)

checks:
  - id: scope.fire
    title: Conditions of fire design
    clause: D.1
    needs: [anchors, assessed_for_cracks, c_nearest, f_cylinder, fastener, fire_minutes, fire_sides, h_ef, in_fire,
      is_bonded, tau_Rk_fi]
    when: size(anchors) > 0 and in_fire
    out_of_scope:
      - when: fire_minutes > 120
        reason: the method ends at 120 minutes; protect the fastening from the fire
        clause: D.4
      - when: f_cylinder < 20 or f_cylinder > 50
        reason: >-
          the method covers C20/25 to C50/60; protect the fastening from the fire, or use values from fire tests in that
          concrete
        clause: D.4.2.2 (2)
      - when: fire_sides > 1 and c_nearest < max(300, 2 * h_ef)
        reason: a fire from several sides needs edge distances of at least 300 mm and 2 h_ef; move the anchors from the edges
        clause: D.1 (5)
    missing:
      - when: fastener and not assessed_for_cracks
        reason: the product gives no value for cracked concrete, for which it must be assessed
        clause: D.1 (2)
      - when: fastener and is_bonded and not given(tau_Rk_fi)
        reason: a bonded fastener needs fastener.tau_Rk_fi from fire tests
        clause: D.4.2.3
    examples:
      - {given: {fire_minutes: 121}, holds: [out_of_scope]}
      - {given: {f_cylinder: 51}, holds: [out_of_scope]}
      - {given: {fire_sides: 2, c_nearest: 299, h_ef: 100}, holds: [out_of_scope]}
      - {given: {fire_sides: 2, c_nearest: 300, h_ef: 100}, holds: []}
      - {given: {fire_sides: 2, c_nearest: 400, h_ef: 200}, holds: []}

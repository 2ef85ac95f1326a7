rules:
  - id: psi_cm_N
    title: Factor for the compression under the plate
    clause: 17.6.2.7
    needs: [C_Ed, N_Ed_total, c, h_ef, rounding, tensioned, z]
    with: {group: tensioned}
    expr: 'c < 1.5 * h_ef - rounding or C_Ed <= 0.8 * N_Ed_total ? 1 : max(2 - z / (1.5 * h_ef), 1)'
    examples:
      - {given: {tensioned: [1], c: 300, h_ef: 200, C_Ed: 81 kN, N_Ed_total: 100 kN, z: 90}, expect: 1.7}
      - {given: {tensioned: [1], c: 299, h_ef: 200, C_Ed: 81 kN, N_Ed_total: 100 kN, z: 90}, expect: 1}
      - {given: {tensioned: [1], c: 300, h_ef: 200, C_Ed: 80 kN, N_Ed_total: 100 kN, z: 90}, expect: 1}
      - {given: {tensioned: [1], c: 300, h_ef: 200, C_Ed: 81 kN, N_Ed_total: 100 kN, z: 400}, expect: 1}

  # An amendment, so that ψ_cm,N sees the real h_ef of a narrow member.
  - id: psi_cm_N_flexible
    title: The compression under a flexible plate is not counted
    clause: 17.6.2.7
    amends: psi_cm_N
    needs: [plate_is_flexible]
    when: plate_is_flexible
    expr: 1
    examples:
      - {given: {}, expect: 1}

  - id: N_cbg_2025
    title: Nominal breakout strength in tension
    clause: 17.6.2.1
    amends: N_cbg
    needs: [has_fasteners, psi_a_N, psi_cm_N]
    when: has_fasteners
    expr: psi_a_N * psi_cm_N * base

  - id: N_sbg
    replaces: true
    clause: 17.6.4.1
    needs: [psi_a_N]
    expr: psi_a_N * base

  - id: N_ag
    replaces: true
    clause: 17.6.5.1
    needs: [psi_a_N]
    expr: psi_a_N * base

  - id: V_cbg
    replaces: true
    clause: 17.7.2.1
    needs: [psi_a_V]
    expr: psi_a_V * base

  # The sources leave the rest open, so each takes the lower strength.
  - id: psi_a_plain
    title: Anchor factor in tension, without supplementary reinforcement
    symbol: psi_a
    clause: Table 17.5.4.1
    needs: [psi_a_N]
    with: {supplementary_reinforcement: "false"}
    expr: psi_a_N
    reading: Pullout, pryout and sustained bond take the ψ_a of tension, and supplementary reinforcement does not raise it for them

  - id: N_pn
    replaces: true
    clause: 17.6.3.1
    needs: [psi_a_plain]
    expr: psi_a_plain * base

  - id: N_cpg
    replaces: true
    clause: 17.7.3.1
    needs: [psi_a_plain]
    with: {psi_a_N: psi_a_plain, psi_cm_N: 1}
    expr: base

  - id: phi_N_ba_sustained
    replaces: true
    clause: 17.5.2.2
    needs: [psi_a_plain]
    with: {redundant_anchorage: "false"}
    expr: psi_a_plain * base
    reading: Sustained bond takes ψ_a, and the φ of an anchorage that is not redundant

  - id: V_cb_sl
    replaces: true
    clause: 17.11.3.1
    needs: [psi_a_V]
    expr: psi_a_V * base
    reading: ψ_a also lowers a lug's breakout strength

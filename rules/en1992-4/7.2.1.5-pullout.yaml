inputs:
  - id: N_Rk_p_cr
    key: [fastener.N_Rk_p_cr, channel.N_Rk_p_cr]
    title: Pull-out resistance in cracked C20/25, or none where it does not govern
    clause: 7.2.1.5
    unit: N
    above: 0
    words: {none: inf}
    unbounded: true
  - id: N_Rk_p_ucr
    key: [fastener.N_Rk_p_ucr, channel.N_Rk_p_ucr]
    title: Pull-out resistance in uncracked C20/25, or none where it does not govern
    clause: 7.2.1.5
    unit: N
    above: 0
    words: {none: inf}
    unbounded: true
  - id: psi_c
    key: [fastener.psi_c, channel.psi_c]
    title: Factor from C20/25 to the concrete in use
    clause: 7.2.1.5
    above: 0
    needs: [f_ck]
    plausible: [1.1]
    default: 1
    missing:
      when: f_ck < 20
      reason: the product's values are for C20/25, so weaker concrete needs fastener.psi_c
  - id: A_h
    replaces: true
    key: [fastener.A_h, channel.A_h]
    clause: 7.2.1.5
    needs: [A_h_round, d_h]
    default: A_h_round
    missing:
      when: not given(d_h)
      reason: give fastener.A_h, or d_h and t_h of a round head

rules:
  - id: A_h_round
    title: Bearing area of a round head
    clause: 7.2.1.5
    formula: "7.12"
    unit: mm2
    needs: [d, d_h, t_h]
    expr: pi / 4 * (min(d_h, 6 * t_h + d) ** 2 - d ** 2)
    examples:
      - {given: {d_h: 32, t_h: 8, d: 16}, expect: 603.2}
      - {given: {d_h: 60, t_h: 4, d: 16}, expect: 1055.6}

  - id: k_2
    title: Bearing factor under a head
    clause: 7.2.1.5
    needs: [cracked]
    expr: 'cracked ? 7.5 : 10.5'

  - id: N_Rk_p_head
    title: Resistance of the concrete under the head
    clause: 7.2.1.5
    formula: "7.11"
    unit: N
    needs: [A_h, f_ck, k_2]
    expr: k_2 * A_h * f_ck
    examples:
      - {given: {cracked: true, A_h: 603.2, f_ck: 25}, expect: 113.1 kN}
      - {given: {cracked: false, A_h: 603.2, f_ck: 25}, expect: 158.34 kN}

  # A value for one state of the concrete shows that a head may be weaker than (7.11) in the other too.
  - id: pullout_stated
    title: The product states a pull-out resistance for this concrete, or for a head in any
    clause: 7.2.1.5
    needs: [N_Rk_p_cr, N_Rk_p_ucr, cracked, is_headed]
    expr: given(N_Rk_p_cr) and (cracked or is_headed) or given(N_Rk_p_ucr) and (not cracked or is_headed)

  - id: N_Rk_p_C20
    title: The product's pull-out resistance in C20/25
    clause: 7.2.1.5
    unit: N
    unbounded: true
    needs: [N_Rk_p_cr, N_Rk_p_ucr, cracked]
    expr: 'cracked ? N_Rk_p_cr : N_Rk_p_ucr'

  - id: N_Rk_p_product
    title: The product's pull-out resistance in the concrete in use
    clause: 7.2.1.5
    unit: N
    unbounded: true
    needs: [N_Rk_p_C20, psi_c]
    expr: 'N_Rk_p_C20 == inf ? inf : psi_c * N_Rk_p_C20'
    examples:
      - {given: {cracked: true, N_Rk_p_cr: 20 kN, psi_c: 1.22}, expect: 24.4 kN}

  - id: N_Rk_p
    title: Characteristic pull-out resistance
    clause: 7.2.1.5
    unit: N
    unbounded: true
    needs: [N_Rk_p_head, N_Rk_p_product, fastener, is_bonded, is_headed, pullout_stated]
    out_of_scope: {when: fastener and is_bonded, reason: "for a bonded fastener, N_Rk,p is the rule N_Rk_p_bond"}
    expr: 'not is_headed ? N_Rk_p_product : pullout_stated ? min(N_Rk_p_product, N_Rk_p_head) : N_Rk_p_head'
    assumption:
      when: is_headed and not pullout_stated
      text: The pull-out resistance is that of the concrete under the head, since the product gives none

  - id: N_Rd_p
    title: Design pull-out resistance
    clause: Table 7.1
    also: [handbook 3.3a, handbook 3.3b]
    unit: N
    needs: [N_Rk_p, gamma_Mp]
    expr: N_Rk_p / gamma_Mp
    examples:
      - {given: {N_Rk_p: 20 kN, gamma_Mp: 1.5}, expect: 13.33 kN, source: handbook example 3.9}

  - id: fails_by_pullout
    title: The fastener has a pull-out resistance of its own
    clause: Table 7.1
    needs: [fastener_type, is_bonded, pullout_stated]
    expr: not is_bonded and (fastener_type != "bonded-expansion" or pullout_stated)

  - id: pullout_waived
    title: The product's assessment says that pull-out does not govern
    clause: 7.2.1.5
    needs: [N_Rk_p]
    expr: N_Rk_p == inf

checks:
  - id: tension.pullout
    title: Pull-out failure
    clause: 7.2.1.5
    needs: [N_Ed, N_Rd_p, fails_by_pullout, pullout_waived, tensioned, verifies_fasteners]
    when: verifies_fasteners
    not_required:
      - {when: size(tensioned) == 0, reason: no anchor is in tension}
      - {when: not fails_by_pullout, reason: the bond check covers it, clause: Table 7.1}
      - {when: pullout_waived, reason: the product's assessment says that pull-out does not govern}
    for: {anchor: tensioned}
    demand: N_Ed
    resistance: N_Rd_p
    unit: N

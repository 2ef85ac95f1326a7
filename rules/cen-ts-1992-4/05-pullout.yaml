inputs:
  - id: A_h
    replaces: true
    clause: CEN/TS-2 (2), (3)
    needs: [A_h_round, d_h]
    default: A_h_round
    missing:
      when: not given(d_h)
      reason: give fastener.A_h, or d_h of a round head

rules:
  - id: A_h_round
    title: Bearing area of a round head
    clause: CEN/TS-2 (2), (3)
    unit: mm2
    needs: [d, d_h, t_h]
    expr: pi / 4 * (d_h ** 2 - d ** 2)
    warning:
      when: given(t_h) and d_h > 6 * t_h + d
      text: The whole head counts as bearing, though it is thin for its width. Give fastener.A_h if it can bend
    examples:
      - {given: {d_h: 32, d: 16}, expect: 603.2}
      - {given: {d_h: 47, t_h: 5, d: 16}, holds: [warning]}
      - {given: {d_h: 46, t_h: 5, d: 16}, holds: []}

  - id: psi_ucr_N
    title: Factor for uncracked concrete at a head
    clause: CEN/TS-2 (2), (3)
    needs: [cracked]
    expr: 'cracked ? 1.0 : 1.4'

  - id: N_Rk_p_head
    title: Resistance of the concrete under the head
    clause: CEN/TS-2 (2), (3)
    unit: N
    needs: [A_h, f_cube, psi_ucr_N]
    expr: 6 * A_h * f_cube * psi_ucr_N
    examples:
      - {given: {cracked: true, A_h: 600, f_cube: 30}, expect: 108 kN}
      - {given: {cracked: false, A_h: 600, f_cube: 30}, expect: 151.2 kN}

  - {id: N_Rk_p, from: en1992-4, clause: "CEN/TS-2 (2), HK guide 4.2.2"}

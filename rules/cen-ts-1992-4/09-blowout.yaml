rules:
  - id: N0_Rk_cb
    title: Blow-out resistance of a single fastener
    clause: CEN/TS-2 (20)–(27)
    unit: N
    needs: [A_h, c_1, f_cube, psi_ucr_N]
    empirical: true
    expr: 8 * c_1 * sqrt(A_h) * sqrt(f_cube) * psi_ucr_N
    examples:
      - {given: {cracked: true, c_1: 60, A_h: 625, f_cube: 25}, expect: 60 kN}
      - {given: {cracked: false, c_1: 60, A_h: 625, f_cube: 25}, expect: 84 kN}

  - {id: A0_c_Nb, from: en1992-4, clause: CEN/TS-2 (20)–(27)}
  - {id: A_c_Nb, from: en1992-4, clause: CEN/TS-2 (20)–(27)}

  - id: psi_s_Nb
    from: en1992-4
    clause: CEN/TS-2 (23)
    needs: [c_1, c_2]
    reading:
      when: c_2 < 2 * c_1
      text: ψ_s,Nb is taken with c_2 / (2 c_1). The copy that was read shows c_2 / c_1, which gives more and may be garbled
    examples:
      - {given: {c_2: 199, c_1: 100}, holds: [reading]}
      - {given: {c_2: 200, c_1: 100}, holds: []}

  - {id: psi_g_Nb, from: en1992-4, clause: CEN/TS-2 (20)–(27)}
  - {id: psi_ec_Nb, from: en1992-4, clause: CEN/TS-2 (20)–(27)}
  - {id: N_Rk_cb, from: en1992-4, clause: CEN/TS-2 (20)–(27)}
  - {id: N_Rd_cb, from: en1992-4, clause: CEN/TS-2 (20)–(27)}
  - {id: blowout_reach, from: en1992-4, clause: CEN/TS-2 (20)–(27)}
  - {id: blowout_edges, from: en1992-4, clause: CEN/TS-2 (20)–(27)}
  - {id: blowout_groups, from: en1992-4, clause: CEN/TS-2 (20)–(27)}

checks:
  - id: tension.blowout
    title: Concrete blow-out failure
    clause: CEN/TS-2 (20)–(27)
    needs: [N_Ed_g, N_Rd_cb, blowout_edges, blowout_groups, is_headed, tensioned, undercut_at_edge, verifies_fasteners]
    when: verifies_fasteners
    not_required:
      - {when: size(tensioned) == 0, reason: no anchor is in tension}
      - {when: not is_headed and not undercut_at_edge, reason: the edition has no such failure mode for this anchor}
    out_of_scope:
      when: undercut_at_edge
      reason: >-
        an undercut within 0.5 h_ef of an edge can blow out the side face, and the rule is for headed fasteners;
        move it from the edge, or use `code: en1992-4`
    for: {edge: blowout_edges, group: blowout_groups}
    empty: every tensioned anchor is more than 0.5 h_ef from the edges
    demand: N_Ed_g
    resistance: N_Rd_cb
    unit: N

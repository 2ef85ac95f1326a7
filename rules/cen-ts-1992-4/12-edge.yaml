rules:
  - {id: l_f, from: etag001, replaces: true, clause: CEN/TS-2 (34)–(36)}

  - id: k_9
    title: Edge factor, for cracked and uncracked concrete alike
    clause: CEN/TS-2 (34)–(36)
    needs: []
    expr: 1.6

  - {id: A0_c_V, from: etag001, clause: CEN/TS-2 (37)–(40)}
  - {id: psi_ec_V, from: etag001, clause: CEN/TS-2 (37)–(40)}
  - {id: psi_alpha_V, from: etag001, clause: CEN/TS-2 (41)}

  - id: psi_re_V
    title: Edge reinforcement factor
    clause: CEN/TS-2 6.3.5.2.7
    needs: [cover, cracked, edge_reinforcement, h_ef, psi_re_V_cracked]
    expr: 'not cracked ? 1.4 : given(cover) and h_ef >= 2.5 * cover ? psi_re_V_cracked : 1.0'
    assumption:
      when: cracked and edge_reinforcement != "none" and not given(cover)
      text: The reinforcement at the edge is not counted, since concrete.cover is not given
    examples:
      - {given: {cracked: false}, expect: 1.4}
      - {given: {cracked: true, edge_reinforcement: bar, cover: 30, h_ef: 80}, expect: 1.2}
      - {given: {cracked: true, edge_reinforcement: stirrups, cover: 35, h_ef: 80}, expect: 1}

  - {id: V_Rk_c, from: etag001, clause: CEN/TS-2 6.3.5}

  - id: near_edges
    from: etag001
    clause: CEN/TS-2 6.3.5.1, HK guide 4.3.2
    source: the standard is read to waive the check beyond 10 h_ef or 60 d; the guide asks for both, and is followed

checks:
  - {id: shear.edge, from: etag001, clause: CEN/TS-2 6.3.5}

rules:
  - id: A_h_of_thin_head
    title: A stated bearing area counts only as far as the head's thickness allows
    clause: 7.2.1.5
    amends: A_h
    needs: [A_h, A_h_round, fastener, t_h]
    when: fastener and known(t_h) and given(A_h)
    with: {d_h: inf}
    expr: min(base, A_h_round)
    examples:
      - {given: {base: 9000, t_h: 4, d: 16}, expect: 1055.6}

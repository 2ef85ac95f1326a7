rules:
  # A round pier is as narrow as the square around it.
  - id: close_edges
    title: The number of edges nearer to the group than c_cr
    clause: 7.2.1.4 (8)
    needs: [c_1, c_cr_N, edges]
    for: {edge: edges}
    with: {round_pier: "false"}
    take: sum
    expr: 'c_1 < c_cr_N ? 1 : 0'
    examples:
      - {given: {edges: [left, top], c_1: 100, c_cr_N: 150}, expect: 2}

  - id: narrow
    title: Three or more edges are nearer than c_cr
    clause: 7.2.1.4 (8)
    needs: [close_edges]
    expr: close_edges >= 3

  - id: c_max
    title: The largest of those edge distances
    clause: 7.2.1.4 (8)
    unit: mm
    needs: [c_1, c_cr_N, edges]
    for: {edge: edges}
    with: {round_pier: "false"}
    take: max
    expr: 'c_1 < c_cr_N ? c_1 : 0'

  - id: s_max
    title: Spacing of the outer anchors between two opposite close edges
    clause: 7.2.1.4 (8)
    unit: mm
    needs: [along, c_2_max, c_cr_N, edges, group]
    for: {edge: edges}
    with: {round_pier: "false"}
    take: max
    expr: 'c_2_max < c_cr_N ? span(group, along) : 0'

  - id: h_ef_narrow
    title: Embedment that stands for h_ef in a narrow member
    symbol: h_prime_ef
    clause: 7.2.1.4 (8)
    formula: 7.8, 7.9
    unit: mm
    needs: [c_cr_N, c_max, h_ef, s_cr_N, s_max]
    expr: min(max(c_max / c_cr_N, s_max / s_cr_N), 1) * h_ef
    examples:
      - {given: {c_max: 120, s_max: 0, c_cr_N: 300, h_ef: 200}, expect: 80}
      - {given: {c_max: 120, s_max: 300, c_cr_N: 300, h_ef: 200}, expect: 100}
      - {given: {c_max: 120, s_max: 700, c_cr_N: 300, h_ef: 200}, expect: 200}

  - id: c_cr_N_narrow
    title: Edge distance that stands for c_cr,N in a narrow member
    symbol: c_prime_cr_N
    clause: 7.2.1.4 (8)
    formula: "7.10"
    unit: mm
    needs: [c_cr_N, h_ef, h_ef_narrow]
    expr: c_cr_N * h_ef_narrow / h_ef
    reading: >-
      Edges within c_cr,N = {c_cr_N} on three sides or four make h'_ef = {h_ef_narrow} of h_ef = {h_ef}
    examples:
      - {given: {c_cr_N: 300, h_ef_narrow: 80, h_ef: 200}, expect: 120}

  - id: N_Rk_c_narrow
    title: Cone resistance in a narrow member
    clause: 7.2.1.4 (8)
    amends: N_Rk_c
    needs: [c_cr_N_narrow, h_ef_narrow, narrow, psi_M_N, psi_re_N]
    when: narrow
    with: {h_ef: h_ef_narrow, c_cr_N: c_cr_N_narrow, psi_re_N: psi_re_N, psi_M_N: psi_M_N}
    expr: base
    reading: >-
      Three or more edges are close, so the cone is computed with the smaller h'_ef. A wider member or a deeper anchor
      can then give less

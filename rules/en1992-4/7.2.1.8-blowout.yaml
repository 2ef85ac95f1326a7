rules:
  - id: can_blow_out
    title: The fastener bears on a head or an undercut
    clause: 7.2.1.8 (1)
    needs: [fastener_type]
    expr: fastener_type in ["headed", "undercut"]

  - id: k_5
    title: Blow-out factor
    clause: 7.2.1.8 (2)
    needs: [cracked]
    expr: 'cracked ? 8.7 : 12.2'
    examples:
      - {given: {cracked: false}, expect: 12.2}

  - id: N0_Rk_cb
    title: Blow-out resistance of a single fastener
    clause: 7.2.1.8 (2)
    formula: "7.26"
    also: [handbook 2.10c]
    unit: N
    needs: [A_h, c_1, f_ck, k_5]
    empirical: true
    expr: k_5 * c_1 * sqrt(A_h) * sqrt(f_ck)
    examples:
      - {given: {cracked: true, c_1: 60, A_h: 625, f_ck: 25}, expect: 65.25 kN}

  - id: A0_c_Nb
    title: Side area of a full blow-out body
    clause: 7.2.1.8 (3)
    formula: "7.27"
    unit: mm2
    needs: [c_1]
    expr: (4 * c_1) ** 2
    examples:
      - {given: {c_1: 60}, expect: 57600}

  - id: A_c_Nb
    title: Side area of the group's blow-out bodies
    clause: 7.2.1.8 (3), Figure 7.8
    unit: mm2
    needs: [along, body_from, body_to, c_1, group, h, h_ef]
    expr: union_length(group, along, 4 * c_1, body_from, body_to) * (2 * c_1 + min(2 * c_1, max(h - h_ef, 0)))
    reading: The blow-out body reaches 2 c_1 above the head and, within the member, 2 c_1 below it
    examples:
      - given: {group: [1, 2], along: [0, 150], c_1: 60, along_from: -80, along_to: inf, h: 300, h_ef: 250}
        expect: 59500

  - id: psi_s_Nb
    title: Corner factor for blow-out
    clause: 7.2.1.8 (4)
    formula: "7.28"
    needs: [c_1, c_2]
    expr: min(0.7 + 0.3 * c_2 / (2 * c_1), 1)
    examples:
      - {given: {c_2: 80, c_1: 60}, expect: 0.9}

  - id: psi_g_Nb
    title: Group factor for blow-out
    clause: 7.2.1.8 (5)
    formula: "7.29"
    needs: [along, c_1, group]
    expr: max(sqrt(size(group)) + (1 - sqrt(size(group))) * largest_gap(group, along) / (4 * c_1), 1)
    examples:
      - {given: {group: [1, 2], along: [0, 150], c_1: 60}, expect: 1.1553}

  - id: psi_ec_Nb
    title: Eccentricity factor for blow-out
    clause: 7.2.1.8 (6)
    formula: "7.30"
    needs: [c_1, e_N_along]
    expr: 1 / (1 + 2 * e_N_along / (4 * c_1))
    examples:
      - {given: {e_N_along: 30, c_1: 60}, expect: 0.8}

  - id: N_Rk_cb
    title: Characteristic blow-out resistance
    clause: 7.2.1.8 (1)
    formula: "7.25"
    unit: N
    needs: [A0_c_Nb, A_c_Nb, N0_Rk_cb, psi_ec_Nb, psi_g_Nb, psi_s_Nb]
    expr: N0_Rk_cb * (A_c_Nb / A0_c_Nb) * psi_s_Nb * psi_g_Nb * psi_ec_Nb
    examples:
      - {given: {N0_Rk_cb: 60 kN, A_c_Nb: 75000, A0_c_Nb: 50000, psi_s_Nb: 0.9, psi_g_Nb: 1.1, psi_ec_Nb: 0.8}, expect: 71.28 kN}

  - id: N_Rd_cb
    title: Design blow-out resistance
    clause: Table 7.1
    unit: N
    needs: [N_Rk_cb, gamma_Mc]
    expr: N_Rk_cb / gamma_Mc

  - id: blowout_reach
    title: Distance from an edge within which blow-out is verified
    clause: 7.2.1.8 (1)
    unit: mm
    needs: [h_ef]
    expr: 0.5 * h_ef
    examples:
      - {given: {h_ef: 300}, expect: 150}

  - id: blowout_edges
    title: The edges within 0.5 h_ef of a tensioned anchor
    clause: 7.2.1.8 (1)
    needs: [blowout_reach, edges, tensioned, to_edge]
    for: {edge: edges}
    take: which
    expr: size(at_most(tensioned, to_edge, blowout_reach)) > 0

  # ψ_g,Nb counts an anchor however little it carries, so the parts of a row are verified under a rigid plate too.
  - id: blowout_groups
    title: The tensioned anchors of each row at this edge whose bodies overlap
    clause: 7.2.1.8 (1)
    needs: [along, blowout_reach, tensioned, tensioned_row_parts, to_edge]
    with: {side_face_reach: blowout_reach, linear_tension: "false"}
    expr: row_groups(tensioned_row_parts, along, to_edge, 4)
    reading:
      when: span(at_most(tensioned, to_edge, blowout_reach), to_edge) > 0
      text: Blow-out is verified for every tensioned row within 0.5 h_ef of the edge, since the nearest may carry the least
    examples:
      - {given: {tensioned_row_parts: [[1, 2]], along: [0, 401], to_edge: [100, 100]}, expect: [[1], [2]]}
      - {given: {tensioned_row_parts: [[1, 2]], along: [0, 399], to_edge: [100, 100]}, expect: [[1, 2]]}

checks:
  - id: tension.blowout
    title: Concrete blow-out failure
    clause: 7.2.1.8
    needs: [N_Ed_g, N_Rd_cb, blowout_edges, blowout_groups, can_blow_out, tensioned, verifies_fasteners]
    when: verifies_fasteners
    not_required:
      - {when: size(tensioned) == 0, reason: no anchor is in tension}
      - {when: not can_blow_out, reason: the fastener has no head or undercut, clause: 7.2.1.8 (1)}
    for: {edge: blowout_edges, group: blowout_groups}
    empty: every tensioned anchor is more than 0.5 h_ef from the edges, 7.2.1.8 (1)
    demand: N_Ed_g
    resistance: N_Rd_cb
    unit: N

# A pushed anchor is a pulled one seen from the member's far face, so the edition's own rules are used on the reversed forces.
rules:
  - id: h_beneath
    title: Concrete beneath the anchor's end
    clause: extended, compression
    unit: mm
    needs: [fastener_type, h, h_ef, t_h]
    expr: 'max(h - h_ef - (fastener_type == "headed" and given(t_h) ? t_h : 0), 0)'
    examples:
      - {given: {fastener_type: headed, h: 300, h_ef: 200, t_h: 15}, expect: 85}
      - {given: {fastener_type: bonded, h: 300, h_ef: 200}, expect: 100}

  - id: c_cr_punching
    title: Edge distance that a full punching cone needs
    clause: extended, compression
    unit: mm
    needs: [h_beneath]
    expr: 1.5 * h_beneath
    examples:
      - {given: {h_beneath: 100}, expect: 150}

  - id: punching_groups
    title: The compressed anchors whose punching cones overlap
    clause: extended, compression
    needs: [N_pushing_i, c_cr_punching, tension_parts, x, y]
    with: {N_i: N_pushing_i}
    expr: groups_of(tension_parts, x, y, 2 * c_cr_punching)

  - id: N_Rd_punching
    under: [en1992-4, etag001]
    title: Design resistance of the cone beneath the anchors
    clause: extended, compression
    unit: N
    needs: [N_Rd_c_unreinforced, c_cr_punching, h_beneath]
    with: {h_ef: h_beneath, c_cr_N: c_cr_punching}
    expr: N_Rd_c_unreinforced
  - id: N_Rd_punching
    under: aci318-14
    title: Design strength of the cone beneath the anchors
    clause: extended, compression
    unit: N
    needs: [h_beneath, phi_N_cbg]
    with: {h_ef: h_beneath}
    expr: phi_N_cbg

  - id: N_Rd_c_unreinforced
    under: en1992-4
    title: Design cone resistance, without the bars for tension
    symbol: N_Rd_c
    clause: extended, compression
    unit: N
    needs: [N_Rd_c]
    with: {tension_reinforced: "false"}
    expr: N_Rd_c
  - {id: N_Rd_c_unreinforced, under: etag001, title: Design cone resistance, symbol: N_Rd_c, clause: "extended, compression",
     unit: N, needs: [N_Rd_c], expr: N_Rd_c}

  - id: pushes_through_nut
    title: The anchor holds only against pulling, so a nut on the concrete takes its compression
    clause: extended, compression
    needs: [fastener_type]
    expr: fastener_type in ["torque-expansion", "deformation-expansion", "undercut", "bonded-expansion"]

  - id: N_Rd_under_nut
    title: Design resistance of the concrete under a normal washer
    clause: extended, compression
    source: >-
      three times f_cd is the bound of EN 1992-1-1, 6.7, and a washer of ISO 7089 is at least 1.8 d wide with a hole of
      1.1 d; both recalled only
    unit: N
    needs: [d, f_cylinder]
    expr: 3 * f_cylinder / 1.5 * pi / 4 * ((1.8 * d) ** 2 - (1.1 * d) ** 2)
    beyond: >-
      An expansion or undercut anchor in compression. It needs a nut and a normal washer tightened on the concrete, which
      bear at three times f_cd; the washer's size and that bound are recalled only
    examples:
      - {given: {d: 12, f_cylinder: 25}, expect: 11.479 kN}

  - id: push_in_groups
    title: The compressed anchors that are pushed in together
    clause: extended, compression
    needs: [N_pushing_i, bond_groups, fastener_type, tensioned, x, y]
    with: {N_i: N_pushing_i}
    expr: 'fastener_type == "bonded" ? bond_groups : groups(tensioned, x, y, 0)'

  - id: N_Rd_push_in
    under: [en1992-4, etag001]
    title: Design resistance to being pushed in, which is that to being pulled out
    clause: extended, compression
    unit: N
    needs: [N_Rd_c_unreinforced, N_Rd_p, N_Rd_p_bond, N_Rd_under_nut, N_Rk_p, is_bonded, pushes_through_nut]
    expr: 'pushes_through_nut ? N_Rd_under_nut : is_bonded ? N_Rd_p_bond : N_Rk_p < inf ? N_Rd_p : N_Rd_c_unreinforced'
  - id: N_Rd_push_in
    under: aci318-14
    title: Design strength against being pushed in, which is that against being pulled out
    clause: extended, compression
    unit: N
    needs: [N_Rd_under_nut, N_p_tested, cast_in, is_adhesive, phi_N_ag, phi_N_cbg, phi_N_pn, pushes_through_nut]
    expr: 'pushes_through_nut ? N_Rd_under_nut : is_adhesive ? phi_N_ag : cast_in or N_p_tested < inf ? phi_N_pn : phi_N_cbg'

  - id: pushed_edges
    under: [en1992-4, cen-ts-1992-4]
    title: The edges within 0.5 h_ef of a compressed anchor
    clause: extended, compression
    needs: [N_pushing_i, blowout_edges]
    with: {N_i: N_pushing_i}
    expr: blowout_edges
  - id: pushed_rows
    under: [en1992-4, cen-ts-1992-4]
    title: The compressed anchors of each row at this edge whose bodies overlap
    clause: extended, compression
    needs: [N_pushing_i, blowout_groups]
    with: {N_i: N_pushing_i}
    expr: blowout_groups

checks:
  - id: compression.punching
    title: Punching of the concrete beneath the anchors
    clause: extended, compression
    needs: [N_Ed_g, N_Rd_punching, N_pushing_i, h_beneath, punching_groups, verifies_compression]
    when: verifies_compression
    fails: {when: h_beneath == 0, reason: there is no concrete beneath the anchors}
    for: {group: punching_groups}
    with: {N_i: N_pushing_i}
    demand: N_Ed_g
    resistance: N_Rd_punching
    unit: N
    beyond: >-
      The concrete under compressed anchors. The {h_beneath} beneath their ends are verified as the code's cone, upside down,
      and their hold as in tension

  - id: compression.anchorage
    title: Hold of the compressed anchors in the concrete
    clause: extended, compression
    needs: [N_Ed_g, N_Rd_push_in, N_pushing_i, push_in_groups, verifies_compression]
    when: verifies_compression
    for: {group: push_in_groups}
    with: {N_i: N_pushing_i}
    demand: N_Ed_g
    resistance: N_Rd_push_in
    unit: N

  - id: compression.side_face
    reports: compression.anchorage
    under: [en1992-4, cen-ts-1992-4]
    title: Blow-out of the side face by compressed heads
    clause: extended, compression
    needs: [N_Ed_g, N_Rd_cb, N_pushing_i, blowout_reach, c_nearest, is_headed, pushed_edges, pushed_rows, verifies_compression]
    when: verifies_compression and is_headed and c_nearest <= blowout_reach
    for: {edge: pushed_edges, group: pushed_rows}
    empty: every compressed anchor is more than 0.5 h_ef from the edges
    with: {N_i: N_pushing_i}
    demand: N_Ed_g
    resistance: N_Rd_cb
    unit: N

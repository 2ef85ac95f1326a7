rules:
  # ACI 318 has no lever arm, and no distance beyond which an edge is far.
  - {id: c_far, under: aci318-14, from: en1992-4, clause: "extended, lever arm"}
  - {id: thin_grout, under: aci318-14, from: en1992-4, clause: "extended, lever arm", needs: [d_screw, t_grout], assumption: []}
  - {id: has_lever_arm, under: aci318-14, from: etag001, clause: "extended, lever arm"}
  - {id: e_1, under: aci318-14, from: en1992-4, clause: "extended, lever arm"}
  - {id: a_3, under: aci318-14, from: en1992-4, clause: "extended, lever arm"}
  - {id: l_a, under: aci318-14, from: en1992-4, clause: "extended, lever arm"}

  - id: lever_arm_is_allowed_for
    title: The edge resistance allows for a lever arm
    clause: extended, lever arm
    amends: edge_allows_for_lever_arm
    needs: [c_far, c_nearest, has_lever_arm, l_a]
    when: has_lever_arm and c_nearest <= c_far
    expr: "true"
    beyond: >-
      A lever arm of {l_a} near an edge. The edge resistance is reduced by ψ_b,u, from a method of Hilti's that is recalled
      only and unconfirmed

  - id: bent_near_edge
    title: The shear acts with a lever arm near this edge
    clause: extended, lever arm
    needs: [c_edge, c_far, edge_allows_for_lever_arm]
    expr: edge_allows_for_lever_arm and c_edge <= c_far

  - id: psi_b_u
    title: Reduction of the edge resistance for a lever arm
    symbol: psi_b_u
    clause: extended, lever arm
    source: a method of Hilti's, recalled only and not confirmed
    empirical: true
    needs: [alpha_M, d, l_a]
    expr: 1 / (1 + 0.213 * l_a / (d ** 0.75 * alpha_M))
    examples:
      - {given: {d: 20, l_a: 50, alpha_M: 2}, expect: 0.6398}

  - id: V_Rd_c_bent
    under: [en1992-4, etag001]
    title: Design edge resistance under a lever arm
    clause: extended, lever arm
    amends: V_Rd_c
    needs: [bent_near_edge, psi_b_u]
    when: bent_near_edge
    expr: psi_b_u * base

  - id: V_Rd_c_ch_bent
    under: en1992-4
    title: Design edge resistance of the channel's anchor under a lever arm
    clause: extended, lever arm
    amends: V_Rd_c_ch
    needs: [bent_near_edge, psi_b_u]
    when: bent_near_edge
    expr: psi_b_u * base

  - id: phi_V_cbg_bent
    under: aci318-14
    title: Design breakout strength in shear under a lever arm
    clause: extended, lever arm
    amends: phi_V_cbg
    needs: [bent_near_edge, psi_b_u]
    when: bent_near_edge
    expr: psi_b_u * base

# The lug takes the shear. The loads on the plate become what is left for the anchors and for the concrete under the plate.
rules:
  - id: code_has_lugs
    replaces: true
    clause: "17.11"
    needs: []
    expr: "true"

  - id: lug_acts
    title: A lug takes the shear
    clause: 17.11.1.1.2
    needs: [forces, lug]
    expr: lug and not given(forces)
    reading:
      when: lug and not given(forces)
      text: The lug takes the shear, and its couple adds to the moment on the plate. Any torsion about the lug stays with the anchors

  - id: V_lug_x
    title: Shear on the lug in x
    symbol: V_u_x
    clause: 17.11.1.1.2
    unit: N
    needs: [load_Vx]
    with: {lug_acts: "false"}
    expr: load_Vx
  - id: V_lug_y
    title: Shear on the lug in y
    symbol: V_u_y
    clause: 17.11.1.1.2
    unit: N
    needs: [load_Vy]
    with: {lug_acts: "false"}
    expr: load_Vy

  - id: V_lug
    title: Shear on the lug
    symbol: V_u
    clause: 17.11.1.1.2
    unit: N
    needs: [V_lug_x, V_lug_y]
    expr: hypot(V_lug_x, V_lug_y)

  - id: h_ef_sl
    title: Depth over which the lug bears
    clause: 17.11.2.1.1
    unit: mm
    needs: [lug_h, lug_t]
    expr: min(lug_h, 2 * lug_t)
    examples:
      - {given: {lug_h: 75, lug_t: 25}, expect: 50}
      - {given: {lug_h: 40, lug_t: 25}, expect: 40}

  - id: b_lug_face
    title: Width of the lug's face in the direction at hand
    symbol: b_sl
    clause: 17.11.2.1.1
    unit: mm
    needs: [lug_b]
    expr: lug_b

  - id: A_ef_sl
    title: Bearing area of the lug
    clause: 17.11.2.1.1
    unit: mm2
    needs: [b_lug_face, h_ef_sl]
    expr: b_lug_face * h_ef_sl
    examples:
      - {given: {lug_b: 200, h_ef_sl: 50}, expect: 10000}

  - id: A_welded_anchors
    title: Area over which welded anchors bear beside the lug
    symbol: A_ef_a
    clause: R17.11.1.1.3
    unit: mm2
    needs: [anchors, d_a]
    expr: size(anchors) * 2 * d_a ** 2
    reading: >-
      Welded anchors take a share of the shear beside the lug, which still takes all of it. They are verified for that share, as
      the interaction needs
    examples:
      - {given: {anchors: [1, 2, 3, 4], d_a: 20}, expect: 3200}

  - id: anchors_share_beside_lug
    title: Share of the shear on one face that the anchors take beside the lug
    symbol: k_a
    clause: 17.11.1.1.3
    needs: [A_ef_sl, A_welded_anchors, welded]
    expr: 'welded ? A_welded_anchors / (A_ef_sl + A_welded_anchors) : 0'

  - id: anchors_share_x
    title: Share of the shear in x that the anchors take beside the lug
    symbol: k_a_x
    clause: 17.11.1.1.3
    needs: [anchors_share_beside_lug, lug_by]
    with: {b_lug_face: lug_by}
    expr: anchors_share_beside_lug

  - id: anchors_share_y
    title: Share of the shear in y that the anchors take beside the lug
    symbol: k_a_y
    clause: 17.11.1.1.3
    needs: [anchors_share_beside_lug, lug_bx]
    with: {b_lug_face: lug_bx}
    expr: anchors_share_beside_lug

  - id: e_lug
    title: Lever arm from the plate to the middle of the lug's depth
    symbol: e_sl
    clause: 17.11.1.1.9
    unit: mm
    needs: [lug_h, stand_off, t_grout]
    expr: stand_off + t_grout + lug_h / 2
    examples:
      - {given: {t_grout: 2 in, lug_h: 2 in}, expect: 3 in}

  - id: load_Vx_past_lug
    title: Shear in x that the lug leaves to the anchors
    clause: 17.11.1.1.2
    amends: load_Vx
    needs: [anchors_share_x, lug_acts]
    when: lug_acts
    expr: anchors_share_x * base
  - id: load_Vy_past_lug
    title: Shear in y that the lug leaves to the anchors
    clause: 17.11.1.1.2
    amends: load_Vy
    needs: [anchors_share_y, lug_acts]
    when: lug_acts
    expr: anchors_share_y * base
  - id: load_Mx_past_lug
    title: Moment about x, with the lug's couple
    clause: 17.11.1.1.9
    amends: load_Mx
    needs: [V_lug_y, e_lug, lug_acts]
    when: lug_acts
    expr: base - V_lug_y * e_lug
  - id: load_My_past_lug
    title: Moment about y, with the lug's couple
    clause: 17.11.1.1.9
    amends: load_My
    needs: [V_lug_x, e_lug, lug_acts]
    when: lug_acts
    expr: base + V_lug_x * e_lug
  - id: load_T_past_lug
    title: Torsion that the lug leaves to the anchors
    clause: 17.11.1.1.2
    amends: load_T
    needs: [anchors_share_x, anchors_share_y, V_lug_x, V_lug_y, lug_acts, lug_x, lug_y]
    when: lug_acts
    expr: base + (1 - anchors_share_x) * V_lug_x * lug_y - (1 - anchors_share_y) * V_lug_y * lug_x
    examples:
      - {given: {base: 0, anchors_share_x: 0.2, anchors_share_y: 0.5, V_lug_x: 1000, V_lug_y: 2000, lug_x: 30,
          lug_y: 100}, expect: 50000}

  - id: carries_shear_by_lug
    title: The anchors or the lug are in shear
    clause: 17.10.6.3
    amends: carries_shear
    needs: [V_lug, lug_acts]
    when: lug_acts
    expr: base or V_lug > 0

rules:
  - id: holds_x
    title: The anchors that can take shear in x
    clause: statics
    needs: [anchors, slot]
    for: {anchor: anchors}
    take: which
    expr: slot[anchor] != "x"
  - id: holds_y
    title: The anchors that can take shear in y
    clause: statics
    needs: [anchors, slot]
    for: {anchor: anchors}
    take: which
    expr: slot[anchor] != "y"

  - id: x_twist
    title: Centre of twist in x
    clause: statics
    unit: mm
    needs: [holds_y, x]
    expr: 'size(holds_y) > 0 ? centre(holds_y, x) : 0'
  - id: y_twist
    title: Centre of twist in y
    clause: statics
    unit: mm
    needs: [holds_x, y]
    expr: 'size(holds_x) > 0 ? centre(holds_x, y) : 0'

  - id: I_p
    title: Polar moment of the anchors about the centre of twist
    clause: statics
    unit: mm2
    needs: [anchors, holds_x, holds_y, x, x_twist, y, y_twist]
    for: {anchor: anchors}
    take: sum
    expr: '(anchor in holds_x ? (y[anchor] - y_twist) ** 2 : 0) + (anchor in holds_y ? (x[anchor] - x_twist) ** 2 : 0)'

  - id: shear_noise
    title: Shear that is no more than rounding
    clause: statics
    needs: [load_T, load_Vx, load_Vy]
    expr: 1e-9 * (abs(load_Vx) + abs(load_Vy) + abs(load_T) / 100)
    examples:
      - {given: {load_Vx: 1e9, load_Vy: -1e9, load_T: 1e11}, expect: 3}

  - id: T_twist
    title: Torsion about the centre of twist
    clause: statics
    unit: Nmm
    needs: [load_T, load_Vx, load_Vy, shear_noise, x_twist, y_twist]
    expr: snap(load_T + load_Vx * y_twist - load_Vy * x_twist, shear_noise)

  - id: twist
    title: Shear from torsion for each mm from the centre of twist
    symbol: v_T
    clause: statics
    unit: N/mm
    needs: [I_p, T_twist, holds_x, holds_y, load_Vx, load_Vy]
    out_of_scope:
      - when: T_twist != 0 and I_p < 1e-6
        reason: "the anchors cannot balance the torsion, since they give it no lever arm; add an anchor, or take away a slot"
      - when: load_Vx != 0 and size(holds_x) == 0 or load_Vy != 0 and size(holds_y) == 0
        reason: >-
          the anchors cannot balance the shear, since every hole is slotted in its direction;
          give one anchor a round hole
    expr: 'T_twist == 0 ? 0 : T_twist / I_p'

  - id: Vx_i
    title: Shear of each anchor in x
    clause: statics
    unit: N
    needs: [anchors, forces, forces_Vx, holds_x, load_Vx, shear_noise, twist, y, y_twist]
    for: {anchor: anchors}
    take: list
    expr: >-
      given(forces) ? forces_Vx[anchor] :
      snap((anchor in holds_x ? load_Vx / size(holds_x) : 0) - twist * (anchor in holds_x ? y[anchor] - y_twist : 0), shear_noise)
  - id: Vy_i
    title: Shear of each anchor in y
    clause: statics
    unit: N
    needs: [anchors, forces, forces_Vy, holds_y, load_Vy, shear_noise, twist, x, x_twist]
    for: {anchor: anchors}
    take: list
    expr: >-
      given(forces) ? forces_Vy[anchor] :
      snap((anchor in holds_y ? load_Vy / size(holds_y) : 0) + twist * (anchor in holds_y ? x[anchor] - x_twist : 0), shear_noise)
  - id: V_i
    title: Shear of each anchor
    clause: statics
    unit: N
    needs: [Vx_i, Vy_i, anchors]
    for: {anchor: anchors}
    take: list
    expr: hypot(Vx_i[anchor], Vy_i[anchor])

  - id: sheared
    title: The anchors in shear
    clause: statics
    needs: [V_i, anchors]
    expr: positive(anchors, V_i)

  - id: V_Ed
    title: Shear of the anchor
    phrase: shear
    clause: statics
    unit: N
    needs: [V_i, anchor]
    expr: V_i[anchor]

  - id: V_group
    title: Resultant shear of the group
    symbol: V_Ed_g
    clause: statics
    unit: N
    needs: [Vx_i, Vy_i, group]
    expr: hypot(total(group, Vx_i), total(group, Vy_i))
  - id: T_group
    title: Torsion of the group about its centre
    clause: statics
    unit: Nmm
    needs: [Vx_i, Vy_i, group, x, y]
    expr: moment(group, Vy_i, x) - moment(group, Vx_i, y)
  - id: e_V_x
    title: Distance in x from the group's centre to the line of its shear
    clause: statics
    unit: mm
    needs: [T_group, V_group, Vy_i, group]
    expr: 'size(group) == 1 or V_group == 0 ? 0 : abs(T_group * total(group, Vy_i)) / V_group ** 2'
    examples:
      - {given: {group: [1, 2], Vy_i: [1000, 3000], V_group: 4000, T_group: 200000}, expect: 50}
      - {given: {group: [1], Vy_i: [4000], V_group: 4000, T_group: 200000}, expect: 0}
  - id: e_V_y
    title: Distance in y from the group's centre to the line of its shear
    clause: statics
    unit: mm
    needs: [T_group, V_group, Vx_i, group]
    expr: 'size(group) == 1 or V_group == 0 ? 0 : abs(T_group * total(group, Vx_i)) / V_group ** 2'
    examples:
      - {given: {group: [1, 2], Vx_i: [1000, 3000], V_group: 4000, T_group: 200000}, expect: 50}
      - {given: {group: [1], Vx_i: [4000], V_group: 4000, T_group: 200000}, expect: 0}

  - id: components_oppose
    title: Some anchors' shear components oppose each other
    clause: statics
    needs: [Vx_i, Vy_i, anchors]
    expr: >-
      smallest(anchors, Vx_i) < 0 and largest(anchors, Vx_i) > 0 or smallest(anchors, Vy_i) < 0 and largest(anchors, Vy_i) > 0
  - id: minor_shear
    title: Shear that is minor beside the largest anchor's
    clause: statics
    unit: N
    needs: [V_i, anchors, minor_share]
    expr: minor_share * largest(anchors, V_i)
  - id: components_clearly_oppose
    title: Some anchors' shear components oppose each other, and neither is minor
    clause: statics
    needs: [Vx_i, Vy_i, anchors, components_oppose, minor_shear]
    expr: >-
      components_oppose and (min(-smallest(anchors, Vx_i), largest(anchors, Vx_i)) > minor_shear or
      min(-smallest(anchors, Vy_i), largest(anchors, Vy_i)) > minor_shear)
    examples:
      - {given: {anchors: [1, 2], Vx_i: [-51, 51], Vy_i: [998.7, 998.7]}, expect: true}
      - {given: {anchors: [1, 2], Vx_i: [-49, 49], Vy_i: [998.8, 998.8]}, expect: false}
      - {given: {anchors: [1, 2], Vx_i: [0, 0], Vy_i: [-49, 1000]}, expect: false}
  - id: clearly_sheared
    title: The anchors whose shear is not minor
    clause: statics
    needs: [V_i, anchors, minor_shear]
    expr: more_than(anchors, V_i, minor_shear)
  - id: vectors_oppose
    title: Two anchors' shear forces are more than 90° apart, and neither is minor
    clause: statics
    needs: [V_i, Vx_i, Vy_i, clearly_sheared, negligible_share]
    for: {anchor: clearly_sheared, other: clearly_sheared}
    take: any
    expr: Vx_i[anchor] * Vx_i[other] + Vy_i[anchor] * Vy_i[other] < -negligible_share * V_i[anchor] * V_i[other]

  - id: shown_x
    title: The anchors' x in a result
    clause: statics
    unit: mm
    needs: [x]
    expr: x
  - id: shown_y
    title: The anchors' y in a result
    clause: statics
    unit: mm
    needs: [y]
    expr: "y"
  - id: shown_N
    title: The anchors' axial forces in a result
    clause: statics
    unit: N
    needs: [N_i]
    expr: N_i
  - id: shown_Vx
    title: The anchors' shear in x in a result
    clause: statics
    unit: N
    needs: [Vx_i]
    expr: Vx_i
  - id: shown_Vy
    title: The anchors' shear in y in a result
    clause: statics
    unit: N
    needs: [Vy_i]
    expr: Vy_i

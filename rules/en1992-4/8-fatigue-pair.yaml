inputs:
  - id: plate_turns_freely
    key: plate.free_to_turn
    type: bool
    title: Nothing restrains the plate from turning in its plane
    clause: Table 8.2
    default: false
    silent: true

rules:
  - id: pair_sheared_across
    title: Two anchors take shear only at right angles to the line between them
    clause: Table 8.2
    needs: [Vx_i, Vy_i, anchors, s_least, shear_noise, x, y]
    for: {anchor: anchors}
    take: all
    expr: >-
      size(anchors) == 2 and snap((Vx_i[anchor] * (x[anchor] - centre(anchors, x)) +
      Vy_i[anchor] * (y[anchor] - centre(anchors, y))) / s_least, shear_noise) == 0

  - id: psi_F_V_of_pair
    title: Statics alone shares the shear between a pair of anchors
    clause: Table 8.2
    amends: psi_F_V
    needs: [pair_sheared_across, plate_turns_freely]
    when: plate_turns_freely and pair_sheared_across
    expr: 1

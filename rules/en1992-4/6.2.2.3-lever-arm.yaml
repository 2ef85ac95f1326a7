rules:
  - id: thin_grout
    title: Any grout is thin enough to give no lever arm
    clause: 6.2.2.3 (1)
    needs: [d_screw, t_grout]
    expr: t_grout == 0 or t_grout <= 0.5 * d_screw
    assumption:
      when: t_grout > 0
      text: The grout lies under the whole plate on a rough surface, and is as strong as the concrete and at least 30 MPa
    examples:
      - {given: {t_grout: 8, d_screw: 16}, expect: true}
      - {given: {t_grout: 8.5, d_screw: 16}, expect: false}

  - id: rows_share_shear
    title: At least two anchors, more than 10 d apart, stand in each direction of shear
    clause: 6.2.2.3 (2)
    needs: [Vx_i, Vy_i, anchors, d, holds_x, holds_y, x, y]
    expr: >-
      (span(anchors, Vx_i) == 0 and largest(anchors, Vx_i) == 0 or smallest_gap(holds_x, x) > 10 * d) and
      (span(anchors, Vy_i) == 0 and largest(anchors, Vy_i) == 0 or smallest_gap(holds_y, y) > 10 * d)
    examples:
      - {given: {anchors: [1, 2], holds_x: [1, 2], x: [0, 161], Vx_i: [500, 500], Vy_i: [0, 0], d: 16}, expect: true}
      - {given: {anchors: [1, 2], holds_x: [1, 2], x: [0, 160], Vx_i: [500, 500], Vy_i: [0, 0], d: 16}, expect: false}
      - {given: {anchors: [1, 2], holds_y: [1, 2], "y": [0, 161], Vx_i: [0, 0], Vy_i: [500, 500], d: 16}, expect: true}

  - id: grout_reduces_shear
    title: A thick grout layer reduces the steel's resistance in place of giving a lever arm
    clause: 6.2.2.3 (2)
    needs: [cracked, d_nom, load_Mx, load_My, open_gap, rows_share_shear, t_grout, tensioned, thin_grout]
    expr: >-
      not open_gap and not thin_grout and not cracked and t_grout <= min(40, 5 * d_nom) and
      size(tensioned) == 0 and load_Mx == 0 and load_My == 0 and rows_share_shear
    examples:
      - {given: {t_grout: 40, d_nom: 16, thin_grout: false, cracked: false, tensioned: [], rows_share_shear: true}, expect: true}
      - {given: {t_grout: 41, d_nom: 16, thin_grout: false, cracked: false, tensioned: [], rows_share_shear: true}, expect: false}
      - {given: {t_grout: 31, d_nom: 6, thin_grout: false, cracked: false, tensioned: [], rows_share_shear: true}, expect: false}

  - id: has_lever_arm
    title: The shear acts with a lever arm
    clause: 6.2.2.3 (1)
    needs: [grout_reduces_shear, open_gap, thin_grout]
    expr: open_gap or not thin_grout and not grout_reduces_shear

  - id: e_1
    title: Distance from the shear to the concrete
    clause: 6.2.2.3 (3)
    unit: mm
    needs: [stand_off, t_fix, t_grout]
    expr: stand_off + t_grout + t_fix / 2
    reading: The shear acts at half the plate's thickness, above the whole gap or grout
    examples:
      - {given: {stand_off: 30, t_fix: 13}, expect: 36.5, source: handbook example 3.6}

  - id: a_3
    title: Depth at which the concrete holds the fastener
    clause: 6.2.2.3 (3)
    unit: mm
    needs: [clamped, d_nom, t_grout, thin_grout]
    expr: 'clamped or t_grout > 0 and thin_grout ? 0 : 0.5 * d_nom'
    examples:
      - {given: {clamped: false, d_nom: 12}, expect: 6}

  - id: l_a
    title: Lever arm of the shear
    clause: 6.2.2.3 (3)
    formula: "6.2"
    also: [handbook 2.2b, handbook 3.1b]
    unit: mm
    needs: [a_3, e_1, open_gap, stand_off, t_grout]
    expr: a_3 + e_1
    reading:
      - when: open_gap
        text: The open gap of {stand_off} gives the shear a lever arm, which bends the anchors
      - when: not open_gap and t_grout > 0
        text: The grout of {t_grout} is not under 0.5 d, which gives the shear a lever arm that bends the anchors
    examples:
      - {given: {a_3: 6, e_1: 36.5}, expect: 42.5}

  - id: M_Ed
    title: Bending moment in the fastener
    clause: 6.2.2.3 (3)
    formula: "6.1"
    also: [handbook 2.2a, handbook 3.1a]
    unit: Nmm
    needs: [V_Ed, alpha_M, l_a]
    expr: V_Ed * l_a / alpha_M
    examples:
      - {given: {V_Ed: 2.5 kN, l_a: 36.5, alpha_M: 2}, expect: 45.6 Nm, source: handbook example 3.6}

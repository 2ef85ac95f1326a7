inputs:
  - id: E_c
    replaces: true
    title: Modulus of the concrete under the plate, a usual value that is not confirmed for this edition
    clause: HK guide 3.2
    source: recalled only
    default: 30000
  - id: E_s
    replaces: true
    title: Modulus of the steel, a usual value that is not confirmed for this edition
    clause: HK guide 3.2
    source: recalled only
    default: 210000

rules:
  - {id: strain, from: common, clause: HK guide 3.2}
  - {id: N_i, from: common, clause: HK guide 3.2}
  - {id: e_N_x, from: common, clause: HK guide 4.2.3.3}
  - {id: e_N_y, from: common, clause: HK guide 4.2.3.3}
  - {id: Vx_i, from: common, clause: HK guide 3.3, formula: "3.10, 3.11"}
  - {id: Vy_i, from: common, clause: HK guide 3.3, formula: "3.10, 3.11"}
  - {id: front, from: common, clause: HK guide 3.3}
  - {id: V_toward_i, from: common, clause: HK guide 3.3}
  - {id: alpha_V, from: common, clause: HK guide 4.3.2.3}
  - {id: e_V, from: common, clause: HK guide 4.3.2.2}

  - id: d_f_max
    from: en1992-4
    clause: HK guide 3.3
    source: the guide asks for standard holes and gives no sizes; these are the holes of CEN/TS 1992-4-1

  - id: holes_to_table
    from: en1992-4
    clause: HK guide 3.3
    needs: [d_f, d_f_max]
    assumption:
      when: not given(d_f)
      text: The holes in the plate are of standard size, at most {d_f_max} wide

  - id: thin_grout
    title: Any grout is thin enough to give no lever arm
    clause: HK guide 3.3.1
    needs: [d_screw, t_grout]
    expr: t_grout == 0 or t_grout < 0.5 * d_screw
    assumption:
      when: t_grout > 0
      text: The grout is as strong as the concrete, and stronger than 30 MPa
    examples:
      - {given: {t_grout: 5, d: 12}, expect: true}
      - {given: {t_grout: 6, d: 12}, expect: false}

  - id: has_lever_arm
    title: The shear acts with a lever arm
    clause: HK guide 3.3.1
    needs: [open_gap, thin_grout]
    expr: open_gap or not thin_grout

  - id: a_3
    title: Depth at which the concrete holds the fastener
    clause: HK guide 3.3.2
    unit: mm
    needs: [clamped, d_nom, open_gap, t_grout]
    expr: 'clamped or t_grout > 0.5 * d_nom and not open_gap ? 0 : 0.5 * d_nom'
    examples:
      - {given: {stand_off: 20, d_nom: 12}, expect: 6}
      - {given: {stand_off: 20, clamped: true, d_nom: 12}, expect: 0}
      - {given: {t_grout: 20, d_nom: 12}, expect: 0}
      - {given: {t_grout: 6.5, d_nom: 12}, expect: 0}

  - {id: e_1, from: en1992-4, clause: HK guide 3.3.2}
  - {id: l_a, from: en1992-4, clause: HK guide 3.3.2, formula: "3.12"}
  - {id: M_Ed, from: en1992-4, clause: HK guide 3.3.2, formula: "3.13"}

checks:
  - id: scope.hole_clearance
    title: Hole clearance
    clause: HK guide 3.3
    needs: [clearance, d_f, d_f_max, holes_to_table, sheared, verifies_fasteners]
    when: verifies_fasteners and size(sheared) > 0 and clearance
    out_of_scope:
      when: not holes_to_table
      reason: "the holes of {d_f} are wider than {d_f_max}; fill them or weld on washers (`plate.clearance: false`)"

inputs:
  - id: E_c
    replaces: true
    clause: 6.2.1 (1) c)
    default: 30000
  - id: E_s
    replaces: true
    clause: 6.2.1 (1) c)
    default: 210000

rules:
  # The statics are those of every code; here they get this code's clauses.
  - {id: strain, from: common, clause: 6.2.1 (1)}
  - {id: N_i, from: common, clause: 6.2.1 (1)}
  - {id: e_N_x, from: common, clause: 6.2.1 (3)}
  - {id: e_N_y, from: common, clause: 6.2.1 (3)}
  - {id: Vx_i, from: common, clause: "6.2.2.2, Figure 6.4"}
  - {id: Vy_i, from: common, clause: "6.2.2.2, Figure 6.4"}
  - {id: front, from: common, clause: 6.2.2.2 (1) b)}
  - {id: V_toward_i, from: common, clause: "6.2.2.2, Note 2"}
  - {id: alpha_V, from: common, clause: 7.2.2.5 (12)}
  - {id: e_V, from: common, clause: 7.2.2.5 (11)}

  - id: d_f_max
    title: Largest hole in the plate
    clause: Table 6.1
    unit: mm
    needs: [d_nom]
    expr: 'd_nom + (d_nom < 10 ? 1 : d_nom < 27 ? 2 : 3)'
    examples:
      - {given: {d_nom: 8}, expect: 9}
      - {given: {d_nom: 24}, expect: 26}
      - {given: {d_nom: 27}, expect: 30}
      - {given: {d_nom: 10}, expect: 12}

  - id: holes_to_table
    title: The holes are known to be no wider than the code allows
    clause: 6.2.2.1
    needs: [d, d_f, d_f_max, d_nom]
    expr: not given(d_f) or d_f <= d_f_max
    assumption:
      - when: not given(d_f)
        text: The holes in the plate are at most {d_f_max} wide (Table 6.1)
      - when: given(d_f) and d_nom > d
        text: The fastener's sleeve, not its bolt, bears on the plate

checks:
  - id: scope.hole_clearance
    title: Hole clearance
    clause: 6.2.2.1, Table 6.1
    needs: [clearance, d_f, d_f_max, fastener, holes_to_table, sheared]
    when: fastener and size(sheared) > 0 and clearance
    out_of_scope:
      when: not holes_to_table
      reason: "the holes of {d_f} are wider than {d_f_max}; fill them or weld on washers (`plate.clearance: false`)"

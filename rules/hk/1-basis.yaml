# The guide sets out ETAG 001's rules for scope, partial factors and forces. Here they get its own section numbers.
inputs:
  - {id: sigma_L, from: etag001, clause: HK guide 2.2.1}
  - {id: sigma_R, from: etag001, clause: HK guide 2.2.1}

  - {id: gamma_inst, from: etag001, clause: HK guide 1.4.1.2}
  - {id: gamma_Ms_N_product, from: etag001, clause: HK guide 1.4.1.1}
  - {id: gamma_Ms_V_product, from: etag001, clause: HK guide 1.4.1.1}

  - id: E_c
    replaces: true
    title: Modulus of the concrete under the plate, that of grade C25; a stronger grade may state its own
    clause: HK guide 3.2
    source: the guide's example 8.3; the lowest modulus in its range gives the largest anchor forces
    default: 20500

  - id: E_s
    replaces: true
    clause: HK guide 3.2
    default: 205000

rules:
  - id: situation_covered
    from: etag001
    clause: HK guide 1.1, 6.1
    needs: [situation]
    expr: situation in ["persistent", "accidental", "seismic"]

  - {id: verifies_fasteners, from: etag001, clause: HK guide 4.1}
  - {id: is_headed, from: etag001, clause: HK guide 1.1}
  - {id: is_bonded, from: etag001, clause: HK guide 2.1.1.2}
  - {id: type_covered, from: etag001, clause: HK guide 2.1.1}

  - id: h_ef_least
    from: etag001
    clause: HK guide 2.1.1
    source: the least depth of TR 029, seen at second hand; recalled only for other anchors, where it can only narrow the scope

  - id: d_least
    from: etag001
    clause: HK guide 2.1.1
    source: recalled only; it can only narrow the scope

  - {id: c_far, from: etag001, clause: HK guide 2.1.2.1}
  - {id: shear_near_edge, from: etag001, clause: HK guide 2.1.2.1}

  - id: layout_covered
    from: etag001
    clause: HK guide 2.1.2.1
    source: the guide's figures of layouts were not legible; 3 × 2 is the largest group that it works out

  - {id: edge_limits_layout, from: etag001, clause: HK guide 2.1.2.1}
  - {id: f_ck, from: etag001, clause: HK guide 2.2.1}
  - {id: sigma_adm, from: etag001, clause: HK guide 2.2.1}
  - {id: stays_uncracked, from: etag001, clause: HK guide 2.2.1, formula: "2.1"}
  - {id: uncracked, from: etag001, clause: HK guide 2.2.1}

  - {id: gamma_c, from: etag001, clause: HK guide 1.4.1.2}
  - {id: gamma_Mc, from: etag001, clause: HK guide 1.4.1.2, formula: "1.4"}
  - {id: gamma_Mc_V, from: etag001, clause: HK guide 1.4.1.2}
  - {id: gamma_Msp, from: etag001, clause: HK guide 1.4.1.2}
  - {id: gamma_Mp, from: etag001, clause: HK guide 1.4.1.2}
  - {id: gamma_Ms_N_min, from: etag001, clause: HK guide 1.4.1.1}
  - {id: gamma_Ms_N_code, from: etag001, clause: HK guide 1.4.1.1, formula: "1.2"}
  - {id: gamma_Ms_N, from: etag001, clause: HK guide 1.4.1.1}
  - {id: gamma_Ms_V_high_strength, from: etag001, clause: HK guide 1.4.1.1}
  - {id: mild_steel, from: etag001, clause: HK guide 1.4.1.1}
  - {id: gamma_Ms_V_min, from: etag001, clause: HK guide 1.4.1.1}
  - {id: gamma_Ms_V_code, from: etag001, clause: HK guide 1.4.1.1, formula: "1.3a, 1.3b"}
  - {id: gamma_Ms_V_floor, from: etag001, clause: HK guide 1.4.1.1}
  - {id: gamma_Ms_V, from: etag001, clause: HK guide 1.4.1.1}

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
    from: etag001
    clause: HK guide 3.3
    source: the guide asks for standard holes and gives no sizes; these are the holes of CEN/TS 1992-4-1

  - {id: holes_to_table, from: etag001, clause: HK guide 3.3}
  - {id: thin_grout, from: etag001, clause: HK guide 3.3.1}
  - {id: has_lever_arm, from: etag001, clause: HK guide 3.3.1}
  - {id: a_3, from: etag001, clause: HK guide 3.3.2}
  - {id: e_1, from: etag001, clause: HK guide 3.3.2}
  - {id: l_a, from: etag001, clause: HK guide 3.3.2, formula: "3.12"}
  - {id: M_Ed, from: etag001, clause: HK guide 3.3.2, formula: "3.13"}

checks:
  - {id: scope.situation, from: etag001, clause: HK guide 1.1}
  - {id: scope.concrete, from: etag001, clause: HK guide 2.2.1}
  - {id: scope.fastener, from: etag001, clause: HK guide 2.1.1}
  - {id: scope.layout, from: etag001, clause: HK guide 2.1.2.1}
  - {id: scope.compression, from: etag001, clause: HK guide 3.2}
  - {id: scope.reinforcement, from: etag001, clause: HK guide 4.1}
  - {id: detailing.uncracked, from: etag001, clause: HK guide 2.2.1}
  - {id: detailing.edge_distance, from: etag001, clause: HK guide 2.1.2.2}
  - {id: detailing.spacing, from: etag001, clause: HK guide 2.1.2.2}
  - {id: detailing.thickness, from: etag001, clause: HK guide 4.2.4}

  - {id: scope.hole_clearance, from: etag001, clause: HK guide 3.3}

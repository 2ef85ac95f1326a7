# Every European edition leaves the concrete under the plate to EN 1993-1-8:2005 and EN 1992-1-1, read here at second hand.
under: [en1992-4, etag001]

rules:
  - id: f_cd_bearing
    title: Design strength of the concrete under the plate
    symbol: f_cd
    clause: EN 1992-1-1, 3.1.6 (1)
    unit: MPa
    needs: [alpha_cc, f_cylinder, gamma_c_bearing]
    expr: alpha_cc * f_cylinder / gamma_c_bearing

  - id: k_j
    title: Concentration factor, from the concrete around the plate
    clause: EN 1992-1-1, 6.7
    source: two second-hand sources, which take the whole plate as the loaded area
    needs: [bearing_bx, bearing_by, h, support_bx, support_by]
    expr: >-
      sqrt(min(support_bx, 3 * bearing_bx, bearing_bx + h) * min(support_by, 3 * bearing_by, bearing_by + h) /
      (bearing_bx * bearing_by))
    examples:
      - {given: {bearing_bx: 340, bearing_by: 340, support_bx: 850, support_by: 850, h: 900}, expect: 2.5,
         source: "Wald, JRC Eurocodes workshop, 2014"}
      - {given: {bearing_bx: 420, bearing_by: 420, support_bx: 1600, support_by: 1600, h: 1000}, expect: 3}
      - {given: {bearing_bx: 200, bearing_by: 400, support_bx: inf, support_by: inf, h: 200}, expect: 1.732}

  - id: beta_j
    title: Coefficient of the joint's material
    clause: EN 1993-1-8, 6.2.5 (7)
    source: two second-hand sources
    needs: []
    expr: 2 / 3

  - id: thick_bed
    title: The grout is too thick for the concrete around the plate to help it
    clause: EN 1993-1-8, 6.2.5 (7)
    source: two second-hand sources
    needs: [bearing_bx, bearing_by, t_grout]
    expr: t_grout > 0.2 * min(bearing_bx, bearing_by)
    examples:
      - {given: {t_grout: 40, bearing_bx: 200, bearing_by: 300}, expect: false}
      - {given: {t_grout: 41, bearing_bx: 200, bearing_by: 300}, expect: true}

  - id: weak_bed_allowed
    title: The grout may be weaker than the concrete
    clause: EN 1993-1-8, 6.2.5 (7)
    source: one second-hand source for 50 mm
    needs: [t_grout, thick_bed]
    expr: t_grout <= 50 and not thick_bed
    examples:
      - {given: {t_grout: 50, thick_bed: false}, expect: true}
      - {given: {t_grout: 51, thick_bed: false}, expect: false}

  - id: f_jd
    title: Bearing strength of the joint
    clause: EN 1993-1-8, 6.2.5 (7)
    source: two second-hand sources
    unit: MPa
    needs: [beta_j, f_cd_bearing, k_j, t_grout, thick_bed, weak_bed_allowed]
    expr: '(thick_bed ? min(beta_j * k_j, 1) : beta_j * k_j) * f_cd_bearing'
    assumption:
      - {when: t_grout > 0 and weak_bed_allowed, text: The grout has at least a fifth of the concrete's strength}
      - {when: not weak_bed_allowed, text: The grout is at least as strong as the concrete}
    reading:
      when: thick_bed
      text: >-
        The grout is thicker than a fifth of the plate's smaller side, for which the code gives no β_j. By judgement, it
        bears no more than the concrete's design strength
    examples:
      - {given: {k_j: 2.5, f_cd_bearing: 8, t_grout: 0, thick_bed: false}, expect: 13.33, source: "Wald, JRC Eurocodes workshop, 2014"}
      - {given: {k_j: 2.5, f_cd_bearing: 8, t_grout: 60, thick_bed: true}, expect: 8}

  - id: C_Rd_block
    title: Bearing resistance under a rigid plate
    clause: EN 1993-1-8, 6.2.5 (3)
    unit: N
    needs: [A_block, f_jd]
    expr: f_jd * A_block

checks:
  - id: plate.bearing
    title: Bearing of the concrete under the plate
    clause: EN 1993-1-8, 6.2.5
    needs: [C_Rd_plate, C_plate, verifies_plate]
    when: verifies_plate and C_plate > 0
    demand: C_plate
    resistance: C_Rd_plate
    unit: N

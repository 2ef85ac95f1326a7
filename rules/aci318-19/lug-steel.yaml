# ACI 318 leaves the lug's steel to AISC 360. It is a cantilever from the plate, as in Example 4.7-5 of Design Guide 1.
rules:
  - id: phi_V_n_lug
    title: Design strength of the lug in shear, by yield or rupture
    symbol: phi_V_n
    clause: AISC 360 J4.2
    unit: N
    needs: [lug_b, lug_f_u, lug_f_y, lug_t]
    expr: min(lug_f_y, 0.75 * lug_f_u) * 0.6 * lug_b * lug_t
    examples:
      - {given: {lug_f_y: 50 ksi, lug_f_u: 65 ksi, lug_b: 8 in, lug_t: 1 in}, expect: 234 kip}
      - {given: {lug_f_y: 36 ksi, lug_f_u: 58 ksi, lug_b: 8 in, lug_t: 1 in}, expect: 172.8 kip}

  - id: phi_M_n_lug
    title: Design strength of the lug in bending about its weak axis
    symbol: phi_M_n
    clause: AISC 360 F11
    unit: Nmm
    needs: [lug_b, lug_f_y, lug_t]
    expr: 0.9 * lug_f_y * lug_b * lug_t ** 2 / 4
    assumption: The lug's welds, and the base plate under the lug's moment, are not verified
    examples:
      - {given: {lug_f_y: 50 ksi, lug_b: 8 in, lug_t: 1 in}, expect: 90 kip·in}

  - id: M_u_lug
    title: Moment at the lug's root, with that about the strong axis in proportion to the strengths
    symbol: M_u
    clause: AISC 360 H1
    unit: Nmm
    needs: [V_lug_x, V_lug_y, e_lug, lug_bx, lug_by, lug_t]
    expr: (abs(V_lug_x) * (lug_t / lug_bx) + abs(V_lug_y) * (lug_t / lug_by)) * e_lug
    examples:
      - {given: {V_lug_x: 10 kN, V_lug_y: -40 kN, lug_t: 25, lug_bx: 25, lug_by: 200, e_lug: 100}, expect: 1.5 kNm}

checks:
  - id: lug.steel
    title: Steel of the shear lug in bending
    clause: AISC 360 F11
    needs: [M_u_lug, V_lug, phi_M_n_lug, verifies_lug]
    when: verifies_lug
    not_required: {when: V_lug == 0, reason: the lug has no shear}
    demand: M_u_lug
    resistance: phi_M_n_lug
    unit: Nmm

  - id: lug.steel_shear
    reports: lug.steel
    title: Steel of the shear lug in shear
    clause: AISC 360 J4.2
    needs: [V_lug, phi_V_n_lug, verifies_lug]
    when: verifies_lug
    not_required: {when: V_lug == 0, reason: the lug has no shear}
    demand: V_lug
    resistance: phi_V_n_lug
    unit: N

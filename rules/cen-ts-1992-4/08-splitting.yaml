inputs:
  - {id: f_yk_re, from: en1992-4, clause: CEN/TS-2 (17)}

rules:
  - {id: clear_of_splitting, from: en1992-4, clause: "CEN/TS-2 6.2.6.2, HK guide 4.2.4"}
  - {id: N0_Rk_sp, from: etag001, clause: "CEN/TS-2 (18), (19)"}

  - id: psi_h_sp_max
    from: etag001/psi_h_sp_max_bonded
    title: Largest member thickness factor for splitting
    clause: CEN/TS-2 (18), (19)

  - id: A_s_re_splitting
    title: Reinforcement that takes the splitting forces of headed fasteners
    clause: CEN/TS-2 (17)
    unit: mm2
    needs: [N_Ed_total, f_yk_re, gamma_Ms_re]
    expr: 0.5 * N_Ed_total / (min(f_yk_re, 500) / gamma_Ms_re)
    examples:
      - {given: {N_Ed_total: 100 kN, f_yk_re: 550}, expect: 115}

  - {id: N_Rk_sp, from: etag001, clause: "CEN/TS-2 (18), (19)"}

checks:
  - id: tension.splitting
    from: etag001
    clause: CEN/TS-2 6.2.6.2
    needs: [A_s_re_splitting, N_Ed_g, N_Rd_sp, c, c_cr_sp, c_nearest, clear_of_splitting, cracked, h, h_min, is_headed,
      splitting_groups, splitting_reinforcement, tensioned, verifies_fasteners]
    not_required:
      - when: size(tensioned) == 0
        reason: no anchor is in tension
      - when: splitting_reinforcement and cracked and is_headed
        reason: the concrete is cracked, and reinforcement of at least {A_s_re_splitting} takes the splitting forces
      - when: splitting_reinforcement and cracked
        reason: the concrete is cracked, and reinforcement takes the splitting forces and keeps the cracks below 0.3 mm
      - when: c_nearest == inf and h >= h_min
        reason: there is no edge, and h ≥ h_min
      - when: clear_of_splitting
        reason: c = {c} is at least c_cr,sp = {c_cr_sp} (1.2 c_cr,sp for a group), and h ≥ h_min

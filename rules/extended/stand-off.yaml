# The European editions verify an anchor that is bent over a gap. ACI 318 does not, so it gets their rule with its own φ.
under: aci318-14

rules:
  - id: M_n_rod
    title: Nominal bending strength of the rod, at most that at full yield
    clause: extended, stand-off
    source: 1.2 W_el f_u is the rule of ETAG 001, as the Hong Kong guide gives it in (4.18)
    unit: Nmm
    needs: [d_core, f_uta, f_yk]
    expr: min(1.2 * pi / 32 * f_uta, f_yk / 6) * d_core ** 3
    examples:
      - {given: {d_core: 10, f_uta: 800, f_yk: 640}, expect: 94.25 Nm}
      - {given: {d_core: 10, f_uta: 400, f_yk: 240}, expect: 40 Nm}

  - id: phi_V_bent
    title: Design strength in shear over the gap, with what the tension leaves of the bending strength
    clause: extended, stand-off
    unit: N
    needs: [M_n_rod, N_Ed, alpha_M, l_a, phi_N_sa, phi_sa_V]
    expr: phi_sa_V * alpha_M * M_n_rod * max(1 - N_Ed / phi_N_sa, 0) / l_a
    beyond: Bending of the anchors over the gap. It follows EN 1992-4, 7.2.2.3.2, with this code's φ for steel in shear
    examples:
      - {given: {phi_sa_V: 0.65, alpha_M: 2, M_n_rod: 100 Nm, N_Ed: 10 kN, phi_N_sa: 40 kN, l_a: 50}, expect: 1.95 kN}

  - id: beta_V_bent
    title: Largest utilisation of the steel in shear, with that of bending
    clause: extended, stand-off
    amends: beta_V_of_steel
    needs: [open_gap, shear.steel_bent]
    when: open_gap
    expr: max(base, shear.steel_bent)

checks:
  - id: bending_by_judgement
    clause: extended, stand-off
    amends: shear.steel_lever
    needs: [open_gap]
    not_required: {when: open_gap, reason: the pack `extended` verifies the bending}

  - id: shear.steel_bent
    reports: shear.steel_lever
    title: Steel in shear with a lever arm
    clause: extended, stand-off
    needs: [V_Ed, open_gap, phi_V_bent, sheared, verifies_fasteners]
    when: verifies_fasteners and open_gap and size(sheared) > 0
    for: {anchor: sheared}
    demand: V_Ed
    resistance: phi_V_bent
    unit: N

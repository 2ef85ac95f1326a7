# What `check lint` takes to be a likely value. The ranges are judgement, drawn wide around published products to catch slips of
# copying. They enter no result.

# The design in which a product is tried, at its least embedment, and the others that bring out its tables with a `when`.
designs:
  - {concrete: &concrete {class: C30/37, h: 5000}, anchors: &one [[0, 0]]}
  - {concrete: {class: C30/37, h: 5000, cracked: false}, anchors: *one}
  - {concrete: *concrete, anchors: *one, seismic: {category: C1}}
  - {concrete: *concrete, anchors: *one, seismic: {category: C2}}
# The design in which a rule is held against the one that it changes.
rules_design:
  concrete: *concrete
  anchors: *one
  fastener: {type: torque-expansion, d: 12, h_ef: 80, A_s: 84.3, f_uk: 800, f_yk: 640}

# Each key, or each rule without a unit, over the product of those under `per`, in N and mm. A * stands for any letters.
ranges:
  - {keys: [gamma_*], from: 1, to: 3.6, hint: a partial factor}
  - {keys: [gamma_inst], from: 1, to: 1.5}
  - {keys: [phi_*], from: 0.3, to: 1, hint: a strength reduction factor}
  - {keys: [k_cr_N, k_cr_N_cube], from: 5, to: 10}
  - {keys: [k_ucr_N, k_ucr_N_cube], from: 7, to: 14}
  - {keys: [k_cr_V, k_ucr_V], from: 2, to: 12}
  - {keys: [k_c, k_c_uncr], from: 6, to: 35}
  - {keys: [k7, psi0_sus, alpha_gap, psi_F_N, psi_F_V], from: 0.4, to: 1}
  - {keys: [k8], from: 0.9, to: 4}
  - {keys: [k11, k13, k14, k15, alpha_s, alpha_c], from: 0.5, to: 3}
  - {keys: [psi_c, psi_c_eq], from: 1, to: 1.8}
  - {keys: [n_p, n_tau], from: 0, to: 0.75}
  - {keys: [f_uk], from: 300, to: 1300}
  - {keys: [f_yk], per: [f_uk], from: 0.35, to: 1}
  - {keys: [d, d_nom], from: 3, to: 110}
  - {keys: [A_s], per: [d, d], from: 0.35, to: 0.82}
  - {keys: [h_ef], per: [d], from: 2, to: 30}
  - {keys: [h_ef_min], per: [d], from: 0, to: 30}
  - {keys: [h_ef_max], per: [d], from: 2, to: 70}
  - {keys: [h_min], per: [h_ef], from: 1, to: 5}
  - {keys: [c_min, s_min], per: [d], from: 1.2, to: 30}
  - {keys: [c_cr_N], per: [h_ef], from: 1, to: 3}
  - {keys: [c_cr_sp, c_ac], per: [h_ef], from: 0.9, to: 6}
  - {keys: [f_ck_min], from: 0, to: 40}
  - {keys: [f_ck_max], from: 20, to: 100}

  - {keys: [N_Rk_s, N_sa], per: [A_s], from: 250, to: 1300, hint: &unit see to its unit}
  - {keys: [N_Rk_s, N_sa, N_Rk_s_eq], per: [d, d], from: 100, to: 1000, hint: *unit}
  - {keys: [V0_Rk_s, V_sa], per: [d, d], from: 60, to: 700, hint: *unit}
  - {keys: [V0_Rk_s], per: [N_Rk_s], from: 0.3, to: 1.15}
  - {keys: [M0_Rk_s], per: [d, d, d], from: 10, to: 160, hint: &moment assessments print moments in N·m}
  - {keys: [M0_Rk_s], per: [N_Rk_s, d], from: 0.115, to: 0.3, hint: *moment}
  - {keys: [N_Rk_p_cr, N_Rk_p_ucr, N_Rk_p_eq, N0_Rk_sp, N_p_cr, N_p_uncr, N_p_eq], per: [d, d], from: 10, to: 1200, hint: *unit}
  - {keys: [tau_Rk_cr, tau_Rk_ucr, tau_Rk_eq, tau_cr, tau_uncr, tau_eq], from: 0.5, to: 25}
  - {keys: [N_Rk_s_a, N_Rk_s_c, N0_Rk_s_l, V_Rk_s, V_Rk_s_a, V_Rk_s_c, V0_Rk_s_l], from: 2000, to: 400000, hint: *unit}
  - {keys: [M_Rk_s_flex], from: 50000, to: 20000000, hint: *moment}
  - {keys: [delta_N0, delta_N_inf, delta_V0, delta_V_inf], from: 0.000001, to: 0.003, hint: *unit}

  - {keys: [N_Rk_p_cr], per: [N_Rk_p_ucr], from: 0.25, to: 1, hint: &cracked cracked concrete holds somewhat less than uncracked}
  - {keys: [tau_Rk_cr], per: [tau_Rk_ucr], from: 0.2, to: 1, hint: *cracked}
  - {keys: [k_cr_N], per: [k_ucr_N], from: 0.5, to: 1, hint: *cracked}
  - {keys: [k_cr_N_cube], per: [k_ucr_N_cube], from: 0.5, to: 1, hint: *cracked}
  - {keys: [k_cr_V], per: [k_ucr_V], from: 0.5, to: 1, hint: *cracked}
  - {keys: [N_p_cr], per: [N_p_uncr], from: 0.25, to: 1, hint: *cracked}
  - {keys: [tau_cr], per: [tau_uncr], from: 0.2, to: 1, hint: *cracked}
  - {keys: [k_c], per: [k_c_uncr], from: 0.5, to: 1, hint: *cracked}
  - {keys: [N_Rk_s_eq, N_Rk_s_fi, delta_N_Rk_s], per: [N_Rk_s], from: 0.002, to: 1.02, hint: &static it is at most the static value}
  - {keys: [V_Rk_s_eq, V_Rk_s_fi, delta_V_Rk_s], per: [V0_Rk_s], from: 0.002, to: 1.02, hint: *static}
  - {keys: [M0_Rk_s_fi], per: [M0_Rk_s], from: 0.002, to: 1, hint: *static}
  - {keys: [N_Rk_p_eq, N_Rk_p_fi], per: [N_Rk_p_cr], from: 0.05, to: 1.02, hint: *static}
  - {keys: [tau_Rk_eq], per: [tau_Rk_cr], from: 0.1, to: 1.02, hint: *static}

# A replacement or an amendment, over the rule that it changes.
change: {from: 0.2, to: 5}

# Along a table's rows and columns, a product is larger where one of `size` rises and none of `size` and `strength` falls.
size: [d, h_ef]
strength: [f_uk]
# These do not fall in a larger product.
never_fall: [N_Rk_p_cr, N_Rk_p_ucr, N_p_cr, N_p_uncr, h_min, h_ef_min, h_ef_max, c_cr_N, d_h, A_h, d_nom]
# These do not fall as the diameter rises, whatever the embedment.
by_diameter: [h_ef, c_min, s_min]
# These seldom repeat at either end of a row, which is where a shift leaves its mark.
rise_at_ends: [N_Rk_p_cr, N_Rk_p_ucr, h_ef]
# These never stay the same as the diameter rises, so a repeated one points at a shifted row.
rise: [A_s, N_Rk_s, V0_Rk_s, M0_Rk_s, N_sa, V_sa]

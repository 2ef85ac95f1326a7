# The relations of scope.data among the keys that only some editions have.
rules:
  - id: psi_c_bound
    under: [en1992-4, etag001, cen-ts-1992-4, hk]
    title: Gain of a resistance that grows in step with the concrete's strength
    clause: plausibility
    needs: [f_cylinder]
    expr: max(f_cylinder / 20, 1)
    empirical: true
    examples:
      - {given: {f_cylinder: 30}, expect: 1.5}
      - {given: {f_cylinder: 16}, expect: 1}

  - id: head_is_thin
    under: aci318-14
    title: The head is so thin for its width that it may bend
    clause: plausibility
    source: the bound of EN 1992-4, Formula (7.12)
    needs: [A_h, d, t_h]
    expr: A_h > pi / 4 * ((6 * t_h + d) ** 2 - d ** 2)
    examples:
      - {given: {A_h: 1050, t_h: 4, d: 16}, expect: false}
      - {given: {A_h: 1060, t_h: 4, d: 16}, expect: true}

checks:
  - id: scope.data_thin_head
    reports: scope.data
    under: aci318-14
    title: The data are possible
    clause: plausibility
    needs: [A_h, d, d_h, fastener, h, head_is_thin, t_h]
    when: fastener and known(t_h) and known(d) and (known(A_h) or known(d_h))
    out_of_scope:
      when: known(h) and t_h > h
      reason: the head, t_h = {t_h}, is thicker than the member
    warning:
      when: head_is_thin
      text: >-
        The head is thin for its width: with fastener.t_h = {t_h} it may bend before its whole area of {A_h} bears. The code
        has no rule for that and counts it all, so verify the head in bending, or give a smaller A_h

  - id: data_of_european_products
    amends: scope.data
    under: [en1992-4, etag001, cen-ts-1992-4, hk]
    title: Static values
    clause: plausibility
    needs: [M0_Rk_s, M_steel_bound, N_Rk_p_cr, N_Rk_p_ucr, N_Rk_s, N_steel_bound, V0_Rk_s, V_steel_bound, data_leeway,
      f_cylinder, k_cr_N, k_cr_N_cube, k_ucr_N, k_ucr_N_cube, psi_c, psi_c_bound, strength_given, tau_Rk_cr, tau_Rk_ucr]
    out_of_scope:
      - when: known(N_Rk_s) and N_Rk_s > data_leeway * N_steel_bound
        reason: N_Rk_s = {N_Rk_s} is more than the steel can give, {N_steel_bound}
      - when: known(V0_Rk_s) and V0_Rk_s > data_leeway * V_steel_bound
        reason: V0_Rk_s = {V0_Rk_s} is more than the steel can give, {V_steel_bound}
      - when: known(M0_Rk_s) and M0_Rk_s > data_leeway * M_steel_bound
        reason: M0_Rk_s = {M0_Rk_s} is more than the steel can give, {M_steel_bound}
      - when: known(N_Rk_p_cr) and known(N_Rk_p_ucr) and N_Rk_p_cr < inf and N_Rk_p_cr > data_leeway * N_Rk_p_ucr
        reason: N_Rk_p_cr = {N_Rk_p_cr} is above N_Rk_p_ucr = {N_Rk_p_ucr}
      - when: known(tau_Rk_cr) and known(tau_Rk_ucr) and tau_Rk_cr > data_leeway * tau_Rk_ucr
        reason: tau_Rk_cr = {tau_Rk_cr} is above tau_Rk_ucr = {tau_Rk_ucr}
      - when: known(k_cr_N) and known(k_ucr_N) and k_cr_N > data_leeway * k_ucr_N
        reason: k_cr_N = {k_cr_N} is above k_ucr_N = {k_ucr_N}
      - when: known(k_cr_N_cube) and known(k_ucr_N_cube) and k_cr_N_cube > data_leeway * k_ucr_N_cube
        reason: k_cr_N_cube = {k_cr_N_cube} is above k_ucr_N_cube = {k_ucr_N_cube}
      - when: known(psi_c) and strength_given and psi_c > data_leeway * psi_c_bound
        reason: psi_c = {psi_c} is more than concrete of {f_cylinder} is stronger than C20/25

  - id: data_of_seismic_values
    amends: scope.data
    under: [en1992-4, hk]
    title: Seismic values
    clause: plausibility
    needs: [A_s, A_shank, N_Rk_p_cr, N_Rk_p_eq, N_Rk_p_ucr, N_Rk_s, N_Rk_s_eq, N_steel_bound, V_Rk_s_eq, V_steel_bound,
      data_leeway, f_cylinder, psi_c_bound, psi_c_eq, strength_given, tau_Rk_cr, tau_Rk_eq, tau_Rk_ucr]
    out_of_scope:
      - when: known(N_Rk_s_eq) and N_Rk_s_eq > data_leeway * N_steel_bound
        reason: N_Rk_s_eq = {N_Rk_s_eq} is more than the steel can give, {N_steel_bound}
      - when: known(V_Rk_s_eq) and V_Rk_s_eq > data_leeway * V_steel_bound
        reason: V_Rk_s_eq = {V_Rk_s_eq} is more than the steel can give, {V_steel_bound}
      - when: known(N_Rk_s_eq) and known(N_Rk_s) and N_Rk_s_eq > data_leeway * N_Rk_s
        reason: N_Rk_s_eq = {N_Rk_s_eq} is above N_Rk_s = {N_Rk_s}
      - when: known(N_Rk_p_eq) and known(N_Rk_p_cr) and N_Rk_p_eq < inf and N_Rk_p_eq > data_leeway * N_Rk_p_cr
        reason: N_Rk_p_eq = {N_Rk_p_eq} is above N_Rk_p_cr = {N_Rk_p_cr}
      - when: known(N_Rk_p_eq) and known(N_Rk_p_ucr) and N_Rk_p_eq < inf and N_Rk_p_eq > data_leeway * N_Rk_p_ucr
        reason: N_Rk_p_eq = {N_Rk_p_eq} is above N_Rk_p_ucr = {N_Rk_p_ucr}
      - when: known(tau_Rk_eq) and known(tau_Rk_cr) and tau_Rk_eq > data_leeway * tau_Rk_cr
        reason: tau_Rk_eq = {tau_Rk_eq} is above tau_Rk_cr = {tau_Rk_cr}
      - when: known(tau_Rk_eq) and known(tau_Rk_ucr) and tau_Rk_eq > data_leeway * tau_Rk_ucr
        reason: tau_Rk_eq = {tau_Rk_eq} is above tau_Rk_ucr = {tau_Rk_ucr}
      - when: known(psi_c_eq) and strength_given and psi_c_eq > data_leeway * psi_c_bound
        reason: psi_c_eq = {psi_c_eq} is more than concrete of {f_cylinder} is stronger than C20/25
      - when: known(A_shank) and known(A_s) and A_s > data_leeway * A_shank
        reason: the reduced section, A_s = {A_s}, is larger than the unreduced one, A_shank = {A_shank}

  - id: data_of_fatigue_and_fire_values
    amends: scope.data
    under: en1992-4
    title: Values for fatigue, fire and the simplified methods
    clause: plausibility
    needs: [F0_Rk, M0_Rk_s, M0_Rk_s_fi, M_steel_bound, N_Rk_p_cr, N_Rk_p_fi, N_Rk_p_ucr, N_Rk_s, N_Rk_s_fi, N_steel_bound,
      V0_Rk_s, V_Rk_s_fi, V_steel_bound, data_leeway, delta_N_Rk_p, delta_N_Rk_s, delta_V_Rk_s, tau_Rk_cr, tau_Rk_fi]
    out_of_scope:
      - when: known(delta_N_Rk_s) and delta_N_Rk_s > data_leeway * N_steel_bound
        reason: delta_N_Rk_s = {delta_N_Rk_s} is more than the steel can give, {N_steel_bound}
      - when: known(delta_V_Rk_s) and delta_V_Rk_s > data_leeway * V_steel_bound
        reason: delta_V_Rk_s = {delta_V_Rk_s} is more than the steel can give, {V_steel_bound}
      - when: known(delta_N_Rk_s) and known(N_Rk_s) and delta_N_Rk_s > data_leeway * N_Rk_s
        reason: delta_N_Rk_s = {delta_N_Rk_s} is above N_Rk_s = {N_Rk_s}
      - when: known(delta_V_Rk_s) and known(V0_Rk_s) and delta_V_Rk_s > data_leeway * V0_Rk_s
        reason: delta_V_Rk_s = {delta_V_Rk_s} is above V0_Rk_s = {V0_Rk_s}
      - when: known(delta_N_Rk_p) and known(N_Rk_p_ucr) and delta_N_Rk_p > data_leeway * N_Rk_p_ucr
        reason: delta_N_Rk_p = {delta_N_Rk_p} is above N_Rk_p_ucr = {N_Rk_p_ucr}
      - when: known(N_Rk_s_fi) and N_Rk_s_fi > data_leeway * N_steel_bound
        reason: N_Rk_s_fi = {N_Rk_s_fi} is more than the steel can give, {N_steel_bound}
      - when: known(V_Rk_s_fi) and V_Rk_s_fi > data_leeway * V_steel_bound
        reason: V_Rk_s_fi = {V_Rk_s_fi} is more than the steel can give, {V_steel_bound}
      - when: known(M0_Rk_s_fi) and M0_Rk_s_fi > data_leeway * M_steel_bound
        reason: M0_Rk_s_fi = {M0_Rk_s_fi} is more than the steel can give, {M_steel_bound}
      - when: known(N_Rk_s_fi) and known(N_Rk_s) and N_Rk_s_fi > data_leeway * N_Rk_s
        reason: N_Rk_s_fi = {N_Rk_s_fi} is above N_Rk_s = {N_Rk_s}
      - when: known(V_Rk_s_fi) and known(V0_Rk_s) and V_Rk_s_fi > data_leeway * V0_Rk_s
        reason: V_Rk_s_fi = {V_Rk_s_fi} is above V0_Rk_s = {V0_Rk_s}
      - when: known(M0_Rk_s_fi) and known(M0_Rk_s) and M0_Rk_s_fi > data_leeway * M0_Rk_s
        reason: M0_Rk_s_fi = {M0_Rk_s_fi} is above M0_Rk_s = {M0_Rk_s}
      - when: known(N_Rk_p_fi) and known(N_Rk_p_cr) and N_Rk_p_fi < inf and N_Rk_p_fi > data_leeway * N_Rk_p_cr
        reason: N_Rk_p_fi = {N_Rk_p_fi} is above N_Rk_p_cr = {N_Rk_p_cr}
      - when: known(tau_Rk_fi) and known(tau_Rk_cr) and tau_Rk_fi > data_leeway * tau_Rk_cr
        reason: tau_Rk_fi = {tau_Rk_fi} is above tau_Rk_cr = {tau_Rk_cr}
      - when: known(F0_Rk) and F0_Rk > data_leeway * N_steel_bound
        reason: F_Rk = {F0_Rk} is more than the steel can give, {N_steel_bound}

  - id: data_of_aci_products
    amends: scope.data
    under: aci318-14
    title: Values of an evaluation report
    clause: plausibility
    needs: [N_p_cr, N_p_eq, N_p_uncr, N_sa, N_steel_bound, V_sa, V_sa_eq, V_steel_bound, data_leeway, tau_cr, tau_eq,
      tau_uncr]
    out_of_scope:
      - when: known(N_sa) and N_sa > data_leeway * N_steel_bound
        reason: N_sa = {N_sa} is more than the steel can give, {N_steel_bound}
      - when: known(V_sa) and V_sa > data_leeway * V_steel_bound
        reason: V_sa = {V_sa} is more than the steel can give, {V_steel_bound}
      - when: known(V_sa_eq) and V_sa_eq > data_leeway * V_steel_bound
        reason: V_sa_eq = {V_sa_eq} is more than the steel can give, {V_steel_bound}
      - when: known(V_sa_eq) and known(V_sa) and V_sa_eq > data_leeway * V_sa
        reason: V_sa_eq = {V_sa_eq} is above V_sa = {V_sa}
      - when: known(N_p_eq) and known(N_p_cr) and N_p_eq < inf and N_p_eq > data_leeway * N_p_cr
        reason: N_p_eq = {N_p_eq} is above N_p_cr = {N_p_cr}
      - when: known(tau_eq) and known(tau_cr) and tau_eq > data_leeway * tau_cr
        reason: tau_eq = {tau_eq} is above tau_cr = {tau_cr}
      - when: known(tau_cr) and known(tau_uncr) and tau_cr > data_leeway * tau_uncr
        reason: tau_cr = {tau_cr} is above tau_uncr = {tau_uncr}
      # Reports print a cracked value up to a sixth above the uncracked one, since the two come from separate tests.
      - when: known(N_p_cr) and known(N_p_uncr) and N_p_cr < inf and N_p_cr > 1.25 * N_p_uncr
        reason: N_p_cr = {N_p_cr} is far above N_p_uncr = {N_p_uncr}

# Values that contradict no other, but lie far from those of any assessed product. They are used, with a warning, since the
# usual cause is a slip of the unit or a factor of another code.
checks:
  - id: scope.data_unlikely
    reports: scope.data
    under: [en1992-4, etag001]
    title: The data are possible
    clause: plausibility
    source: judgement; each bound is about half as much again as the most that the built-in products have
    needs: [anchors, c_cr_N, c_cr_sp, h_ef, h_min, h_min_sp_product, k8, k_cr_N, k_cr_N_cube, k_ucr_N, k_ucr_N_cube,
      tau_Rk_cr, tau_Rk_ucr]
    when: size(anchors) > 0 and known(h_ef)
    with: {situation: '"persistent"'}
    out_of_scope:
      when: known(h_min_sp_product) and h_min_sp_product < h_ef
      reason: h_min_sp = {h_min_sp_product} is less than h_ef = {h_ef}
    warning:
      - when: known(k_cr_N) and k_cr_N > 14 or known(k_cr_N_cube) and k_cr_N_cube > 14
        text: The cone's factor for cracked concrete is far above any product's. Is it one for inches and pounds?
      - when: known(k_ucr_N) and k_ucr_N > 20 or known(k_ucr_N_cube) and k_ucr_N_cube > 20
        text: The cone's factor for uncracked concrete is far above any product's. Is it one for inches and pounds?
      - when: known(k8) and k8 > 5
        text: k8 = {k8} is far above any product's
      - when: known(tau_Rk_cr) and tau_Rk_cr > 30 or known(tau_Rk_ucr) and tau_Rk_ucr > 30
        text: The bond strength is far above any mortar's in C20/25
      - when: known(c_cr_N) and c_cr_N < h_ef / 2 or known(c_cr_sp) and c_cr_sp < h_ef / 2
        text: c_cr_N or c_cr_sp is less than half of h_ef = {h_ef}, which is far below any product's
      - when: known(h_min) and h_min < h_ef
        text: h_min = {h_min} is less than h_ef = {h_ef}, so it does not belong to this embedment. It raises the splitting resistance
    examples:
      - {given: {h_ef: 100, h_min: 100, k_cr_N: 14, k_cr_N_cube: 14, k_ucr_N: 20, k_ucr_N_cube: 20, k8: 5, tau_Rk_cr: 30, tau_Rk_ucr: 30,
          c_cr_N: 50, c_cr_sp: 50}, holds: []}
      - {given: {h_ef: 100, k_cr_N: 14.1}, holds: [warning]}
      - {given: {h_ef: 100, k_cr_N_cube: 14.1}, holds: [warning]}
      - {given: {h_ef: 100, k_ucr_N: 20.1}, holds: [warning]}
      - {given: {h_ef: 100, k_ucr_N_cube: 20.1}, holds: [warning]}
      - {given: {h_ef: 100, k8: 5.1}, holds: [warning]}
      - {given: {h_ef: 100, tau_Rk_cr: 30.1}, holds: [warning]}
      - {given: {h_ef: 100, tau_Rk_ucr: 30.1}, holds: [warning]}
      - {given: {h_ef: 100, c_cr_N: 49}, holds: [warning]}
      - {given: {h_ef: 100, c_cr_sp: 49}, holds: [warning]}
      - {given: {h_ef: 100, h_min: 99}, holds: [warning]}
      - {given: {h_ef: 100, h_min_sp_product: 99}, holds: [out_of_scope]}

  - id: scope.data_unlikely_us
    reports: scope.data
    under: aci318-14
    title: The data are possible
    clause: plausibility
    source: judgement; the bound on bond is that of the European products
    needs: [A_h, c_cover, cast_in, d, h, h_ef, h_min, has_fasteners, rounding, seismic_share_N, seismic_share_V, situation, t_h,
      tau_cr, tau_uncr]
    when: has_fasteners and known(h_ef) and known(h)
    out_of_scope:
      when: cast_in and known(t_h) and h_ef < h < h_ef + t_h - rounding
      reason: the head, t_h = {t_h}, reaches beyond the far face of the member
    warning:
      - when: known(tau_cr) and tau_cr > 30 or known(tau_uncr) and tau_uncr > 30
        text: The bond stress is far above any adhesive's. Is it in psi, in a design whose bare numbers are MPa?
      - when: 'cast_in and not known(h_min) and h_ef < h < h_ef + (known(t_h) ? t_h : 0) + c_cover - rounding'
        text: With h_ef = {h_ef} in a member of h = {h}, the anchor's end has less than the cover of {c_cover}
      - when: cast_in and known(A_h) and known(d) and not known(t_h) and A_h > 4 * pi * d ** 2
        text: The head of {A_h} is about four diameters wide or more, and counts whole. Give fastener.t_h to have its bending judged
      - when: situation != "seismic" and (given(seismic_share_N) and seismic_share_N > 0 or given(seismic_share_V) and seismic_share_V > 0)
        text: "A load case has a seismic share but not `situation: seismic`, so it is not verified for an earthquake"
    examples:
      - {given: {cast_in: true, h_ef: 100, h: 140, c_cover: 40, d: 10, A_h: 1250, tau_cr: 30, tau_uncr: 30}, holds: []}
      - {given: {cast_in: false, tau_cr: 30.1}, holds: [warning]}
      - {given: {cast_in: false, tau_uncr: 30.1}, holds: [warning]}
      - {given: {cast_in: true, h_ef: 100, h: 149, t_h: 10, c_cover: 40}, holds: [warning]}
      - {given: {cast_in: true, h_ef: 100, h: 140, c_cover: 40, d: 10, A_h: 1260}, holds: [warning]}
      - {given: {cast_in: true, h_ef: 100, h: 109, t_h: 10, c_cover: 40}, holds: [out_of_scope, warning]}

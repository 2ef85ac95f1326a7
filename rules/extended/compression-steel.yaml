rules:
  - id: compression_by_judgement
    title: The pack verifies compressed anchors in this situation
    clause: extended, compression
    needs: [situation, verifies_fasteners]
    expr: verifies_fasteners and not (situation in ["fatigue", "fire"])

  - id: compression_is_covered
    title: Compressed anchors are verified, or the load case is one of service
    clause: extended, compression
    amends: compression_uncovered
    needs: [compression_by_judgement, open_gap, situation]
    when: open_gap and (compression_by_judgement or situation == "service")
    expr: "false"

  - id: verifies_compression
    title: The load case compresses anchors over a gap
    clause: extended, compression
    needs: [compressed_anchors, compression_by_judgement, open_gap]
    expr: open_gap and compression_by_judgement and size(compressed_anchors) > 0

  - id: N_pushing_i
    title: Compression of each anchor
    clause: statics
    unit: N
    needs: [N_i, anchors]
    for: {anchor: anchors}
    take: list
    expr: -N_i[anchor]

  - id: N_Ed_pushing
    title: Compression of the anchor
    symbol: N_c_Ed
    clause: statics
    unit: N
    needs: [N_pushing_i, anchor]
    expr: N_pushing_i[anchor]

  - id: d_core
    title: Diameter of the stressed cross-section
    clause: extended, compression
    unit: mm
    needs: [A_s, d]
    expr: 'known(A_s) ? sqrt(4 * A_s / pi) : 0.7 * d'
    beyond:
      when: not known(A_s)
      text: The rod's section. The product gives no A_s, so the core is taken as 0.7 d, which is this program's own estimate
    examples:
      - {given: {A_s: 353}, expect: 21.2}
      - {given: {d: 10}, expect: 7}

  - id: N_pl_rod
    title: Yield force of the rod
    symbol: N_pl
    clause: extended, compression
    unit: N
    needs: [A_s, N_Rd_column, f_yk]
    expr: 'known(A_s) and known(f_yk) ? A_s * f_yk : 2 * N_Rd_column'
    beyond:
      when: not (known(A_s) and known(f_yk))
      text: >-
        The rod's slenderness. The product gives no yield force, so twice its design resistance in tension stands in, which
        errs on the slender side
    examples:
      - {given: {A_s: 100, f_yk: 640}, expect: 64 kN}
      - {given: {N_Rd_column: 30 kN}, expect: 60 kN}

  - id: L_cr_rod
    title: Buckling length of the rod, whose top can sway
    symbol: L_cr
    clause: extended, compression
    unit: mm
    needs: [alpha_M, l_a]
    expr: 2 * l_a / alpha_M
    examples:
      - {given: {l_a: 67, alpha_M: 1}, expect: 134}

  - id: N_cr_rod
    title: Euler load of the rod
    symbol: N_cr
    clause: extended, compression
    unit: N
    needs: [E_s, L_cr_rod, d_core]
    expr: pi ** 2 * E_s * (pi / 64 * d_core ** 4) / L_cr_rod ** 2
    examples:
      - {given: {E_s: 210000, d_core: 20, L_cr_rod: 200}, expect: 406.96 kN}

  - id: lambda_rod
    title: Relative slenderness of the rod
    clause: extended, compression
    needs: [N_cr_rod, N_pl_rod]
    expr: sqrt(N_pl_rod / N_cr_rod)

  - id: Phi_rod
    title: Auxiliary value of the buckling curve for solid sections
    symbol: Phi
    clause: extended, compression
    source: curve c of EN 1993-1-1, 6.3.1.2, recalled only
    needs: [lambda_rod]
    expr: 0.5 * (1 + 0.49 * (lambda_rod - 0.2) + lambda_rod ** 2)

  - id: chi_rod
    title: Reduction for buckling
    clause: extended, compression
    source: EN 1993-1-1, 6.3.1.2, recalled only
    needs: [Phi_rod, lambda_rod]
    expr: min(1 / (Phi_rod + sqrt(Phi_rod ** 2 - lambda_rod ** 2)), 1)
    examples:
      - {given: {lambda_rod: 0.1}, expect: 1}
      - {given: {lambda_rod: 1}, expect: 0.5399}
      - {given: {lambda_rod: 2}, expect: 0.1962}

  - {id: N_Rd_column, under: [en1992-4, etag001], title: Design resistance of the steel in tension, clause: "extended, compression",
     unit: N, needs: [N_Rd_s], expr: N_Rd_s}
  - {id: N_Rd_column, under: aci318-14, title: Design strength of the steel in tension, clause: "extended, compression",
     unit: N, needs: [phi_N_sa], expr: phi_N_sa}
  - {id: V_Rd_rod_bent, under: [en1992-4, etag001], title: Design shear resistance over the gap, clause: "extended, compression",
     unit: N, needs: [V_Rd_s_M], expr: V_Rd_s_M}
  - {id: V_Rd_rod_bent, under: aci318-14, title: Design shear strength over the gap, clause: "extended, compression",
     unit: N, needs: [phi_V_bent], expr: phi_V_bent}

  - id: N_b_Rd_rod
    title: Design buckling resistance of the rod, from the lesser of its resistances in tension and to yield
    symbol: N_b_Rd
    clause: extended, compression
    source: 0.9 is the φ of AISC 360 for compression, recalled only; it is below the European 1 / γ_M1
    unit: N
    needs: [N_Rd_column, N_pl_rod, chi_rod]
    expr: chi_rod * min(N_Rd_column, 0.9 * N_pl_rod)
    examples:
      - {given: {chi_rod: 0.8, N_Rd_column: 50 kN, A_s: 100, f_yk: 640}, expect: 40 kN}
      - {given: {chi_rod: 0.8, N_Rd_column: 30 kN, A_s: 100, f_yk: 250}, expect: 18 kN}

  # Near the Euler load the first term alone is above 1, so the magnifier may stop at a finite value.
  - id: sway_magnifier
    title: Growth of the moment as the compressed rod sways
    clause: extended, compression
    needs: [N_Ed_pushing, N_cr_rod]
    expr: 1 / max(1 - N_Ed_pushing / N_cr_rod, 0.05)
    examples:
      - {given: {N_Ed_pushing: 20 kN, N_cr_rod: 100 kN}, expect: 1.25}
      - {given: {N_Ed_pushing: 120 kN, N_cr_rod: 100 kN}, expect: 20}

  - id: compression_and_bending
    title: Interaction of compression and bending in the rod
    symbol: beta_NM
    clause: extended, compression
    needs: [N_Ed_pushing, N_b_Rd_rod, V_Ed, V_Rd_rod_bent, sway_magnifier]
    expr: 'N_Ed_pushing / N_b_Rd_rod + (V_Ed > 0 ? sway_magnifier * V_Ed / V_Rd_rod_bent : 0)'
    beyond: >-
      Anchors in compression over the gap. The rod is a swaying steel column, on the buckling curve c of EN 1993-1-1 as
      recalled, with its bending added linearly
    examples:
      - {given: {N_Ed_pushing: 20 kN, N_b_Rd_rod: 50 kN, V_Ed: 1 kN, V_Rd_rod_bent: 4 kN, sway_magnifier: 1.2}, expect: 0.7}

checks:
  - id: compressed_anchors_are_verified
    clause: extended, compression
    amends: scope.compression
    needs: [compressed_anchors, compression_uncovered]
    not_required:
      when: size(compressed_anchors) > 0 and not compression_uncovered
      reason: the pack `extended` verifies compressed anchors

  - id: compression.steel
    title: Compression, bending and buckling of the rod
    clause: extended, compression
    needs: [compressed_anchors, compression_and_bending, verifies_compression]
    when: verifies_compression
    for: {anchor: compressed_anchors}
    demand: compression_and_bending
    resistance: 1

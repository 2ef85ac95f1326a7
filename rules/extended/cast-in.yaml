# A plain rod or stud has no assessment, so the European codes lack some values for it. ACI 318 has its own.
under: [en1992-4, etag001]

rules:
  - id: plain_cast_in
    title: The fastener is cast in with a head
    clause: extended, cast-in rods and studs
    needs: [fastener, is_headed]
    expr: fastener and is_headed

  - id: N_Rk_s_plain
    under: en1992-4
    title: Tension resistance of a plain rod or stud
    clause: extended, cast-in rods and studs
    source: Hong Kong guide (4.1)
    amends: N_Rk_s
    needs: [A_s, N_Rk_s, f_uk, in_fire, plain_cast_in, seismic_design]
    when: plain_cast_in and not given(N_Rk_s) and not seismic_design and not in_fire
    expr: A_s * f_uk
    beyond: A rod or stud without an assessment. N_Rk,s is A_s f_uk, as in the Hong Kong guide
    examples:
      - {given: {A_s: 157, f_uk: 800}, expect: 125.6 kN}

  - id: M0_Rk_s_plain
    under: en1992-4
    title: Bending resistance of a plain rod or stud
    clause: extended, cast-in rods and studs
    source: Hong Kong guide (4.18); ETA-12/0084 has the same for threaded rods
    amends: M0_Rk_s
    needs: [M0_Rk_s, W_el, f_uk, in_fire, plain_cast_in]
    when: plain_cast_in and not given(M0_Rk_s) and not in_fire
    expr: 1.2 * W_el * f_uk
    beyond: A rod or stud without an assessment. M0_Rk,s is 1.2 W_el f_uk, as in the Hong Kong guide
    examples:
      - {given: {A_s: 353, f_uk: 800}, expect: 898.1 Nm}

  # The guide's 60 mm and ACI's 2.5 in differ, and the larger is the more cautious.
  - id: k8_plain
    title: Pry-out factor of a plain rod or stud
    clause: extended, cast-in rods and studs
    source: Hong Kong guide 4.3.3, and k_cp of ACI 318
    amends: k8
    needs: [h_ef, k8, plain_cast_in]
    when: plain_cast_in and not given(k8)
    expr: 'h_ef < 2.5 * inch ? 1 : 2'
    beyond: A rod or stud without an assessment. k8 is 2, or 1 below h_ef = 63.5 mm, as in ACI 318
    examples:
      - {given: {h_ef: 63}, expect: 1}
      - {given: {h_ef: 64}, expect: 2}

  - id: splitting_by_convention
    title: The edge distance for splitting is a conventional one
    clause: extended, cast-in rods and studs
    needs: [c_cr_sp, plain_cast_in]
    expr: plain_cast_in and not given(c_cr_sp)
  - id: c_cr_sp_plain
    title: Edge distance that rules out splitting for a plain rod or stud
    clause: extended, cast-in rods and studs
    source: ETA-02/0006 for Peikko's HPM L, at second hand; ACI 318 asks for no more than the cone from a cast-in anchor
    amends: c_cr_sp
    needs: [h_ef, splitting_by_convention]
    when: splitting_by_convention
    expr: 1.5 * h_ef
    beyond: >-
      A rod or stud without an assessment. c_cr,sp is 1.5 h_ef, as for Peikko's HPM L bolts and in ACI 318, and a thick member
      earns no increase. Those bolts need reinforcement against splitting, and ACI 318 an anchor that is not torqued
    examples:
      - {given: {h_ef: 200}, expect: 300}
  - id: psi_h_sp_plain
    title: Member thickness factor for splitting, with no gain over a thickness that was never tested
    clause: extended, cast-in rods and studs
    amends: psi_h_sp
    needs: [splitting_by_convention]
    when: splitting_by_convention
    expr: min(base, 1)
    examples:
      - {given: {base: 1.4}, expect: 1}

  - id: least_distance_of_stud
    title: Least edge distance and spacing of a welded stud
    clause: extended, cast-in rods and studs
    source: ETA-16/0430 for Peikko's WELDA plates, at second hand
    unit: mm
    needs: [d]
    expr: 'd <= 16 ? 50 : 70'
    examples:
      - {given: {d: 16}, expect: 50}
      - {given: {d: 17}, expect: 70}
  - id: c_min_of_bolt
    title: Least edge distance of a cast-in bolt
    clause: extended, cast-in rods and studs
    source: ETA-02/0006 for Peikko's HPM L, at second hand; in step with the diameter beyond its largest
    unit: mm
    needs: [d]
    expr: interpolate(d, [16, 20, 24, 30, 39], [50, 70, 70, 100, 130]) * max(d / 39, 1)
    empirical: true
    examples:
      - {given: {d: 12}, expect: 50}
      - {given: {d: 18}, expect: 60}
      - {given: {d: 21}, expect: 70}
      - {given: {d: 27}, expect: 85}
      - {given: {d: 36}, expect: 120}
      - {given: {d: 48}, expect: 160}
  - id: s_min_of_bolt
    title: Least spacing of cast-in bolts
    clause: extended, cast-in rods and studs
    source: ETA-02/0006 for Peikko's HPM L, at second hand; in step with the diameter below its smallest
    unit: mm
    needs: [d]
    expr: min(5 * d, interpolate(d, [24, 30], [100, 130]))
    empirical: true
    examples:
      - {given: {d: 16}, expect: 80}
      - {given: {d: 24}, expect: 100}
      - {given: {d: 27}, expect: 115}

  - id: c_min_plain
    title: Least edge distance of a plain rod or stud
    clause: extended, cast-in rods and studs
    amends: c_min
    needs: [c_min, c_min_of_bolt, d, least_distance_of_stud, plain_cast_in, welded]
    when: plain_cast_in and not given(c_min)
    expr: 'welded and d <= 25 ? least_distance_of_stud : c_min_of_bolt'
    beyond: A rod or stud without an assessment. c_min is that of Peikko's assessed bolts or studs of its size
    examples:
      - {given: {welded: true, d: 25}, expect: 70}
      - {given: {welded: true, d: 27}, expect: 85}
      - {given: {welded: false, d: 18}, expect: 60}
  - id: s_min_plain
    title: Least spacing of plain rods or studs
    clause: extended, cast-in rods and studs
    source: 4 d is that of ACI 318 for a cast-in anchor that is not torqued
    amends: s_min
    needs: [d, least_distance_of_stud, plain_cast_in, s_min, s_min_of_bolt, welded]
    when: plain_cast_in and not given(s_min)
    expr: 'max(4 * d, welded ? least_distance_of_stud : s_min_of_bolt)'
    beyond: >-
      A rod or stud without an assessment. s_min is the larger of ACI 318's 4 d and that of Peikko's assessed bolts or studs
      of its size
    examples:
      - {given: {welded: true, d: 10}, expect: 50}
      - {given: {welded: true, d: 19}, expect: 76}
      - {given: {welded: false, d: 16}, expect: 80}
  - id: h_min_plain
    title: Least member thickness for a plain rod or stud
    clause: extended, cast-in rods and studs
    source: ETA-16/0430 for Peikko's WELDA plates, at second hand; the default cover and head are judgement
    amends: h_min
    needs: [cover, d, h_ef, h_min, plain_cast_in, t_h]
    when: plain_cast_in and not given(h_min)
    expr: 'h_ef + (known(t_h) ? t_h : d) + (given(cover) ? cover : 30)'
    beyond: >-
      A rod or stud without an assessment. h_min is h_ef, the head and the cover, as for Peikko's WELDA studs. Where they are
      not given, judgement takes the head as d thick and the cover as 30 mm
    examples:
      - {given: {h_ef: 150, t_h: 8, cover: 45}, expect: 203}
      - {given: {h_ef: 150, d: 20}, expect: 200}

# Direct fastening has no design code. Chapter 4 of the handbook rests it on the maker's recommended loads.
inputs:
  - id: nails
    key: nails
    type: section
    title: A system of driven nails or studs; the loads are those on one fastening
    clause: handbook 4.6
  - id: nail_count
    key: nails.n
    type: integer
    title: Number of fastenings among which the load can move
    clause: handbook 4.6
    min: 1
    required: true
  - id: N_rec
    key: nails.N_rec
    title: The maker's recommended tension for one fastening
    clause: handbook 4.6
    unit: N
    above: 0
  - id: V_rec
    key: nails.V_rec
    title: The maker's recommended shear for one fastening
    clause: handbook 4.6
    unit: N
    above: 0
  - id: nail_h_ef
    key: nails.h_ef
    title: Depth of penetration
    clause: handbook 4.5.1
    unit: mm
    above: 0
  - id: nail_h_ef_min
    key: nails.h_ef_min
    title: The maker's least depth of penetration
    clause: handbook 4.5.1
    unit: mm
    above: 0
  - id: nail_s
    key: nails.s
    title: Spacing of the nails
    clause: handbook 4.5.1
    unit: mm
    above: 0
  - id: nail_s_min
    key: nails.s_min
    title: The maker's least spacing
    clause: handbook 4.5.1
    unit: mm
    above: 0
  - id: nail_c_min
    key: nails.c_min
    title: The maker's least edge distance
    clause: handbook 4.5.1
    unit: mm
    above: 0
  - id: nail_h_min
    key: nails.h_min
    title: The maker's least member thickness
    clause: handbook 4.5.1
    unit: mm
    above: 0

checks:
  - id: tension.nail
    title: Tension against the recommended load
    clause: handbook 4.6
    needs: [N_rec, load_N, nails]
    when: nails
    not_required: {when: load_N <= 0, reason: there is no tension}
    demand: load_N
    resistance: N_rec
    unit: N

  - id: shear.nail
    title: Shear against the recommended load
    clause: handbook 4.6
    needs: [V_rec, load_Vx, load_Vy, nails]
    when: nails
    not_required: {when: load_Vx == 0 and load_Vy == 0, reason: there is no shear}
    demand: hypot(load_Vx, load_Vy)
    resistance: V_rec
    unit: N

  - id: combined.nail
    title: Tension and shear, added linearly
    clause: handbook 4.6
    reports: combined.all
    needs: [nails, shear.nail, tension.nail]
    when: nails
    not_required: {when: tension.nail == 0 or shear.nail == 0, reason: tension and shear do not act together}
    demand: tension.nail + shear.nail
    resistance: 1

  - id: detailing.redundancy
    title: At least five fastenings
    clause: handbook 4.6
    needs: [nail_count, nails]
    when: nails
    demand: 5
    resistance: nail_count
    limit: true
    examples:
      - {given: {nails: true, nail_count: 10}, expect: 0.5}

  - id: detailing.embedment
    title: Least depth of penetration
    clause: handbook 4.5.1
    needs: [nail_h_ef, nail_h_ef_min, nails]
    when: nails
    demand: nail_h_ef_min
    resistance: nail_h_ef
    unit: mm
    limit: true

  - id: detailing.nail_edge
    title: Least edge distance
    clause: handbook 4.5.1
    reports: detailing.edge_distance
    needs: [c_nearest, nail_c_min, nails]
    when: nails
    not_required: {when: c_nearest == inf, reason: there is no edge}
    demand: nail_c_min
    resistance: c_nearest
    unit: mm
    limit: true

  - id: detailing.nail_spacing
    title: Least spacing
    clause: handbook 4.5.1
    reports: detailing.spacing
    needs: [nail_s, nail_s_min, nails]
    when: nails
    demand: nail_s_min
    resistance: nail_s
    unit: mm
    limit: true

  - id: detailing.nail_thickness
    title: Least member thickness
    clause: handbook 4.5.1
    reports: detailing.thickness
    needs: [h, nail_h_min, nails]
    when: nails
    demand: nail_h_min
    resistance: h
    unit: mm
    limit: true

  - id: scope.nails
    title: Conditions of direct fastening
    clause: handbook 4.6
    needs: [N_rec, load_Mx, load_My, load_N, load_T, nails, situation, stand_off, t_grout]
    when: nails
    out_of_scope:
      - when: not (situation in ["persistent", "service"])
        reason: recommended loads do not cover the {situation} situation; use anchors that are assessed for it
      - when: load_Mx != 0 or load_My != 0 or load_T != 0
        reason: a nailed fastening takes no moment; give the forces on the most loaded one
      - when: stand_off > 0 or t_grout > 0
        reason: >-
          recommended loads are for a fixture that the nail clamps to the concrete, with no stand-off or grout; set the
          fixture on the concrete, or use anchors
      - when: load_N < 0 and -load_N > 10 * N_rec
        reason: >-
          the concrete under a nailed fixture is not verified, so by judgement its compression is limited to ten times the
          recommended tension; verify the bearing apart and leave the compression out, or use anchors
    examples:
      - {given: {load_N: -4 kN, N_rec: 0.4 kN}, holds: [assumption]}
      - {given: {load_N: -4.1 kN, N_rec: 0.4 kN}, holds: [assumption, out_of_scope]}
    warning: >-
      No design code covers direct fastening. This result rests on the maker's recommended loads and least distances,
      and on a fixture stiff enough to pass the load of two failed neighbours to the others
    assumption:
      - The maker's values hold for this concrete and exposure
      - when: situation == "persistent"
        text: "Recommended loads are working loads, so holding design loads against them errs on the safe side"

validations:
  - id: input.nails_alone
    title: Nails are a design of their own
    clause: design file
    needs: [anchors, member, nails, rebar, reinforcement]
    when: nails and (size(anchors) > 0 or rebar or reinforcement or member)
    message: a design with `nails` has no anchors, channel, rebar, reinforcement or member; make it a file of its own
    at: nails

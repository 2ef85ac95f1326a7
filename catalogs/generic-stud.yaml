title: Headed stud SD1, welded to the plate
assessment: ISO 13918
source: approximate figures from public summaries of the standard
warning: The stud is no assessed product. The design or the pack `extended` gives any value that its code takes from an assessment
codes: [en1992-4, cen-ts-1992-4, aci318-14, aci318-19, aci318-25, nscp2015]

options:
  size: {title: Diameter of the shank, choices: &sizes [10, 13, 16, 19, 22, 25]}
  steel: {title: Steel, choices: {SD1: S235J2+C450}}

tables:
  - table: range of use
    source: only the design code limits it
    values: {type: headed, welded: true, h_ef_min: 0, h_ef_max: none, f_ck_min: 0, f_ck_max: none, for_cracked: true}
  - table: range of use
    source: ACI 318 asks for no seismic qualification of a cast-in anchor
    codes: [aci318-14, aci318-19, nscp2015]
    values: {for_seismic: true}
  - table: dimensions
    source: the summaries give the 16 mm stud a head of 29 or 32 mm, and this is the smaller
    columns: {size: *sizes}
    values:
      d:   [10, 13, 16, 19, 22, 25]
      d_h: [19, 25, 29, 32, 35, 41]
      t_h: [ 7,  8,  8, 10, 10, 12]
      A_s: = pi / 4 * d ** 2
  - table: strengths
    source: the steel counts as brittle, since its elongation was not seen
    values: {material: carbon, f_uk: 450, f_yk: 350, N_Rk_s: = A_s * f_uk, k7: 0.8, ductile: false}

gaps:
  c_min: &unseen only an assessment can give it; without one, the pack `extended` has conventional values
  s_min: *unseen
  h_min: *unseen
  c_cr_sp: *unseen
  k8: *unseen
  M0_Rk_s: *unseen
  displacements: only an assessment can give it

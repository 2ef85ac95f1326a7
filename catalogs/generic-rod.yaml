title: Cast-in threaded rod with a head, nut or plate of the designer's choice
assessment: ISO 898-1 and ISO 3506-1
source: nominal figures from public summaries of the standards
warning: The rod is no assessed product. The design gives its head, and any value that its code takes from an assessment
codes: [en1992-4, cen-ts-1992-4, etag001, hk, aci318-14, aci318-19, nscp2015]

options:
  size: {title: Thread, choices: &sizes [M6, M8, M10, M12, M14, M16, M18, M20, M22, M24, M27, M30, M33, M36, M39]}
  steel: {title: Property class, choices: &grades [4.6, 4.8, 5.6, 5.8, 6.8, 8.8, 10.9, A4-70, A4-80]}

tables:
  - table: range of use
    source: only the design code limits it
    values: {type: headed, h_ef_min: 0, h_ef_max: none, f_ck_min: 0, f_ck_max: none, for_cracked: true}
  - table: range of use
    source: ACI 318 asks for no seismic qualification of a cast-in anchor
    codes: [aci318-14, aci318-19, nscp2015]
    values: {for_seismic: true}
  - table: stress areas
    columns: {size: *sizes}
    values:
      d:   [   6,    8,   10,   12,  14,  16,  18,  20,  22,  24,  27,  30,  33,  36,  39]
      A_s: [20.1, 36.6, 58.0, 84.3, 115, 157, 192, 245, 303, 353, 459, 561, 694, 817, 976]
  - table: nominal strengths
    columns: {steel: *grades}
    values:
      f_uk: [400, 400, 500, 500, 600, 800, 1000, 700, 800]
      f_yk: [240, 320, 300, 400, 480, 640,  900, 450, 600]
      material: [carbon, carbon, carbon, carbon, carbon, carbon, carbon, A4, A4]
      N_Rk_s: = A_s * f_uk
  - table: elongation
    source: 12 % for 8.8 and 9 % for 10.9; the other classes count as brittle, since theirs was not seen
    columns: {steel: *grades}
    values:
      A_5: [-, -, -, -, -, 12, 9, -, -]
      k7: [0.8, 0.8, 0.8, 0.8, 0.8, 1, 1, 0.8, 0.8]
      ductile: false   # ACI 318 asks for 14 %

gaps:
  c_min: &unseen only an assessment can give it
  s_min: *unseen
  h_min: *unseen
  c_cr_sp: *unseen
  k8: *unseen
  M0_Rk_s: *unseen
  displacements: *unseen
  A_h: the design chooses the head

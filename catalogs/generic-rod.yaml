title: Cast-in threaded rod with a nut, a washer plate or another head
assessment: ISO 898-1 and ISO 3506-1
source: nominal figures from public summaries of the standards
warning: The rod is no assessed product. The design or the pack `extended` gives any value that its code takes from an assessment
codes: [en1992-4, cen-ts-1992-4, etag001, hk, aci318-14, aci318-19, aci318-25, nscp2015]

options:
  size: {title: Thread, choices: &sizes [M6, M8, M10, M12, M14, M16, M18, M20, M22, M24, M27, M30, M33, M36, M39]}
  steel: {title: Property class, choices: &grades [4.6, 4.8, 5.6, 5.8, 6.8, 8.8, 10.9, A4-70, A4-80]}
  head:
    title: Head
    choices:
      own: "the design gives A_h, or d_h and t_h"
      nut: a hexagon nut to ISO 4032
      washer: a washer plate to ISO 7094, held by a nut
    default: own

offered:
  - {head: own}
  - {head: nut, size: &with_nut [M8, M10, M12, M16, M20, M24, M27, M30, M33, M36, M39]}
  - {head: washer, size: &with_washer [M8, M10, M12, M16, M20, M24, M27, M30, M33, M36]}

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
  - table: nuts
    assessment: ISO 4032
    source: two CAD libraries that agree; d_h is the width across flats, and A_h the hexagon less the rod
    where: {head: nut}
    columns: {size: *with_nut}
    values:
      d_h: [ 13,  16,   18,   24,  30,   36,   41,   46,   50,   55,   60]
      t_h: [6.8, 8.4, 10.8, 14.8,  18, 21.5, 23.8, 25.6, 28.7,   31, 33.4]
      A_h: [ 96, 143,  167,  298, 465,  670,  883, 1126, 1310, 1602, 1923]
  - table: washers
    assessment: ISO 7094
    source: one CAD library; under every code a washer bears only as far as Formula (7.12) of EN 1992-4 allows
    where: {head: washer}
    columns: {size: *with_washer}
    values:
      d_h: [28, 34, 44, 56, 72, 85, 98, 105, 115, 125]
      t_h: [ 3,  3,  4,  5,  6,  6,  6,   6,   8,   8]
      A_h: '= pi / 4 * (min(d_h, 6 * t_h + d) ** 2 - d ** 2)'

gaps:
  c_min: &unseen only an assessment can give it; without one, the pack `extended` has conventional values
  s_min: *unseen
  h_min: *unseen
  c_cr_sp: *unseen
  k8: *unseen
  M0_Rk_s: *unseen
  displacements: only an assessment can give it
  A_h: the design gives its own head, or chooses a nut or a washer

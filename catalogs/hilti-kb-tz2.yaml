maker: Hilti
title: Kwik Bolt TZ2 expansion anchor
assessment: ICC-ES ESR-4266
source: an engineering office's database, compared with an unrelated product comparison; the report itself was not seen
warning: >-
  The steel section, l_e, least distances, c_ac and pullout exponents rest on one source, and a pullout strength that the
  sources leave blank is taken not to govern. The values are not for concrete on metal deck
codes: [aci318-14, aci318-19, aci318-25, nscp2015]

options:
  steel: {title: Steel, choices: [carbon, stainless], default: carbon}
  size: {title: Diameter in inches, choices: [1/4, 3/8, 1/2, 5/8, 3/4, 1]}
  h_ef:
    title: Effective embedment depth
    unit: mm
    choices: [1.5 in, 2 in, 2.5 in, 2.75 in, 3.25 in, 3.75 in, 4 in, 4.75 in, 5.75 in]

offered:
  - {steel: carbon, size: 1/4, h_ef: [1.5 in]}
  - {steel: carbon, size: 3/8, h_ef: [1.5 in, 2 in, 2.5 in]}
  - {steel: carbon, size: 1/2, h_ef: [1.5 in, 2 in, 2.5 in, 3.25 in]}
  - {steel: carbon, size: 5/8, h_ef: [2.75 in, 3.25 in, 4 in]}
  - {steel: carbon, size: 3/4, h_ef: [3.25 in, 3.75 in, 4.75 in]}
  - {steel: carbon, size: 1, h_ef: [4 in, 5.75 in]}
  - {steel: stainless, size: 1/4, h_ef: [1.5 in]}
  - {steel: stainless, size: 3/8, h_ef: [1.5 in, 2 in, 2.5 in]}
  - {steel: stainless, size: 1/2, h_ef: [2 in, 2.5 in, 3.25 in]}
  - {steel: stainless, size: 5/8, h_ef: [2.75 in, 3.25 in, 4 in]}
  - {steel: stainless, size: 3/4, h_ef: [3.25 in, 3.75 in, 4.75 in]}
  - {steel: stainless, size: 1, h_ef: [4 in, 5.75 in]}

quantities:
  h_nom: {title: Nominal embedment depth, unit: mm}

tables:
  - table: conditions of use
    source: a layout must meet one pair of least distances, since no rule to interpolate between them was seen
    values:
      type:     torque-expansion
      f_ck_min: 2500 psi
      f_ck_max: 8000 psi
      c_min:    = product.c_min_of_pairs
      s_min:    = product.s_min_of_pairs

  - table: section and embedment, carbon steel
    source: one source
    where: {steel: carbon}
    columns: &carbon
      size: [   1/4,    3/8,  3/8,    3/8,    1/2,  1/2,    1/2,     1/2,     5/8,     5/8,  5/8,     3/4,     3/4,     3/4,    1,       1]
      h_ef: [1.5 in, 1.5 in, 2 in, 2.5 in, 1.5 in, 2 in, 2.5 in, 3.25 in, 2.75 in, 3.25 in, 4 in, 3.25 in, 3.75 in, 4.75 in, 4 in, 5.75 in]
    values:
      d [in]:     [  0.25,  0.375,  0.375,  0.375,    0.5,    0.5,    0.5,    0.5,  0.625,  0.625,  0.625,   0.75,   0.75,   0.75,     1,     1]
      A_s [in2]:  [ 0.024,  0.051,  0.051,  0.051,  0.099,  0.099,  0.099,  0.099,  0.164,  0.164,  0.164,  0.239,  0.239,  0.239,  0.47,  0.47]
      f_yk [psi]: [100900, 100900, 100900, 100900,  96300,  96300,  96300,  96300,  87000,  87000,  87000,  84700,  84700,  84700, 75000, 75000]
      f_uk [psi]: [122400, 126200, 126200, 126200, 114000, 114000, 114000, 114000, 106700, 106700, 106700, 105900, 105900, 105900, 88000, 88000]
      l_f [in]:   [   1.5,    1.5,      2,    2.5,    1.5,      2,    2.5,   3.25,   2.75,   3.25,      4,   3.25,   3.75,   4.75,     4,  5.75]
      h_nom [in]: [  1.75,  1.875,    2.5,      3,      2,    2.5,      3,   3.75,   3.25,   3.75,    4.5,      4,    4.5,    5.5, 4.625, 6.375]
  - table: static strengths, carbon steel
    source: >-
      two sources agree; where they differ the lower stands: V_sa of 5/8 (10225 or 10255 lb), and k_c and k_c_uncr of 3/4 at
      3.75 in (17 and 24, or 21 and 27)
    where: {steel: carbon}
    columns: *carbon
    values:
      aci_category:  [   3,    1,    1,    1,     1,     1,     1,     1,     1,     1,     1,     1,     1,     1,     1,     1]
      ductile:       true
      for_cracked:   true
      N_sa [lb]:     [2920, 6490, 6490, 6490, 11240, 11240, 11240, 11240, 17535, 17535, 17535, 25335, 25335, 25335, 41365, 41365]
      V_sa [lb]:     [1345, 3225, 3385, 3385,  5535,  5535,  6875,  6875, 10225, 10225, 10225, 13805, 13805, 13805, 18795, 22825]
      k_c:           [  17,   21,   21,   17,    24,    21,    21,    17,    21,    21,    17,    21,    17,    21,    21,    21]
      k_c_uncr:      [  24,   24,   24,   24,    27,    27,    24,    24,    24,    24,    24,    27,    24,    24,    27,    24]
      N_p_cr [lb]:   [ 625, none, none, none,  none,  none,  none,  none,  none,  none,  none,  none,  none,  8835,  none, 11810]
      N_p_uncr [lb]: [2100, none, none, 4180,  none,  none,  none,  none,  5380,  none,  8995,  none,  none,  none,  none,  none]
  - table: seismic strengths, carbon steel
    source: two sources agree; the 10255 lb of 5/8 is lowered to its static strength
    where: {steel: carbon}
    columns: *carbon
    values:
      for_seismic:  true
      aci_seismic:  true
      V_sa_eq [lb]: [1345, 3225, 3385, 3385, 5535, 5535, 6875, 6875, 10225, 10225, 10225, 13805, 13805, 13805, 13805, 13805]
      N_p_eq [lb]:  [ 625, none, none, none, none, none, none, none,  none,  none,  none,  none,  none,  8700,  none, 11810]
  - table: exponent of pullout in uncracked concrete, carbon steel
    source: one source
    where: {steel: carbon}
    when: pullout_is_uncracked
    columns: *carbon
    values:
      n_p: [0.2, 0, 0, 0.35, 0, 0, 0, 0, 0.5, 0, 0.5, 0, 0, 0, 0, 0]
  - table: exponent of pullout in cracked concrete and in earthquakes, carbon steel
    source: one source; a strength without an exponent is not scaled
    where: {steel: carbon}
    columns: *carbon
    values:
      n_p: [0.39, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.29, 0, 0.5]
  - table: least distances, carbon steel
    source: one source
    where: {steel: carbon}
    columns: *carbon
    values:
      h_min [in]:           [3.25, 3.25,     4,   5, 3.5,    4,    5,  5.5,   5,  5.5,    6, 5.5,    6,    8,  8,   10]
      c_ac [in]:            [   4,    5, 4.375, 5.5,   8,  5.5, 6.75,   10,  10, 11.5, 8.75,  12,   10,    9, 11,   16]
      least_c [in]:         [ 1.5,    5,   2.5, 2.5,   8, 2.75, 2.75, 2.25, 4.5,  3.5, 2.75,   5,    4,  3.5,  8,    3]
      least_c_needs_s [in]: [ 1.5,    8,     6,   5,  12,  5.5, 9.75, 5.25, 6.5,  5.5, 7.25,  10, 5.75,  5.5,  8, 6.75]
      least_s [in]:         [ 1.5,    5,  2.25,   2,  12,  3.5,    3,    2, 4.5, 2.75, 2.25, 4.5, 3.75, 3.75,  8, 4.75]
      least_s_needs_c [in]: [ 1.5,    8,   3.5,   4,   8,   10,    8, 4.75, 5.5,    7, 4.25,   6, 7.25, 4.75,  8, 3.75]

  - table: section and embedment, stainless steel
    source: one source
    where: {steel: stainless}
    columns: &stainless
      size: [   1/4,    3/8,  3/8,    3/8,  1/2,    1/2,     1/2,     5/8,     5/8,  5/8,     3/4,     3/4,     3/4,    1,       1]
      h_ef: [1.5 in, 1.5 in, 2 in, 2.5 in, 2 in, 2.5 in, 3.25 in, 2.75 in, 3.25 in, 4 in, 3.25 in, 3.75 in, 4.75 in, 4 in, 5.75 in]
    values:
      d [in]:     [  0.25,  0.375,  0.375,  0.375,    0.5,    0.5,    0.5,  0.625,  0.625,  0.625,   0.75,   0.75,   0.75,     1,     1]
      A_s [in2]:  [ 0.024,  0.051,  0.051,  0.051,  0.099,  0.099,  0.099,  0.164,  0.164,  0.164,  0.239,  0.239,  0.239,  0.47,  0.47]
      f_yk [psi]: [100900,  96300,  96300,  96300,  96300,  96300,  96300,  91600,  91600,  91600,  84100,  84100,  84100, 65000, 65000]
      f_uk [psi]: [122400, 120100, 120100, 120100, 120400, 120400, 120400, 114600, 114600, 114600, 100500, 100500, 100500, 99900, 99900]
      l_f [in]:   [   1.5,    1.5,      2,    2.5,      2,    2.5,   3.25,   2.75,   3.25,      4,   3.25,   3.75,   4.75,     4,  5.75]
      h_nom [in]: [  1.75,  1.875,    2.5,      3,    2.5,      3,   3.75,   3.25,   3.75,    4.5,      4,    4.5,    5.5, 4.625, 6.375]
  - table: static strengths, stainless steel
    source: two sources agree; for 3/8 at 1.5 in they give a shear of 4615 and 4885 lb, and the lower stands
    where: {steel: stainless}
    columns: *stainless
    values:
      aci_category:  [   3,    1,    1,    1,     1,     1,     1,     1,     1,     1,     1,     1,     1,     1,     1]
      ductile:       true
      for_cracked:   true
      N_sa [lb]:     [2920, 6180, 6180, 6180, 11870, 11870, 11870, 18835, 18835, 18835, 24045, 24045, 24045, 46955, 46955]
      V_sa [lb]:     [1460, 4615, 4885, 4885,  8345,  8345,  8345, 12355, 12355, 12355, 16560, 16560, 16560, 22955, 31400]
      k_c:           [  17,   21,   21,   17,    17,    21,    17,    21,    21,    17,    21,    21,    21,    24,    21]
      k_c_uncr:      [  24,   24,   24,   24,    24,    24,    24,    24,    24,    24,    24,    27,    24,    27,    27]
      N_p_cr [lb]:   [ 670, none, none, none,  none,  none,  none,  none,  none,  none,  none,  none,  8795,  none,  none]
      N_p_uncr [lb]: [1570, none, none, 4185,  3380,  4010,  5500,  4085,  6015,  8050,  none,  none,  none,  none,  none]
  - table: seismic strengths, stainless steel
    source: two sources agree; for 3/8 at 1.5 in they give a shear of 4615 and 4885 lb, and the lower stands
    where: {steel: stainless}
    columns: *stainless
    values:
      for_seismic:  true
      aci_seismic:  true
      V_sa_eq [lb]: [1110, 4615, 4885, 4885, 8345, 8345, 8345, 12355, 12355, 12355, 13470, 13470, 13470, 13470, 13470]
      N_p_eq [lb]:  [ 670, none, none, none, none, none, none,  none,  none,  none,  none,  none,  8795,  none,  none]
  - table: exponent of pullout in uncracked concrete, stainless steel
    source: one source
    where: {steel: stainless}
    when: pullout_is_uncracked
    columns: *stainless
    values:
      n_p: [0.39, 0, 0, 0.37, 0.46, 0.5, 0.5, 0.5, 0.42, 0.47, 0, 0, 0, 0, 0]
  - table: exponent of pullout in cracked concrete and in earthquakes, stainless steel
    source: one source; a strength without an exponent is not scaled
    where: {steel: stainless}
    columns: *stainless
    values:
      n_p: [0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.5, 0, 0]
  - table: least distances, stainless steel
    source: one source
    where: {steel: stainless}
    columns: *stainless
    values:
      h_min [in]:           [3.25, 3.25,    4,     5,     4,    5,  5.5,   5,  5.5,    6, 5.5,   6,    8,    8,   10]
      c_ac [in]:            [   4,  4.5,  5.5, 4.125,   5.5, 6.25,  7.5,  10,  6.5, 8.75,  12,  10,   10,   11, 15.5]
      least_c [in]:         [ 1.5,    5,  2.5,   2.5,  2.75,  2.5, 2.25,   4, 3.25, 2.25,   5,   4, 3.75, 3.75,    3]
      least_c_needs_s [in]: [ 1.5,    8,    5,     5,   5.5,  4.5, 5.25,   7,  5.5,    7,  11, 7.5, 5.75,   10, 6.75]
      least_s [in]:         [ 1.5,    5, 2.25,  2.25,  2.75,  2.5,    2, 5.5, 2.75,    3,   5,   4,    4,    5, 4.75]
      least_s_needs_c [in]: [ 1.5,    8,    4,   3.5, 4.125,  4.5,  4.5, 5.5,    4, 4.25,   8,   6, 5.25, 4.25, 3.75]

gaps:
  d_f_max: not in the sources

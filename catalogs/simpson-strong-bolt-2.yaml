maker: Simpson Strong-Tie
title: Strong-Bolt 2 expansion anchor
assessment: ICC-ES ESR-3037
source: an engineering office's database, compared with an unrelated product comparison; the report itself was not seen
warning: >-
  The seismic strengths, steel section, l_e, least distances, c_ac and pullout exponents rest on one source, as do all values
  for stainless steel, and a pullout strength that the sources leave blank is taken not to govern. The values are not for
  concrete on metal deck
codes: [aci318-14, aci318-19, aci318-25, nscp2015]

options:
  steel: {title: Steel, choices: [carbon, stainless], default: carbon}
  size: {title: Diameter in inches, choices: [1/4, 3/8, 1/2, 5/8, 3/4, 1]}
  h_ef:
    title: Effective embedment depth
    unit: mm
    choices: [1.5 in, 2.25 in, 2.5 in, 2.75 in, 3.375 in, 4.5 in, 5 in, 9 in]

offered:
  - {steel: carbon, size: 1/4, h_ef: [1.5 in]}
  - {steel: carbon, size: 3/8, h_ef: [1.5 in, 2.5 in]}
  - {steel: carbon, size: 1/2, h_ef: [2.25 in, 3.375 in]}
  - {steel: carbon, size: 5/8, h_ef: [2.75 in, 4.5 in]}
  - {steel: carbon, size: 3/4, h_ef: [3.375 in, 5 in]}
  - {steel: carbon, size: 1, h_ef: [4.5 in, 9 in]}
  - {steel: stainless, size: 1/4, h_ef: [1.5 in]}
  - {steel: stainless, size: 3/8, h_ef: [1.5 in, 2.5 in]}
  - {steel: stainless, size: 1/2, h_ef: [2.25 in, 3.375 in]}
  - {steel: stainless, size: 5/8, h_ef: [2.75 in, 4.5 in]}
  - {steel: stainless, size: 3/4, h_ef: [3.375 in, 5 in]}

quantities:
  h_nom: {title: Nominal embedment depth, unit: mm}
  h_thick: {title: Thickness from which the distances for a thicker member hold, unit: mm}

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
      size: [   1/4,    3/8,    3/8,     1/2,      1/2,     5/8,    5/8,      3/4,  3/4,      1,    1]
      h_ef: [1.5 in, 1.5 in, 2.5 in, 2.25 in, 3.375 in, 2.75 in, 4.5 in, 3.375 in, 5 in, 4.5 in, 9 in]
    values:
      d [in]:     [  0.25,  0.375,  0.375,    0.5,    0.5,  0.625,  0.625,   0.75,   0.75,     1,     1]
      A_s [in2]:  [0.0318, 0.0514, 0.0514,  0.105,  0.105,  0.166,  0.166,   0.27,   0.27, 0.472, 0.472]
      f_yk [psi]: [ 56000,  92000,  92000,  85000,  85000,  85000,  85000,  70000,  70000, 60000, 60000]
      f_uk [psi]: [ 70000, 115000, 115000, 115000, 115000, 115000, 115000, 110000, 110000, 78000, 78000]
      l_f [in]:   [   1.5,    1.5,    2.5,   2.25,  3.375,   2.75,    4.5,  3.375,      5,   4.5,     8]
      h_nom [in]: [  1.75,  1.875,  2.875,   2.75,  3.875,  3.375,  5.125,  4.125,   5.75,  5.25,  9.75]
  - table: static strengths, carbon steel
    source: two sources agree; both give 1 at 9 in more pullout strength in cracked concrete than in uncracked
    where: {steel: carbon}
    columns: *carbon
    unusual: {N_p_cr: both transcriptions give the deepest 1 in anchor more in cracked than in uncracked concrete}
    values:
      aci_category:  [    1,    1,    1,     1,     1,     1,     1,     1,     1,     2,     2]
      ductile:       [ true, true, true,  true,  true,  true,  true,  true,  true, false, false]
      for_cracked:   [false, true, true,  true,  true,  true,  true,  true,  true,  true,  true]
      N_sa [lb]:     [ 2225, 5600, 5600, 12100, 12100, 19070, 19070, 29700, 29700, 36815, 36815]
      V_sa [lb]:     [  965, 1800, 1800,  7235,  7235, 11035, 11035, 14480, 14480, 15020, 15020]
      k_c:           [    -,   17,   17,    17,    17,    17,    17,    17,    17,    17,    17]
      k_c_uncr:      24
      N_p_cr [lb]:   [    -, 1300, 2775,  none,  4985,  none,  6895,  none,  8500,  7700, 11185]
      N_p_uncr [lb]: [ none, none, 3340,  3615,  5255,  none,  9025,  7115,  8870,  8360,  9690]
  - table: seismic strengths, carbon steel
    source: one source
    where: {steel: carbon}
    columns: *carbon
    values:
      for_seismic:  [false, true, true, true, true, true, true,  true,  true,  true,  true]
      aci_seismic:  [false, true, true, true, true, true, true,  true,  true,  true,  true]
      V_sa_eq [lb]: [    -, 1800, 1800, 6510, 6510, 9930, 9930, 11775, 11775, 15020, 15020]
      N_p_eq [lb]:  [    -, 1300, 2775, none, 4985, none, 6895,  none,  8500,  7700, 11185]
  - table: exponent of pullout in uncracked concrete, carbon steel
    source: one source
    where: {steel: carbon}
    when: pullout_is_uncracked
    columns: *carbon
    values:
      n_p: [0, 0, 0.5, 0.5, 0.5, 0, 0.5, 0.5, 0.5, 0.5, 0.5]
  - table: exponent of pullout in cracked concrete and in earthquakes, carbon steel
    source: one source; a strength without an exponent is not scaled
    where: {steel: carbon}
    columns: *carbon
    values:
      n_p: [0, 0.5, 0.5, 0, 0.5, 0, 0.5, 0, 0.5, 0.5, 0.5]
  - table: least distances in a thicker member, carbon steel
    source: one source
    where: {steel: carbon}
    when: h >= product.h_thick - rounding
    columns:
      size: [    1/2,     5/8]
      h_ef: [2.25 in, 2.75 in]
    values:
      c_ac [in]:            [ 6, 7.5]
      least_c [in]:         [ 4, 6.5]
      least_c_needs_s [in]: [ 4,   5]
      least_s [in]:         2.75
      least_s_needs_c [in]: [12,   8]
  - table: least distances, carbon steel
    source: one source
    where: {steel: carbon}
    columns: *carbon
    values:
      h_min [in]:           [3.25, 3.25, 4.5,    4,    6, 5.5, 7.875,    6, 8.75,  9, 13.5]
      h_thick [in]:         [   -,    -,   -,    5,    -,   6,     -,    -,    -,  -,    -]
      c_ac [in]:            [ 2.5,  6.5,   6,    6,  7.5, 7.5,     9,    6,    8, 18, 13.5]
      least_c [in]:         [1.75,    6,   6,    6,    4, 6.5,   6.5, 4.25, 4.25,  8,    8]
      least_c_needs_s [in]: [2.25,    3,   3,    6,    4,   5,     5,   10,   10,  8,    8]
      least_s [in]:         [2.25,    3,   3, 2.75, 2.75,   5,  2.75,  3.5,  3.5,  8,    8]
      least_s_needs_c [in]: [1.75,    6,   6,   12,   12, 6.5,     8,    6,    6,  8,    8]

  - table: section and embedment, stainless steel
    source: one source
    where: {steel: stainless}
    columns: &stainless
      size: [   1/4,    3/8,    3/8,     1/2,      1/2,     5/8,    5/8,      3/4,  3/4]
      h_ef: [1.5 in, 1.5 in, 2.5 in, 2.25 in, 3.375 in, 2.75 in, 4.5 in, 3.375 in, 5 in]
    values:
      d [in]:     [  0.25,  0.375,  0.375,    0.5,    0.5,  0.625,  0.625,  0.75,  0.75]
      A_s [in2]:  [0.0255, 0.0514, 0.0514,  0.105,  0.105,  0.166,  0.166,  0.27,  0.27]
      f_yk [psi]: [ 96000,  80000,  80000,  92000,  92000,  82000,  82000, 68000, 68000]
      f_uk [psi]: [120000, 100000, 100000, 115000, 115000, 108000, 108000, 95000, 95000]
      l_f [in]:   [   1.5,    1.5,    2.5,   2.25,  3.375,   2.75,    4.5, 3.375,     5]
  - table: static strengths, stainless steel
    source: one source
    where: {steel: stainless}
    columns: *stainless
    values:
      aci_category:  1
      ductile:       true
      for_cracked:   [false, true, true,  true,  true,  true,  true,  true,  true]
      N_sa [lb]:     [ 3060, 5140, 5140, 12075, 12075, 17930, 17930, 25650, 25650]
      V_sa [lb]:     [ 1605, 3085, 3085,  7245,  7245,  6745, 10760, 15045, 15045]
      k_c:           [    -,   17,   17,    17,    17,    17,    17,    17,    17]
      k_c_uncr:      24
      N_p_cr [lb]:   [    -, 1720, 3145,  2560,  4305,  none,  6545,  none,  8230]
      N_p_uncr [lb]: [ 1925, none, 4770,  3230,  4495,  none,  7615,  7725,  9625]
  - table: seismic strengths, stainless steel
    source: one source
    where: {steel: stainless}
    columns: *stainless
    values:
      for_seismic:  [false, true, true, true, true, true,  true,  true,  true]
      aci_seismic:  [false, true, true, true, true, true,  true,  true,  true]
      V_sa_eq [lb]: [    -, 3085, 3085, 6100, 6100, 6745, 10760, 13620, 13620]
      N_p_eq [lb]:  [    -, 1720, 3145, 2560, 4305, none,  6545,  none,  8230]
  - table: exponent of pullout in uncracked concrete, stainless steel
    source: one source
    where: {steel: stainless}
    when: pullout_is_uncracked
    columns: *stainless
    values:
      n_p: [0.4, 0, 0.3, 0.5, 0.5, 0, 0.5, 0.4, 0.4]
  - table: exponent of pullout in cracked concrete and in earthquakes, stainless steel
    source: one source; a strength without an exponent is not scaled
    where: {steel: stainless}
    columns: *stainless
    values:
      n_p: [0, 0.3, 0.3, 0.5, 0.5, 0, 0.4, 0, 0.5]
  - table: least distances, stainless steel
    source: one source
    where: {steel: stainless}
    columns: *stainless
    values:
      h_min [in]:           [3.25, 3.25, 4.5, 4.5,   6,  5.5, 7.875, 6.75, 8.75]
      c_ac [in]:            [ 2.5,  6.5, 8.5, 4.5,   7,  7.5,     9,    8,    8]
      least_c [in]:         [1.75,    6,   6, 6.5,   4,    4,     4,    6,    6]
      least_c_needs_s [in]: [2.25,   10,  10,   8,   8,    8,     8,  6.5,  6.5]
      least_s [in]:         [2.25,    3,   3,   8,   4, 6.25,  6.25,  6.5,  6.5]
      least_s_needs_c [in]: [1.75,   10,  10, 6.5,   8,  5.5,   5.5,    6,    6]
      between_c [in]:       [   -,    -,   -,   -,   5,    -,     -,    -,    -]
      between_s [in]:       [   -,    -,   -,   -, 5.5,    -,     -,    -,    -]

gaps:
  d_f_max: not in the sources

maker: Simpson Strong-Tie
title: Titen HD screw anchor, carbon steel
assessment: ICC-ES ESR-2713
source: an engineering office's database, compared with an unrelated product comparison; the report itself was not seen
warning: >-
  The seismic strengths, steel section, l_e, least distances, c_ac and pullout exponents rest on one source, and a pullout
  strength that the sources leave blank is taken not to govern. The values are not for concrete on metal deck
codes: [aci318-19, aci318-25]

options:
  size: {title: Diameter in inches, choices: [1/4, 3/8, 1/2, 5/8, 3/4]}
  h_ef:
    title: Effective embedment depth
    unit: mm
    choices: [1.19 in, 1.77 in, 1.94 in, 2.35 in, 2.4 in, 2.94 in, 2.97 in, 2.99 in, 4.22 in, 4.24 in, 4.86 in]

offered:
  - {size: 1/4, h_ef: [1.19 in, 1.94 in]}
  - {size: 3/8, h_ef: [1.77 in, 2.4 in]}
  - {size: 1/2, h_ef: [2.35 in, 2.99 in]}
  - {size: 5/8, h_ef: [2.97 in, 4.24 in]}
  - {size: 3/4, h_ef: [2.94 in, 4.22 in, 4.86 in]}

quantities:
  h_nom: {title: Nominal embedment depth, unit: mm}

tables:
  - table: conditions of use
    source: a layout must meet one pair of least distances, since no rule to interpolate between them was seen
    values:
      type:                 screw
      f_ck_min:             2500 psi
      f_ck_max:             8000 psi
      c_min:                = product.c_min_of_pairs
      s_min:                = product.s_min_of_pairs
      aci_tested_embedment: true

  - table: section and embedment
    source: one source
    columns: &variants
      size: [    1/4,     1/4,     3/8,    3/8,     1/2,     1/2,     5/8,     5/8,     3/4,     3/4,     3/4]
      h_ef: [1.19 in, 1.94 in, 1.77 in, 2.4 in, 2.35 in, 2.99 in, 2.97 in, 4.24 in, 2.94 in, 4.22 in, 4.86 in]
    values:
      d [in]:     [  0.25,   0.25,  0.375,  0.375,    0.5,    0.5,  0.625,  0.625,   0.75,   0.75,   0.75]
      A_s [in2]:  [ 0.042,  0.042,  0.099,  0.099,  0.183,  0.183,  0.276,  0.276,  0.414,  0.414,  0.414]
      f_yk [psi]: [100000, 100000,  97000,  97000,  97000,  97000,  97000,  97000,  97000,  97000,  97000]
      f_uk [psi]: [125000, 125000, 110000, 110000, 110000, 110000, 110000, 110000, 110000, 110000, 110000]
      l_f [in]:   [  1.19,   1.94,   1.77,    2.4,   2.35,   2.99,   2.97,   4.24,   2.94,   4.22,   4.86]
      h_nom [in]: [ 1.625,    2.5,    2.5,   3.25,   3.25,      4,      4,    5.5,      4,    5.5,   6.25]
  - table: static strengths
    source: two sources agree
    columns: *variants
    values:
      aci_category:  1
      ductile:       false
      for_cracked:   true
      N_sa [lb]:     [5195, 5195, 10890, 10890, 20130, 20130, 30360, 30360, 45540, 45540, 45540]
      V_sa [lb]:     [2020, 2020,  4460,  4460,  7455,  7455, 10000, 10000, 14950, 16840, 16840]
      k_c:           17
      k_c_uncr:      [  30,   24,    24,    24,    24,    24,    24,    24,    27,    24,    24]
      N_p_cr [lb]:   [none, 1905,  1235,  2700,  none,  none,  3040,  5570,  none,  6070,  7195]
      N_p_uncr [lb]: [none, none,  2700,  none,  none,  none,  none,  9810,  none,  none,  none]
  - table: seismic strengths
    source: one source
    columns: *variants
    values:
      for_seismic:  true
      aci_seismic:  true
      V_sa_eq [lb]: [1695, 1695, 2855, 2855, 4790, 4790, 8000, 8000, 9350, 9350, 9350]
      N_p_eq [lb]:  [none, 1905, 1235, 2700, none, none, 3040, 5570, 3840, 6070, 7195]
  - table: exponent of pullout in uncracked concrete
    source: one source
    when: pullout_is_uncracked
    columns: *variants
    values:
      n_p: [0, 0, 0.5, 0, 0, 0, 0, 0.5, 0, 0, 0]
  - table: exponent of pullout in cracked concrete and in earthquakes
    source: one source; a strength without an exponent is not scaled
    columns: *variants
    values:
      n_p: [0, 0.5, 0.5, 0.5, 0, 0, 0.5, 0.5, 0, 0.5, 0.5]
  - table: least distances
    source: one source
    columns: *variants
    values:
      h_min [in]:           [3.25, 3.5,      4,     5,      5, 6.25,    6,   8.5,    6,  8.75,     10]
      c_ac [in]:            [   3,   6, 2.6875, 3.625, 3.5625,  4.5,  4.5, 6.375,    6, 6.375, 7.3125]
      least_c [in]:         [ 1.5, 1.5,   1.75,  1.75,   1.75, 1.75, 1.75,  1.75, 1.75,  1.75,   1.75]
      least_c_needs_s [in]: [ 1.5, 1.5,      3,     3,      3,    3,    3,     3, 2.75,     3,      3]
      least_s [in]:         [ 1.5, 1.5,      3,     3,      3,    3,    3,     3, 2.75,     3,      3]
      least_s_needs_c [in]: [ 1.5, 1.5,   1.75,  1.75,   1.75, 1.75, 1.75,  1.75, 1.75,  1.75,   1.75]

gaps:
  d_f_max: not in the sources

maker: DeWalt
title: Screw-Bolt+ screw anchor
assessment: ICC-ES ESR-3889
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
    choices: [1.2 in, 1.33 in, 1.75 in, 1.94 in, 2.17 in, 2.24 in, 2.39 in, 2.88 in, 3.08 in, 3.23 in, 3.73 in]

offered:
  - {size: 1/4, h_ef: [1.2 in, 1.94 in]}
  - {size: 3/8, h_ef: [1.33 in, 1.75 in, 2.39 in]}
  - {size: 1/2, h_ef: [1.75 in, 2.17 in, 3.23 in]}
  - {size: 5/8, h_ef: [2.24 in, 2.88 in, 3.73 in]}
  - {size: 3/4, h_ef: [3.08 in]}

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
      size: [   1/4,     1/4,     3/8,     3/8,     3/8,     1/2,     1/2,     1/2,     5/8,     5/8,     5/8,     3/4]
      h_ef: [1.2 in, 1.94 in, 1.33 in, 1.75 in, 2.39 in, 1.75 in, 2.17 in, 3.23 in, 2.24 in, 2.88 in, 3.73 in, 3.08 in]
    values:
      d [in]:     [  0.25,   0.25,  0.375,  0.375,  0.375,    0.5,    0.5,    0.5, 0.625, 0.625, 0.625,  0.75]
      A_s [in2]:  [ 0.045,  0.045,  0.094,  0.094,  0.094,  0.176,  0.176,  0.176, 0.274, 0.274, 0.274, 0.399]
      f_yk [psi]: [ 80000,  80000,  84000,  84000,  84000,  92000,  92000,  92000, 76000, 76000, 76000, 76000]
      f_uk [psi]: [100000, 100000, 105000, 105000, 105000, 115000, 115000, 115000, 95000, 95000, 95000, 95000]
      l_f [in]:   [   1.2,   1.94,   1.33,   1.75,   2.39,   1.75,   2.17,   3.23,  2.24,  2.88,  3.73,  3.08]
      h_nom [in]: [ 1.625,    2.5,      2,    2.5,   3.25,    2.5,      3,   4.25,  3.25,     4,     5,  4.25]
  - table: static strengths
    source: two sources agree
    columns: *variants
    values:
      aci_category:  1
      ductile:       false
      for_cracked:   true
      N_sa [lb]:     [4535, 4535, 8730, 8730, 8730, 20475, 20475, 20475, 26260, 26260, 26260, 38165]
      V_sa [lb]:     [1635, 2040, 3465, 3465, 4345,  8860,  8860, 11175, 12310, 12310, 15585, 19260]
      k_c:           [  17,   17,   17,   17,   17,    17,    17,    17,    21,    21,    21,    17]
      k_c_uncr:      [  27,   24,   30,   24,   24,    30,    24,    24,    30,    24,    24,    27]
      N_p_cr [lb]:   [ 765, 1415, none, none, none,  1645,  2515,  4700,  3080,  4720,  6900,  none]
      N_p_uncr [lb]: none
  - table: seismic strengths
    source: one source
    columns: *variants
    values:
      for_seismic:  true
      aci_seismic:  true
      V_sa_eq [lb]: [1360, 1700, 2415, 2415, 3030, 7090, 7090, 8940, 9845, 9845, 12465, 15405]
      N_p_eq [lb]:  [ 360, 1170,  900, 1645, 2765, 1645, 2515, 4700, 1910, 2445,  3370,  4085]
  - table: exponent of pullout in uncracked concrete
    source: one source
    when: pullout_is_uncracked
    columns: *variants
    values:
      n_p: 0
  - table: exponent of pullout in cracked concrete and in earthquakes
    source: one source; a strength without an exponent is not scaled
    columns: *variants
    values:
      n_p: [0.3, 0.3, 0, 0, 0, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0]
  - table: least distances
    source: one source
    columns: *variants
    values:
      h_min [in]:           [3.25,   4, 3.5,   4,   5,  4.5, 5.25, 6.75,    5,    6,    7,    6]
      c_ac [in]:            [ 4.3, 6.1,   5, 6.3, 7.8,  3.3,  5.9,  8.1,  6.3,  7.9, 10.1, 10.9]
      least_c [in]:         [ 1.5, 1.5, 1.5, 1.5, 1.5, 1.75, 1.75, 1.75, 1.75, 1.75, 1.75, 1.75]
      least_c_needs_s [in]: [ 1.5, 1.5,   3,   3,   3, 2.75, 2.75, 2.75, 2.75, 2.75, 2.75,    3]
      least_s [in]:         [ 1.5, 1.5,   2,   2,   2, 2.75, 2.75, 2.75, 2.75, 2.75, 2.75,    3]
      least_s_needs_c [in]: [ 1.5, 1.5,   2,   2,   2, 1.75, 1.75, 1.75, 1.75, 1.75, 1.75, 1.75]

gaps:
  d_f_max: not in the sources

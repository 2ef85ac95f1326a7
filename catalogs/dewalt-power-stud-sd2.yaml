maker: DeWalt
title: Power-Stud+ SD2 expansion anchor
assessment: ICC-ES ESR-2502
source: an engineering office's database, compared with an unrelated product comparison; the report itself was not seen
warning: >-
  The steel section, l_e, least distances, c_ac and pullout exponents rest on one source, and a pullout strength that the
  sources leave blank is taken not to govern. The values are not for concrete on metal deck
codes: [aci318-14, aci318-19, aci318-25, nscp2015]

options:
  size: {title: Diameter in inches, choices: [3/8, 1/2, 5/8, 3/4]}
  h_ef:
    title: Effective embedment depth
    unit: mm
    choices: [2 in, 3.25 in, 3.75 in, 4.25 in, 5 in]

offered:
  - {size: 3/8, h_ef: [2 in]}
  - {size: 1/2, h_ef: [2 in, 3.25 in]}
  - {size: 5/8, h_ef: [3.25 in, 4.25 in]}
  - {size: 3/4, h_ef: [3.75 in, 5 in]}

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

  - table: section and embedment
    source: >-
      one source; of the neck; it gives 3/4 at 3.75 in an l_e of 5.75 in, more than h_ef, which is corrected to 3.75 in
    columns: &variants
      size: [ 3/8,  1/2,     1/2,     5/8,     5/8,     3/4,  3/4]
      h_ef: [2 in, 2 in, 3.25 in, 3.25 in, 4.25 in, 3.75 in, 5 in]
    values:
      d [in]:     [ 0.375,    0.5,    0.5,  0.625,  0.625,   0.75,   0.75]
      A_s [in2]:  [0.0552, 0.1007, 0.1007, 0.1619, 0.1619, 0.2359, 0.2359]
      f_yk [psi]: [ 96000,  85000,  85000,  85000,  85000,  70000,  70000]
      f_uk [psi]: [120000, 106000, 106000, 106000, 106000,  90000,  90000]
      l_f [in]:   [     2,      2,   3.25,   3.25,   4.25,   3.75,      5]
      h_nom [in]: [ 2.375,    2.5,   3.75,  3.875,  4.875,    4.5,   5.75]
  - table: static strengths
    source: two sources agree
    columns: *variants
    values:
      aci_category:  1
      ductile:       true
      for_cracked:   true
      N_sa [lb]:     [6625, 10445, 10445, 13080, 13080, 21230, 21230]
      V_sa [lb]:     [3115,  4815,  4815, 10170, 10170, 12610, 12610]
      k_c:           17
      k_c_uncr:      24
      N_p_cr [lb]:   [2165,  none,  4375,  none,  none,  none,  7795]
      N_p_uncr [lb]: [2775,  none,  6615,  none,  none,  none,  none]
  - table: seismic strengths
    source: two sources agree
    columns: *variants
    values:
      for_seismic:  true
      aci_seismic:  true
      V_sa_eq [lb]: [2460, 4815, 4815, 6770, 6770, 8060, 8060]
      N_p_eq [lb]:  [2165, none, 4375, none, none, none, 7795]
  - table: exponent of pullout in uncracked concrete
    source: one source
    when: pullout_is_uncracked
    columns: *variants
    values:
      n_p: [0.5, 0, 0.5, 0, 0, 0, 0]
  - table: exponent of pullout in cracked concrete and in earthquakes
    source: one source; a strength without an exponent is not scaled
    columns: *variants
    values:
      n_p: [0.33, 0, 0.5, 0, 0, 0, 0.5]
  - table: least distances in a thicker member
    source: one source
    when: h >= product.h_thick - rounding
    columns:
      size: [ 1/2,     5/8]
      h_ef: [2 in, 4.25 in]
    values:
      c_ac [in]:            [   8,   10]
      least_c [in]:         [2.75, 4.25]
      least_c_needs_s [in]: [   6, 4.25]
      least_s [in]:         [   6, 4.25]
      least_s_needs_c [in]: [2.75, 4.25]
  - table: least distances
    source: one source
    columns: *variants
    values:
      h_min [in]:           [  4, 4.5, 5.75, 5.75,   6.5,  7,  10]
      h_thick [in]:         [  -,   6,    -,    -,     8,  -,   -]
      c_ac [in]:            [6.5,   8,   10,    8, 15.75, 12,  12]
      least_c [in]:         [2.5,   4, 2.75, 4.25,  4.25,  5, 4.5]
      least_c_needs_s [in]: [3.5,   6,    6, 4.25,  4.25,  6,   6]
      least_s [in]:         [3.5,   6,    4, 4.25,  4.25,  6,   6]
      least_s_needs_c [in]: [2.5,   4,    4, 4.25,  4.25,  5, 4.5]

gaps:
  d_f_max: not in the sources

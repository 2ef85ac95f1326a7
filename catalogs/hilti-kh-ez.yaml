maker: Hilti
title: KH-EZ screw anchor, carbon steel
assessment: ICC-ES ESR-3027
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
    choices: [1.11 in, 1.18 in, 1.52 in, 1.54 in, 1.86 in, 1.92 in, 2.16 in, 2.39 in, 2.5 in, 2.92 in, 3.03 in, 3.22 in,
      3.55 in, 3.77 in, 3.88 in, 4.28 in, 4.73 in, 4.84 in, 5.69 in]

offered:
  - {size: 1/4, h_ef: [1.18 in, 1.92 in]}
  - {size: 3/8, h_ef: [1.11 in, 1.54 in, 1.86 in, 2.5 in, 3.55 in]}
  - {size: 1/2, h_ef: [1.52 in, 2.16 in, 3.22 in, 4.28 in]}
  - {size: 5/8, h_ef: [2.39 in, 3.03 in, 3.88 in, 4.73 in]}
  - {size: 3/4, h_ef: [2.92 in, 3.77 in, 4.84 in, 5.69 in]}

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
      size: [    1/4,     1/4,     3/8,     3/8,     3/8,    3/8,     3/8,     1/2,     1/2,     1/2,     1/2,     5/8,     5/8,     5/8,     5/8,     3/4,     3/4,     3/4,     3/4]
      h_ef: [1.18 in, 1.92 in, 1.11 in, 1.54 in, 1.86 in, 2.5 in, 3.55 in, 1.52 in, 2.16 in, 3.22 in, 4.28 in, 2.39 in, 3.03 in, 3.88 in, 4.73 in, 2.92 in, 3.77 in, 4.84 in, 5.69 in]
    values:
      d [in]:     [  0.25,   0.25,  0.375,  0.375,  0.375,  0.375,  0.375,    0.5,    0.5,    0.5,    0.5, 0.625, 0.625, 0.625, 0.625,  0.75,  0.75,  0.75,  0.75]
      A_s [in2]:  [ 0.045,  0.045,  0.086,  0.086,  0.086,  0.086,  0.086,  0.161,  0.161,  0.161,  0.161, 0.268, 0.268, 0.268, 0.268, 0.392, 0.392, 0.392, 0.392]
      f_yk [psi]: unknown
      f_uk [psi]: [125000, 125000, 106975, 106975, 120300, 120300, 120300, 112540, 112540, 112540, 112540, 90180, 90180, 90180, 90180, 81600, 81600, 81600, 81600]
      l_f [in]:   [  1.18,   1.92,   1.11,   1.54,   1.86,    2.5,      3,   1.52,   2.16,   3.22,      4,  2.39,  3.03,  3.88,  4.73,  2.92,  3.77,  4.84,  5.69]
      h_nom [in]: [ 1.625,    2.5,  1.625,  2.125,    2.5,   3.25,    4.5,   2.25,      3,   4.25,    5.5,  3.25,     4,     5,     6,     4,     5,  6.25,  7.25]
  - table: static strengths
    source: >-
      two sources agree; for the pullout of 1/4 at 1.18 in and 5/8 at 4.73 in one gives a higher φ, and the lower, that of the
      category, stands
    columns: *variants
    values:
      aci_category:  [   3,    1,    1,    1,     1,     1,     1,     1,     1,     1,     1,     1,     1,     1,     2,     1,     1,     1,     1]
      ductile:       false
      for_cracked:   true
      N_sa [lb]:     [5660, 5660, 9200, 9200, 10335, 10335, 10335, 18120, 18120, 18120, 18120, 24210, 24210, 24210, 24210, 32015, 32015, 32015, 32015]
      V_sa [lb]:     [1550, 1550, 3670, 3670,  5185,  5185,  5185,  9245,  9245,  9245,  9245, 11220, 11220, 11220, 11220, 16660, 16660, 16660, 16660]
      k_c:           17
      k_c_uncr:      [  24,   24,   24,   24,    24,    24,    24,    27,    27,    27,    24,    27,    27,    27,    24,    27,    27,    27,    24]
      N_p_cr [lb]:   [ 665, 1165,  725, none,  none,  none,  none,  none,  none,  none,  none,  none,  none,  none,  none,  none,  none,  none,  none]
      N_p_uncr [lb]: [1305, 2350, none, none,  none,  none,  none,  none,  none,  none,  none,  none,  none,  none,  none,  none,  none,  none,  none]
  - table: seismic strengths
    source: one source
    columns: *variants
    values:
      for_seismic:  true
      aci_seismic:  true
      V_sa_eq [lb]: [1395, 1395, 3670, 3670, 3110, 3110, 3110, 5545, 5545, 5545, 5545, 6735, 6735, 6735, 6735, 11555, 11555, 11555, 11555]
      N_p_eq [lb]:  [ 535, 1165,  725, none, none, none, none, none, none, none, none, none, none, none, none,  none,  none,  none,  none]
  - table: exponent of pullout in uncracked concrete
    source: one source
    when: pullout_is_uncracked
    columns: *variants
    values:
      n_p: [0.3, 0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
  - table: exponent of pullout in cracked concrete and in earthquakes
    source: one source; a strength without an exponent is not scaled
    columns: *variants
    values:
      n_p: [0.3, 0.5, 0.5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
  - table: least distances
    source: one source; c_ac of the deepest embedments is 4 h_ef, the code's default
    columns: *variants
    values:
      h_min [in]:           [3.25, 4.125, 3.25, 3.67,    4, 4.75, 7.75,  4.5, 4.75, 6.75, 8.75,    5,    6,    7,  9.5,    6,    7, 8.125, 11.5]
      c_ac [in]:            [   2,  2.78, 2.63, 2.75, 2.92, 3.75, 14.2, 2.75, 3.75, 5.25, 17.1, 3.63, 4.57, 5.82, 18.9, 4.41, 5.69,  7.28, 22.8]
      least_c [in]:         [ 1.5,   1.5,  1.5,  1.5,  1.5,  1.5,  1.5, 1.75, 1.75, 1.75, 1.75, 1.75, 1.75, 1.75, 1.75, 1.75, 1.75,  1.75, 1.75]
      least_c_needs_s [in]: [   3,     3,    3,    3,    3,    3,    3,    3,    3,    3,    3,    4,    4,    4,    4,    4,    4,     4,    4]
      least_s [in]:         [ 1.5,   1.5, 2.25, 2.25, 2.25, 2.25, 2.25,    3,    3,    3,    3,    3,    3,    3,    3,    3,    3,     3,    3]
      least_s_needs_c [in]: [   2,  2.78, 2.63, 2.75, 2.92, 3.75, 14.2, 1.75, 1.75, 1.75, 1.75, 3.63, 4.57, 5.82, 18.9, 4.41, 5.69,  7.28, 22.8]

gaps:
  d_f_max: not in the sources
  f_yk: not in the sources, and no check of this brittle steel needs it

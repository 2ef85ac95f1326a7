title: F1554 cast-in anchor rod with a nut as its head
assessment: ASTM F1554, ASME B1.1 and ASME B18.2.2
source: nominal figures at second hand, from programs and tables that cite the standards; the areas are derived from them
warning: That all three grades are ductile rests on one source, and so do the threads above 2 in
codes: [aci318-14, aci318-19, aci318-25, nscp2015]

options:
  size: {title: Diameter in inches, choices: &sizes [1/2, 5/8, 3/4, 7/8, 1, 1-1/8, 1-1/4, 1-1/2, 1-3/4, 2, 2-1/4, 2-1/2, 3]}
  steel: {title: Grade, choices: &grades [36, 55, 105], default: 36}
  nut:
    title: Embedded head
    choices: {hex: a hex nut, heavy-hex: a heavy hex nut, plate: a washer plate whose A_h and t_h the design gives}
    default: hex

tables:
  - table: range of use
    source: only the design code limits it, and it asks for no seismic qualification of a cast-in anchor
    values: {type: headed, h_ef_max: none, f_ck_min: 0, f_ck_max: none, for_cracked: true, for_seismic: true}
  - table: least embedment
    source: this catalogue's own limit, which keeps a selection from offering a rod that is hardly embedded
    values: {h_ef_min: = 4 * d}
  - table: strengths
    source: three sources agree on the strengths; one calls the grades ductile, without figures
    columns: {steel: *grades}
    values:
      f_yk [ksi]: [36, 55, 105]
      f_uk [ksi]: [58, 75, 125]
      ductile: true
  - table: stress areas
    source: π/4 (d − 0.9743/n)², with n coarse threads to the inch; two sources agree up to 2 in
    columns: {size: *sizes}
    values:
      d [in]:    [   0.5,  0.625,   0.75,  0.875,      1,  1.125,   1.25,    1.5,   1.75,      2,   2.25,    2.5,      3]
      A_s [in2]: [0.1419, 0.2260, 0.3345, 0.4617, 0.6057, 0.7633, 0.9691, 1.4052, 1.8995, 2.4982, 3.2477, 3.9988, 5.9674]
  - table: bearing areas of hex nuts
    source: 0.866 F² − π d²/4, with F the width across flats; another table agrees within 0.5 %
    where: {nut: hex}
    columns: {size: *sizes}
    values:
      A_h [in2]: [0.291, 0.454, 0.654, 0.891, 1.163, 1.472, 1.817, 2.617, 3.562, 4.653, 5.888, 7.270, 10.468]
  - table: bearing areas of heavy hex nuts
    source: the lower of 0.866 F² − π d²/4 and Table 3.2 of AISC Design Guide 1, which differ by up to 3 %
    where: {nut: heavy-hex}
    columns: {size: *sizes}
    values:
      A_h [in2]: [0.467, 0.671, 0.906, 1.188, 1.5, 1.81, 2.237, 3.118, 4.144, 5.316, 6.633, 8.095, 11.4]

gaps:
  A_h: the design chooses the washer plate

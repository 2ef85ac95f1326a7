# Run this file with `check FILE`, and trace a figure with `check explain FILE tension.cone`.
# With `units: us`, bare numbers are in, kip, kip·ft and psi. Any number may carry its unit: 2 ft, 800 lb, 36 ksi.
# The figures below are placeholders.
title: Column base on a pier
code: aci318-19               # or aci318-14, aci318-25, nscp2015
units: us

concrete:
  f_c: 4000
  cracked: true               # false only where an analysis shows no cracks at service loads
  h: 36                       # thickness of the member
  edges: {left: 12, right: 12, bottom: 12, top: 12}   # from the outermost anchor. Absent: no edge
  supplementary_reinforcement: false   # true where bars tie the breakout body to the member
  edge_reinforcement: none    # or bar, or stirrups

fastener:                     # `check catalog` lists the products, and `check select FILE` tries them all
  product: astm-f1554
  size: 3/4
  steel: "36"
  nut: heavy-hex
  h_ef: 14                    # effective embedment depth
# A post-installed anchor from the catalogue:
# fastener: {product: hilti-kb-tz2, size: 3/4, h_ef: 4.75}
# The catalogue has no adhesive. For one, give the values of its evaluation report:
# fastener: {type: bonded, d: 0.75, h_ef: 10, A_s: 0.334, f_uk: 58000, f_yk: 36000, aci_category: 1, tau_cr: 1000, tau_uncr: 2000}

# x points right, y up and z out of the concrete. The origin is the plate's centre.
anchors: [[-5, -5], [5, -5], [-5, 5], [5, 5]]   # or {grid: {nx: 2, ny: 2, sx: 10, sy: 10}}

plate:
  bx: 14
  by: 14
  t: 1
  grout: 1.5                  # thickness of a grout bed; stand_off is an open gap
# lug: {b: 8, t: 1, h: 2, f_y: 50 ksi}   # a shear lug, with its width b along y and its depth h in the concrete

# Factored loads on the plate, at the origin. A load left out is 0. N is positive in tension, Mx > 0 pulls the
# anchors at +y, My > 0 pulls those at -x, and T > 0 is anticlockwise.
loads:
  - {name: 0.9D + 1.0W, N: 15, Vx: 4}
  - {name: 1.2D + 1.0W, N: -20, Vx: 4, My: 18}
  # - {name: 0.9D + 1.0E, situation: seismic, N: 10, Vx: 6}   # with `seismic: {option: a2}` for loads that hold Ω_0

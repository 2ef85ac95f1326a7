# Run this file with `check FILE`, and trace a figure with `check explain FILE tension.cone`.
# Bare numbers are mm, kN, kN·m and MPa, or in, kip, kip·ft and psi with `units: us`. Any number may carry its
# unit: 0.25 m, 105 Nm, 8000 lb. The figures below are placeholders.
title: Bracket near an edge
code: en1992-4
# annex: dk                   # without one, the recommended values apply

concrete:
  class: C25/30               # or M30, or one of f_ck, f_cu and f_c
  cracked: true               # false only where the stresses prove it
  h: 250                      # thickness of the member
  edges: {left: 150}          # from the outermost anchor; also right, bottom and top. Absent: no edge
  dense_reinforcement: true   # false where the bars are at least 150 mm apart
  edge_reinforcement: none    # or bar, or stirrups

fastener:                     # `check catalog` lists the products, and `check select FILE` tries them all
  product: hilti-hit-hy-200-r
  size: M12
  steel: "8.8"
  h_ef: 110                   # effective embedment depth
# For a product that is in no catalogue, give the values of its assessment instead:
# fastener: {type: torque-expansion, d: 12, h_ef: 70, A_s: 84.3, f_uk: 800, f_yk: 640, N_Rk_s: 45, V0_Rk_s: 35,
#   N_Rk_p_cr: 20, k8: 2, gamma_inst: 1, c_cr_sp: 105, c_min: 55, s_min: 50, h_min: 140}

# x points right, y up and z out of the concrete. The origin is the plate's centre.
anchors: [[-75, -75], [75, -75], [-75, 75], [75, 75]]   # or {grid: {nx: 2, ny: 2, sx: 150, sy: 150}}

plate:
  bx: 220
  by: 220
  t: 15
  # grout: 20                 # thickness of a grout bed; stand_off is an open gap
  # steel: S355               # or f_y. With a profile, the plate itself is verified
  # analysis: flexible        # anchor forces from the plate as it bends, with prying
# profile: {shape: box, h: 100, b: 100, t: 6}    # or I, tube or flat

# Design values on the plate, at the origin. A load left out is 0. N is positive in tension, Mx > 0 pulls the
# anchors at +y, My > 0 pulls those at -x, and T > 0 is anticlockwise. alpha_sus is the share that is sustained.
loads:
  - {name: ULS 1, N: 15, Vx: -5, alpha_sus: 0.5}
  - {name: ULS 2, N: 5, Vy: -8, Mx: 1.5, alpha_sus: 0.5}
  # - {name: Impact, situation: accidental, Vx: -20}    # also seismic, fatigue, fire and service

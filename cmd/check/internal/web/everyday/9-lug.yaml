title: Braced column base with a shear lug
code: aci318-19
units: us
concrete:
  f_c: 4000
  h: 36
  edges: {left: 20, right: 20, bottom: 20, top: 20}
fastener: {product: astm-f1554, size: "1", steel: "55", nut: heavy-hex, h_ef: 18}
anchors:
  grid: {nx: 2, ny: 2, sx: 12, sy: 12}
plate: {bx: 18, by: 18, t: 1.5, grout: 1.5}
lug: {b: 8, t: 1.5, h: 3, f_y: 50 ksi}
loads:
  - {name: LRFD, N: 20, Vx: 18}

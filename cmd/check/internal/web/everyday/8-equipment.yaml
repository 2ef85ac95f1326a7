title: Equipment foot on four wedge anchors
code: aci318-19
units: us
concrete:
  f_c: 4000
  h: 8
  edges: {left: 7}
fastener: {product: hilti-kb-tz2, size: 1/2, h_ef: 3.25}
anchors:
  grid: {nx: 2, ny: 2, sx: 6, sy: 6}
plate: {bx: 9, by: 9, t: 0.5}
loads:
  - {name: LRFD, N: 3, Vx: -2}

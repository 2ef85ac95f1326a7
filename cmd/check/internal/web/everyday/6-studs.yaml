title: Cast-in plate with four studs
packs: [extended]
concrete:
  class: C30/37
  h: 300
  edges: {bottom: 300}
fastener: {product: generic-stud, size: "16", h_ef: 150}
anchors:
  grid: {nx: 2, ny: 2, sx: 160, sy: 160}
plate: {bx: 240, by: 240, t: 15}
loads:
  - {name: ULS, N: 15, Vy: -25}

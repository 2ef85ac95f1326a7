title: Railing post at a slab's edge, on concrete screws
concrete:
  class: C30/37
  h: 220
  edges: {left: 120}
fastener: {product: hilti-hus4, size: "12", h_ef: 79.9}
anchors:
  grid: {nx: 2, ny: 2, sx: 110, sy: 130}
plate: {bx: 170, by: 190, t: 12}
loads:
  - {name: outward, Vx: -1.8, My: -2}
  - {name: inward, Vx: 0.9, My: 1}

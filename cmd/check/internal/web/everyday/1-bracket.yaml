title: Canopy bracket on four bonded rods
concrete:
  class: C25/30
  h: 250
  edges: {left: 150}
fastener: {product: hilti-hit-hy-200-r, size: M12, steel: "8.8", h_ef: 110}
anchors:
  grid: {nx: 2, ny: 2, sx: 200, sy: 200}
plate: {bx: 250, by: 250, t: 15}
loads:
  - {name: ULS, Vx: -8, My: 4}

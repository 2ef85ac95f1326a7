title: Column base on grout, on a pedestal
packs: [extended]
concrete:
  class: C30/37
  h: 900
  edges: {left: 250, right: 250, bottom: 250, top: 250}
fastener: {product: generic-rod, size: M24, steel: "8.8", h_ef: 450, d_h: 70, t_h: 15}
anchors:
  grid: {nx: 2, ny: 2, sx: 320, sy: 220}
plate: {bx: 420, by: 320, t: 30, steel: S355, grout: 25, analysis: flexible}
profile: {shape: I, h: 220, b: 220, t_f: 16, t_w: 9.5}
loads:
  - {name: ULS, N: -250, Vx: 10, My: 42}

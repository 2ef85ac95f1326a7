title: Mast on levelling nuts, on a round pier
packs: [extended]
concrete: {class: C30/37, h: 1400, diameter: 1000}
fastener: {product: generic-rod, size: M24, steel: "8.8", h_ef: 450, d_h: 70, t_h: 15}
anchors:
  ring: {n: 6, diameter: 360}
plate: {diameter: 460, t: 30, stand_off: 35}
loads:
  - {name: wind, N: -4, Vx: 4, My: 22}

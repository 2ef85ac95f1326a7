title: Pipe hanger on one expansion anchor
concrete: {class: C30/37, h: 200}
fastener: {product: hilti-hst3, size: M12, h_ef: 70}
anchors: [[0, 0]]
plate: {bx: 80, by: 80, t: 8}
loads:
  - {name: ULS, N: 8, Vx: 2}

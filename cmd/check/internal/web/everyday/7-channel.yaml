title: Façade bracket on an anchor channel
concrete:
  class: C30/37
  h: 250
  edges: {bottom: 150}
channel: {product: hilti-hac, size: 40, anchors: [-250, 0, 250]}
loads:
  - name: wind
    bolts:
      - {x: [-100, 100], N: 5, Vy: -5}

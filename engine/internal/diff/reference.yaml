# The invented fastening for which `check annexes` works out each parameter. It gets a load case for each situation.
concrete: {class: C25/30, h: 250}
fastener: {type: torque-expansion, d: 12, h_ef: 80, f_uk: 800, f_yk: 640, gamma_inst: 1}
anchors: [[0, 0]]
seismic:
  a_g: 0.08
  a_vg: 0.07
  S: 1.2
  importance_class: II
  structural: true
  element: {type: cabinet, weight: 10, z: 10 m, H: 20 m, T_a: 0.2, T_1: 0.4}
fire: {minutes: 60}
loads:
  - {name: persistent, situation: persistent}
  - {name: accidental, situation: accidental}
  - {name: seismic, situation: seismic}
  - {name: fatigue, situation: fatigue}
  - {name: fire, situation: fire}
  - {name: service, situation: service}

inputs:
  - id: unit_system
    key: units
    title: Units of the design's bare numbers and of its result
    choices: [si, us]
    default: si
    silent: true
  - id: situation
    key: loads[].situation
    title: Design situation
    choices: [persistent, accidental, seismic, fatigue, fire, service]
    default: persistent
    silent: true
  - id: alpha_sus
    key: loads[].alpha_sus
    title: Share of the load that is sustained
    min: 0
    max: 1
    plausible: [0.7, 1]
    default: 0
  - id: load_N
    key: loads[].N
    title: Axial force on the plate, positive in tension
    unit: N
    default: 0
    silent: true
  - id: load_Vx
    key: loads[].Vx
    title: Shear on the plate in x
    unit: N
    default: 0
    silent: true
  - id: load_Vy
    key: loads[].Vy
    title: Shear on the plate in y
    unit: N
    default: 0
    silent: true
  - id: load_Mx
    key: loads[].Mx
    title: Moment that pulls the anchors at +y
    unit: Nmm
    default: 0
    silent: true
  - id: load_My
    key: loads[].My
    title: Moment that pulls the anchors at −x
    unit: Nmm
    default: 0
    silent: true
  - id: load_T
    key: loads[].T
    title: Torsion, anticlockwise
    unit: Nmm
    default: 0
    silent: true
  - id: forces
    key: loads[].forces
    type: list
    title: Forces on each anchor, in place of loads on the plate
    item: force
  - id: forces_N
    key: loads[].forces[].N
    title: Tension of an anchor
    unit: N
    default: 0
    silent: true
  - id: forces_Vx
    key: loads[].forces[].Vx
    title: Shear of an anchor in x
    unit: N
    default: 0
    silent: true
  - id: forces_Vy
    key: loads[].forces[].Vy
    title: Shear of an anchor in y
    unit: N
    default: 0
    silent: true

rules:
  - id: us_units
    title: The design is in inch-pound units
    clause: design file
    needs: [unit_system]
    expr: unit_system == "us"

validations:
  - id: input.forces_count
    title: Given forces match the anchors
    clause: design file
    needs: [anchors, forces]
    when: given(forces) and size(forces) != size(anchors)
    message: forces needs one entry for each anchor, in the anchors' order
    at: forces
  - id: input.forces_alone
    title: Given forces stand in place of loads on the plate
    clause: design file
    needs: [forces, load_Mx, load_My, load_N, load_T, load_Vx, load_Vy]
    when: >-
      given(forces) and (load_N != 0 or load_Vx != 0 or load_Vy != 0 or load_Mx != 0 or load_My != 0 or load_T != 0)
    message: a load case has either forces on the anchors or loads on the plate, not both
    at: forces
  - id: input.forces_in_slots
    title: A slotted hole takes no shear along the slot
    clause: design file
    needs: [anchors, forces, forces_Vx, forces_Vy, slot]
    for: {anchor: anchors}
    when: >-
      given(forces) and size(forces) == size(anchors) and
      (slot[anchor] == "x" and forces_Vx[anchor] != 0 or slot[anchor] == "y" and forces_Vy[anchor] != 0)
    message: "{anchor} is given a shear force along its slot"
    at: forces

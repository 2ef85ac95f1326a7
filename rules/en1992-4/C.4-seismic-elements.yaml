inputs:
  - id: element
    key: seismic.element
    type: section
    title: The non-structural element that the fastening holds
    clause: C.4.4
  - id: element_type
    key: seismic.element.type
    title: Row of Table C.2
    clause: Table C.2
    choices: [parapet, sign, unbraced-chimney, hazardous-storage, wall, partition, braced-chimney, elevator, equipment,
      conveyor, cabinet, ceiling, pressure-piping, piping, rack]
  - id: W_a
    key: seismic.element.weight
    title: Weight that this fastening holds
    clause: C.4.4 (3)
    unit: N
    above: 0
    required: true
  - id: element_z
    key: seismic.element.z
    title: Height of the element above the foundation
    clause: C.4.4 (2)
    unit: mm
    min: 0
  - id: building_H
    key: seismic.element.H
    title: Height of the building
    clause: C.4.4 (2)
    unit: mm
    above: 0
  - id: T_a
    key: seismic.element.T_a
    title: Period of the element
    clause: C.4.4 (2)
    unit: s
    min: 0
  - id: T_1
    key: seismic.element.T_1
    title: Period of the building
    clause: C.4.4 (2)
    unit: s
    above: 0
  - id: gamma_a
    key: seismic.element.gamma_a
    title: Importance factor of the element
    clause: C.4.4 (3)
    min: 1
    plausible: [1.5]
    default: 1
  - id: a_vg
    key: seismic.a_vg
    title: Vertical design ground acceleration
    clause: C.4.4 (3)
    unit: g
    min: 0
  - id: element_lever
    key: seismic.element.lever
    title: Distance of the element's centre of mass from the plate
    clause: C.4.4 (3)
    unit: mm
    min: 0
    plausible: [300]
    default: 0
  - id: F_a_into
    key: loads[].F_a
    title: The load to which the element's horizontal force is added
    clause: C.4.4 (1)
    choices: [none, N, -N, Vx, -Vx, Vy, -Vy]
    default: none
    silent: true
  - id: F_va_into
    key: loads[].F_va
    title: The load to which the element's vertical force is added
    clause: C.4.4 (3)
    choices: [none, N, -N, Vx, -Vx, Vy, -Vy]
    default: none
    silent: true

variables:
  - {id: S_element, type: number, title: The seismic coefficient at hand}
  - {id: component, type: text, title: The load at hand}
  - {id: opposite, type: text, title: The same load with the other sign}

rules:
  - id: A_a_periods
    title: Amplification from the periods
    clause: C.4.4 (2)
    formula: C.4
    needs: [T_1, T_a]
    expr: 3 / (1 + (1 - T_a / T_1) ** 2)
    examples:
      - {given: {T_a: 0.2, T_1: 0.4}, expect: 2.4}

  - id: A_a
    title: Seismic amplification of the element
    clause: C.4.4 (2), Table C.2
    needs: [A_a_periods, T_1, T_a, element_type]
    expr: >-
      given(T_a) and given(T_1) ? A_a_periods :
      element_type in ["wall", "partition", "braced-chimney", "elevator", "cabinet", "ceiling"] ? 1.5 : 3.0
    examples:
      - {given: {element_type: parapet}, expect: 3}

  - id: q_a
    title: Behaviour factor of the element
    clause: Table C.2, C.3 (2)
    needs: [elastic_design, element_type]
    expr: 'elastic_design or element_type in ["parapet", "sign", "unbraced-chimney", "hazardous-storage"] ? 1.0 : 2.0'

  - id: elastic_design
    title: The element's forces are those of option a2
    clause: C.3 (2)
    needs: [option, shear_option]
    expr: given(option) and option == "a2" or given(shear_option) and shear_option == "a2"

  - id: S_a
    title: Horizontal seismic coefficient
    clause: C.4.4 (2)
    formula: C.3
    needs: [A_a, a_g, building_H, element_z, soil_factor]
    expr: a_g * soil_factor * max((1 + element_z / building_H) * A_a - 0.5, 1)
    examples:
      - {given: {a_g: 0.2, soil_factor: 1.2, element_z: 10 m, building_H: 20 m, A_a: 1.5}, expect: 0.42}
      - {given: {a_g: 0.2, soil_factor: 1.2, element_z: 0, building_H: 20 m, A_a: 1.2}, expect: 0.24}

  - id: S_Va
    title: Vertical seismic coefficient
    clause: C.4.4 (3)
    formula: C.6
    needs: [A_a, a_vg]
    expr: a_vg * A_a
    examples:
      - {given: {a_vg: 0.18, A_a: 1.5}, expect: 0.27}

  - id: F_element
    title: Seismic force on the element, amplified by 1.5 under option a2
    clause: C.4.4 (3), C.3 (2)
    formula: C.5
    unit: N
    needs: [S_element, W_a, elastic_design, gamma_a, q_a]
    expr: '(elastic_design ? 1.5 : 1) * S_element * W_a * gamma_a / q_a'
    examples:
      - {given: {elastic_design: false, S_element: 0.27, W_a: 10 kN, gamma_a: 1.5, q_a: 2}, expect: 2.025 kN}

  - id: F_a
    title: Horizontal seismic force on the element
    clause: C.4.4 (1)
    national: C.4.4 (1)
    unit: N
    needs: [F_element, S_a]
    with: {S_element: S_a}
    expr: F_element

  - id: F_va
    title: Vertical seismic force on the element
    clause: C.4.4 (3)
    national: C.4.4 (3)
    unit: N
    needs: [F_element, S_Va]
    with: {S_element: S_Va}
    expr: F_element

  - id: adds_element
    title: The load case adds the element's forces to its loads
    clause: C.4.4
    needs: [F_a_into, F_va_into]
    expr: F_a_into != "none" or F_va_into != "none"

  - id: element_load
    title: The element's forces in the load at hand
    clause: C.4.4
    unit: N
    needs: [F_a, F_a_into, F_va, F_va_into, component, opposite]
    expr: >-
      (F_a_into == component ? F_a : F_a_into == opposite ? -F_a : 0) +
      (F_va_into == component ? F_va : F_va_into == opposite ? -F_va : 0)

  - id: load_N_element
    title: Axial force, with the element's
    clause: C.4.4
    amends: load_N
    needs: [adds_element, element_load]
    when: adds_element
    with: {component: '"N"', opposite: '"-N"'}
    expr: base + element_load
  - id: load_Vx_element
    title: Shear in x, with the element's
    clause: C.4.4
    amends: load_Vx
    needs: [adds_element, element_load]
    when: adds_element
    with: {component: '"Vx"', opposite: '"-Vx"'}
    expr: base + element_load
  - id: load_Vy_element
    title: Shear in y, with the element's
    clause: C.4.4
    amends: load_Vy
    needs: [adds_element, element_load]
    when: adds_element
    with: {component: '"Vy"', opposite: '"-Vy"'}
    expr: base + element_load
  - id: load_Mx_element
    title: Moment about x, with that of the element's shear
    clause: C.4.4
    amends: load_Mx
    needs: [adds_element, element_lever, element_load]
    when: adds_element
    with: {component: '"Vy"', opposite: '"-Vy"'}
    expr: base - element_load * element_lever
  - id: load_My_element
    title: Moment about y, with that of the element's shear
    clause: C.4.4
    amends: load_My
    needs: [adds_element, element_lever, element_load]
    when: adds_element
    with: {component: '"Vx"', opposite: '"-Vx"'}
    expr: base + element_load * element_lever

checks:
  - id: seismic.element
    title: Actions on the non-structural element
    clause: C.4.4
    needs: [F_a, F_a_into, F_va, F_va_into, element, option, shear_option, situation]
    when: element and situation == "seismic"
    missing:
      when: F_a_into == "none"
      reason: "the load case does not say where the element's horizontal force of {F_a} acts; give F_a, such as F_a: Vx"
    out_of_scope:
      when: (given(option) and option == "a1" or given(shear_option) and shear_option == "a1") and F_a > 0
      reason: >-
        under option a1 the loads are the attachment's capacity, not the forces of C.4.4; use option a2, or remove
        seismic.element
      clause: C.3 (1)
    warning: Each direction and sign of the element's forces needs a load case of its own
    assumption:
      - The element's horizontal force is F_a = {F_a}
      - when: F_va_into != "none"
        text: The element's vertical force is F_va = {F_va}
      - when: F_va_into == "none"
        text: The element's vertical force is left out, which needs a_vg < 2.5 m/s² and a fixture that bears on the structure

  - id: seismic.element_vertical
    title: Vertical action on the non-structural element
    clause: C.4.4 (3)
    reports: seismic.element
    needs: [F_va, F_va_into, a_vg, element, situation]
    when: element and situation == "seismic" and given(a_vg) and F_va_into == "none"
    missing:
      when: a_vg * 9.81 >= 2.5
      reason: "a_vg is at least 2.5 m/s², so the vertical force of {F_va} counts; give F_va, such as F_va: N"
    examples:
      - {given: {a_vg: 0.25}, holds: []}
      - {given: {a_vg: 0.26}, holds: [missing]}

validations:
  - id: input.element_situation
    title: The element's forces belong to a seismic load case
    clause: C.4.4
    needs: [adds_element, element, forces, situation]
    when: adds_element and (situation != "seismic" or not element or given(forces))
    message: "F_a and F_va need `situation: seismic`, a seismic.element, and loads on the plate in place of `forces`"

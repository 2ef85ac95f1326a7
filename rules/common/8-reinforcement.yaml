inputs:
  - id: reinforcement
    key: reinforcement
    type: section
    title: Bars that take the load in place of the concrete

  - id: tension_bars
    key: reinforcement.tension
    type: list
    title: Bars that take the tension, one entry for each set of like bars
    item: bar set
  - id: tension_bar_n
    key: reinforcement.tension[].n
    type: integer
    title: Number of bars, or legs, for one fastener
    min: 1
    required: true
  - id: tension_bar_d
    key: reinforcement.tension[].d
    title: Diameter of the bars
    unit: mm
    above: 0
    required: true
  - id: tension_bar_f_yk
    key: reinforcement.tension[].f_yk
    title: Yield strength of the bars
    unit: MPa
    above: 0
    required: true
  - id: tension_bar_shape
    key: reinforcement.tension[].shape
    title: End of the bars in the breakout body; a bend or a loop counts as a hook
    choices: [straight, hook]
    default: straight
  - id: tension_bar_distance
    key: reinforcement.tension[].distance
    title: Distance of the bars from the fastener
    unit: mm
    min: 0
  - id: tension_bar_l_1
    key: reinforcement.tension[].l_1
    title: Length of the bars within the breakout body
    unit: mm
    above: 0

  - id: shear_bars
    key: reinforcement.shear
    type: list
    title: Bars that take the shear at an edge, one entry for each set of like bars
    item: bar set
  - id: shear_bar_n
    key: reinforcement.shear[].n
    type: integer
    title: Number of bars, or legs, for one fastener
    min: 1
    required: true
  - id: shear_bar_d
    key: reinforcement.shear[].d
    title: Diameter of the bars
    unit: mm
    above: 0
    required: true
  - id: shear_bar_f_yk
    key: reinforcement.shear[].f_yk
    title: Yield strength of the bars
    unit: MPa
    above: 0
    required: true
  - id: shear_bar_shape
    key: reinforcement.shear[].shape
    title: Surface bars with a straight or hooked end, or stirrups or loops enclosing the fastener
    choices: [straight, hook, enclosing]
    default: straight
  - id: shear_bar_distance
    key: reinforcement.shear[].distance
    title: Distance of the bars from the fastener
    unit: mm
    min: 0
  - id: shear_bar_l_1
    key: reinforcement.shear[].l_1
    title: Length of the bars within the breakout body
    unit: mm
    above: 0
  - id: shear_bar_edge
    key: reinforcement.shear[].edge
    title: The edge that the bars tie back, which may be left out if there is only one
    choices: [left, right, bottom, top, each, only]
    default: only
    silent: true

variables:
  - {id: bar, type: set, title: The set of bars at hand, label: "{bar}"}

rules:
  - id: edge_count
    title: The number of edges
    clause: geometry
    needs: [edges]
    for: {edge: edges}
    take: sum
    expr: 1
    examples:
      - {given: {edges: [left, top]}, expect: 2}

  - id: bars_at_edge
    title: The shear bars that tie back this edge
    clause: geometry
    needs: [edge, shear_bar_edge, shear_bars]
    for: {bar: shear_bars}
    take: which
    expr: shear_bar_edge[bar] == edge or shear_bar_edge[bar] in ["each", "only"]

validations:
  - id: input.bar_edge
    title: Shear bars name their edge
    clause: design file
    needs: [edge_count, shear_bar_edge, shear_bars]
    for: {bar: shear_bars}
    when: shear_bar_edge[bar] == "only" and edge_count > 1
    message: the member has several edges, so say which one these bars tie back, as `edge`, or `each`
    at: shear_bars
    examples:
      - {given: {bar: [1], shear_bar_edge: [only], edge_count: 1}, holds: []}
      - {given: {bar: [1], shear_bar_edge: [only], edge_count: 2}, holds: [when]}

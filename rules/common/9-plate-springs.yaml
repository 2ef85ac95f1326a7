# The plate as an elastic one, on bedding and on springs. It gives the anchors' forces under `analysis: flexible`, and is
# otherwise the measure of whether the plate may count as rigid.
under: [en1992-4, etag001, aci318-14]

inputs:
  - id: plate_analysis
    key: plate.analysis
    title: Model of the plate for the anchors' forces
    choices: [rigid, flexible]
    default: rigid
    silent: true
  - id: plate_tolerance
    key: plate.tolerance
    title: Excess of the flexible plate's anchor forces up to which a plate counts as rigid; no code gives a figure
    symbol: delta
    unit: "%"
    min: 0
    max: 50
    plausible: [5, 20]
    default: 10
  - id: anchor_stiffness
    key: fastener.stiffness
    title: Axial stiffness of an anchor, E A_s / L_b
    symbol: k_a
    clause: EN 1993-1-8, 6.3.2
    source: two second-hand sources
    unit: N/mm
    min: 1000
    max: 1e9
    needs: [EA, anchor_stretch_length]
    plausible: [0.5 * default, 2 * default]
    default: EA / anchor_stretch_length
  - id: concrete_bedding
    key: concrete.bedding
    title: Bedding under the plate, E_c / L_b, with which a thick plate has the rigid plate's linear strains
    symbol: k_c
    clause: EN 1993-1-8, 6.3.2
    source: derived from the rigid plate of EN 1992-4, in which concrete and anchors share one strain, and from L_b
    unit: N/mm3
    min: 1
    max: 1e6
    needs: [E_c, anchor_stretch_length]
    plausible: [0.5 * default, 2 * default]
    default: E_c / anchor_stretch_length

rules:
  - id: anchor_stretch_length
    title: Length over which an anchor stretches, with half a nut
    symbol: L_b
    clause: EN 1993-1-8, 6.3.2
    source: two second-hand sources; a nut is taken as 0.8 d high
    unit: mm
    needs: [d, stand_off, t_fix, t_grout]
    expr: 8 * d + t_grout + stand_off + t_fix + 0.4 * d
    examples:
      - {given: {d: 24, t_grout: 30, t_fix: 30}, expect: 261.5, source: "Wald, JRC Eurocodes workshop, 2014"}

  - id: averaging_length
    title: Length of a section over which the elements' moments are averaged
    symbol: l_m
    clause: statics
    source: recalled from Mallée and Riemann, and not confirmed
    unit: mm
    needs: [profile_wall, t_fix]
    expr: 2 * t_fix + profile_wall
    examples:
      - {given: {t_fix: 20, profile_wall: 10}, expect: 50}

  - id: nut_seat
    title: Diameter of the ring on which an anchor holds the plate
    clause: statics
    source: this program's own; about the width of a nut
    unit: mm
    needs: [d]
    expr: 1.5 * d
    examples:
      - {given: {d: 20}, expect: 30}
  - {id: plate_E, title: Modulus of the plate, symbol: E, clause: "EN 1993-1-1, 3.2.6", unit: MPa, needs: [], expr: 210000,
     examples: [{given: {}, expect: 210000}]}
  - {id: plate_nu, title: Poisson's ratio of the plate, symbol: nu, clause: "EN 1993-1-1, 3.2.6", needs: [], expr: 0.3,
     examples: [{given: {}, expect: 0.3}]}

  - id: plate_model
    title: The plate as its elements take it
    clause: statics
    needs: [averaging_length, bearing_outline, nut_seat, plate_E, plate_nu, plate_outline, profile_section, t_fix, x, y]
    expr: elastic_plate(plate_outline, bearing_outline, profile_section, t_fix, plate_E, plate_nu, x, y, nut_seat, averaging_length)
    assumption: >-
      In the plate's elements the profile keeps its footprint plane and the steel stays elastic. The loads act at the origin

  - id: plate_bedding
    title: Bedding under the plate
    symbol: k_c
    clause: statics
    unit: N/mm3
    needs: [concrete_bedding, open_gap]
    expr: 'open_gap ? 0 : concrete_bedding'

  - id: plate_state
    title: The elastic plate under the loads
    clause: statics
    needs: [anchor_stiffness, load_Mx, load_My, load_N, plate_bedding, plate_model]
    expr: flexed(plate_model, anchor_stiffness, plate_bedding, load_N, load_Mx, load_My)

  - id: plate_settled
    title: The elastic plate, once its contact has settled
    clause: statics
    needs: [anchors, plate_state]
    out_of_scope:
      when: plate_state[size(anchors)] == 0
      reason: the elastic plate's contact did not settle, so no forces were found that balance the loads; take a thicker plate
    expr: plate_state

  - id: N_i_flexible
    title: Axial force of each anchor under the elastic plate, with prying
    clause: statics
    unit: N
    needs: [anchors, plate_settled]
    for: {anchor: anchors}
    take: list
    expr: plate_settled[anchor]

  - id: m_Ed_elements
    title: Largest moment per width in the plate's elements, as von Mises combines them
    symbol: m_Ed
    clause: statics
    unit: Nmm/mm
    needs: [anchors, averaging_length, plate_settled]
    expr: plate_settled[size(anchors) + 1]
    assumption: >-
      The elements' moments peak at the profile's corners, so each is averaged along its section over 2 t plus the profile's
      wall, here {averaging_length}. That length is recalled and not confirmed

  - id: plate_is_flexible
    title: The anchors' forces are those under the elastic plate
    clause: statics
    needs: [fastener, forces, plate_analysis]
    expr: plate_analysis == "flexible" and fastener and not given(forces)

  - {id: N_i_of_flexible_plate, title: Axial force of each anchor under the elastic plate, clause: statics, amends: N_i,
     needs: [N_i_flexible, plate_is_flexible], when: plate_is_flexible, expr: N_i_flexible}
  - {id: linear_tension_flexible, title: The elastic plate's forces are linear, clause: statics, amends: linear_tension,
     needs: [plate_is_flexible], when: plate_is_flexible, expr: "false"}
  - {id: centric_bearing_flexible, title: The elastic plate is only pressed onto the concrete, clause: statics,
     amends: centric_bearing, needs: [plate_is_flexible], when: plate_is_flexible, expr: "false"}
  - {id: has_neutral_axis_flexible, title: The strain under the elastic plate is a plane, clause: statics,
     amends: has_neutral_axis, needs: [plate_is_flexible], when: plate_is_flexible, expr: "false",
     examples: [{given: {}, expect: false}]}
  - {id: plate_bears_flexible, title: The elastic plate may bear, clause: statics, amends: plate_bears,
     needs: [open_gap, plate_is_flexible], when: plate_is_flexible, expr: not open_gap}

  - id: bearing_flexible
    title: Compression under the elastic plate, and its moments about the centre of the bearing area
    clause: statics
    amends: bearing
    needs: [anchors, bearing_x0, bearing_y0, plate_is_flexible, plate_settled]
    when: plate_is_flexible
    expr: >-
      [plate_settled[size(anchors) + 2], plate_settled[size(anchors) + 3] - plate_settled[size(anchors) + 2] * bearing_x0,
      plate_settled[size(anchors) + 4] - plate_settled[size(anchors) + 2] * bearing_y0]

validations:
  - id: input.flexible_profile
    title: A flexible plate needs a profile
    clause: design file
    needs: [plate_analysis, profile]
    when: plate_analysis == "flexible" and not profile
    message: a flexible plate needs a `profile`, which brings the loads in
    at: plate_analysis

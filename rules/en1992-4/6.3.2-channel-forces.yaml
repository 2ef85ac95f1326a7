inputs:
  - id: I_y
    key: channel.I_y
    title: Second moment of area of the channel
    clause: 6.3.2 (1)
    unit: mm4
    above: 0
  - id: two_anchor_channel
    key: readings.two_anchor_channel
    title: How a channel with two anchors shares a load, by the triangle or as a simply supported beam
    clause: 6.3.1 (2), 6.3.1 (3)
    choices: [triangle, beam]
    default: triangle
    silent: true

rules:
  - id: unevenly_spaced
    title: The channel's anchors have more than one spacing
    clause: 6.3.2 (1)
    needs: [anchors, x]
    expr: largest_gap(anchors, x) - smallest_gap(anchors, x) > 0.01

  - id: l_i
    title: Influence length
    clause: 6.3.2 (1)
    formula: "6.5"
    also: [handbook 2.1c]
    unit: mm
    needs: [I_y, anchors, unevenly_spaced, x]
    empirical: true
    expr: max(13 * I_y ** 0.05 * sqrt(smallest_gap(anchors, x)), largest_gap(anchors, x))
    reading:
      when: unevenly_spaced
      text: The anchors are unevenly spaced, so l_i follows from the smallest spacing and is at least the largest
    examples:
      - {given: {I_y: 21463, anchors: [1, 2], x: [-75, 75]}, expect: 262, source: handbook example 2.1}
      - {given: {I_y: 21463, anchors: [1, 2], x: [0, 500]}, expect: 500}

  # A triangle stretched over the widest span would spread a load over too many of the close anchors.
  - id: too_uneven
    title: No one influence length suits both the smallest and the largest spacing
    clause: 6.3.2 (1)
    needs: [anchors, l_i, unevenly_spaced, x]
    expr: unevenly_spaced and l_i <= largest_gap(anchors, x)
    examples:
      - {given: {I_y: 21463, anchors: [1, 2, 3], x: [0, 100, 310]}, expect: false}
      - {given: {I_y: 21463, anchors: [1, 2, 3], x: [0, 100, 320]}, expect: true}
      - {given: {I_y: 21463, anchors: [1, 2, 3], x: [0, 500, 1000]}, expect: false}

  # A triangle that ends at the other anchor gives the reactions of a simply supported beam.
  - id: l_i_beam
    title: Influence length of a simply supported beam
    clause: 6.3.1 (2)
    amends: l_i
    needs: [anchors, two_anchor_channel, x]
    when: two_anchor_channel == "beam" and size(anchors) == 2
    expr: span(anchors, x)
    reading: "`two_anchor_channel: beam` shares the loads between the two anchors as a simply supported beam does"

  - id: A_prime_i
    title: Ordinate at each anchor of the triangle under the bolt
    clause: 6.3.2 (1), Figure 6.7
    needs: [bolt, l_i, x, x_cb]
    expr: triangle(x, x_cb[bolt], l_i)

  - id: k_ch
    title: Factor that makes the anchors' shares add up to 1
    clause: 6.3.2 (1)
    formula: "6.4"
    also: [handbook 2.1b]
    needs: [A_prime_i, anchors]
    expr: 1 / total(anchors, A_prime_i)
    examples:
      - {given: {anchors: [1, 2, 3], A_prime_i: [0.85, 0.11, 0.41]}, expect: 0.73, source: handbook example 2.2}

  - id: N_Ed_a
    title: Tension of the anchor, from all bolts
    clause: 6.3.2 (1), 6.3.2 (2)
    formula: "6.3"
    also: [handbook 2.1a]
    unit: N
    needs: [A_prime_i, N_Ed_cb, anchor, k_ch, l_i, tensioned_bolts, x, x_cb]
    for: {bolt: 'within(tensioned_bolts, x_cb, [x[anchor]], l_i)'}
    take: sum
    expr: k_ch * A_prime_i[anchor] * N_Ed_cb
    examples:
      - given: {anchors: [1, 2, 3, 4, 5], x: [25, 275, 525, 775, 1025], anchor: [3], l_i: 338.46, bolts: [1, 2],
          x_cb: [550, 350], N_cb_i: [10 kN, 8 kN]}
        expect: 9.362 kN
        source: handbook example 2.3

  - id: Vy_a
    title: Shear of the anchor in y, from all bolts
    clause: 6.3.3 (2)
    unit: N
    needs: [A_prime_i, anchor, bolt_Vy, k_ch, l_i, sheared_bolts, x, x_cb]
    for: {bolt: 'within(sheared_bolts, x_cb, [x[anchor]], l_i)'}
    take: sum
    expr: k_ch * A_prime_i[anchor] * bolt_Vy[bolt]

  - id: bolt_shear_noise
    title: What rounding leaves of shear forces that cancel
    clause: statics
    unit: N
    needs: [V_cb_i, bolts]
    expr: 1e-12 * total(bolts, V_cb_i)

  - id: V_Ed_a
    title: Shear of the anchor
    clause: 6.3.3 (2)
    unit: N
    needs: [Vy_a, bolt_shear_noise]
    expr: snap(abs(Vy_a), bolt_shear_noise)

  - id: reached_anchors
    title: The anchors within the influence length of a bolt
    clause: 6.3.2 (1)
    needs: [anchors, l_i, x, x_cb]
    expr: within(anchors, x, x_cb, l_i)

  - id: N_a_i
    title: Tension of each anchor
    clause: 6.3.2 (2)
    unit: N
    needs: [N_Ed_a, reached_anchors]
    for: {anchor: reached_anchors}
    take: list
    expr: N_Ed_a
  - id: V_a_i
    title: Shear of each anchor
    clause: 6.3.3 (2)
    unit: N
    needs: [V_Ed_a, reached_anchors]
    for: {anchor: reached_anchors}
    take: list
    expr: V_Ed_a
  - id: tensioned_anchors
    title: The channel's anchors in tension
    clause: 6.3.2 (2)
    needs: [N_a_i, anchors]
    expr: positive(anchors, N_a_i)
  - id: sheared_anchors
    title: The channel's anchors in shear
    clause: 6.3.3 (2)
    needs: [V_a_i, anchors]
    expr: positive(anchors, V_a_i)

  - id: M_Ed_ch
    title: Largest bending moment in the channel
    clause: 6.3.2 (4)
    unit: Nmm
    needs: [N_cb_i, tensioned_bolts, x, x_cb]
    for: {bolt: tensioned_bolts}
    take: max
    empty: 0
    expr: span_moment(x, x_cb, N_cb_i, x_cb[bolt])
    examples:
      - {given: {x: [-75, 75], bolts: [1], x_cb: [0], N_cb_i: [10 kN]}, expect: 375 Nm, source: handbook example 2.6}
      - {given: {x: [0, 250, 500], bolts: [1, 2, 3], x_cb: [50, 150, 300], N_cb_i: [4 kN, 10 kN, 9 kN]}, expect: 680 Nm}

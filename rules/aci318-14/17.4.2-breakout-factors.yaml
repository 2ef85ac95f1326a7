# The factor k_c carries units: 17 to 24 in the inch-pound printing is 7 to 10 in SI.
inputs:
  - id: k_c
    key: fastener.k_c
    title: Breakout factor in cracked concrete, 17 to 24 in inch-pound units or 7 to 10 in SI
    clause: 17.4.2.2
    above: 0
  - id: k_c_uncr
    key: fastener.k_c_uncr
    title: Breakout factor in uncracked concrete, 24 to 30 in inch-pound units or 10 to 12.6 in SI
    clause: 17.4.2.6
    above: 0
  - id: c_ac
    key: fastener.c_ac
    title: Critical edge distance for splitting
    clause: 17.7.6
    unit: mm
    above: 0
    needs: [fastener_type, h_ef, is_adhesive]
    plausible: [0.75 * default, 1.25 * default]
    default: '(is_adhesive ? 2 : fastener_type == "undercut" ? 2.5 : 4) * h_ef'
    examples:
      - {given: {fastener_type: bonded, h_ef: 100}, expect: 200}
      - {given: {fastener_type: undercut, h_ef: 100}, expect: 250}
      - {given: {fastener_type: torque-expansion, h_ef: 100}, expect: 400}

validations:
  - id: input.k_c
    title: The breakout factor is one that the code allows
    clause: 17.4.2.2
    needs: [k_c, us_units]
    when: given(k_c) and (k_c > 24 or not us_units and k_c > 10.1 and k_c < 17)
    message: >-
      k_c = {k_c} is neither an inch-pound factor (17 to 24) nor an SI one (at most 10); the factor for uncracked concrete
      goes in k_c_uncr
    at: k_c
    examples:
      - {given: {us_units: true, k_c: 24}, holds: []}
      - {given: {us_units: true, k_c: 24.5}, holds: [when]}
      - {given: {us_units: false, k_c: 10.1}, holds: []}
      - {given: {us_units: false, k_c: 10.5}, holds: [when]}
      - {given: {us_units: false, k_c: 17}, holds: []}
  - id: input.k_c_uncr
    title: The breakout factor for uncracked concrete is one that a report can give
    clause: 17.4.2.6
    needs: [k_c_uncr, us_units]
    when: given(k_c_uncr) and (k_c_uncr > 30 or not us_units and k_c_uncr > 12.6 and k_c_uncr < 17)
    message: k_c_uncr = {k_c_uncr} is neither an inch-pound factor (17 to 30) nor an SI one (at most 12.6)
    at: k_c_uncr
    examples:
      - {given: {us_units: true, k_c_uncr: 30}, holds: []}
      - {given: {us_units: true, k_c_uncr: 31}, holds: [when]}
      - {given: {us_units: false, k_c_uncr: 12.6}, holds: []}
      - {given: {us_units: false, k_c_uncr: 13}, holds: [when]}
      - {given: {us_units: false, k_c_uncr: 17}, holds: []}

rules:
  - id: k_c_stated
    title: The product's breakout factor, in the units of the formulas
    clause: 17.4.2.2
    needs: [inch_pound, k_c, us_units]
    empirical: true
    expr: 'not inch_pound and (us_units or k_c >= 17) ? k_c * lb / (sqrt(psi) * inch ** 1.5) : k_c'
    warning:
      - when: not inch_pound and (us_units or k_c >= 17)
        text: The breakout factor {k_c} is read as an inch-pound value, and converted to SI
      - when: us_units and k_c < 17
        text: The design is in US units, so the breakout factor {k_c} is read as an inch-pound value, although it looks like SI
    examples:
      - {given: {us_units: true, k_c: 21}, expect: 21}
      - {given: {us_units: false, k_c: 8.8}, expect: 8.8}
      - {given: {us_units: false, k_c: 17}, expect: 7.114}
      - {given: {us_units: true, inch_pound: false, k_c: 10}, expect: 4.185}
      - {given: {us_units: false, k_c: 17}, holds: [warning]}
      - {given: {us_units: true, k_c: 17}, holds: []}
      - {given: {us_units: true, k_c: 16}, holds: [warning]}

  - id: k_c_cast_in
    title: Breakout factor of a cast-in anchor, and the most for any other
    symbol: k_c_max
    clause: 17.4.2.2
    needs: [inch_pound]
    expr: 'inch_pound ? 24 : 10'
  - id: k_c_post_installed
    title: Breakout factor of a post-installed anchor whose report gives none
    clause: 17.4.2.2
    needs: [inch_pound]
    expr: 'inch_pound ? 17 : 7'

  - id: k_c_used
    title: Breakout factor
    symbol: k_c
    clause: 17.4.2.2
    needs: [cast_in, k_c, k_c_cast_in, k_c_post_installed, k_c_stated]
    expr: 'given(k_c) ? min(k_c_stated, k_c_cast_in) : cast_in ? k_c_cast_in : k_c_post_installed'
    assumption:
      when: not given(k_c) and not cast_in
      text: k_c = {k_c_post_installed}, the code's value for a post-installed anchor, since the product gives none
    examples:
      - {given: {us_units: true, cast_in: true}, expect: 24}
      - {given: {us_units: false, cast_in: false}, expect: 7}
      - {given: {us_units: false, k_c: 24}, expect: 10}

  - id: k_c_uncr_used
    title: The product's factor for uncracked concrete, in the units of the formulas
    clause: 17.4.2.6
    needs: [k_c_stated, k_c_uncr]
    with: {k_c: k_c_uncr}
    expr: k_c_stated
    examples:
      - {given: {us_units: false, k_c_uncr: 30}, expect: 12.55}

  # Reports print the inch-pound 17 as 7.1, which is 2 % above the SI printing's 7.
  - id: k_c_raised
    title: Tests have raised k_c above the code's value for a post-installed anchor
    phrase: [tests have raised k_c, none]
    clause: 17.4.2.6
    needs: [k_c_post_installed, k_c_used]
    expr: k_c_used > 1.02 * k_c_post_installed
    examples:
      - {given: {k_c_used: 7.1, k_c_post_installed: 7}, expect: false}
      - {given: {k_c_used: 7.2, k_c_post_installed: 7}, expect: true}

  - id: psi_c_N
    title: Factor for uncracked concrete
    clause: 17.4.2.6
    needs: [cast_in, k_c_raised, k_c_uncr, k_c_uncr_used, k_c_used, uncracked]
    expr: 'not uncracked ? 1 : cast_in ? 1.25 : given(k_c_uncr) ? k_c_uncr_used / k_c_used : k_c_raised ? 1 : 1.4'
    assumption:
      when: uncracked and not cast_in and not given(k_c_uncr) and k_c_raised
      text: Uncracked concrete adds nothing to the breakout strength, since the product gives its own k_c but no k_c_uncr
    examples:
      - {given: {uncracked: true, cast_in: true}, expect: 1.25}
      - {given: {uncracked: true, cast_in: false, us_units: true}, expect: 1.4}
      - {given: {uncracked: true, cast_in: false, us_units: false, k_c: 7.1}, expect: 1.4}
      - {given: {uncracked: true, cast_in: false, us_units: true, k_c: 21}, expect: 1}
      - {given: {uncracked: true, cast_in: false, us_units: true, k_c: 21, k_c_uncr: 27}, expect: 1.2857}

  - id: psi_cp_N
    title: Splitting factor
    clause: 17.4.2.7
    needs: [c, c_N, c_ac, cast_in, splitting_reinforcement, uncracked]
    expr: 'cast_in or not uncracked or splitting_reinforcement or c == inf ? 1 : min(max(c, c_N) / c_ac, 1)'
    examples:
      - {given: {cast_in: false, uncracked: true, c: 200, h_ef: 100, c_ac: 400}, expect: 0.5}
      - {given: {cast_in: false, uncracked: true, c: 100, h_ef: 100, c_ac: 400}, expect: 0.375}
      - {given: {cast_in: false, uncracked: false, c: 100, h_ef: 100, c_ac: 400}, expect: 1}
      - {given: {cast_in: false, uncracked: true, c: 500, h_ef: 100, c_ac: 400}, expect: 1}

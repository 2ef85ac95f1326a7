inputs:
  - id: member
    key: member
    type: section
    title: The member's own shear, from its design to EN 1992-1-1
    clause: A.2
  - id: V_Ed_member
    key: member.V_Ed
    title: Design shear at the support, with the fasteners' loads
    clause: A.2.2 a)
    unit: N
    min: 0
  - id: V_Ed_a_member
    key: member.V_Ed_a
    title: Design shear at the support from the fasteners' loads alone
    clause: A.2.3
    unit: N
    min: 0
  - id: V_Rd_c_member
    key: member.V_Rd_c
    title: Shear resistance of a member without shear reinforcement
    clause: A.2.2 a)
    unit: N
    above: 0
  - id: V_Rd_s_member
    key: member.V_Rd_s
    title: Resistance of the member's shear reinforcement
    clause: A.2.2 a)
    unit: N
    above: 0
  - id: V_Rd_max
    key: member.V_Rd_max
    title: Resistance of the member's struts
    clause: A.2.2 a)
    unit: N
    above: 0
  - id: N_Ek
    key: member.N_Ek
    title: Characteristic tension of the tensioned fasteners
    clause: A.2.2 b)
    unit: N
    min: 0
    needs: [N_Ed_total]
    default: N_Ed_total
  - id: a_groups
    key: member.a
    title: Distance to the next fastening, or none
    clause: A.2.2 b)
    unit: mm
    above: 0
    words: {none: inf}
    unbounded: true
  - id: hanger
    key: member.hanger
    type: bool
    title: Hanger reinforcement within h_ef leads the load to the far side
    clause: A.2.2 c)
    default: false
    silent: true

rules:
  - id: V_Rd_member
    title: Shear resistance of the member
    clause: A.2.2 a)
    unit: N
    needs: [V_Rd_c_member, V_Rd_max, V_Rd_s_member]
    expr: 'given(V_Rd_s_member) ? min(V_Rd_s_member, V_Rd_max) : V_Rd_c_member'

  - id: V_member_free
    title: Shear up to which the fasteners need no further proof
    clause: A.2.2 a)
    formula: A.1, A.2
    unit: N
    needs: [V_Rd_member]
    expr: 0.8 * V_Rd_member
    examples:
      - {given: {V_Rd_c_member: 100 kN}, expect: 80 kN}
      - {given: {V_Rd_s_member: 200 kN, V_Rd_max: 150 kN}, expect: 120 kN}

  - id: N_Ek_too_low
    title: The stated characteristic tension cannot go with the design tension
    clause: A.2.2 b)
    amends: N_Ek
    needs: [N_Ed_total, situation]
    when: situation == "persistent" and N_Ed_total > 1.5 * base
    expr: N_Ed_total / 1.5
    warning: member.N_Ek is below the design tension over 1.5, which is used in its place
    examples:
      - {given: {situation: persistent, N_Ed_total: 31 kN, base: 20 kN}, expect: 20.67 kN, holds: [when]}

  - id: a_least
    title: Distance that a lightly loaded fastening needs from the next
    clause: A.2.2 b)
    formula: A.3
    unit: mm
    needs: [N_Ek]
    expr: 200 * sqrt(N_Ek / kN)
    examples:
      - {given: {N_Ek: 25 kN}, expect: 1000}

  - id: V_Rd_a_member
    title: Shear that the fasteners' loads may cause
    clause: A.2.3
    formula: A.4, A.5
    unit: N
    needs: [V_Rd_member]
    expr: 0.4 * V_Rd_member
    examples:
      - {given: {V_Rd_c_member: 100 kN}, expect: 40 kN}

  - id: t_1_load
    title: Width in x over which the fasteners' load acts on the member
    symbol: t_1
    clause: A.2.3
    unit: mm
    needs: [anchors, h_ef, x]
    expr: span(anchors, x) + 2 * h_ef
    examples:
      - {given: {anchors: [1, 2], x: [-100, 100], h_ef: 150}, expect: 500}
  - id: t_2_load
    title: Width in y over which the fasteners' load acts on the member
    symbol: t_2
    clause: A.2.3
    unit: mm
    needs: [t_1_load, y]
    with: {x: "y"}
    expr: t_1_load

  - id: load_led_through
    title: The load reaches the far side of the member
    clause: A.2.2 c), A.2.2 d)
    needs: [h, h_ef, hanger]
    expr: hanger or h_ef >= 0.8 * h
    examples:
      - {given: {hanger: false, h_ef: 200, h: 250}, expect: true}
      - {given: {hanger: false, h_ef: 199, h: 250}, expect: false}

  - id: N_Ek_hanger
    title: Characteristic tension from which the load must be led to the far side
    clause: A.2.4
    unit: N
    needs: []
    expr: 60 * kN
    examples: [{expect: 60 kN}]

  - id: verifies_member
    title: The design asks for the member's shear to be verified
    clause: A.1 (2)
    needs: [N_Ed_total, N_Ek_hanger, load_led_through, member]
    expr: member
    assumption:
      when: not member
      text: The member carries the loads to its supports; give a `member` section to have Annex A verified
    warning:
      when: not member and N_Ed_total >= N_Ek_hanger and not load_led_through
      text: >-
        The anchors' design tension reaches {N_Ek_hanger}. If their characteristic tension does too, A.2.4 asks for hanger
        reinforcement or for h_ef ≥ 0.8 h; give `member` with N_Ek or hanger to have that verified

checks:
  - id: member.shear
    title: Shear of the member from the fasteners' loads
    clause: A.2
    needs: [N_Ek, N_Ek_hanger, V_Ed_a_member, V_Ed_member, V_Rd_a_member, V_member_free, a_groups, a_least, anchors,
      load_led_through, situation, t_1_load, t_2_load, tensioned, verifies_member]
    when: size(anchors) > 0 and situation in ["persistent", "accidental", "seismic"] and verifies_member
    not_required:
      - when: size(tensioned) == 0
        reason: no anchor is in tension
      - when: load_led_through
        reason: hanger reinforcement, or an embedment of 0.8 h, leads the load to the far side
        clause: A.2.2 c), A.2.2 d)
      - when: N_Ek >= N_Ek_hanger
        reason: member.hanger decides
        clause: A.2.4
      - when: N_Ek <= 30 * kN and given(a_groups) and a_groups >= a_least
        reason: N_Ek = {N_Ek} is at most 30 kN, and the next fastening is at least {a_least} away
        clause: A.2.2 b)
      - when: given(V_Ed_member) and V_Ed_member <= V_member_free
        reason: the member's shear of {V_Ed_member} is at most 0.8 of its resistance, {V_member_free}
        clause: A.2.2 a)
    missing:
      when: not given(V_Ed_a_member)
      reason: >-
        needs member.V_Ed_a, the shear at the support from the fasteners' load, taken as a point load {t_1_load} wide in x and
        {t_2_load} in y
    assumption: member.V_Ed_a comes from a point load {t_1_load} wide in x and {t_2_load} in y, spread by the theory of elasticity
    demand: V_Ed_a_member
    resistance: V_Rd_a_member
    unit: N
    examples:
      - {given: {V_Ed_a_member: 1 kN, tensioned: [1], load_led_through: false, N_Ek: 30 kN, a_groups: 1200, a_least: 1100}, holds: [not_required]}
      - {given: {V_Ed_a_member: 1 kN, tensioned: [1], load_led_through: false, N_Ek: 31 kN, a_groups: 1200, a_least: 1100}, holds: []}

  - id: member.capacity
    title: The member's shear against its resistance
    clause: A.1 (2)
    needs: [V_Ed_member, V_Rd_member, anchors, situation]
    when: size(anchors) > 0 and situation in ["persistent", "accidental", "seismic"] and given(V_Ed_member)
    demand: V_Ed_member
    resistance: V_Rd_member
    unit: N
    limit: true

  - id: member.hanger
    title: Hanger reinforcement under a large tension
    clause: A.2.4
    needs: [N_Ek, N_Ek_hanger, anchors, load_led_through, member, situation, tensioned]
    when: size(anchors) > 0 and situation in ["persistent", "accidental", "seismic"] and member and N_Ek >= N_Ek_hanger
    fails:
      when: size(tensioned) > 0 and not load_led_through
      reason: N_Ek = {N_Ek} is at least 60 kN, which needs hanger reinforcement or an embedment of 0.8 h

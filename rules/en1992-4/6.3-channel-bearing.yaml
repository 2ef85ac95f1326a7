# A compression on a channel's bolts passes through the fixture into the concrete. Its place under the fixture is unknown, so
# the concrete gets no increase for a partial load.
rules:
  - id: pressed_bolts
    title: The bolts that are given a compression
    clause: 6.3.1
    needs: [bolt_N, bolts]
    for: {bolt: bolts}
    take: which
    expr: bolt_N[bolt] < 0

  - id: C_on_channel
    title: Compression of the fixture on the concrete
    symbol: C
    clause: 6.3.1
    unit: N
    needs: [bolt_N, pressed_bolts]
    expr: -total(pressed_bolts, bolt_N)

  - id: C_Rd_on_channel
    title: Design resistance of the concrete under the fixture
    symbol: C_Rd
    clause: EN 1992-1-1, 6.7
    unit: N
    needs: [C_on_channel, b_ch, bx, by, f_cd_bearing, pressed_bolts]
    missing:
      when: not (given(bx) and given(by)) and C_on_channel > f_cd_bearing * size(pressed_bolts) * b_ch ** 2
      reason: a fixture only as large as the channel is wide cannot bear {C_on_channel}; give plate.bx and plate.by
    expr: 'f_cd_bearing * (given(bx) and given(by) ? bx * by : size(pressed_bolts) * b_ch ** 2)'
    assumption:
      when: not (given(bx) and given(by))
      text: At each compressed bolt the fixture covers at least a square as wide as the channel, since its size is not given
    examples:
      - {given: {C_on_channel: 64 kN, f_cd_bearing: 20, pressed_bolts: [1, 2], b_ch: 40}, expect: 64 kN, holds: [assumption]}
      - {given: {C_on_channel: 65 kN, f_cd_bearing: 20, pressed_bolts: [1, 2], b_ch: 40}, holds: [missing, assumption]}

checks:
  - id: plate.bearing_on_channel
    reports: plate.bearing
    title: Concrete under the fixture
    clause: EN 1992-1-1, 6.7
    needs: [C_Rd_on_channel, C_on_channel, open_gap, pressed_bolts, verifies_channel]
    when: verifies_channel and not open_gap and size(pressed_bolts) > 0
    demand: C_on_channel
    resistance: C_Rd_on_channel
    unit: N

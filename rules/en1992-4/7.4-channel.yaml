inputs:
  - id: channel
    key: channel
    type: section
    title: The anchor channel, which lies along x
    clause: "7.4"
  - {id: d, replaces: true, key: [fastener.d, channel.d]}
  - {id: h_ef, replaces: true, key: [fastener.h_ef, channel.h_ef]}
  - {id: c_min, replaces: true, key: [fastener.c_min, channel.c_min]}
  - {id: s_min, replaces: true, key: [fastener.s_min, channel.s_min]}
  - {id: h_min, replaces: true, key: [fastener.h_min, channel.h_min]}

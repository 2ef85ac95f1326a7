# The code's own symbols for what the geometry and the statics give.
rules:
  - {id: c, from: common, clause: "2.2", symbol: c_a_min}
  - {id: c_1, from: common, clause: "2.2", symbol: c_a1}
  - {id: c_2, from: common, clause: "2.2", symbol: c_a2}
  - {id: N_Ed, from: common, clause: "2.2", symbol: N_ua}
  - {id: N_Ed_g, from: common, clause: "2.2", symbol: N_ua_g}
  - {id: V_Ed, from: common, clause: "2.2", symbol: V_ua}
  - {id: V_group, from: common, clause: "2.2", symbol: V_ua_g}

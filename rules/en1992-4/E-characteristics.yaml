# What a product's assessment must give. `check lint` evaluates each rule lacks.NAME for every variant in a catalogue, and
# reports those that hold unless the catalogue's `gaps` has NAME. One with an `assumption` is only a note, since the code
# has a value to fall back on. No design evaluates them.
rules:
  # A product's own pack replaces these four with what its catalogue says.
  - id: assessed_cracked
    title: The product is assessed for cracked concrete
    clause: Annex E
    needs: []
    expr: false
  - id: assessed_seismic
    title: The product is assessed for seismic loads
    clause: Annex E
    needs: []
    expr: false
  - id: assessed_fatigue
    title: The product is assessed for fatigue loads
    clause: Annex E
    needs: []
    expr: false
  - id: assessed_fire
    title: The product is assessed for fire
    clause: Annex E
    needs: []
    expr: false
  - id: product_mechanical
    title: The product is a mechanical fastener
    clause: Table E.1
    needs: [fastener, fastener_type]
    expr: fastener and fastener_type in ["torque-expansion", "deformation-expansion", "undercut", "screw"]
  - id: product_bonded
    title: The product is a bonded fastener
    clause: Table E.1
    needs: [fastener, fastener_type]
    expr: fastener and fastener_type in ["bonded", "bonded-expansion"]
  - id: product_headed
    title: The product is a headed fastener or an anchor channel
    clause: Table E.1
    needs: [channel, fastener, is_headed]
    expr: channel or fastener and is_headed

  # Static loading
  - id: lacks.type
    title: Kind of fastener
    clause: Table E.1
    needs: [fastener, fastener_type]
    expr: fastener and not given(fastener_type)
  - id: lacks.d
    title: Diameter
    clause: Table E.1
    needs: [d]
    expr: not given(d)
  - id: lacks.gamma_inst
    title: Factor for the sensitivity to installation
    clause: Table E.1
    needs: [gamma_inst, product_bonded, product_mechanical]
    expr: (product_mechanical or product_bonded) and not given(gamma_inst)
  - id: lacks.N_Rk_s
    title: Steel resistance in tension
    clause: Table E.1
    needs: [N_Rk_s]
    expr: not given(N_Rk_s)
  - id: lacks.N_Rk_p_cr
    title: Pull-out resistance in cracked concrete
    clause: Table E.1
    needs: [N_Rk_p_cr, assessed_cracked, product_mechanical]
    expr: product_mechanical and assessed_cracked and not given(N_Rk_p_cr)
  - id: lacks.N_Rk_p_ucr
    title: Pull-out resistance in uncracked concrete
    clause: Table E.1
    needs: [N_Rk_p_ucr, product_mechanical]
    expr: product_mechanical and not given(N_Rk_p_ucr)
  - id: lacks.tau_Rk_cr
    title: Bond resistance in cracked concrete
    clause: Table E.1
    needs: [assessed_cracked, product_bonded, tau_Rk_cr]
    expr: product_bonded and assessed_cracked and not given(tau_Rk_cr)
  - id: lacks.tau_Rk_ucr
    title: Bond resistance in uncracked concrete
    clause: Table E.1
    needs: [product_bonded, tau_Rk_ucr]
    expr: product_bonded and not given(tau_Rk_ucr)
  - id: lacks.c_min
    title: Least edge distance
    clause: Table E.1
    needs: [c_min]
    expr: not given(c_min)
  - id: lacks.s_min
    title: Least spacing
    clause: Table E.1
    needs: [s_min]
    expr: not given(s_min)
  - id: lacks.h_min
    title: Least member thickness
    clause: Table E.1
    needs: [h_min]
    expr: not given(h_min)
  - id: lacks.c_cr_sp
    title: Characteristic edge distance for splitting
    clause: Table E.1
    needs: [c_cr_sp]
    expr: not given(c_cr_sp)
  - id: lacks.A_h
    title: Bearing area of the head
    clause: Table E.1
    needs: [A_h, d_h, product_headed, t_h]
    expr: product_headed and not given(A_h) and not (given(d_h) and given(t_h))
  - id: lacks.V0_Rk_s
    title: Steel resistance in shear
    clause: Table E.1
    needs: [A_s, V0_Rk_s, f_uk, fastener]
    expr: fastener and not given(V0_Rk_s) and not (given(A_s) and given(f_uk))
  - id: lacks.M0_Rk_s
    title: Bending resistance
    clause: Table E.1
    needs: [M0_Rk_s]
    expr: not given(M0_Rk_s)
  - id: lacks.k8
    title: Factor for pry-out
    clause: Table E.1
    needs: [k8]
    expr: not given(k8)

  # Static loading, anchor channels
  - id: lacks.N_Rk_s_a
    title: Resistance of an anchor in tension
    clause: Table E.1
    needs: [N_Rk_s_a, channel]
    expr: channel and not given(N_Rk_s_a)
  - id: lacks.N_Rk_s_c
    title: Resistance of the connection in tension
    clause: Table E.1
    needs: [N_Rk_s_c, channel]
    expr: channel and not given(N_Rk_s_c)
  - id: lacks.N0_Rk_s_l
    title: Resistance of the lips in tension
    clause: Table E.1
    needs: [N0_Rk_s_l, channel]
    expr: channel and not given(N0_Rk_s_l)
  - id: lacks.M_Rk_s_flex
    title: Bending resistance of the channel
    clause: Table E.1
    needs: [M_Rk_s_flex, channel]
    expr: channel and not given(M_Rk_s_flex)
  - id: lacks.V_Rk_s
    title: Resistance of a bolt in shear
    clause: Table E.1
    needs: [V_Rk_s_bolt, channel]
    expr: channel and not given(V_Rk_s_bolt)
  - id: lacks.V_Rk_s_a
    title: Resistance of an anchor in shear
    clause: Table E.1
    needs: [V_Rk_s_a, channel]
    expr: channel and not given(V_Rk_s_a)
  - id: lacks.V_Rk_s_c
    title: Resistance of the connection in shear
    clause: Table E.1
    needs: [V_Rk_s_c, channel]
    expr: channel and not given(V_Rk_s_c)
  - id: lacks.V0_Rk_s_l
    title: Resistance of the lips in shear
    clause: Table E.1
    needs: [V0_Rk_s_l, channel]
    expr: channel and not given(V0_Rk_s_l)

  # Where the code has a value to fall back on
  - id: lacks.k_cr_N
    title: Factor for the cone in cracked concrete
    clause: Table E.1
    needs: [assessed_cracked, k_cr_N]
    expr: assessed_cracked and not given(k_cr_N)
    assumption: The code's value stands in
  - id: lacks.k_ucr_N
    title: Factor for the cone in uncracked concrete
    clause: Table E.1
    needs: [k_ucr_N]
    expr: not given(k_ucr_N)
    assumption: The code's value stands in
  - id: lacks.c_cr_N
    title: Characteristic edge distance for the cone
    clause: Table E.1
    needs: [c_cr_N, fastener]
    expr: fastener and not given(c_cr_N)
    assumption: The code's value stands in
  - id: lacks.psi0_sus
    title: Factor for sustained load
    clause: Table E.1
    needs: [product_bonded, psi0_sus]
    expr: product_bonded and not given(psi0_sus)
    assumption: The code's value stands in
  - id: lacks.N0_Rk_sp
    title: Basic splitting resistance
    clause: Table E.1
    needs: [N0_Rk_sp, fastener]
    expr: fastener and not given(N0_Rk_sp)
    assumption: The code's value stands in
  - id: lacks.k7
    title: Ductility factor
    clause: Table E.1
    needs: [fastener, k7]
    expr: fastener and not given(k7)
    assumption: The code's value stands in
  - id: lacks.l_f
    title: Length that bears in shear
    clause: Table E.1
    needs: [fastener, l_f]
    expr: fastener and not given(l_f)
    assumption: The code's value stands in
  - id: lacks.s_l_N
    title: Spacing for the lips in tension
    clause: Table E.1
    needs: [channel, s_l_N]
    expr: channel and not given(s_l_N)
    assumption: The code's value stands in
  - id: lacks.s_l_V
    title: Spacing for the lips in shear
    clause: Table E.1
    needs: [channel, s_l_V]
    expr: channel and not given(s_l_V)
    assumption: The code's value stands in
  - id: lacks.k_cr_V
    title: Factor for the edge in cracked concrete
    clause: Table E.1
    needs: [channel, k_cr_V]
    expr: channel and not given(k_cr_V)
    assumption: The code's value stands in
  - id: lacks.k_ucr_V
    title: Factor for the edge in uncracked concrete
    clause: Table E.1
    needs: [channel, k_ucr_V]
    expr: channel and not given(k_ucr_V)
    assumption: The code's value stands in
  - id: lacks.s_cr_N
    title: Characteristic spacing for the cone
    clause: Table E.1
    needs: [channel, s_cr_N_product]
    expr: channel and not given(s_cr_N_product)
    assumption: The code's value stands in
  - id: lacks.s_cr_V
    title: Characteristic spacing for the edge
    clause: Table E.1
    needs: [channel, s_cr_V_product]
    expr: channel and not given(s_cr_V_product)
    assumption: The code's value stands in
  - id: lacks.h_cr_V
    title: Characteristic thickness for the edge
    clause: Table E.1
    needs: [channel, h_cr_V_product]
    expr: channel and not given(h_cr_V_product)
    assumption: The code's value stands in
  - id: lacks.k13
    title: Exponent of the interaction for the lips
    clause: Table E.1
    needs: [channel, k13_product]
    expr: channel and not given(k13_product)
    assumption: The code's value stands in
  - id: lacks.k14
    title: Exponent of the interaction for an anchor
    clause: Table E.1
    needs: [channel, k14_product]
    expr: channel and not given(k14_product)
    assumption: The code's value stands in

  # Fire, fatigue and seismic loading

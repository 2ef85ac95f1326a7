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
  - id: lacks.displacements
    title: "Displacements in service, delta_N0, delta_N_inf, delta_V0 and delta_V_inf"
    clause: Table E.1
    needs: [delta_N0, delta_N_inf, delta_V0, delta_V_inf]
    expr: not (given(delta_N0) and given(delta_N_inf) and given(delta_V0) and given(delta_V_inf))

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
  - id: lacks.k11
    title: Exponent of the interaction with reinforcement
    clause: Table E.1
    needs: [fastener, k11]
    expr: fastener and not given(k11)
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
  - id: lacks.fire
    title: "Steel resistances in fire, N_Rk_s_fi, V_Rk_s_fi and M0_Rk_s_fi"
    clause: Table E.1
    needs: [M0_Rk_s_fi, N_Rk_s_fi, V_Rk_s_fi, assessed_fire]
    expr: assessed_fire and not (given(N_Rk_s_fi) and given(V_Rk_s_fi) and given(M0_Rk_s_fi))
    assumption: The code's value stands in
  - id: lacks.N_Rk_p_fi
    title: Pull-out resistance in fire
    clause: Table E.1
    needs: [N_Rk_p_fi, assessed_fire, product_bonded]
    expr: assessed_fire and not product_bonded and not given(N_Rk_p_fi)
    assumption: The code's value stands in
  - id: lacks.alpha_gap
    title: Factor for the gap in the hole
    clause: Table E.3
    needs: [alpha_gap_product, assessed_seismic]
    expr: assessed_seismic and not given(alpha_gap_product)
    assumption: The code's value stands in
  - id: lacks.k15
    title: Exponent of the seismic interaction
    clause: Table E.3
    needs: [assessed_seismic, k15]
    expr: assessed_seismic and not given(k15)
    assumption: The code's value stands in

  # Fire, fatigue and seismic loading
  - id: lacks.tau_Rk_fi
    title: Bond resistance in fire
    clause: Table E.1
    needs: [assessed_fire, product_bonded, tau_Rk_fi]
    expr: assessed_fire and product_bonded and not given(tau_Rk_fi)
  - id: lacks.delta_N_Rk_s
    title: Fatigue resistance of the steel in tension
    clause: Table E.2
    needs: [assessed_fatigue, delta_N_Rk_s]
    expr: assessed_fatigue and not given(delta_N_Rk_s)
  - id: lacks.delta_N_Rk_p
    title: Fatigue resistance to pull-out
    clause: Table E.2
    needs: [assessed_fatigue, delta_N_Rk_p]
    expr: assessed_fatigue and not given(delta_N_Rk_p)
  - id: lacks.delta_V_Rk_s
    title: Fatigue resistance of the steel in shear
    clause: Table E.2
    needs: [assessed_fatigue, delta_V_Rk_s]
    expr: assessed_fatigue and not given(delta_V_Rk_s)
  - id: lacks.psi_F_N
    title: Factor for a group in tension
    clause: Table E.2
    needs: [assessed_fatigue, psi_F_N]
    expr: assessed_fatigue and not given(psi_F_N)
  - id: lacks.psi_F_V
    title: Factor for a group in shear
    clause: Table E.2
    needs: [assessed_fatigue, psi_F_V]
    expr: assessed_fatigue and not given(psi_F_V)
  - id: lacks.alpha_s
    title: Exponent of the interaction for steel
    clause: Table E.2
    needs: [alpha_s, assessed_fatigue]
    expr: assessed_fatigue and not given(alpha_s)
  - id: lacks.alpha_c
    title: Exponent of the interaction for concrete
    clause: Table E.2
    needs: [alpha_c, assessed_fatigue]
    expr: assessed_fatigue and not given(alpha_c)
  - id: lacks.category
    title: Seismic performance category
    clause: Table E.3
    needs: [assessed_seismic, category]
    expr: assessed_seismic and not given(category)
  - id: lacks.A_5
    title: Elongation at rupture
    clause: Table E.3
    needs: [A_5, assessed_seismic]
    expr: assessed_seismic and not given(A_5)
  - id: lacks.N_Rk_s_eq
    title: Seismic resistance of the steel in tension
    clause: Table E.3
    needs: [N_Rk_s_eq, assessed_seismic]
    expr: assessed_seismic and not given(N_Rk_s_eq)
  - id: lacks.V_Rk_s_eq
    title: Seismic resistance of the steel in shear
    clause: Table E.3
    needs: [V_Rk_s_eq, assessed_seismic]
    expr: assessed_seismic and not given(V_Rk_s_eq)
  - id: lacks.N_Rk_p_eq
    title: Seismic pull-out resistance
    clause: Table E.3
    needs: [N_Rk_p_eq, assessed_seismic, product_bonded]
    expr: assessed_seismic and not product_bonded and not given(N_Rk_p_eq)
  - id: lacks.tau_Rk_eq
    title: Seismic bond resistance
    clause: Table E.3
    needs: [assessed_seismic, product_bonded, tau_Rk_eq]
    expr: assessed_seismic and product_bonded and not given(tau_Rk_eq)
  - id: lacks.seismic_displacements
    title: "Seismic displacements at DLS and ULS, which category C2 has"
    clause: Table E.3
    needs: [assessed_seismic, category, delta_N_eq_DLS, delta_N_eq_ULS, delta_V_eq_DLS, delta_V_eq_ULS]
    expr: >-
      assessed_seismic and given(category) and category == "C2" and
      not (given(delta_N_eq_DLS) and given(delta_V_eq_DLS) and given(delta_N_eq_ULS) and given(delta_V_eq_ULS))

inputs:
  - id: N_Rk_s_a_fi
    key: channel.N_Rk_s_a_fi
    title: Resistance of an anchor in tension, for the fire's duration
    clause: D.1 (3)
    unit: N
    above: 0
  - id: N_Rk_s_c_fi
    key: channel.N_Rk_s_c_fi
    title: Resistance of the connection in tension, for the fire's duration
    clause: D.1 (3)
    unit: N
    above: 0
  - id: N0_Rk_s_l_fi
    key: channel.N0_Rk_s_l_fi
    title: Resistance of the lips in tension, for the fire's duration
    clause: D.1 (3)
    unit: N
    above: 0
  - id: M_Rk_s_flex_fi
    key: channel.M_Rk_s_flex_fi
    title: Resistance of the channel in bending, for the fire's duration
    clause: D.1 (3)
    unit: Nmm
    above: 0
  - id: V_Rk_s_a_fi
    key: channel.V_Rk_s_a_fi
    title: Resistance of an anchor in shear, for the fire's duration
    clause: D.1 (3)
    unit: N
    above: 0
  - id: V_Rk_s_c_fi
    key: channel.V_Rk_s_c_fi
    title: Resistance of the connection in shear, for the fire's duration
    clause: D.1 (3)
    unit: N
    above: 0
  - id: V0_Rk_s_l_fi
    key: channel.V0_Rk_s_l_fi
    title: Resistance of the lips in shear, for the fire's duration
    clause: D.1 (3)
    unit: N
    above: 0

rules:
  - id: N_Rk_s_a_fire
    title: Resistance of an anchor in tension in fire
    clause: D.1 (3)
    amends: N_Rk_s_a
    needs: [N_Rk_s_a_fi, in_fire]
    when: in_fire
    expr: N_Rk_s_a_fi

  - id: N_Rk_s_c_fire
    title: Resistance of the connection in tension in fire
    clause: D.1 (3)
    amends: N_Rk_s_c
    needs: [N_Rk_s_c_fi, in_fire]
    when: in_fire
    expr: N_Rk_s_c_fi

  - id: N0_Rk_s_l_fire
    title: Resistance of the lips in tension in fire
    clause: D.1 (3)
    amends: N0_Rk_s_l
    needs: [N0_Rk_s_l_fi, in_fire]
    when: in_fire
    expr: N0_Rk_s_l_fi

  - id: M_Rk_s_flex_fire
    title: Resistance of the channel in bending in fire
    clause: D.1 (3)
    amends: M_Rk_s_flex
    needs: [M_Rk_s_flex_fi, in_fire]
    when: in_fire
    expr: M_Rk_s_flex_fi

  - id: V_Rk_s_a_fire
    title: Resistance of an anchor in shear in fire
    clause: D.1 (3)
    amends: V_Rk_s_a
    needs: [V_Rk_s_a_fi, in_fire]
    when: in_fire
    expr: V_Rk_s_a_fi

  - id: V_Rk_s_c_fire
    title: Resistance of the connection in shear in fire
    clause: D.1 (3)
    amends: V_Rk_s_c
    needs: [V_Rk_s_c_fi, in_fire]
    when: in_fire
    expr: V_Rk_s_c_fi

  - id: V0_Rk_s_l_fire
    title: Resistance of the lips in shear in fire
    clause: D.1 (3)
    amends: V0_Rk_s_l
    needs: [V0_Rk_s_l_fi, in_fire]
    when: in_fire
    expr: V0_Rk_s_l_fi

  - id: V_Rk_s_bolt_fire
    title: Resistance of the bolt in shear in fire
    clause: D.1 (3)
    amends: V_Rk_s_bolt
    needs: [V_Rk_s_fi, in_fire]
    when: in_fire
    expr: V_Rk_s_fi

  - id: gamma_Ms_a_N_fire
    title: Partial factor for an anchor in tension in fire
    clause: D.2 (2)
    amends: gamma_Ms_a_N
    needs: [gamma_M_fi, in_fire]
    when: in_fire
    expr: gamma_M_fi

  - id: gamma_Ms_a_V_fire
    title: Partial factor for an anchor in shear in fire
    clause: D.2 (2)
    amends: gamma_Ms_a_V
    needs: [gamma_M_fi, in_fire]
    when: in_fire
    expr: gamma_M_fi

  - id: gamma_Ms_ca_fire
    title: Partial factor for the connection in fire
    clause: D.2 (2)
    amends: gamma_Ms_ca
    needs: [gamma_M_fi, in_fire]
    when: in_fire
    expr: gamma_M_fi

  - id: gamma_Ms_l_fire
    title: Partial factor for the lips in fire
    clause: D.2 (2)
    amends: gamma_Ms_l
    needs: [gamma_M_fi, in_fire]
    when: in_fire
    expr: gamma_M_fi

  - id: gamma_Ms_flex_fire
    title: Partial factor for bending of the channel in fire
    clause: D.2 (2)
    amends: gamma_Ms_flex
    needs: [gamma_M_fi, in_fire]
    when: in_fire
    expr: gamma_M_fi

inputs:
  - id: k_fi
    key: rebar.k_fi
    title: Share of the bond strength left at the bar's temperature, from the assessment
    clause: handbook 5.7.5
    above: 0
    max: 1
  - id: k_s
    key: rebar.k_s
    title: Share of the steel's strength left at the bar's temperature
    clause: EN 1992-1-2, 4.2.4.3
    above: 0
    max: 1
  - id: eta_fi
    key: rebar.eta_fi
    title: Ratio of the fire's loads to those given, 0.7 if they are the cold design loads
    clause: EN 1992-1-2, 2.4.2
    above: 0
    max: 1
    plausible: [0.7]
    default: 1
    examples:
      - {expect: 1}

rules:
  - id: sigma_fire
    title: Stress of the bar in fire
    clause: EN 1992-1-2, 2.4.2
    also: [handbook 5.15]
    amends: sigma_signed
    needs: [eta_fi, in_fire]
    when: in_fire
    expr: eta_fi * base
    examples:
      - {given: {eta_fi: 0.7, base: 300}, expect: 210}

  - id: f_bd_fi
    title: Design bond strength in fire
    clause: handbook 5.7.5
    also: [handbook 5.16]
    amends: f_bd_rebar
    needs: [gamma_M_fi, gamma_c, in_fire, k_fi]
    when: in_fire
    expr: k_fi * base * gamma_c / gamma_M_fi
    examples:
      - {given: {k_fi: 0.4, base: 2.7, gamma_c: 1.5}, expect: 1.62}

  - id: l_b_rqd_min_fire
    title: Basic length from which the least length follows in fire
    clause: handbook 5.7.5
    amends: l_b_rqd_min
    needs: [in_fire, l_b_rqd_at_least_stress]
    when: in_fire
    expr: max(base, l_b_rqd_at_least_stress)
    reading: In fire the least length follows from the bond strength in fire, and is never below the cold one

  - id: sigma_Rd_fi
    title: Strength of the bar in fire
    clause: handbook 5.7.5
    also: [handbook 5.14]
    amends: f_yd_rebar
    needs: [gamma_M_fi, in_fire, k_s, rebar_f_yk]
    when: in_fire
    expr: k_s * rebar_f_yk / gamma_M_fi
    examples:
      - {given: {k_s: 0.6, rebar_f_yk: 500}, expect: 300}

  - id: confinement_fire
    title: Cover does not help a mortar that the heat has weakened
    clause: handbook 5.7.5
    amends: confinement
    needs: [in_fire]
    when: in_fire
    expr: 1
    reading: In fire the mortar fails before the cover splits, so α_2, α_3 and α_5 are 1

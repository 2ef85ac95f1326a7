inputs:
  - id: bond_exposure
    key: fastener.bond_exposure
    title: Exposure for which the code's least bond stresses stand in for the product's
    clause: Table 17.4.5.2
    source: the clause number is not confirmed
    choices: [indoor, outdoor]
  - id: tau_cr
    key: fastener.tau_cr
    title: Characteristic bond stress in cracked concrete
    clause: 17.4.5.2
    source: the clause number is not confirmed
    unit: MPa
    above: 0
    needs: [bond_exposure, inch_pound]
    plausible: [2 * default]
    default: 'bond_exposure == "indoor" ? (inch_pound ? 300 * psi : 2.1) : inch_pound ? 200 * psi : 1.4'
    missing:
      when: not given(bond_exposure)
      reason: give fastener.tau_cr from the evaluation report, or fastener.bond_exposure for the code's least value
    examples:
      - {given: {bond_exposure: indoor, inch_pound: true}, expect: 300 psi}
      - {given: {bond_exposure: outdoor, inch_pound: false}, expect: 1.4}
      - {given: {bond_exposure: outdoor, inch_pound: true}, expect: 200 psi}
  - id: tau_uncr
    key: fastener.tau_uncr
    title: Characteristic bond stress in uncracked concrete
    clause: 17.4.5.2
    source: the clause number is not confirmed
    unit: MPa
    above: 0
    needs: [bond_exposure, inch_pound]
    plausible: [2 * default]
    default: 'bond_exposure == "indoor" ? (inch_pound ? 1000 * psi : 7.0) : inch_pound ? 650 * psi : 4.5'
    missing:
      when: not given(bond_exposure)
      reason: give fastener.tau_uncr from the evaluation report, or fastener.bond_exposure for the code's least value
    examples:
      - {given: {bond_exposure: indoor, inch_pound: false}, expect: 7}
      - {given: {bond_exposure: outdoor, inch_pound: true}, expect: 650 psi}
      - {given: {bond_exposure: indoor, inch_pound: true}, expect: 1000 psi}
      - {given: {bond_exposure: outdoor, inch_pound: false}, expect: 4.5}
  - id: n_tau
    key: fastener.n_tau
    title: Exponent with which the report scales the bond stress from f'c = 2500 psi
    clause: 17.4.5.2
    source: the clause number is not confirmed
    min: 0
    max: 1
    plausible: [0.1]
    default: 0

validations:
  - id: input.tau
    title: Cracks do not strengthen the bond
    clause: 17.4.5.2
    source: the clause number is not confirmed
    needs: [tau_cr, tau_uncr]
    when: given(tau_cr) and given(tau_uncr) and tau_cr > tau_uncr
    message: the bond stress in cracked concrete, {tau_cr}, is above that in uncracked concrete, {tau_uncr}
    at: tau_cr

rules:
  - id: tau_from_table
    title: The bond stress is the code's least value, not the product's
    clause: Table 17.4.5.2
    source: the clause number is not confirmed
    needs: [bond_exposure, tau_cr, tau_uncr, uncracked]
    expr: 'given(bond_exposure) and not (uncracked ? given(tau_uncr) : given(tau_cr))'

  - id: tau_tested
    title: The product's bond stress in the concrete in use
    clause: 17.4.5.2
    source: the clause number is not confirmed
    unit: MPa
    needs: [f_c_ratio, n_tau, tau_cr, tau_uncr, uncracked]
    expr: '(uncracked ? tau_uncr : tau_cr) * f_c_ratio ** n_tau'
    examples:
      - {given: {uncracked: false, tau_cr: 1000 psi, f_c: 5000 psi, n_tau: 0.25}, expect: 1189 psi}

  - id: tau_least
    title: The code's least bond stress, reduced for sustained tension and for earthquakes
    clause: Table 17.4.5.2
    source: the clause number is not confirmed
    unit: MPa
    needs: [alpha_sus, earthquake, tau_cr, tau_uncr, uncracked]
    expr: '(uncracked ? tau_uncr : tau_cr) * (alpha_sus > 0 ? 0.4 : 1) * (not earthquake ? 1 : uncracked ? 0.4 : 0.8)'
    assumption: >-
      The adhesive meets ACI 355.4 and the code's conditions for its least bond stresses: a hole drilled by rotary impact
      or rock drill, in concrete at least 21 days old and at least 50 °F (10 °C)
    examples:
      - {given: {uncracked: false, tau_cr: 2.1, alpha_sus: 0.5, earthquake: false}, expect: 0.84}
      - {given: {uncracked: false, tau_cr: 2.1, alpha_sus: 0, earthquake: true}, expect: 1.68}
      - {given: {uncracked: true, tau_uncr: 7, alpha_sus: 0, earthquake: true}, expect: 2.8}

  - id: N_ba
    title: Basic bond strength of a single anchor
    clause: 17.4.5.2
    source: the clause number is not confirmed
    unit: N
    needs: [d_a, h_ef, lambda_a_bond, tau_from_table, tau_least, tau_tested]
    expr: 'lambda_a_bond * (tau_from_table ? tau_least : tau_tested) * pi * d_a * h_ef'
    examples:
      - {given: {lambda: 1, tau_from_table: false, tau_tested: 8, d_a: 16, h_ef: 125}, expect: 50.27 kN}

  - id: c_Na
    title: Edge distance that full bond needs
    clause: 17.4.5.1
    formula: 17.4.5.1d
    unit: mm
    needs: [d_a, f_c_ratio, inch_pound, n_tau, tau_uncr]
    expr: '10 * d_a * sqrt(tau_uncr * (given(tau_uncr) ? f_c_ratio ** n_tau : 1) / (inch_pound ? 1100 * psi : 7.6))'
    examples:
      - {given: {inch_pound: true, d_a: 0.5 in, tau_uncr: 2200 psi, f_c: 4000 psi}, expect: 7.071 in}
      - {given: {inch_pound: false, d_a: 16, tau_uncr: 15.2, f_c: 25}, expect: 226.3}
      - {given: {inch_pound: false, d_a: 16, bond_exposure: indoor}, expect: 153.55}

  - id: A_Nao
    title: Projected area of full bond
    clause: 17.4.5.1
    unit: mm2
    needs: [A_Nco, c_Na]
    with: {c_N: c_Na}
    expr: A_Nco
    examples:
      - {given: {c_Na: 200}, expect: 160000}

  - id: A_Na
    title: Projected area of the group's bond
    clause: 17.4.5.1
    unit: mm2
    needs: [A_Nc, c_Na]
    with: {c_N: c_Na}
    expr: A_Nc
    examples:
      - given: {group: [1], x: [0], "y": [0], c_Na: 200, area_left: -100, area_right: inf, area_bottom: -inf, area_top: inf}
        expect: 120000

  - id: psi_ec_Na
    title: Eccentricity factor for bond
    clause: 17.4.5.3
    needs: [c_Na, psi_ec_N]
    with: {c_N: c_Na}
    expr: psi_ec_N
    examples:
      - {given: {e_N_x: 50, e_N_y: 0, c_Na: 200}, expect: 0.8}

  - id: psi_ed_Na
    title: Edge factor for bond
    clause: 17.4.5.4
    needs: [c_Na, psi_ed_N]
    with: {c_N: c_Na}
    expr: psi_ed_N
    examples:
      - {given: {c: 100, c_Na: 200}, expect: 0.85}

  - id: psi_cp_Na
    title: Splitting factor for bond
    clause: 17.4.5.5
    needs: [c_Na, psi_cp_N]
    with: {c_N: c_Na}
    expr: psi_cp_N
    examples:
      - {given: {cast_in: false, uncracked: true, c: 100, c_Na: 200, c_ac: 250}, expect: 0.8}

  - id: N_ag
    title: Nominal bond strength
    clause: 17.4.5.1
    unit: N
    needs: [A_Na, A_Nao, N_ba, psi_cp_Na, psi_ec_Na, psi_ed_Na]
    expr: A_Na / A_Nao * psi_ec_Na * psi_ed_Na * psi_cp_Na * N_ba
    examples:
      - {given: {A_Na: 120000, A_Nao: 160000, psi_ec_Na: 0.8, psi_ed_Na: 0.85, psi_cp_Na: 0.5, N_ba: 50 kN}, expect: 12.75 kN}

  - id: phi_N_ag
    title: Design bond strength
    clause: Table 17.3.1.1
    unit: N
    needs: [N_ag, phi_c_N, seismic_factor]
    expr: seismic_factor * phi_c_N * N_ag
    examples:
      - {given: {seismic_factor: 0.75, phi_c_N: 0.65, N_ag: 100 kN}, expect: 48.75 kN}

  - id: bond_groups
    title: The tensioned anchors whose bond areas overlap
    clause: 17.2.1.1
    source: the clause number is not confirmed
    needs: [c_Na, tension_parts, x, y]
    expr: groups_of(tension_parts, x, y, 2 * c_Na)

  - id: N_ua_s
    title: Sustained tension of the anchor
    clause: 17.3.1.2
    source: the clause number is not confirmed
    unit: N
    needs: [N_Ed, alpha_sus]
    expr: alpha_sus * N_Ed
    examples:
      - {given: {alpha_sus: 0.6, N_Ed: 10 kN}, expect: 6 kN}

  - id: phi_N_ba_sustained
    title: Design bond strength under sustained tension
    clause: 17.3.1.2
    source: the clause number is not confirmed
    unit: N
    needs: [N_ba, phi_c_N]
    with: {earthquake: "false"}
    expr: 0.55 * phi_c_N * N_ba
    examples:
      - {given: {phi_c_N: 0.65, N_ba: 100 kN}, expect: 35.75 kN}

checks:
  - id: tension.bond
    title: Bond
    clause: 17.4.5
    needs: [N_Ed_g, bond_groups, is_adhesive, phi_N_ag, tensioned, verifies_fasteners]
    when: verifies_fasteners
    not_required:
      - {when: size(tensioned) == 0, reason: no anchor is in tension}
      - {when: not is_adhesive, reason: the anchor does not hold by bond}
    for: {group: bond_groups}
    demand: N_Ed_g
    resistance: phi_N_ag
    unit: N

  - id: tension.sustained
    title: Bond under sustained tension
    clause: 17.3.1.2
    source: the clause number is not confirmed
    needs: [N_ua_s, alpha_sus, is_adhesive, phi_N_ba_sustained, tensioned, verifies_fasteners]
    when: verifies_fasteners
    not_required:
      - {when: size(tensioned) == 0, reason: no anchor is in tension}
      - {when: not is_adhesive, reason: the anchor does not hold by bond}
      - {when: alpha_sus == 0, reason: no part of the load is sustained}
    for: {anchor: tensioned}
    demand: N_ua_s
    resistance: phi_N_ba_sustained
    unit: N

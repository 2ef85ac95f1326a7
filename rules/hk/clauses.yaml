# The guide sets out ETAG 001's rules. Here they get its own section and formula numbers.
reuse:
  from: etag001
  clauses:
    Annex C (5.2a): HK guide 4.2.3
    Annex C (5.2b): HK guide 4.2.3
    Annex C (5.2c): HK guide 4.2.3.1
    Annex C (5.2d): HK guide 4.2.3.2
    Annex C (5.2e): HK guide 4.2.3.3
    HK guide *: HK guide *
    TR 029 5.2.2.2: HK guide 4.2.1
    TR 029 5.2.2.3: HK guide 5.2.2
    TR 029 5.2.3.2: HK guide 4.3.1.1
    TR 029 (5.7), (5.7a): HK guide 4.3.3, 5.3.3
    TR 029 (5.8a): HK guide 4.3.2
  formulas:
    N_Rk_s_rod: "4.1"
    N0_Rk_c: "4.3"
    A0_c_N: "4.2"
    psi_s_N: "4.8"
    psi_re_N: "4.9"
    psi_ec_N: "4.10"
    N0_Rk_p: "5.2"
    V0_Rk_s_rod: "4.17"
    V_Rk_cp: "4.33, 5.8"
  sources:
    s_cr_Np: ""
    tau_Rk_c: ""
    k7: the guide has no such factor; it is that of TR 029, seen at second hand

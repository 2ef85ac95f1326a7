# The rules that CEN/TS 1992-4 shares with ETAG 001. The other files hold what differs.
reuse:
  from: etag001
  without: [h_no_splitting, psi_h_sp_max_bonded, k_cr_V_cube, k_ucr_V_cube]
  clauses:
    Annex C (5.2a): CEN/TS-2 (4)–(10)
    Annex C (5.2b): CEN/TS-2 (4)–(10)
    Annex C (5.2c): CEN/TS-2 (4)–(10)
    Annex C (5.2d): CEN/TS-2 (4)–(10)
    Annex C (5.2e): CEN/TS-2 (4)–(10)
    HK guide *: HK guide *
    HK guide 1.4.1.1: CEN/TS-1 4.4.3.1.1
    HK guide 1.4.1.2: CEN/TS-1 (11)
    HK guide 3.3.1: CEN/TS-1 5.2.3.3
    HK guide 3.3.2: CEN/TS-1 (13), (14)
    HK guide 4.2.3: CEN/TS-2 (4)–(10)
    HK guide 4.2.3.1: CEN/TS-2 (4)–(10)
    HK guide 4.2.3.4: CEN/TS-2 (13)–(16)
    HK guide 4.2.4: CEN/TS-2 6.2.6.2
    HK guide 4.2.4, 5.2.4: CEN/TS-2 (18), (19)
    HK guide 4.3.2: CEN/TS-2 (34)–(36)
    HK guide 4.3.2.1: CEN/TS-2 (37)–(40)
    HK guide 4.3.2.4: CEN/TS-2 6.3.5.2.7
    HK guide 4.3.2.5: CEN/TS-2 (42), (43)
    HK guide 4.3.3: CEN/TS-2 (32)
    HK guide 4.4: CEN/TS-2 (46)–(49)
    TR 029 5.2.2.2: HK guide 4.2.1
    TR 029 5.2.2.3: HK guide 5.2.2
    TR 029 5.2.3.2: HK guide 4.3.1.1
    TR 029 (5.7), (5.7a): CEN/TS-2 (32), HK guide 5.3.3
  formulas:
    N_Rk_s_rod: "4.1"
    N0_Rk_p: "5.2"
    V0_Rk_s_rod: "4.17"
  sources:
    h_ef_least: recalled only; it can only narrow the scope
    scope.concrete: the guide's range; the standard's own, which may be wider, was not read
    s_cr_Np: ""
    tau_Rk_c: ""

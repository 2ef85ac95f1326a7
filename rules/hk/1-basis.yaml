# Where the guide departs from ETAG 001, or numbers one of its clauses more finely.
inputs:
  - id: E_c
    replaces: true
    title: Modulus of the concrete under the plate, that of grade C25; a stronger grade may state its own
    clause: HK guide 3.2
    source: the guide's example 8.3; the lowest modulus in its range gives the largest anchor forces
    default: 20500

  - id: E_s
    replaces: true
    title: Modulus of the steel
    clause: HK guide 3.2
    default: 205000

rules:
  - id: situation_covered
    from: etag001
    clause: HK guide 1.1, 6.1
    needs: [situation]
    expr: situation in ["persistent", "accidental", "seismic"]

  - {id: c_cr_Np, from: etag001, clause: HK guide 5.2.2.1, formula: "5.5"}
  - {id: psi_g_Np, from: etag001, clause: HK guide 5.2.2.2, formula: "5.6"}
  - {id: l_f, from: etag001, replaces: true, clause: HK guide 4.3.2}

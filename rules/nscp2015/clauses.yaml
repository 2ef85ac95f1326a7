# The rules of ACI 318-14 under the numbers of the NSCP, whose Section 417 is Chapter 17.
reuse:
  from: aci318-14
  clauses:
    2.*: 402.*
    17.*: 417.*
    19.*: 419.*
    20.*: 420.*
    25.*: 425.*
    R17.*: commentary on 417.*
    Table 17.*: Table 417.*
    Table 25.*: Table 425.*
  formulas:
    N_sa: "417.4.1.2"
    c_Na: "417.4.5.1d"
  sources:
    the clause number is not confirmed: ""

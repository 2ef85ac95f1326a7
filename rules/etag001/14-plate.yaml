# The plate's own verifications are those of EN 1993-1-8, in the pack `common`.
rules:
  - id: verifies_plate
    title: The load case gets the verifications of the plate
    clause: HK guide 3.2
    needs: [verifies_fasteners]
    expr: verifies_fasteners

  - id: gamma_c_bearing
    title: Partial factor for the concrete under the plate
    symbol: gamma_c
    clause: HK guide 1.4.1.2
    needs: [gamma_Mc_V]
    expr: gamma_Mc_V

  - id: alpha_cc
    title: Factor for long-term effects on the compressive strength, as EN 1992-1-1 recommends it
    clause: HK guide 3.2
    needs: []
    expr: 1.0

  - id: gamma_M_plate
    title: Partial factor for the plate's bending, as EN 1993-1-1 recommends it
    symbol: gamma_M0
    clause: HK guide 3.2
    needs: []
    expr: 1.0
    examples:
      - {given: {}, expect: 1}

  - id: anchors_utilisation
    title: Largest utilisation of the checks that an anchor's tension enters
    symbol: eta
    clause: HK guide 4.1
    needs: [combined.all, shear.steel_lever, tension.blowout, tension.bond,
      tension.cone, tension.pullout, tension.splitting, tension.steel]
    expr: >-
      max(combined.all, shear.steel_lever, tension.blowout, tension.bond,
      tension.cone, tension.pullout, tension.splitting, tension.steel)

checks:
  - {id: plate.rigid, from: en1992-4, clause: HK guide 3.2}

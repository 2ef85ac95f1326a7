rules:
  - id: beta_N
    title: Largest utilisation in tension, of any failure mode
    clause: HK guide 4.4
    needs: [tension.blowout, tension.bond, tension.cone, tension.pullout, tension.splitting, tension.steel]
    expr: max(tension.steel, tension.pullout, tension.bond, tension.cone, tension.splitting, tension.blowout)

  - id: beta_V
    title: Largest utilisation in shear, of any failure mode
    clause: HK guide 4.4
    needs: [shear.edge, shear.pryout, shear.steel, shear.steel_lever]
    expr: max(shear.steel, shear.steel_lever, shear.pryout, shear.edge)

  - id: steel_governs
    title: The steel governs in both tension and shear
    clause: HK guide 4.4
    needs: [beta_N, beta_V, shear.steel, shear.steel_lever, tension.steel]
    expr: tension.steel == beta_N and max(shear.steel, shear.steel_lever) == beta_V

  - id: combined_steel
    title: Interaction where the steel governs
    clause: HK guide 4.4
    formula: 4.34a
    needs: [beta_N, beta_V]
    expr: beta_N ** 2 + beta_V ** 2
    reading: The steel governs in both tension and shear, so the interaction has the exponent 2
    examples:
      - {given: {beta_N: 0.6, beta_V: 0.5}, expect: 0.61}

  - {id: combined_power, from: en1992-4, title: Interaction as a curve, clause: HK guide 4.4, formula: 4.34b}

  - id: combined_concrete
    title: Interaction where the concrete governs in tension or in shear
    clause: HK guide 4.4
    needs: [beta_N, beta_V, combined_power]
    expr: combined_power
    reading:
      when: combined_power > 1 and beta_N + beta_V <= 1.2
      text: The curve alone decides. The straight line β_N + β_V ≤ 1.2 would hold, but is not confirmed for this edition
    examples:
      - {given: {beta_N: 0.5511, beta_V: 0.5703}, expect: 0.84, source: HK guide example 8.1}
      - {given: {combined_power: 1.02, beta_N: 0.99, beta_V: 0.1}, holds: [reading]}
      - {given: {combined_power: 1.15, beta_N: 0.99, beta_V: 0.3}, holds: []}

  - id: combined_all
    title: Interaction of tension and shear
    symbol: beta_NV
    clause: HK guide 4.4
    needs: [combined_concrete, combined_steel, steel_governs]
    expr: 'steel_governs ? combined_steel : combined_concrete'

  - {id: tension_and_shear, from: en1992-4, clause: HK guide 4.4}

checks:
  - id: combined.all
    title: Tension and shear together
    clause: HK guide 4.4
    needs: [combined_all, tension_and_shear, verifies_fasteners]
    when: verifies_fasteners
    not_required: {when: not tension_and_shear, reason: tension and shear do not act together}
    demand: combined_all
    resistance: 1

rules:
  - {id: combined_linear, from: en1992-4, title: Interaction as a straight line, clause: CEN/TS-2 (46)–(49)}

  - id: combined_concrete
    from: en1992-4
    title: Interaction where the concrete governs in tension or in shear
    clause: CEN/TS-2 (46)–(49)
    needs: [combined_linear, combined_power]
    reading: Either the curve or the straight line is enough, so the smaller utilisation stands

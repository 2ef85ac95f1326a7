rules:
  - {id: beta_N, from: etag001, clause: CEN/TS-2 (46)–(49)}
  - {id: beta_V, from: etag001, clause: CEN/TS-2 (46)–(49)}
  - {id: steel_governs, from: etag001, clause: CEN/TS-2 (46)–(49)}
  - {id: combined_steel, from: etag001, clause: CEN/TS-2 (46)–(49)}
  - {id: combined_power, from: etag001, clause: CEN/TS-2 (46)–(49)}
  - {id: combined_linear, from: en1992-4, title: Interaction as a straight line, clause: CEN/TS-2 (46)–(49)}

  - id: combined_concrete
    from: en1992-4
    title: Interaction where the concrete governs in tension or in shear
    clause: CEN/TS-2 (46)–(49)
    needs: [combined_linear, combined_power]
    reading: Either the curve or the straight line is enough, so the smaller utilisation stands

  - {id: combined_all, from: etag001, clause: CEN/TS-2 (46)–(49)}
  - {id: tension_and_shear, from: etag001, clause: CEN/TS-2 (46)–(49)}

checks:
  - {id: combined.all, from: etag001, clause: CEN/TS-2 (46)–(49)}

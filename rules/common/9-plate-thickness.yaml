# The thickness that bending needs. The moments can change with the thickness, so a thickness is named only once it was tried.
under: [en1992-4, etag001, aci318-14]

rules:
  - id: plate_bending_utilisation
    title: Utilisation of the plate in bending
    symbol: eta_m
    clause: statics
    needs: [plate.bending_elements, plate.bending_tension, plate_pressed_utilisation]
    expr: max(plate_pressed_utilisation, plate.bending_tension, plate.bending_elements)

  - id: plate_t_scaled
    title: Thickness that the present moments need
    symbol: t_m
    clause: statics
    unit: mm
    needs: [plate_bending_utilisation, t_fix]
    expr: t_fix * sqrt(plate_bending_utilisation)

  - id: plate_t_scaled_holds
    title: A plate of that thickness holds
    clause: statics
    needs: [plate_f_y, plate_moments_fixed, plate_f_y_scaled]
    expr: plate_moments_fixed and plate_f_y_scaled >= plate_f_y

  - {id: plate_f_y_scaled, title: Yield strength at that thickness, symbol: f_y_m, clause: statics, unit: MPa,
     needs: [plate_f_y, plate_t_scaled], with: {t_fix: plate_t_scaled}, expr: plate_f_y}

  - id: plate_t_first_tried
    title: Thickness from which stock plates are tried
    symbol: t_0
    clause: statics
    unit: mm
    needs: [plate.bending_elements, plate_pressed_utilisation, t_fix]
    expr: t_fix * sqrt(max(plate_pressed_utilisation, plate.bending_elements))

  - id: stock_plate_holds
    title: A plate of this stock thickness holds in bending
    clause: statics
    needs: [plate_bending_utilisation, stock_t]
    with: {t_fix: stock_t}
    expr: plate_bending_utilisation <= 1
    examples:
      - {given: {stock_t: 10, plate_bending_utilisation: 1.01}, expect: false}

  - id: plate_t_stock
    title: Least stock thickness that holds in bending
    symbol: t_stock
    clause: statics
    unit: mm
    empirical: true
    unbounded: true
    needs: [plate_bending_utilisation, plate_stock, plate_t_first_tried, stock_plate_holds, t_fix]
    for: {stock_t: plate_stock}
    take: first
    expr: stock_t >= plate_t_first_tried and (stock_t > t_fix or plate_bending_utilisation <= 1) and stock_plate_holds
    empty: inf
    examples:
      - {given: {plate_stock: [8, 10, 12], t_fix: 10, plate_t_first_tried: 5, plate_bending_utilisation: 1.01, stock_plate_holds: true},
         expect: 12}

  - id: plate_t_needed
    title: Thickness that the plate's bending needs
    symbol: t_req
    clause: statics
    unit: mm
    unbounded: true
    needs: [plate_bending_utilisation, plate_t_scaled, plate_t_scaled_holds, plate_t_stock, t_fix]
    expr: >-
      plate_bending_utilisation == 0 or plate_t_scaled_holds ? plate_t_scaled :
      plate_bending_utilisation <= 1 ? min(plate_t_stock, t_fix) : plate_t_stock
    examples:
      - {given: {t_fix: 17, plate_t_stock: 18, plate_t_scaled_holds: false, plate_bending_utilisation: 1}, expect: 17}
      - {given: {t_fix: 17, plate_t_stock: 18, plate_t_scaled_holds: false, plate_bending_utilisation: 1.01}, expect: 18}

# What every product has, built in or not. It joins the product's own pack.

# A design may not give another value for one of these keys, since the product's other values rest on it.
fixed: [type, d, d_nom, d_screw, A_s, f_uk, f_yk, h_ef, d_h, t_h, A_h, b_ch, h_ch, I_y, category, material, A_5, method, redundant_only]

# Values that hold unless a catalogue gives others, so that a design cannot put its own in their place.
implied:
  table: implied, since the catalogue says nothing else
  values: {method: A, redundant_only: false}

# `check select` tries this key at both ends of its range and at the multiples of the step between them,
# and ranks by these keys.
search: {key: h_ef, from: product.h_ef_min, to: product.h_ef_max, within: h, step: {si: 5 mm, us: 0.25 in}}
rank: [d, h_ef]

# Each of these quantities is given, as the key's name, where the catalogue's value for the key depends on the named input.
watched:
  c_cr_sp_by_h: {key: c_cr_sp, reads: h}
  h_min_by_h: {key: h_min, reads: h}

quantities:
  h_ef: {title: The product's one embedment, unit: mm}
  h_ef_min:
    title: Least embedment assessed
    unit: mm
    default: product.h_ef
    missing: &unstated {when: not given(product.h_ef), reason: the catalogue gives neither h_ef nor its range}
  h_ef_max: {title: Greatest embedment assessed, unit: mm, words: {none: inf}, unbounded: true, default: product.h_ef,
    missing: *unstated}
  f_ck_min: {title: Least cylinder strength assessed, unit: MPa}
  f_ck_max: {title: Greatest cylinder strength assessed, unit: MPa, words: {none: inf}, unbounded: true}
  d_f_max: {title: Largest hole in the fixture, unit: mm}
  for_cracked: {title: Assessed for cracked concrete, type: bool, default: false}
  for_seismic: {title: Assessed for seismic loads, type: bool, default: false}
  for_fatigue: {title: Assessed for fatigue loads, type: bool, default: false}
  for_fire: {title: Assessed for fire, type: bool, default: false}
  # Least distances that come in pairs, for c_min_of_pairs and s_min_of_pairs.
  least_c: {title: Least edge distance of any pair, unit: mm}
  least_c_needs_s: {title: Spacing that the least edge distance needs, unit: mm}
  least_s: {title: Least spacing of any pair, unit: mm}
  least_s_needs_c: {title: Edge distance that the least spacing needs, unit: mm}
  between_c: {title: Edge distance of a third pair between those two, unit: mm}
  between_s: {title: Spacing of a third pair between those two, unit: mm}
  # The program gives these.
  other_code: {title: "The design's code, if the product has no data for it", type: text}
  assumed: {title: The options left to their defaults, type: text}
  overridden: {title: The catalogue's values that the design displaces, type: text}
  c_cr_sp_by_h: {title: The catalogue's edge distance for splitting depends on the member's thickness, type: text}
  h_min_by_h: {title: The catalogue's least thickness depends on the member's, type: text}

rules:
  # A bonded anchor's c_cr,sp stops falling at 2 h_ef; of any other it is not known where.
  - id: product.h_min_sp_unstated
    title: The thickness that a c_cr,sp belongs to which falls as the member thickens
    symbol: h_min_sp
    clause: EN 1992-4 7.2.1.7 (2) d)
    codes: [en1992-4, cen-ts-1992-4, etag001, hk]
    amends: h_min_sp
    when: given(product.c_cr_sp_by_h) and not given(product.h_min_by_h) and not given(h_min_sp_product) and splitting_thickness == "matched"
    expr: 'max(base, fastener and fastener_type == "bonded" ? min(h, 2 * h_ef) : h)'
    reading: >-
      The catalogue's c_cr,sp depends on the member's thickness and it gives no h_min_sp, so ψ_h,sp does not credit that thickness
      again. The other reading is `splitting_thickness: least`
    examples:
      - {given: {base: 130, fastener: true, fastener_type: bonded, h: 300, h_ef: 100}, expect: 200}
  - id: product.in_earthquake
    title: The load case needs the product's seismic data
    clause: product data
    expr: situation == "seismic"
  - id: product.in_earthquake_of_note
    title: Very low seismicity needs no seismic data
    clause: EN 1992-4 9.1 (2)
    codes: [en1992-4]
    amends: product.in_earthquake
    when: fastener
    expr: seismic_design
  - id: product.in_earthquake_from_C
    title: Seismic Design Categories A and B need no seismic data
    clause: product data
    codes: [aci318-14, aci318-19, nscp2015]
    amends: product.in_earthquake
    when: fastener
    expr: earthquake
  - id: product.in_fire
    title: The load case needs the product's own data for fire
    clause: product data
    expr: situation == "fire"
  - id: product.in_fire_beyond_annex_D
    title: Annex D has values for mechanical and headed fasteners that are assessed for cracked concrete
    clause: EN 1992-4 D.1 (2), D.1 (3)
    codes: [en1992-4]
    amends: product.in_fire
    when: fastener
    expr: base and (not product.for_cracked or fastener_type in ["bonded", "bonded-expansion"])

  # A layout must meet one pair. The 0.001 mm keeps the rounding of a conversion from deciding which.
  - id: product.c_min_of_pairs
    title: Least edge distance at the spacing in use
    clause: product data
    unit: mm
    expr: >-
      snap(s_least - product.least_c_needs_s, 0.001) >= 0 ? product.least_c :
      given(product.between_s) and snap(s_least - product.between_s, 0.001) >= 0 ? product.between_c : product.least_s_needs_c
  - id: product.s_min_of_pairs
    title: Least spacing at the edge distance in use
    clause: product data
    unit: mm
    expr: >-
      snap(c_nearest - product.least_s_needs_c, 0.001) >= 0 ? product.least_s :
      given(product.between_c) and snap(c_nearest - product.between_c, 0.001) >= 0 ? product.between_s : product.least_c_needs_s

  # What may stand in for a value that the sources lack. A result that uses one lists it.
  - id: product.least_k7
    title: Ductility factor of brittle steel
    clause: product data
    expr: 0.8
    assumption: The catalogue lacks k7, so it is 0.8, that of brittle steel in EN 1992-4
  - id: product.least_k8
    title: Least factor for pry-out
    clause: product data
    expr: 1
    assumption: The catalogue lacks k8, so it is 1, the lower of the two that the codes give

  # What `check lint` asks of a product.
  - {id: assessed_cracked, replaces: true, codes: [en1992-4], expr: product.for_cracked}
  - {id: assessed_seismic, replaces: true, codes: [en1992-4], expr: product.for_seismic}
  - {id: assessed_fatigue, replaces: true, codes: [en1992-4], expr: product.for_fatigue}
  - {id: assessed_fire, replaces: true, codes: [en1992-4], expr: product.for_fire}
  - id: lacks.h_ef
    title: Embedment, or its range h_ef_min to h_ef_max
    clause: product data
    expr: not (given(product.h_ef) or given(product.h_ef_min) and given(product.h_ef_max))
  - id: lacks.strength_range
    title: Range of concrete strengths, f_ck_min to f_ck_max
    clause: product data
    expr: not (given(product.f_ck_min) and given(product.f_ck_max))

checks:
  - id: scope.product
    title: Use within the product's data
    clause: product data
    out_of_scope:
      - when: given(product.other_code)
        reason: >-
          the product's data is not for {product.other_code}; use a code that `check catalog` lists for it, or take another
          product
      - when: h_ef < product.h_ef_min - 0.1 or h_ef > product.h_ef_max + 0.1
        reason: >-
          h_ef = {h_ef} is outside the product's range, {product.h_ef_min} to {product.h_ef_max}; keep h_ef within it, or take
          another size
      - when: f_cylinder < product.f_ck_min or f_cylinder > product.f_ck_max
        reason: >-
          the cylinder strength of {f_cylinder} is outside the product's range, {product.f_ck_min} to {product.f_ck_max};
          take another product, which `check select` can find
      - when: given(d_f) and given(product.d_f_max) and d_f > product.d_f_max + 0.1
        reason: the holes of {d_f} are larger than the product's {product.d_f_max}; drill smaller holes
      - when: cracked and not product.for_cracked
        reason: the product has no data for cracked concrete; take another product, or show that the concrete stays uncracked
      - when: >-
          product.in_earthquake and not product.for_seismic or situation == "fatigue" and not product.for_fatigue or
          product.in_fire and not product.for_fire
        reason: >-
          the product has no data for the {situation} situation; take another product, or give its assessment's values in
          place of `product`
    assumption: {when: given(product.assumed), text: "{product.assumed}"}
    warning:
      when: given(product.overridden)
      text: "The design's own values win over the catalogue's: {product.overridden}"

rules:
  - id: undercut_at_edge
    title: A tensioned undercut anchor is within 0.5 h_ef of an edge
    clause: HK guide 4.1
    needs: [c, fastener_type, h_ef, tensioned]
    with: {group: tensioned}
    expr: fastener_type == "undercut" and c <= 0.5 * h_ef
    examples:
      - {given: {fastener_type: undercut, tensioned: [1], c: 100, h_ef: 200}, expect: true}
      - {given: {fastener_type: undercut, tensioned: [1], c: 101, h_ef: 200}, expect: false}

checks:
  - id: tension.blowout
    title: Concrete blow-out failure
    clause: HK guide 4.1
    needs: [is_headed, tensioned, undercut_at_edge, verifies_fasteners]
    when: verifies_fasteners
    not_required:
      - {when: size(tensioned) == 0, reason: no anchor is in tension}
      - {when: not is_headed and not undercut_at_edge, reason: the edition has no such failure mode for this anchor}
    out_of_scope:
      when: is_headed or undercut_at_edge
      reason: >-
        a head, or an undercut within 0.5 h_ef of an edge, can blow out the side face, and the edition has no rule for it;
        use `code: en1992-4`

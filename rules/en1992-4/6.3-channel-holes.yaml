checks:
  - id: scope.channel_hole_clearance
    reports: scope.hole_clearance
    title: Hole clearance
    clause: 6.2.2.1, Table 6.1
    needs: [channel, clearance, d_f, d_f_max, holes_to_table, sheared_bolts]
    when: channel and given(d_f) and size(sheared_bolts) > 0 and clearance
    out_of_scope:
      when: not holes_to_table
      reason: "the holes of {d_f} are wider than {d_f_max}; fill them or weld on washers (`plate.clearance` false)"

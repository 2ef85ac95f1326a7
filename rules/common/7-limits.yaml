# What the editions leave out, stated so that a pack that goes further can say that it does.
rules:
  - id: compression_uncovered
    title: An anchor is compressed, and no rule verifies that
    clause: statics
    needs: [compressed_anchors, open_gap]
    expr: open_gap and size(compressed_anchors) > 0

  - id: edge_allows_for_lever_arm
    title: The edge resistance allows for a lever arm
    clause: statics
    needs: []
    expr: "false"

inputs:
  - id: exposure
    key: concrete.exposure
    title: Exposure class, or SO2 for an atmosphere with extreme chemical pollution
    clause: B.1
    choices: [X0, XC1, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3, SO2]
  - id: material
    key: [fastener.material, channel.material]
    title: Carbon steel, stainless A2 or A4, or highly corrosion-resistant (HCR)
    clause: B.1
    choices: [carbon, A2, A4, HCR]
    default: carbon

rules:
  - id: dry_inside
    title: The fastening is in dry, internal conditions
    clause: B.2 (1)
    needs: [exposure]
    expr: exposure in ["X0", "XC1"]

  - id: material_needed
    title: The least steel for the exposure
    clause: B.2 (2), B.3 (2), B.4 (3)
    needs: [dry_inside, exposure]
    expr: 'dry_inside ? "carbon" : exposure in ["XC2", "XC3", "XC4"] ? "A4" : "HCR"'
    examples:
      - {given: {exposure: XC1}, expect: carbon}
      - {given: {exposure: XC4}, expect: A4}
      - {given: {exposure: XS1}, expect: HCR}

checks:
  - id: detailing.corrosion
    title: Steel for the exposure
    clause: Annex B
    needs: [anchors, dry_inside, exposure, material, material_needed]
    when: size(anchors) > 0 and given(exposure)
    fails:
      when: not (dry_inside or material == material_needed or material == "HCR")
      reason: exposure {exposure} calls for {material_needed} steel, and this is {material}
    assumption: Dissimilar metals are kept apart, and no national rule asks for a better steel than Annex B

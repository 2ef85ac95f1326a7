rules:
  - id: inch_pound
    replaces: true
    clause: units
    needs: [us_units]
    expr: "false"
    reading:
      when: us_units
      text: The NSCP is printed in SI only, so its SI constants apply although the design is in US units

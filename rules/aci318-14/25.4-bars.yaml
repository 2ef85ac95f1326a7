# What the development lengths rest on, for each set of bars. A length of 0 stands for "not given".
inputs:
  - id: tension_bar_cover
    key: reinforcement.tension[].cover
    title: Clear cover of the bars; without it, the member's
    clause: "25.4"
    unit: mm
    above: 0
    default: 0
    silent: true
    ignorable: true
  - id: tension_bar_side_cover
    key: reinforcement.tension[].side_cover
    title: Cover to the side of a hook, square to its plane
    clause: "25.4"
    unit: mm
    above: 0
    default: 0
    silent: true
    ignorable: true
  - id: tension_bar_spacing
    key: reinforcement.tension[].spacing
    title: Spacing of the bars, centre to centre
    clause: "25.4"
    unit: mm
    above: 0
    default: 0
    silent: true
    ignorable: true
  - id: tension_bar_K_tr
    key: reinforcement.tension[].K_tr
    title: Index of the transverse reinforcement, 40 A_tr / (s n)
    clause: "25.4"
    unit: mm
    min: 0
    default: 0
    silent: true
    ignorable: true
  - id: tension_bar_top
    key: reinforcement.tension[].top
    title: More than 12 in (300 mm) of fresh concrete is cast below the bars
    clause: "25.4"
    type: bool
    default: false
    ignorable: true
  - id: tension_bar_epoxy
    key: reinforcement.tension[].epoxy
    title: The bars are coated with epoxy
    clause: "25.4"
    type: bool
    default: false
    ignorable: true
  - id: tension_bar_confined
    key: reinforcement.tension[].confined
    title: Ties confine the hook as the code asks
    clause: "25.4"
    type: bool
    default: false
    silent: true
    ignorable: true

  # Shear bars lie just under the surface, so they count as top bars unless the design says otherwise.
  - id: shear_bar_cover
    key: reinforcement.shear[].cover
    title: Clear cover of the bars; without it, the member's
    clause: "25.4"
    unit: mm
    above: 0
    default: 0
    silent: true
    ignorable: true
  - id: shear_bar_side_cover
    key: reinforcement.shear[].side_cover
    title: Cover to the side of a hook, square to its plane
    clause: "25.4"
    unit: mm
    above: 0
    default: 0
    silent: true
    ignorable: true
  - id: shear_bar_spacing
    key: reinforcement.shear[].spacing
    title: Spacing of the bars, centre to centre
    clause: "25.4"
    unit: mm
    above: 0
    default: 0
    silent: true
    ignorable: true
  - id: shear_bar_K_tr
    key: reinforcement.shear[].K_tr
    title: Index of the transverse reinforcement, 40 A_tr / (s n)
    clause: "25.4"
    unit: mm
    min: 0
    default: 0
    silent: true
    ignorable: true
  - id: shear_bar_top
    key: reinforcement.shear[].top
    title: More than 12 in (300 mm) of fresh concrete is cast below the bars
    clause: "25.4"
    type: bool
    default: true
    ignorable: true
  - id: shear_bar_epoxy
    key: reinforcement.shear[].epoxy
    title: The bars are coated with epoxy
    clause: "25.4"
    type: bool
    default: false
    ignorable: true
  - id: shear_bar_confined
    key: reinforcement.shear[].confined
    title: Ties confine the hook as the code asks
    clause: "25.4"
    type: bool
    default: false
    silent: true
    ignorable: true

# How frame programs lay out their tables of support reactions. The fields are described in program.go.
# Titles match in any letter case and spacing. Patterns are regular expressions that ignore letter case.

# What holds for any table. A program's own titles and patterns come before these.
plain:
  node: [Node, Joint, Support, Node No, Node Label, Joint Label]
  case: [Name, Case, Case Name, Load Case, Load Case Name, LC, L/C, Combination, Load Combination, Combo, Comb, Output Case]
  node_and_case: [Node/Case, Node/Case/Mode]
  kind: [Case Type]
  step: [Step Type, Max/Min, Min/Max]
  step_number: [Step Number, Step Num]
  anchor: [Anchor, Anchor No, Bolt, Bolt No]
  remarks: [Comment, Comments, Note, Notes, Remark, Remarks, Description, Unit, Units]
  sums: '^([Σ∑]|(sum|sums|summation|summe|total|totals)\b)'
  combination: 'comb|linear add|envelope'
  unfactored: '^((lin|non)[a-z ]+|(hyper)?static|response spectrum|time history|moving load|load pattern)$'
  mode: 'eigen|ritz|buckl|^(lin)?modal$'
  max: ['^(.*?)[\s_/(\[:,-]*m[aá]x(?:imum|imo)?\.?[)\]]?$', '^m[aá]x(?:imum|imo)?[\s_.:-]+(.*)$', '^max(?:imum)?\((.*)\)$',
    '^(.+?)[\s_]max([\s_]\d+)$', '^(.*env.*?)[\s_/(\[:,-]+upper(?: bound)?[)\]]?$']
  min: ['^(.*?)[\s_/(\[:,-]*m[ií]n(?:imum|imo)?\.?[)\]]?$', '^m[ií]n(?:imum|imo)?[\s_.:-]+(.*)$', '^min(?:imum)?\((.*)\)$',
    '^(.+?)[\s_]min([\s_]\d+)$', '^(.*env.*?)[\s_/(\[:,-]+lower(?: bound)?[)\]]?$']
  # "Max N" and "Min N" are the load cases in which N is extreme, not an envelope.
  component: '^([fmvprn][xyz123]?|t|axial|tension|compression|uplift|shear|moment|torsion)$'

# What other titles probably mean. These are only ever suggested.
guesses:
  name: [Load, Kombination, Lastfall, Combinaison, Cas, Combinazione, Label, ID, Title]
  N: [Axial, Axial Force, Tension, Uplift, NEd, Nu, Nua, Zug, Normalkraft, Traction]
  Vx: [Shear, Shear X, V, V2, VEd, VxEd, Vu, Vux, Querkraft]
  Vy: [Shear Y, V3, VyEd, Vuy]
  Mx: [Moment X, MxEd, Mux]
  My: [Moment, Moment Y, M, MEd, MyEd, Mu, Muy]
  T: [Torsion, Torque, Mt, TEd, Tu]
  FX: [RX, HX]
  FY: [RY, HY]
  FZ: [RZ]

programs:
  - id: etabs
    name: ETABS
    known_by: '^\W*Story\W+(Joint )?(Label|Point)\W.*(Case|Load)'
    axes: &z_up {x: X, y: Y, z: Z}
    reactions: true
    loads: &numbered {FX: [F1], FY: [F2], FZ: [F3], MX: [M1], MY: [M2], MZ: [M3]}
    node: [Label, Joint Label, Point]
    level: [Story]
    case: [Load Case/Combo, Load]
    other: [Unique Name, Step Label]
    sheets: 'joint (design )?reactions'
    starts: &csi_starts '^\W*TABLE:\W*Joint (Design )?Reactions'
    ends: &csi_ends '^\W*(TABLE:|END TABLE)'

  - id: sap2000
    name: SAP2000
    known_by: '^\W*Joint\W+Output ?Case\W|^\W*TABLE:\W*(Joint Reactions|Program Control)'
    axes: *z_up
    reactions: true
    loads: *numbered
    other: [Step Label]
    sheets: 'joint reactions'
    starts: *csi_starts
    ends: *csi_ends

  - id: staad
    name: STAAD.Pro
    known_by: '^\W*Node\W+L/C\W|SUPPORT REACTIONS\s+-UNIT|STAAD\.Pro|^\W*JOINT\W+LOAD\W+FORCE-X'
    usual_axes: &y_up {x: X, y: -Z, z: Y}
    loads: {FX: [FORCE-X], FY: [FORCE-Y], FZ: [FORCE-Z], MX: [MOM-X], MY: [MOM-Y], MZ: [MOM-Z]}
    case: [Load]
    sheets: reaction
    starts: '^\W*SUPPORT\s+REACTIONS\s+-\s*UNIT'
    ends: 'END OF LATEST ANALYSIS'
    skip: 'PAGE NO\.|^\*'

  - id: spacegass
    name: SPACE GASS
    known_by: '^\W*SPACE GASS Text File'
    usual_axes: *y_up
    loads: {FX: [X Force], FY: [Y Force], FZ: [Z Force], MX: [X Moment], MY: [Y Moment], MZ: [Z Moment]}
    starts: '^REACTIONS[\s,]*$'
    ends: '^[A-Z][A-Z -]+[\s,]*$'
    unit_line: '^UNITS\s'
    header: [Case, Node, FX, FY, FZ, MX, MY, MZ]
    lists_combinations: '^COMBINATIONS[\s,]*$'
    sums: '^0$' # the totals and residuals of each case

  - id: robot
    name: Robot
    known_by: '^\W*Node/Case'
    usual_axes: *z_up
    other: [Case Name, Definition]
    sums: '^(Case \S|Sum of |Check val|Precision)'
    combination: '\([CK]\)|^(ULS|SLS|ACC)'
    unfactored: '^\d+$'
    mode: '^\d+\s*/\s*\d+$'
    may_lack_combinations: true
    max: ['^((?:.*/\s*)?(?:ULS|SLS|ACC)\S*?)\s*\+$']
    min: ['^((?:.*/\s*)?(?:ULS|SLS|ACC)\S*?)\s*-$']

  - id: rfem
    name: RFEM
    known_by: '\b4\.1 Nodes|Support Forces.*Support Moments'
    usual_axes: {x: X, y: -Y, z: -Z}
    reactions: false
    loads: {FX: [PX, "PX'"], FY: [PY, "PY'"], FZ: [PZ, "PZ'"], MX: ["MX'"], MY: ["MY'"], MZ: ["MZ'"]}
    node: [No, Nr]
    case: [Loading, LC/CO]
    other: [Node Comment]
    sheets: '\b4\.1\b|support'
    case_title: '^((?:LC|CO|RC|DS|LF|LK|EK)\s?\d+)\b'
    combination: '^(CO|RC|DS|LK|EK)\s?\d'
    unfactored: '^(LC|LF)\s?\d'

  - id: femdesign
    name: FEM-Design
    known_by: "Point support group|\\WFx'\\W.*\\WFr\\W"
    usual_axes: *z_up
    usual_reactions: false
    loads: {FX: ["Fx'"], FY: ["Fy'"], FZ: ["Fz'"], MX: ["Mx'"], MY: ["My'"], MZ: ["Mz'"]}
    node: [Node, ID]
    other: [Max, x, y, z, Fr, Mr]
    sheets: 'point support'
    case_title: 'Load (?:comb\.?|combination|case):\s*(.+)$'
    combination: 'Load comb'
    unfactored: 'Load case:'

  - id: risa
    name: RISA-3D
    known_by: '^\W*(LC\W+(Joint|Node) Label|(Joint|Node)( Label)?\W+X \[.*\WLC\W)'
    usual_axes: *y_up
    loads: {FX: [X], FY: [Y], FZ: [Z]}
    sheets: reactions
    sums: '^(Totals?:?$|COG\b)'

  - id: midas
    name: MIDAS
    known_by: '^\W*Node\W+Load\W+FX\s*\('
    usual_axes: *z_up
    case: [Load]
    other: [Mb]
    sheets: reaction
    combination: '\(CB\w*\)'
    unfactored: '\((ST|RS|MV|TH|SM)\)'
    mode: '^Mode\s*\d+$'
    may_lack_combinations: true

package loadtable

import (
	"cmp"
	"strings"
)

// identity is which node and which load case the row in hand is for.
type identity struct {
	node, caseName string
	// inSums is set from a row of totals until a row names a node again.
	inSums bool
	// nodeCell is the last text in the column of nodes that was no total.
	nodeCell string
	// levels has the storey on which each node was first seen.
	levels map[string]string
	kinds  map[string]kind
}

func newIdentity() identity { return identity{levels: map[string]string{}, kinds: map[string]kind{}} }

func (id *identity) forgetNode() { id.node, id.caseName, id.nodeCell, id.inSums = "", "", "", false }

// text is the row's cell of a role, or "" if no column has that role.
func (r *rowReader) text(of role) string {
	if i := r.block.with[of]; i >= 0 {
		return r.row.Cell(i).Label()
	}
	return ""
}

// isSum holds for a row of totals, and for the rows without a node that follow one.
func (r *rowReader) isSum(hasFigure bool) bool {
	i := r.block.nodeColumn()
	if i < 0 {
		return false
	}
	text := r.row.Cell(i).Text
	switch {
	case text == "" && r.inSums:
	case text == "" && hasFigure: // in a table made by hand, Total may well be a load case
		r.inSums = !r.layout.isPlain() && (known().Plain.Sums.matches(r.text(caseRole)) || known().Plain.Sums.matches(r.text(levelRole)))
	case text == "":
		r.inSums = r.layout.isSum(rowText(r.row))
	case text == r.nodeCell:
		r.inSums = false
	default:
		if r.inSums = r.layout.isSum(text); !r.inSums {
			r.nodeCell = text
		}
	}
	return r.inSums
}

func (r *rowReader) identify() {
	node, name := r.text(nodeRole), r.text(caseRole)
	if both := r.text(nodeAndCaseRole); both != "" {
		node, name, _ = strings.Cut(both, "/")
		node, name = strings.TrimSpace(node), strings.TrimSpace(name)
	}
	step := r.text(stepRole)
	if name == "" && step != "" && (node == "" || node == r.node) {
		name = r.caseName
	}
	r.caseName = cmp.Or(name, r.block.caseName)
	// A node is often named on its first row only. Without a case, the row may as well be a total.
	if node == "" && (name != "" || step != "") {
		return
	}
	if level := r.text(levelRole); level != "" {
		if first, seen := r.levels[node]; !seen {
			r.levels[strings.Clone(node)] = strings.Clone(level)
		} else if level != first && normal(level) != normal(first) {
			node += " (" + level + ")"
		}
	}
	r.node = node
}

// label is a cell as part of a name, with a node or a case that is left out filled in.
func (r *rowReader) label(i int) string {
	switch r.block.columns[i].role {
	case nodeRole:
		return r.node
	case caseRole:
		return r.caseName
	default:
		return r.row.Cell(i).Label()
	}
}

// name joins what names the row's load case, all but Max or Min.
func (r *rowReader) name() string {
	b, name := r.block, ""
	add := func(part string) {
		if name == "" {
			name = part
		} else if part != "" {
			name += NameJoint + part
		}
	}
	namesCase := false
	for _, i := range b.nameColumns {
		switch role := b.columns[i].role; {
		case role == stepRole || role == stepNumberRole || role == nodeRole && r.Supports:
		case role == nodeAndCaseRole && (r.Supports || len(r.names) == 0):
			if namesCase = true; !r.Supports {
				add(r.node)
			}
			add(r.caseName)
		default:
			namesCase = namesCase || role == caseRole || role == nodeAndCaseRole
			add(r.label(i))
		}
	}
	if !namesCase {
		add(b.caseName)
	}
	if step := r.text(stepRole); sideOf(step) == neither {
		add(cmp.Or(r.text(stepNumberRole), step))
	}
	return name
}

// kind is what a table says that a load case is.
type kind int

const (
	untold kind = iota
	combination
	unfactored
	modeShape
)

// remembered bounds the memory of what was found out about texts that repeat.
const remembered = 4096

func (r *rowReader) kind() kind {
	l, text := r.layout, r.text(kindRole)
	switch {
	case strings.EqualFold(r.text(stepRole), "mode"):
		return modeShape
	case r.listed != nil && r.listed[r.caseName]:
		return combination
	case r.listed != nil:
		return unfactored
	case r.block.with[kindRole] >= 0:
		l = known().Plain
	case l.isPlain() || l.Combination.compiled == nil:
		return untold
	default:
		text = r.caseName
		if r.caseName == r.block.caseName && r.block.caseTitle != "" {
			text = r.block.caseTitle
		}
	}
	found, seen := r.kinds[text]
	switch {
	case seen:
		return found
	case l.Combination.matches(text):
		found = combination
	case l.Mode.matches(text):
		found = modeShape
	case l.Unfactored.matches(text):
		found = unfactored
	}
	if len(r.kinds) < remembered {
		r.kinds[strings.Clone(text)] = found
	}
	return found
}

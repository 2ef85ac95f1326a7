package loadtable

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/table"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// refusal adds to a header's problems the row that was seen, and what would probably read it.
func (b *block) refusal(ps *source.Problems) error {
	seen := fmt.Sprintf("the row that was taken for the header is %q", cut(joinCells(b.header, " | "), 300))
	if b.file.IsWorkbook() {
		seen += fmt.Sprintf(", on the sheet %q", b.view.Sheet)
	}
	for _, note := range b.notes {
		if strings.HasPrefix(note, "hidden") {
			seen += "; " + note
		}
	}
	if advice := b.advice(); advice != "" {
		seen += "; this would probably read it, once you have checked its signs:\n    " + strings.ReplaceAll(advice, "\n", "\n    ")
	}
	// Problems come in the order of their places, and this one belongs after the header's others.
	ps.Add(b.at(b.header.Line, len(b.columns)), "%s", seen)
	return ps.Err()
}

// Advice is the section `load_table` that would probably read a table that was refused, or "".
func (t *Table) Advice() string {
	if len(t.sheets) == 0 {
		return ""
	}
	return t.sheets[len(t.sheets)-1].advice()
}

func (b *block) advice() string {
	keys := map[string]string{}
	maps.Copy(keys, b.suggested)
	unplaced := b.guessColumns(keys)
	if len(keys) == 0 {
		return ""
	}
	text := "load_table:"
	for _, key := range Keys {
		if stated := b.stated.Get(key); keys[key] == "" && stated.Exists() {
			keys[key] = flow(stated)
		}
		if keys[key] != "" {
			text += "\n  " + key + ": " + keys[key]
		}
	}
	if len(unplaced) > 0 {
		text += "\n  # say under `columns` which load each of these is: " + quoted(unplaced)
	}
	return text
}

// guess is what the unknown columns of a header probably are.
type guess struct {
	// frame and own have the columns of FX to MZ, and of the design's own loads.
	frame, own              map[string]string
	names, ignore, unplaced []string
}

func (b *block) guessAt(i int, g *guess) {
	c := b.columns[i]
	hasNumbers := slices.ContainsFunc(b.below, func(row table.Row) bool { return isNumber(row.Under(b.header).Cell(i)) })
	meant := b.layout.frameName(c.heading)
	for key, titles := range known().Guesses {
		if meant == "" && slices.ContainsFunc(titles, c.has) && (hasNumbers || key == "name") {
			meant = key
		}
	}
	for _, l := range known().Programs {
		if len(c.name) > 1 { // X, Y and Z are as likely to be coordinates
			meant = cmp.Or(meant, l.frameName(c.heading))
		}
	}
	if own := findField(b.ownFields(), c.name); own != nil && own.isLoad() && meant == "" {
		meant = own.name
	}
	unit := units.DimensionOf(cmp.Or(c.heading.unit, bare(b.unitRow.Cell(i).Text)))
	mayBeLoad := unit == units.Force || unit == units.Moment || c.sign != "" || source.Suggest(c.name, slices.Concat(alongAxis[:], aboutAxis[:], frameNames)) != ""
	switch {
	case slices.Contains(frameNames, meant) && g.frame[meant] == "":
		g.frame[meant] = c.name
	case meant == "name" || c.isAny(b.layout.Case) || c.isAny(b.layout.Node):
		g.names = append(g.names, c.name)
	case meant != "" && g.own[meant] == "" && !slices.Contains(frameNames, meant):
		g.own[meant] = c.name
	case hasNumbers && (mayBeLoad || meant != ""):
		g.unplaced = append(g.unplaced, c.whole)
	case !b.header.Cells[i].Blank():
		g.ignore = append(g.ignore, c.whole)
	}
}

// guessColumns fills in the keys that would give the unknown columns a meaning, and returns the titles that are left.
func (b *block) guessColumns(keys map[string]string) (unplaced []string) {
	g := guess{frame: map[string]string{}, own: map[string]string{}}
	for i, c := range b.columns {
		if c.role == unknown {
			b.guessAt(i, &g)
		} else if c.role == givesField && c.field.isLoad() && b.axes == "" {
			g.own[c.field.name] = c.field.sign + c.name
		}
	}
	if !slices.ContainsFunc(b.columns, func(c column) bool { return c.role == unknown }) {
		return nil
	}
	var columns []string
	isFrame := b.axes != "" || g.frame["FX"]+g.frame["FY"]+g.frame["FZ"] != ""
	if isFrame {
		columns = b.guessFrame(g, keys)
	} else {
		columns = b.guessOwn(&g, keys)
	}
	if !isFrame && len(g.own) == 0 {
		g.unplaced, g.ignore = append(g.unplaced, g.ignore...), nil
		keys["reactions"] = "false  # true if the table holds support reactions"
	}
	isNew := func(name string) bool { return !readHeading(name).isAny(slices.Concat(b.layout.Case, b.layout.Node)) }
	if slices.ContainsFunc(g.names, isNew) && len(b.names) == 0 {
		for _, i := range b.nameColumns {
			g.names = slices.Insert(g.names, 0, b.columns[i].name)
		}
		columns = append(columns, "name: "+yamlList(g.names))
	}
	for _, stated := range b.stated.Get("columns").Fields(new(source.Problems)) {
		if !slices.ContainsFunc(columns, func(pair string) bool {
			return strings.HasPrefix(strings.ToLower(pair), strings.ToLower(stated.Name)+":")
		}) {
			columns = append(columns, yamlText(stated.Name)+": "+flow(stated.Value))
		}
	}
	if len(columns) > 0 {
		keys["columns"] = "{" + strings.Join(columns, ", ") + "}"
	}
	if len(g.ignore) > 0 {
		keys["ignore"] = yamlList(slices.Concat(b.ignore, g.ignore)) + "  # make sure that none of these is a load"
	}
	return g.unplaced
}

func (b *block) guessFrame(g guess, keys map[string]string) (columns []string) {
	l := b.layout
	if !l.isPlain() {
		keys["program"] = l.ID
	}
	if axes := l.UsualAxes; b.axes == "" && l.Axes == nil {
		if axes == nil {
			axes = map[string]string{"x": "X", "y": "Y", "z": "Z"}
		}
		_, vertical := splitSign(axes["z"])
		keys["axes"] = fmt.Sprintf("{x: %s, y: %s, z: %s}  # if the model's %s points %s, and the fastening is a column's base",
			axes["x"], axes["y"], axes["z"], vertical, map[bool]string{true: "up", false: "down"}[vertical == axes["z"]])
	}
	if !b.statesSigns() && l.Reactions == nil {
		keys["reactions"] = fmt.Sprintf("%t  # true for support reactions, false for the forces on the fastening", l.UsualReactions == nil || *l.UsualReactions)
	}
	for _, name := range frameNames {
		if title := g.frame[name]; title != "" && l.frameName(readHeading(title)) != name {
			columns = append(columns, name+": "+yamlText(title))
		}
	}
	return columns
}

func (b *block) guessOwn(g *guess, keys map[string]string) (columns []string) {
	for frame, own := range map[string]string{"MX": "Mx", "MY": "My", "MZ": "T"} {
		if title := g.frame[frame]; title != "" {
			g.own[own] = title
		}
	}
	isRenamed := false
	for _, name := range slices.Sorted(maps.Keys(g.own)) {
		columns = append(columns, name+": "+yamlText(g.own[name]))
		isRenamed = isRenamed || normal(name) != normal(g.own[name])
	}
	if !isRenamed && !b.stated.Get("columns").Exists() {
		return nil
	}
	if !b.statesSigns() {
		keys["reactions"] = "false  # N is then positive in tension; write -TITLE to reverse a column"
	}
	return columns
}

var plainYAML = lazy(`^[-+]?[\pL][\pL\d_./·' -]*$`)

func yamlText(text string) string {
	if plainYAML().MatchString(text) && !strings.EqualFold(text, "null") {
		return text
	}
	return strconv.Quote(text)
}

func yamlList(texts []string) string {
	var all []string
	for _, text := range texts {
		all = append(all, yamlText(text))
	}
	return "[" + strings.Join(all, ", ") + "]"
}

// flow writes a value of the design on one line.
func flow(n source.Node) string {
	var parts []string
	switch {
	case n.IsMap():
		for _, f := range n.Fields(new(source.Problems)) {
			parts = append(parts, yamlText(f.Name)+": "+flow(f.Value))
		}
		return "{" + strings.Join(parts, ", ") + "}"
	case n.IsList():
		for _, item := range n.Items() {
			parts = append(parts, flow(item))
		}
		return "[" + strings.Join(parts, ", ") + "]"
	}
	return yamlText(n.Raw())
}

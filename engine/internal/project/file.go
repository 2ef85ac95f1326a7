// Package project checks all the supports of a building against one table of loads.
package project

import (
	"cmp"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/loadtable"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

const supportsKey = "supports"

var (
	keys      = []string{"format", "project", "loads", design.TableKey, supportsKey}
	entryKeys = []string{"design", "nodes", "angle", "skip"}
)

// Project is a valid project file with its designs and its table. It is safe for concurrent use.
type Project struct {
	root    source.Node
	title   string
	checker *run.Checker
	entries []*entry
	bases   []*base

	table     *run.Table
	ownsTable bool
	bound     *loadtable.Table
	warnings  []string
}

// entry is an item of `supports`.
type entry struct {
	pos source.Pos
	// base is nil for nodes that are skipped.
	base  *base
	skip  string
	angle float64
	nodes []nodes
}

// base is a design file, which several entries may name.
type base struct {
	// name is as the project has it, and path is where the file lies.
	name, path string
	index      int
	data       []byte
	checker    *run.Checker
	design     *run.Design
	// own has the loads that the design itself lists, and everyRow what its own load_table adds to each row.
	own      source.Node
	everyRow []rulebook.Given
}

// Files lists the designs and the table that a project names, and reports whether the file is a project at all.
func Files(path string) (files []string, isProject bool) {
	// A pipe can be read only once.
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return nil, false
	}
	data, err := source.ReadFile(path)
	if err != nil || source.MarkedEncoding(data) == nil && !strings.Contains(strings.ToLower(string(data)), supportsKey) {
		return nil, false
	}
	root, err := source.Parse(path, data)
	if err != nil || !root.Get(supportsKey).Exists() {
		return nil, false
	}
	named := []source.Node{root.Get("loads")}
	for _, entry := range root.Get(supportsKey).Items() {
		named = append(named, entry.Get("design"))
	}
	for _, name := range named {
		if file := beside(path, name.Raw()); name.Raw() != "" && !slices.Contains(files, file) {
			files = append(files, file)
		}
	}
	return files, true
}

// Load reads a project, its designs and the header of its table. A table that is not nil stands in for the project's own.
func Load(c *run.Checker, path string, table *run.Table) (*Project, error) {
	data, err := source.ReadFile(path)
	if err != nil {
		return nil, err
	}
	var ps source.Problems
	p := parse(c, path, data, func(b *base) ([]byte, error) { return source.ReadFile(b.path) }, &ps)
	if p == nil {
		return nil, ps.Err()
	}
	if p.table = table; table == nil {
		p.openTable(&ps)
	}
	p.bind(&ps)
	if ps.Len() > 0 {
		_ = p.Close()
		return nil, ps.Err()
	}
	return p, nil
}

// Close releases the table, unless it was given to [Load].
func (p *Project) Close() error {
	if !p.ownsTable {
		return nil
	}
	return p.table.Close()
}

func setsTable(setting string) bool {
	end := strings.IndexAny(setting, ".[=")
	return end >= 0 && strings.EqualFold(strings.TrimSpace(setting[:end]), design.TableKey)
}

// parse reads a project and its designs. Settings of load_table change the project, and the others each design.
func parse(c *run.Checker, name string, data []byte, read func(*base) ([]byte, error), ps *source.Problems) *Project {
	ofTable := slices.DeleteFunc(slices.Clone(c.Options.Set), func(s string) bool { return !setsTable(s) })
	file, err := design.Open(name, data, ofTable)
	if ps.Merge(err); file == nil {
		return nil
	}
	ofDesigns := *c
	ofDesigns.Options.Set = slices.DeleteFunc(slices.Clone(c.Options.Set), setsTable)
	if slices.ContainsFunc(c.Options.Set, design.SetsLoads) {
		ps.Add(source.Pos{File: source.CommandLine}, "a project's loads come from its table; name another with --loads, or set load_table.every_row.KEY")
	}
	p := &Project{root: file.Root, checker: &ofDesigns}
	p.root.FieldsInAnyCase(ps, keys...)
	if title := p.root.Get("project"); !title.IsNull() {
		p.title = title.Text(ps)
	}
	if file.CodePage {
		p.warnings = append(p.warnings, "The project file is not Unicode, and is read as Windows-1252; if its names look wrong, save it as UTF-8")
	}
	supports := p.root.Get(supportsKey)
	if len(supports.Items()) == 0 {
		ps.Add(cmp.Or(supports, p.root).Pos(), "supports: list the designs with their nodes, as in {design: base.yaml, nodes: [1-12, 15]}")
	}
	for _, item := range supports.Items() {
		p.readEntry(item, read, ps)
	}
	if len(p.bases) == 0 && ps.Len() == 0 {
		ps.Add(supports.Pos(), "supports: no entry names a design, so nothing would be checked")
	}
	p.holdOverlaps(ps)
	return p
}

// beside resolves a path that the project names. A file written on Windows may part it with backslashes.
func beside(project, name string) string {
	if name = filepath.FromSlash(strings.ReplaceAll(name, `\`, "/")); filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(filepath.Dir(project), name)
}

func (p *Project) readEntry(n source.Node, read func(*base) ([]byte, error), ps *source.Problems) {
	if n.FieldsInAnyCase(ps, entryKeys...); !n.IsMap() {
		return
	}
	e := &entry{pos: n.Pos(), nodes: readNodes(n, ps)}
	p.entries = append(p.entries, e)
	named, skip, angle := n.Get("design"), n.Get("skip"), n.Get("angle")
	_, isFlag := source.ParseBool(skip.Raw())
	switch {
	case named.Exists() == skip.Exists():
		ps.Add(n.Pos(), "an entry of supports has either `design` with a file, or `skip` with a reason")
	case skip.Exists() && (skip.Raw() == "" || isFlag):
		ps.Add(skip.Pos(), "skip: say why these nodes are not checked, as in {skip: on the existing wall, nodes: [60]}")
	case skip.Exists() && angle.Exists():
		ps.Add(angle.Pos(), "angle: nodes that are skipped have no design to turn")
	case skip.Exists():
		e.skip = skip.Raw()
	case named.Raw() == "":
		ps.Add(named.Pos(), "design: expected the name of one file")
	default:
		e.base = p.baseOf(named, read, ps)
	}
	if angle.Exists() {
		radians, err := units.Parse(angle.Text(ps), "rad", units.SI)
		if e.angle = units.SI.Unit("rad").From(radians); err != nil {
			ps.Add(angle.Pos(), "angle: %v", err)
		} else if e.angle < -360 || e.angle > 360 {
			ps.Add(angle.Pos(), "angle: must be from -360° to 360°")
		}
	}
}

func (p *Project) baseOf(named source.Node, read func(*base) ([]byte, error), ps *source.Problems) *base {
	b := &base{name: named.Raw(), path: beside(p.root.File, named.Raw()), index: len(p.bases)}
	if i := slices.IndexFunc(p.bases, func(other *base) bool { return other.path == b.path }); i >= 0 {
		return p.bases[i]
	}
	p.bases = append(p.bases, b)
	var err error
	if b.data, err = read(b); err != nil {
		ps.Add(named.Pos(), "design: %v", err)
		return b
	}
	if b.checker, err = p.checker.Beside(b.path, b.data); err != nil {
		ps.Merge(err)
		return b
	}
	b.design, err = b.checker.ParseWith(b.path, b.data, func(d *run.Design, own source.Node, mapping *loadtable.Mapping) error {
		b.own, b.everyRow = own, mapping.EveryRow()
		d.Rows = func() run.CaseReader { return p.loads(d, b, "") }
		return nil
	})
	ps.Merge(err)
	return b
}

package catalog

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Format is the newest version of the catalogue file that this program reads.
const Format = "1"

// Key is the key with which a section of a design names its product.
const Key = "product"

// DefaultSection is where a product goes unless its catalogue names another section.
const DefaultSection = "fastener"

// The keys of a catalogue file and of its parts. The file may also hold the sections of a pack,
// whose entries may then have `codes`.
var (
	HeaderKeys = []string{
		"format", "id", "maker", "title", "section", "assessment", "date", "source", "warning", "codes",
		"options", "offered", "fixed", "quantities", "tables", "gaps",
	}
	OptionKeys   = []string{"title", "choices", "default", "condition", "unit"}
	QuantityKeys = []string{"title", "type", "unit", "choices", "min", "above", "max", "words", "unbounded", "default", "missing"}
	TableKeys    = []string{"table", "assessment", "date", "source", "codes", "where", "when", "columns", "rows", "values", "empirical", "unusual"}
)

var (
	validName = regexp.MustCompile(`^[A-Za-z]\w*$`)
	validID   = regexp.MustCompile(`^\w[\w.-]*$`)
)

// Product is a family of products: one catalogue file.
type Product struct {
	ID, Maker, Title string
	Pos              source.Pos
	// Section is the section of a design that the product goes into.
	Section          string
	Assessment, Date string
	// Source says what the values were copied from.
	Source  string
	BuiltIn bool
	// Codes are the editions that the data is for.
	Codes   []source.Node
	Options []*Option
	Tables  []*Table
	// Gaps name the characteristics that the catalogue knowingly lacks, each with the reason.
	Gaps []source.Field

	variants      []Variant
	implied       *Table
	fixed         []string
	warning, hash string
	root          source.Node
	shared        *Shared

	mu    sync.Mutex
	packs map[string]func() (*rulebook.Pack, error)
}

func read(name string, data []byte, shared *Shared, builtIn bool) (*Product, error) {
	root, err := source.Parse(name, data)
	if err != nil {
		return nil, err
	}
	if !root.IsMap() {
		return nil, source.Errorf(root.Pos(), "a catalogue is a set of keys such as title, assessment, options and tables")
	}
	var ps source.Problems
	known := slices.Clone(HeaderKeys)
	for _, section := range rulebook.Sections {
		known = append(known, section.Name)
	}
	root.Fields(&ps, known...)
	p := &Product{
		ID: idIn(root, name), Pos: root.Pos(), BuiltIn: builtIn, root: root, shared: shared,
		packs: map[string]func() (*rulebook.Pack, error){},
	}
	p.readHeader(&ps)
	p.readOptions(&ps)
	for _, table := range root.Get("tables").Items() {
		p.Tables = append(p.Tables, p.readTable(table, &ps))
	}
	p.implied = p.readTable(shared.root.Get("implied"), &ps)
	p.implied.Citation = p.implied.Node.Get("table").Raw()
	p.verifyQuantities(&ps)
	// Line ends are left out, so that a checkout on Windows is the same product.
	hash := sha256.Sum256([]byte(strings.ReplaceAll(string(data)+"\x00"+string(shared.text), "\r\n", "\n")))
	p.hash = hex.EncodeToString(hash[:])
	return p, ps.Err()
}

func (p *Product) readHeader(ps *source.Problems) {
	text := func(key string) string { return p.root.Get(key).Text(ps) }
	p.Maker, p.Title, p.Assessment, p.Date = text("maker"), text("title"), text("assessment"), text("date")
	p.Source, p.warning, p.Section = text("source"), text("warning"), cmp.Or(text("section"), DefaultSection)
	p.Codes, p.Gaps = p.root.Get("codes").Items(), p.root.Get("gaps").Fields(ps)
	p.root.Get("codes").Texts(ps)
	p.fixed = slices.Concat(p.shared.root.Get("fixed").Texts(ps), p.root.Get("fixed").Texts(ps))
	for _, key := range []string{"title", "assessment", "codes", "tables"} {
		if len(p.root.Get(key).Items()) == 0 {
			ps.Add(p.Pos, "the catalogue has no `%s`", key)
		}
	}
	if id := text("id"); id != "" && !validID.MatchString(id) && p.ID != idOf(p.Pos.File) {
		ps.Add(p.root.Get("id").Pos(), "a product's id is letters, digits, dots, - and _, not %q", id)
	}
	if format := text("format"); format != "" && format != Format {
		ps.Add(p.root.Get("format").Pos(), "this program reads catalogue format %s, not %q", Format, format)
	}
	if !validName.MatchString(p.Section) {
		ps.Add(p.root.Get("section").Pos(), "`section` is one key of a design, such as %s", DefaultSection)
	}
}

func (p *Product) verifyQuantities(ps *source.Problems) {
	for _, quantity := range p.root.Get("quantities").Fields(ps) {
		quantity.Value.Fields(ps, QuantityKeys...)
		if !validName.MatchString(quantity.Name) {
			ps.Add(quantity.Pos, "a quantity's name is letters, digits and _, and starts with a letter")
		}
	}
}

// Warning is the sentence that goes with the product wherever it is shown or used.
func (p *Product) Warning() string {
	warning := "The product data is transcribed (" + dated(p.Assessment, p.Date) + ") and must be compared with the current assessment"
	if p.warning != "" {
		warning += ". " + p.warning
	}
	return warning
}

func dated(assessment, date string) string {
	if date == "" {
		return assessment + ", undated"
	}
	return assessment + " of " + date
}

// OwnKeys lists the keys of a design that the product's own inputs declare.
func (p *Product) OwnKeys() []string {
	var keys []string
	for _, input := range p.root.Get("inputs").Items() {
		for _, key := range input.Get("key").Items() {
			keys = append(keys, key.Raw())
		}
	}
	return keys
}

// IsFor reports whether the product's data is for a code.
func (p *Product) IsFor(code Code) bool { return code.isAmong(p.Codes) }

// Code is the ids by which a catalogue may name the edition in use, its own first.
type Code []string

func (c Code) isAmong(codes []source.Node) bool {
	return slices.ContainsFunc(codes, func(n source.Node) bool {
		return slices.ContainsFunc(c, func(id string) bool { return strings.EqualFold(id, n.Raw()) })
	})
}

// admits reports whether a table or a rule, with or without `codes` of its own, holds under the code.
func (c Code) admits(n source.Node) bool {
	return !n.Get("codes").Exists() || c.isAmong(n.Get("codes").Items())
}

// CodesNamed lists every mention of a code in the file. A misspelt one would silently drop its table or rule.
func (p *Product) CodesNamed() []source.Node {
	codes, parts := slices.Clone(p.Codes), p.root.Get("tables").Items()
	for _, section := range rulebook.Sections {
		parts = append(parts, p.root.Get(section.Name).Items()...)
	}
	for _, part := range parts {
		codes = append(codes, part.Get("codes").Items()...)
	}
	return codes
}

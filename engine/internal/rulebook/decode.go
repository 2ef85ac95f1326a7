package rulebook

import (
	"regexp"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
	"github.com/anchorcheck/anchorcheck/engine/internal/units"
)

// Takes lists the ways in which a rule can sum up its `for`.
var Takes = []string{"max", "min", "sum", "product", "any", "all", "list", "which", "first"}

var validID = regexp.MustCompile(`^[A-Za-z]\w*(\.[A-Za-z]\w*)*$`)

type decoder struct {
	entry
	rule *Rule
	ps   *source.Problems
}

func decode(e entry, pack *Pack, ps *source.Problems) *Rule {
	r := &Rule{Kind: e.kind, ID: e.id(), Pos: e.pos, Pack: pack, entry: e}
	d := decoder{e, r, ps}
	r.Title, r.Clause, r.Formula = d.text("title"), d.text("clause"), d.text("formula")
	r.OwnClause = r.Clause != ""
	r.Also, r.Source, r.National = e.fields["also"].Texts(ps), d.text("source"), d.text("national")
	r.Unit, r.Unbounded = units.Dimension(d.text("unit")), d.flag("unbounded")
	r.Empirical = d.flag("empirical")
	r.Needs, r.NeedsPos = e.fields["needs"].Texts(ps), e.fields["needs"].Pos()
	r.Expr, r.When, r.Empty = d.expr("expr"), d.expr("when"), d.expr("empty")
	r.For, r.With, r.Take = d.bindings("for"), d.bindings("with"), d.text("take")
	r.From, r.Amends, r.Replaces = d.text("from"), d.text("amends"), d.flag("replaces")
	r.Type, r.Label = d.text("type"), d.expr("label")
	r.Reports, r.Limit = d.text("reports"), d.flag("limit")
	r.Demand, r.Resistance = d.expr("demand"), d.expr("resistance")
	r.Message, r.At = d.expr("message"), d.text("at")
	d.words()
	d.guards()
	d.notes()
	d.examples()
	if r.Kind == InputRule {
		d.input()
	}
	if r.Kind == Check && r.Reports == "" {
		r.Reports = r.ID
	}
	d.verify()
	return r
}

func (d decoder) text(key string) string { return d.fields[key].Text(d.ps) }
func (d decoder) flag(key string) bool   { return d.fields[key].Flag(d.ps) }
func (d decoder) expr(key string) Expr   { return readExpr(d.fields[key], d.ps) }

func readExpr(n source.Node, ps *source.Problems) Expr {
	if n.IsList() || n.IsMap() {
		ps.Add(n.Pos(), "expected an expression or a text here; one that starts with [ or { needs quotes")
		return Expr{}
	}
	if n.Exists() && strings.HasPrefix(n.YAML.Tag, "!") && !strings.HasPrefix(n.YAML.Tag, "!!") {
		ps.Add(n.Pos(), "YAML reads a leading ! as a tag; write `not`, or put the expression in quotes")
	}
	return Expr{n.Raw(), n.Pos()}
}

func (d decoder) bindings(key string) []Binding {
	var list []Binding
	for _, field := range d.fields[key].Fields(d.ps) {
		binding := Binding{field.Name, field.Pos, readExpr(field.Value, d.ps)}
		if !binding.Expr.Given() {
			d.ps.Add(field.Pos, "%q has no expression; inside { }, one with a comma needs quotes", field.Name)
			continue
		}
		list = append(list, binding)
	}
	return list
}

func (d decoder) words() {
	if d.rule.Symbol = d.text("symbol"); d.rule.Symbol != "" && !validID.MatchString(d.rule.Symbol) {
		d.ps.Add(d.fields["symbol"].Pos(), "a symbol is spelt like an id, such as psi_s_N")
	}
	switch phrases := d.fields["phrase"].Texts(d.ps); len(phrases) {
	case 0:
	case 1:
		d.rule.Phrase = phrases[0]
	case 2:
		d.rule.Phrase, d.rule.Denial = phrases[0], phrases[1]
	default:
		d.ps.Add(d.fields["phrase"].Pos(), "a phrase is one text, or two for true and false; one with a comma needs quotes")
	}
}

func (d decoder) guards() {
	for _, effect := range []Effect{NotRequired, OutOfScope, Missing, Fails} {
		for _, item := range d.fields[string(effect)].Items() {
			item.Fields(d.ps, "when", "reason", "clause")
			guard := Guard{effect, readExpr(item.Get("when"), d.ps), readExpr(item.Get("reason"), d.ps), "", d.rule}
			if !d.borrowed[string(effect)] || d.rule.From == "" {
				guard.Clause = item.Get("clause").Text(d.ps)
			}
			if !guard.When.Given() || !guard.Reason.Given() {
				d.ps.Add(item.Pos(), "%s needs both `when` and `reason`", effect)
				continue
			}
			d.rule.Guards = append(d.rule.Guards, guard)
		}
	}
}

func (d decoder) notes() {
	for _, kind := range []NoteKind{Assumption, Reading, Warning, Beyond} {
		for _, item := range d.fields[string(kind)].Items() {
			note := Note{Kind: kind}
			if item.IsMap() {
				item.Fields(d.ps, "when", "text")
				note.When, note.Text = readExpr(item.Get("when"), d.ps), readExpr(item.Get("text"), d.ps)
			} else {
				note.Text = readExpr(item, d.ps)
			}
			if !note.Text.Given() {
				d.ps.Add(item.Pos(), "this %s has no text", kind)
				continue
			}
			d.rule.Notes = append(d.rule.Notes, note)
		}
	}
}

func (d decoder) examples() {
	for _, item := range d.fields["examples"].Items() {
		item.Fields(d.ps, "given", "expect", "holds", "source")
		example := Example{item.Pos(), item.Get("given").Fields(d.ps), item.Get("expect"), item.Get("holds")}
		if !example.Expect.Exists() && !example.Holds.Exists() {
			d.ps.Add(item.Pos(), "this example has no `expect` and no `holds`")
			continue
		}
		d.rule.Examples = append(d.rule.Examples, example)
	}
}

// verify reports the keys that make no sense together.
func (d decoder) verify() {
	r := d.rule
	complain := func(wrong bool, message string) {
		if wrong {
			d.ps.Add(r.Pos, "%s: %s", r.ID, message)
		}
	}
	complain(!validID.MatchString(r.ID) || r.ID == "base", "an id is letters, digits and _, starts with a letter, and is not `base`")
	if !r.Unit.Known() {
		d.ps.Add(d.fields["unit"].Pos(), "%s: unknown unit %q; expressions work in N and mm, so use one of %s",
			r.ID, r.Unit, strings.Join(units.Dimensions(), ", "))
		r.Unit = units.None
	}
	switch r.Kind {
	case Formula:
		complain(!r.Expr.Given(), "`expr` is missing")
		complain((len(r.For) > 0) != (r.Take != ""), "`for` and `take` go together")
		complain(r.Take != "" && !slices.Contains(Takes, r.Take), "`take` is one of "+strings.Join(Takes, ", "))
		complain((r.Take == "list" || r.Take == "which" || r.Take == "first") && len(r.For) > 1, "this `take` goes over one variable")
		complain(r.When.Given() != (r.Amends != ""), "`amends` and `when` go together")
	case Check:
		complain(r.Demand.Given() != r.Resistance.Given(), "`demand` and `resistance` go together")
		complain(!r.Demand.Given() && len(r.Guards) == 0, "a check needs a demand and a resistance, or a condition")
		complain(r.Amends != "" && (r.Demand.Given() || r.When.Given() || len(r.For)+len(r.With)+len(r.Notes) > 0),
			"an amendment adds only conditions to a check; to change a figure, amend its rule")
	case Validation:
		complain(!r.When.Given() || !r.Message.Given(), "a validation needs `when` and `message`")
	case Variable:
		complain(!slices.Contains([]string{"set", "number", "text"}, r.Type), "a variable's type is set, number or text")
	case InputRule:
	}
}

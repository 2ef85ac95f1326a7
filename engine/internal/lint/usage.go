package lint

import (
	"regexp"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/graph"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// Usage gathers the rules that can affect a result in any of several programs, since a pack's
// rule may serve only a product or a pack above it.
type Usage struct {
	shown []string
	used  map[ruleKey]bool
}

// ruleKey identifies a rule across programs, each of which makes its rules anew.
type ruleKey struct {
	// pack is the pack's place, which all the packs made of one catalogue share.
	pack source.Pos
	id   string
}

// NewUsage takes the ids of the rules that results read directly.
func NewUsage(shown []string) *Usage { return &Usage{shown, map[ruleKey]bool{}} }

// Has reports whether some program uses the rule.
func (u *Usage) Has(r *rulebook.Rule) bool { return u.used[ruleKey{r.Pack.Pos, r.ID}] }

// Add records what a program's checks, validations and requirements need.
func (u *Usage) Add(program *graph.Program) {
	for r := range live(program, u.shown) {
		// A rule that an overlay replaces has served its purpose.
		for _, pack := range program.Book.Packs {
			u.used[ruleKey{pack.Pos, r.ID}] = true
		}
	}
}

func live(program *graph.Program, shown []string) map[*rulebook.Rule]bool {
	w := liveInDesigns(program, shown)
	for _, r := range program.Book.Rules {
		if strings.HasPrefix(r.ID, lacksPrefix) {
			w.rule(r)
		}
	}
	return w.seen
}

func liveInDesigns(program *graph.Program, shown []string) walker {
	w := walker{program, map[*rulebook.Rule]bool{}}
	for _, id := range shown {
		w.name(id)
	}
	for _, r := range program.Book.Rules {
		if r.Kind == rulebook.Check || r.Kind == rulebook.Validation ||
			r.Kind == rulebook.InputRule && (r.Type == "section" || r.Type == "list") {
			w.rule(r)
		}
	}
	return w
}

// OnlyForLint lists the rules that nothing but the requirements on products needs, which no
// fixture can reach.
func OnlyForLint(program *graph.Program, shown []string) map[*rulebook.Rule]bool {
	rules := live(program, shown)
	for r := range liveInDesigns(program, shown).seen {
		delete(rules, r)
	}
	return rules
}

type walker struct {
	program *graph.Program
	seen    map[*rulebook.Rule]bool
}

func (w walker) name(id string) {
	if n := w.program.Named(id); n != nil {
		w.rule(n.Rule)
	}
}

func (w walker) rule(r *rulebook.Rule) {
	if w.seen[r] {
		return
	}
	w.seen[r] = true
	// The compiled graph leaves out what an expression with a syntax error names, and what the
	// amendment of a check only asks about.
	expressions := []rulebook.Expr{r.Expr, r.When, r.Demand, r.Resistance}
	for _, b := range slices.Concat(r.For, r.With) {
		w.name(b.Name)
		expressions = append(expressions, b.Expr)
	}
	for _, g := range r.Guards {
		expressions = append(expressions, g.When)
	}
	for _, e := range expressions {
		for _, id := range nameOrText.FindAllString(e.Text, -1) {
			w.name(id)
		}
	}
	n := w.program.NodeOf(r)
	if n == nil {
		return
	}
	for _, need := range n.Needs {
		w.rule(need.Rule)
	}
	for _, id := range n.Uses {
		w.name(id)
	}
	if n.Base != nil {
		w.rule(n.Base.Rule)
	}
}

var nameOrText = regexp.MustCompile(`"[^"]*"|[A-Za-z][\w.]*`)

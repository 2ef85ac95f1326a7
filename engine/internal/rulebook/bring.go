package rulebook

import (
	"regexp"
	"slices"
)

// loan is a rule taken with `from`, and the book that it was taken from.
type loan struct {
	rule   *Rule
	lender *Book
}

// bringNeeded adds what the borrowed rules need and the whole stack lacks, so that a pack still
// works once the lender has split a rule in two.
func (b *binder) bringNeeded(book *Book) {
	for loans := book.loans; len(loans) > 0 && b.only == ""; loans = loans[1:] {
		l := loans[0]
		pack := l.rule.Pack
		for _, name := range l.rule.borrowedNames() {
			if lent := l.lender.Rule(name); lent != nil && book.Rule(name) == nil && !pack.reuse.leavesOut(name) {
				from := scalarAt(l.rule.Pos, l.lender.Packs[len(l.lender.Packs)-1].ID)
				b.recite(book, pack, &reuse{from: from}, lent)
				loans = append(loans, loan{book.Rule(name), l.lender})
			}
		}
	}
}

var (
	nameOrText  = regexp.MustCompile(`"[^"]*"|[A-Za-z][\w.]*`)
	placeholder = regexp.MustCompile(`\{([A-Za-z][\w.]*)\}`)
)

// borrowedNames lists the names in what a rule has from another file than its own.
func (r *Rule) borrowedNames() (names []string) {
	own := r.Pos.File
	for ; r != nil; r = r.Base {
		names = append(names, r.namesOutside(own)...)
	}
	return names
}

// InheritedNames lists the names in what a user's rule takes over from another. They may change with
// that rule, so the user's `needs` cannot answer for them.
func (r *Rule) InheritedNames() []string {
	if r.Pack.BuiltIn {
		return nil
	}
	return r.namesOutside(r.Pos.File)
}

func (r *Rule) namesOutside(own string) (names []string) {
	expressions, texts := []Expr{r.Expr, r.When, r.Demand, r.Resistance}, []Expr{r.Message, r.Label}
	if r.Kind == Check {
		texts = append(texts, r.Empty)
	} else {
		expressions = append(expressions, r.Empty)
	}
	for _, b := range slices.Concat(r.For, r.With) {
		expressions = append(expressions, Expr{b.Name, b.Pos}, b.Expr)
	}
	for _, g := range r.Guards {
		expressions, texts = append(expressions, g.When), append(texts, g.Reason)
	}
	for _, note := range r.Notes {
		expressions, texts = append(expressions, note.When), append(texts, note.Text)
	}
	for _, e := range expressions {
		if e.Pos.File != own {
			names = append(names, nameOrText.FindAllString(e.Text, -1)...)
		}
	}
	for _, text := range texts {
		for _, match := range placeholder.FindAllStringSubmatch(text.Text, -1) {
			if text.Pos.File != own {
				names = append(names, match[1])
			}
		}
	}
	return names
}

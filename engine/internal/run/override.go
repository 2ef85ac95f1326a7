package run

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// overridesOf lists what the products and vendor packs of a book change in its code and annex.
// It goes by the rules and not by a load case, so that no result can keep one back.
func overridesOf(book *rulebook.Book) []model.Override {
	var overrides []model.Override
	steered := sync.OnceValue(func() map[string][]string { return steeredBy(book) })
	add := func(how string, by, target *rulebook.Rule) {
		if target == nil || slices.ContainsFunc(overrides, func(o model.Override) bool {
			return o.Rule == target.ID && o.By == by.Pack.ID && o.How == how
		}) {
			return
		}
		o := model.Override{
			Rule: target.ID, Title: target.Title, Clause: target.Clause, Of: target.Pack.ID, By: by.Pack.ID,
			Place: by.Pos.String(), How: how, National: isNational(target),
		}
		if !o.National && how != "sets" && (by.Expr.Given() || by.Demand.Given()) {
			o.Bypasses = bypassed(book, by, target)
		}
		if !o.National {
			o.Steers = steered()[target.ID]
		}
		overrides = append(overrides, o)
	}
	for _, top := range book.Rules {
		for r := top; r != nil && r.Pack.Kind == rulebook.Vendor; r = r.Displaced {
			if catalog.IsShared(r) {
				continue
			}
			add("replaces", r, ofCode(r))
			add("amends", r, amendedBy(book, r))
			for _, binding := range slices.Concat(r.With, r.For) {
				if bound := ofCode(book.Rule(binding.Name)); bound != nil && (isNational(bound) || steered()[bound.ID] != nil) {
					add("sets", r, bound)
				}
			}
		}
	}
	return overrides
}

// ofCode returns the rule of the code or the annex that r is or has displaced, or nil.
func ofCode(r *rulebook.Rule) *rulebook.Rule {
	for r != nil && r.Pack.Kind == rulebook.Vendor {
		r = r.Displaced
	}
	return r
}

// amendedBy returns the rule of the code or the annex that r amends, also through other amendments.
func amendedBy(book *rulebook.Book, r *rulebook.Rule) *rulebook.Rule {
	for range book.Rules { // amendments in a circle are refused only later
		if r = book.Rule(r.Amends); r == nil || ofCode(r) != nil {
			break
		}
	}
	return ofCode(r)
}

func isNational(r *rulebook.Rule) bool { return r.National != "" || r.Pack.Kind == rulebook.Annex }

// steeredBy lists, for each rule that enters a national parameter, those that it enters.
func steeredBy(book *rulebook.Book) map[string][]string {
	steered := map[string][]string{}
	for _, r := range book.Rules {
		if r.National == "" {
			continue
		}
		names := map[string]bool{}
		gatherNames(book, r, names)
		for name := range names {
			steered[name] = append(steered[name], r.ID)
		}
	}
	return steered
}

// bypassed lists the national parameters that enter a rule, and not the one that stands in for it.
func bypassed(book *rulebook.Book, by, target *rulebook.Rule) []string {
	was, is := map[string]bool{}, map[string]bool{}
	gatherNames(book, target, was)
	if gatherNames(book, by, is); by.Amends != "" && slices.Contains(namesIn(by), "base") {
		return nil
	}
	var ids []string
	for _, id := range slices.Sorted(maps.Keys(was)) {
		if r := book.Rule(id); r != nil && r.National != "" && !is[id] {
			ids = append(ids, id)
		}
	}
	return ids
}

// gatherNames adds the names that enter a rule's figures, down to the national parameters.
func gatherNames(book *rulebook.Book, r *rulebook.Rule, names map[string]bool) {
	for _, name := range namesIn(r) {
		if name == "base" && r.Base != nil {
			gatherNames(book, r.Base, names)
		} else if need := book.Rule(name); need != nil && !names[name] {
			if names[name] = true; need.National == "" {
				gatherNames(book, need, names)
			}
		}
	}
}

var identifier = regexp.MustCompile(`[A-Za-z][\w.]*`)

// namesIn reads the text, since a displaced rule is not compiled.
func namesIn(r *rulebook.Rule) []string {
	texts := []string{r.Expr.Text, r.Demand.Text, r.Resistance.Text}
	for _, binding := range r.With {
		texts = append(texts, binding.Expr.Text)
	}
	return identifier.FindAllString(strings.Join(texts, " "), -1)
}

// warningOf words an override that takes a decision from the country, or else returns "".
func warningOf(o model.Override, annex string) string {
	what := fmt.Sprintf("%s %s %s", o.By, o.How, o.Rule)
	if o.Title != "" {
		what += " (" + o.Title + ")"
	}
	departs := "the code's recommended value"
	if annex != "" {
		departs = "the annex " + annex
	}
	switch {
	case o.National:
		return fmt.Sprintf("%s, which is a national parameter. There the result need not follow %s", what, departs)
	case len(o.Bypasses) > 0:
		return fmt.Sprintf("%s with a rule that leaves out a national parameter: %s. There the result need not follow %s",
			what, strings.Join(o.Bypasses, ", "), departs)
	case len(o.Steers) > 0:
		return fmt.Sprintf("%s, on which a national parameter depends: %s. There the result need not follow %s",
			what, strings.Join(o.Steers, ", "), departs)
	}
	return ""
}

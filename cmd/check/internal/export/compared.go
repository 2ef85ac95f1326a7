package export

import (
	"cmp"
	"io"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

// rows gathers a CSV of texts.
type rows []byte

func (r *rows) add(cells ...string) {
	for i, cell := range cells {
		if i > 0 {
			*r = append(*r, ',')
		}
		// Only a text can be taken for a formula.
		if _, notNumber := strconv.ParseFloat(cell, 64); notNumber == nil {
			*r = append(*r, cell...)
		} else {
			*r = appendCell(*r, cell)
		}
	}
	*r = append(*r, '\n')
}

func numberCell(value *float64) string {
	if value == nil {
		return ""
	}
	return strconv.FormatFloat(*value, 'g', 10, 64)
}

// Annexes writes a row for each parameter and situation: first each stack's value, then its grounds.
func Annexes(w io.Writer, a *engine.Annexes) error {
	var out rows
	names, grounds := []string{"parameter", "title", "clause", "situation"}, []string{}
	for _, s := range a.Stacks {
		names, grounds = append(names, s.Name), append(grounds, s.Name+" status", s.Name+" clause", s.Name+" source")
	}
	out.add(append(names, grounds...)...)
	for _, p := range a.Parameters {
		for i, situation := range a.Situations {
			values, grounds := []string{p.ID, p.Title, p.Clause, situation}, []string{}
			for _, choice := range p.Choices {
				values, grounds = append(values, choice.Values[i]), append(grounds, choice.Status, choice.Clause, choice.Source)
			}
			out.add(append(values, grounds...)...)
		}
	}
	_, err := w.Write(out)
	return err
}

// Diff writes a row for each table value, rule and check that differs.
func Diff(w io.Writer, d *engine.Diff) error {
	var out rows
	out.add("kind", "change", "id", "title", "mode", "for", "before", "after", "ratio", "before_clause", "after_clause", "reaches", "responsible")
	for _, v := range d.Values {
		out.add("value", v.Change, v.Key, v.Table, "", strings.Trim(v.Product+": "+v.For, ": "), v.Before, v.After, numberCell(v.Ratio), "", "", "", "")
	}
	for _, r := range d.Rules {
		before, beforeClause := versionCells(r.Before, r.After)
		after, afterClause := versionCells(r.After, r.Before)
		rule := cmp.Or(r.After, r.Before)
		out.add(rule.Kind, r.Change, r.ID, rule.Title, r.Mode, r.Product, before, after, "", beforeClause, afterClause, strings.Join(r.Reaches, " "), "")
	}
	for _, design := range d.Designs {
		for _, c := range design.Checks {
			if c.Changed {
				out.addCheck(design.Design, c)
			}
		}
	}
	_, err := w.Write(out)
	return err
}

func versionCells(r, other *engine.Rule) (definition, clause string) {
	if r == nil {
		return "", ""
	}
	return strings.TrimPrefix(strings.Join(text.AsWritten(r, other), "; "), "= "), text.Citation(r)
}

func (r *rows) addCheck(design string, c engine.CheckChange) {
	utilisation := func(c *engine.Check) string {
		if c == nil {
			return ""
		}
		return numberCell(c.Utilisation)
	}
	var ratio *float64
	if c.Change != nil {
		ratio = new(1 + *c.Change)
	}
	var causes []string
	for _, cause := range c.Causes {
		causes = append(causes, cause.Rule)
	}
	r.add("utilisation", text.CheckStatuses(c), c.ID, cmp.Or(c.After, c.Before).Title, c.ID, design+": "+c.Case,
		utilisation(c.Before), utilisation(c.After), numberCell(ratio), "", "", "", strings.Join(causes, " "))
}

package text

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// mostItems is how many of a rule's anchors or other items get a line of their own.
const mostItems = 8

// Trace writes the figures of a step as a tree, and then the steps that only decided which
// formulas, anchors and edges apply. A whole trace opens with its hand calculation.
func Trace(w io.Writer, step *engine.Step, whole bool) error {
	var p page
	p.line("Load case %s. %s", step.Case, step.Convention)
	p.line("")
	if whole {
		p.brief(step)
	}
	p.step(step, "", "")
	if asides := asidesOf(step); len(asides) > 0 {
		p.line("")
		p.line("What chose these formulas, anchors and edges")
		p.line("")
		for _, aside := range asides {
			p.working(aside, "", "    ")
		}
	}
	return p.writeTo(w)
}

func asidesOf(s *engine.Step) []*engine.Step {
	var asides []*engine.Step
	if s.Aside && !s.Repeated {
		asides = append(asides, s)
	}
	for _, need := range s.Needs {
		asides = append(asides, asidesOf(need)...)
	}
	return asides
}

// step writes its first line after branch, and the rest after indent.
func (p *page) step(s *engine.Step, branch, indent string) {
	beneath := slices.DeleteFunc(slices.Clone(s.Needs), func(need *engine.Step) bool { return need.Repeated || need.Aside })
	if len(beneath) == 0 {
		p.working(s, branch, indent+"   ")
		return
	}
	p.working(s, branch, indent+"│  ")
	for _, need := range beneath[:len(beneath)-1] {
		p.step(need, indent+"├─ ", indent+"│  ")
	}
	p.step(beneath[len(beneath)-1], indent+"└─ ", indent+"   ")
}

func (p *page) working(s *engine.Step, branch, indent string) {
	p.line("%s#%d %s  %s  [%s]", branch, s.Number, valueOf(s), s.Title, citationOf(s))
	if s.Reason != "" {
		p.line("%s%s", indent, s.Reason)
	}
	if s.Source != "" {
		p.line("%ssource: %s", indent, s.Source)
	}
	p.expressions(s, indent)
	if len(s.With) > 0 {
		p.line("%swith %s", indent, strings.Join(s.With, ", "))
	}
	var elsewhere []string
	for _, need := range s.Needs {
		if need.Repeated || need.Aside {
			elsewhere = append(elsewhere, fmt.Sprintf("%s #%d", need.ID, need.Number))
		}
	}
	if len(elsewhere) > 0 {
		p.line("%ssee %s", indent, strings.Join(elsewhere, ", "))
	}
}

func valueOf(s *engine.Step) string {
	text := s.ID
	if s.Text != "" {
		text += " = " + s.Text
	}
	if s.Status != "" {
		text += " " + strings.ToUpper(string(s.Status))
	}
	if s.At != "" {
		text += " at " + s.At
	}
	if s.For != "" {
		text += " for " + s.For
	}
	return text
}

func citationOf(s *engine.Step) string {
	rule := strings.TrimSpace(s.Pack + " " + s.Clause)
	if s.Formula != "" {
		rule += ", formula (" + s.Formula + ")"
	}
	if s.Amendment != "" {
		rule += ", rule " + s.Amendment
	}
	switch s.Kind {
	case "input":
		return "input " + s.Key + ", " + s.Place
	case "product":
		return "product value " + s.Key + ", " + s.Place
	case "default":
		return "default of " + s.Key + ", " + rule
	case "missing":
		return "the design lacks " + s.Key
	case "context":
		return "set by " + s.SetBy + ", " + rule
	}
	return rule
}

// expressions writes a formula that several items share once, with the numbers of each beneath it.
func (p *page) expressions(s *engine.Step, indent string) {
	var shared, sharedSince string
	items, over := 0, []string{}
	for _, line := range s.Lines {
		since := sinceOf(line)
		switch {
		case line.Role == "for":
			over = append(over, line.Symbols)
		case line.At != "":
			if items++; items > mostItems {
				continue
			}
			if line.Symbols != shared && line.Symbols != "" {
				p.line("%s%s %s", indent, labelOf(line), line.Symbols)
			}
			if line.Symbols == shared && since == sharedSince && since != "" {
				since = ", likewise"
			} else {
				shared, sharedSince = line.Symbols, since
			}
			p.line("%s%s: %s%s", indent, line.At, chain(line.Numbers, line.Text), since)
		case line.Symbols == "" && since != "":
			p.line("%s%s", indent, strings.TrimPrefix(since, ", "))
		case line.Symbols != "":
			p.expression(s, line, indent, since)
		}
	}
	if items > mostItems {
		p.line("%sand %d more, which --format json lists", indent, items-mostItems)
	}
	if len(over) > 0 && items == 0 {
		p.line("%sover %s", indent, strings.Join(over, ", then "))
	}
}

func (p *page) expression(s *engine.Step, line engine.Line, indent, since string) {
	label, outcome := labelOf(line), line.Text
	if line.Role == "value" {
		outcome = "" // the step's first line has it
	}
	switch plain := len(line.SymbolTree.Args) == 0; {
	case plain && line.SymbolTree.Op != "name" && s.Kind == "default" && since == "":
	case plain || line.Numbers == line.Symbols || len(line.NumberTree.Args) == 0:
		p.line("%s%s %s%s", indent, label, chain(line.Symbols, outcome), since)
	default:
		p.line("%s%s %s%s", indent, label, line.Symbols, since)
		p.line("%s%*s %s", indent, len(label), "=", chain(line.Numbers, outcome))
	}
}

func labelOf(line engine.Line) string {
	switch line.Role {
	case "value", "list":
		return "="
	case "demand", "resistance", "condition":
		return line.Role + ":"
	}
	return "= " + line.Role + " of"
}

// chain joins the forms of one value by equals signs, leaving out those that add nothing.
func chain(form, outcome string) string {
	if form == "" || strings.HasPrefix(outcome+" ", form+" ") {
		return outcome
	}
	return strings.TrimSuffix(form+" = "+outcome, " = ")
}

func sinceOf(line engine.Line) string {
	var facts []string
	for _, fact := range line.Because {
		if fact.Numbers == fact.Symbols {
			facts = append(facts, fact.Symbols)
		} else {
			facts = append(facts, fact.Symbols+" ("+fact.Numbers+")")
		}
	}
	if len(facts) == 0 {
		return ""
	}
	return ", since " + strings.Join(facts, " and ")
}

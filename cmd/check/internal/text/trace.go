package text

import (
	"fmt"
	"io"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// Trace writes a step and those beneath it as a tree.
func Trace(w io.Writer, step *engine.Step) error {
	var p page
	p.line("Load case %s. Bare numbers in formulas are in N, mm and MPa.", step.Case)
	p.line("")
	p.step(step, "", "")
	return p.writeTo(w)
}

// step writes its first line after branch, and the rest after indent.
func (p *page) step(s *engine.Step, branch, indent string) {
	if s.Repeated {
		p.line("%s%s  (see #%d)", branch, valueOf(s), s.Number)
		return
	}
	number := ""
	if len(s.Lines) > 0 {
		number = fmt.Sprintf("#%d ", s.Number)
	}
	p.line("%s%s%s  %s  [%s]", branch, number, valueOf(s), s.Title, citationOf(s))
	inner := indent + "   "
	if len(s.Needs) > 0 {
		inner = indent + "│  "
	}
	if s.Reason != "" {
		p.line("%s%s", inner, s.Reason)
	}
	if s.Source != "" {
		p.line("%ssource: %s", inner, s.Source)
	}
	for _, line := range s.Lines {
		p.expression(line, inner, s.Text)
	}
	for i, need := range s.Needs {
		if i < len(s.Needs)-1 {
			p.step(need, indent+"├─ ", indent+"│  ")
		} else {
			p.step(need, indent+"└─ ", indent+"   ")
		}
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
	return text
}

func citationOf(s *engine.Step) string {
	rule := strings.TrimSpace(s.Pack + " " + s.Clause)
	if s.Formula != "" {
		rule += ", formula (" + s.Formula + ")"
	}
	switch s.Kind {
	case "input":
		return "input " + s.Key + ", " + s.Place
	case "product":
		return "product value " + s.Key + ", " + s.Place
	case "default":
		return "default of " + s.Key + ", " + rule
	case "context":
		return "set by " + s.SetBy + ", " + rule
	}
	return rule
}

func (p *page) expression(line engine.Line, indent, value string) {
	label := "="
	if line.Role != "value" {
		label = line.Role + ":"
	}
	if line.At != "" {
		label = line.At + ", " + label
	}
	// A bare name or number says it all in one line.
	if line.Numbers == line.Symbols || len(line.Tree.Args) == 0 {
		if line.Text == "" || line.Role == "value" && line.Text == value {
			p.line("%s%s %s", indent, label, line.Symbols)
		} else {
			p.line("%s%s %s → %s", indent, label, line.Symbols, line.Text)
		}
		return
	}
	outcome := " → " + line.Text
	if line.Text == "" || line.Role == "value" {
		outcome = ""
	}
	p.line("%s%s %s", indent, label, line.Symbols)
	p.line("%s%*s %s%s", indent, len([]rune(label)), "=", line.Numbers, outcome)
}

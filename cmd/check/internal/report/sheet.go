package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// sheet lays the steps of one load case out as rows.
type sheet struct {
	// Prefix starts the id of each row, so that several load cases can share a page.
	Prefix string
	Checks []workedCheck
	// Supporting holds the statics, the geometry, and what chose each branch.
	Supporting []row

	homes map[int]*engine.Step
	// inputTable is the prefix of the page's table of inputs, or empty where inputs need rows here.
	inputTable string
}

type workedCheck struct {
	row
	Rows []row
}

func newSheet(prefix string, checks []*engine.Step, inputTable string) *sheet {
	s := &sheet{Prefix: prefix, homes: map[int]*engine.Step{}, inputTable: inputTable}
	// A check that another one needs gets a section of its own too.
	var sections []*engine.Step
	for _, check := range checks {
		walk(check, func(step *engine.Step) {
			if s.homes[step.Number] = step; step == check || step.Kind == "check" {
				sections = append(sections, step)
			}
		})
	}
	for _, head := range sections {
		// A check that is not required, or only finds the design within scope, is kept brief.
		idle := head.Status == engine.StatusNotRequired || head.Status == engine.StatusPass && !hasFigures(head)
		s.section(head, idle && (s.inputTable != "" || head != checks[0]))
	}
	return s
}

func (s *sheet) section(head *engine.Step, brief bool) {
	check := workedCheck{row: s.row(head)}
	if brief {
		s.Supporting = append(s.Supporting, check.row)
	}
	var place func(above *engine.Step)
	place = func(above *engine.Step) {
		for _, step := range above.Needs {
			switch {
			case step.Repeated || step.Kind == "check", s.inputTable != "" && isStated(step):
				continue
			case !brief && (isFigure(step) || above == head && !step.Aside && step.Kind == "formula"):
				check.Rows = append(check.Rows, s.row(step))
			default:
				s.Supporting = append(s.Supporting, s.row(step))
			}
			place(step)
		}
	}
	if place(head); !brief {
		s.Checks = append(s.Checks, check)
	}
}

// walk visits each step where it is worked out.
func walk(step *engine.Step, visit func(*engine.Step)) {
	if !step.Repeated {
		visit(step)
	}
	for _, need := range step.Needs {
		walk(need, visit)
	}
}

func hasFigures(check *engine.Step) bool {
	return slices.ContainsFunc(check.Lines, func(l engine.Line) bool { return l.Role == "demand" })
}

// isStated holds for an input, unless its value is a formula or only says that a section is there.
func isStated(step *engine.Step) bool {
	isSection := !strings.Contains(step.Key, ".") && (step.Text == "true" || step.Text == "false")
	return step.Key != "" && len(step.Needs) == 0 && !isSection
}

// isFigure holds for the numbers of the code's own formulas, which a reader follows with the code open.
func isFigure(step *engine.Step) bool {
	return !step.Aside && !isStated(step) && step.Pack != "common" && (step.Value != nil || step.Status != "" || step.Text == "∞")
}

func (s *sheet) anchor(step *engine.Step) string {
	switch {
	case s.inputTable == "" || !isStated(step):
		return fmt.Sprintf("%s-%d", s.Prefix, step.Number)
	case isLoad(step):
		return s.Prefix
	}
	return s.inputTable + "-" + step.Key
}

func isLoad(step *engine.Step) bool { return strings.HasPrefix(step.Key, "loads.") }

func (s *sheet) link(number int) (href, title string) {
	step := s.homes[number]
	if step == nil {
		return "", ""
	}
	return "#" + s.anchor(step), strings.TrimSuffix(step.Title+": "+step.Text, ": ")
}

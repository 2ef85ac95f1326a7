package report

import (
	"cmp"
	"fmt"
	"html/template"
	"slices"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/drawing"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/handcalc"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/mathml"
	"github.com/anchorcheck/anchorcheck/engine"
)

// handSection is the hand calculation of one check, typeset.
type handSection struct {
	*engine.Step
	Number         int
	Anchor, Clause string
	Given          []handFigure
	Recalled       []recalled
	Rows           []handRow
	// Demand and Resistance have no outcome for a rule. Holds is the sign between them.
	Demand, Resistance handChain
	Holds              string
	Places             []engine.Place
	MorePlaces         int
}

type handFigure struct {
	Symbol       template.HTML
	Words, Value string
}

// recalled are the figures that one earlier section works out.
type recalled struct {
	From    *handSection
	Figures []handFigure
}

type handRow struct {
	Anchor, Title, Clause string
	Chains                []handChain
	Inline                bool
	Sketch                template.HTML
}

type handChain struct {
	Label   string
	Forms   []template.HTML
	Outcome string
	Because []template.HTML
}

// setter typesets the sections of one load case, and links each symbol to its row.
type setter struct {
	prefix   string
	homes    map[int]*engine.Step
	anchors  map[int]string
	sections map[*handcalc.Section]*handSection
	sketched map[template.HTML]bool
}

func newSetter(prefix string, traces []*engine.Step) *setter {
	return &setter{prefix, handcalc.Homes(traces), map[int]string{}, map[*handcalc.Section]*handSection{}, map[template.HTML]bool{}}
}

// next is the setter of another load case of the same design.
func (s *setter) next(prefix string, traces []*engine.Step) *setter {
	next := newSetter(prefix, traces)
	next.sections, next.sketched = s.sections, s.sketched
	return next
}

func (s *setter) link(number int) (href, title string) {
	if s.anchors[number] == "" {
		return "", ""
	}
	return "#" + s.anchors[number], s.homes[number].Title + ": " + s.homes[number].Text
}

func (s *setter) section(section *handcalc.Section, number int) *handSection {
	set := &handSection{Step: section.Head, Number: number, Anchor: fmt.Sprintf("%s-check%d", s.prefix, number), Clause: section.Clause}
	for _, figure := range section.Given {
		set.Given = append(set.Given, s.figure(figure))
	}
	for _, recall := range section.Recalled {
		from := s.sections[recall.From]
		i := slices.IndexFunc(set.Recalled, func(r recalled) bool { return r.From == from })
		if i < 0 {
			i, set.Recalled = len(set.Recalled), append(set.Recalled, recalled{From: from})
		}
		set.Recalled[i].Figures = append(set.Recalled[i].Figures, s.figure(recall.Figure))
	}
	for i, row := range section.Rows {
		typeset := s.row(row)
		typeset.Anchor = fmt.Sprintf("%s-%d", set.Anchor, i+1)
		for _, step := range row.Steps {
			s.anchors[step.Number] = typeset.Anchor
		}
		set.Rows = append(set.Rows, typeset)
	}
	set.Demand, set.Resistance = s.chain(section.Demand), s.chain(section.Resistance)
	if set.Holds = "≤"; set.Status == engine.StatusFail || set.Value != nil && *set.Value > 1+1e-9 {
		set.Holds = ">"
	} else if set.Status != engine.StatusPass && set.Value == nil {
		set.Holds = "against"
	}
	s.sections[section], s.anchors[section.Head.Number] = set, set.Anchor
	return set
}

func (s *setter) figure(figure handcalc.Figure) handFigure {
	set := handFigure{Words: cmp.Or(figure.Step.Phrase, figure.Step.Title), Value: figure.Step.Text}
	if figure.Symbol != nil {
		set.Symbol = mathml.Formula(figure.Symbol, s.link)
	}
	return set
}

func (s *setter) row(row handcalc.Row) handRow {
	set := handRow{Title: row.Title, Clause: row.Clause, Inline: row.Inline}
	for _, chain := range row.Chains {
		set.Chains = append(set.Chains, s.chain(chain))
	}
	if row.Area != nil {
		if sketch := drawing.Sketch(row.Area, row.Steps[0]); !s.sketched[sketch] {
			set.Sketch, s.sketched[sketch] = sketch, true
		}
	}
	return set
}

func (s *setter) chain(chain handcalc.Chain) handChain {
	set := handChain{Label: chain.Label, Outcome: chain.Outcome}
	for _, form := range chain.Forms {
		set.Forms = append(set.Forms, mathml.Formula(form, s.link))
	}
	for _, sentence := range chain.Because {
		var words template.HTML
		for _, piece := range sentence {
			if words += prose(signed(piece.Words)); piece.Term != nil {
				words += mathml.Formula(piece.Term, s.link)
			}
		}
		set.Because = append(set.Because, words)
	}
	return set
}

// The rules of the statics that let a reader check equilibrium, by what has to be there for them.
var (
	ofTension     = []string{"N_Ed_total", "x_tension", "y_tension"}
	ofCompression = []string{"C_plate", "x_compression", "y_compression"}
	ofNeutralAxis = []string{"neutral_axis_depth", "plate_pressure_peak"}
	ofBalance     = []string{"balance_N", "balance_Mx", "balance_My"}
)

// staticsOf gives the resultants, the neutral axis, the lever arm and the sums of a plate that bears.
func staticsOf(design *engine.Design, c engine.Case) ([]handRow, error) {
	working, err := design.Work(c.Name, slices.Concat(ofTension, ofCompression, ofNeutralAxis, ofBalance, []string{"has_neutral_axis", "z"})...)
	if err != nil {
		return nil, err
	}
	homes, steps := handcalc.Homes(working.Steps), map[string]*engine.Step{}
	for _, step := range working.Steps {
		steps[step.ID] = homes[step.Number]
	}
	acts := func(id string) bool { return steps[id] != nil && steps[id].Value != nil && *steps[id].Value > 0 }
	if !acts("C_plate") {
		return nil, nil
	}
	calculation, setter := handcalc.New(working.Steps), newSetter("", working.Steps)
	var rows []handRow
	add := func(title string, inFull bool, ids ...string) {
		row := handRow{Title: title, Inline: !inFull}
		for _, id := range ids {
			if step := steps[id]; step != nil && step.Value != nil {
				row.Chains = append(row.Chains, setter.chain(calculation.Alone(step, inFull)))
			}
		}
		if len(row.Chains) > 0 {
			rows = append(rows, row)
		}
	}
	if acts("N_Ed_total") {
		add("Tension of the anchors, and where it acts", false, ofTension...)
	}
	add("Compression on the concrete, and where it acts", false, ofCompression...)
	if axis := steps["has_neutral_axis"]; axis != nil && axis.Text == "true" {
		add("Neutral axis, from the most compressed point, and the pressure there", false, ofNeutralAxis...)
	}
	if acts("N_Ed_total") {
		add("Lever arm", false, "z")
	}
	add("Equilibrium with the loads", true, ofBalance...)
	return rows, nil
}

package cli

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/export"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/sweeppage"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

func init() { register(sweepCommand) }

const (
	// maxHeldPoints limits the formats that need all points at once.
	maxHeldPoints = 50_000
	// maxPointProblems limits the invalid points that are listed on stderr.
	maxPointProblems = 100
)

func sweepCommand() *cobra.Command {
	var options engine.Options
	var plan engine.SweepPlan
	cmd := &cobra.Command{
		Use:   "sweep DESIGN",
		Short: "Vary a design over lists, ranges or a table, under one or more stacks",
		Long: "Vary any keys of a design over lists, ranges or the rows of a table, under one or more stacks of packs,\n" +
			"and show any resistance or rule: as a table, as curves, against tests, or as a datasheet.\n\n" +
			"Exit codes: 0 swept, whatever the verdicts, and although some points are invalid; 2 bad input or usage.",
		Example: "  check sweep design.yaml --vary fastener.h_ef=60:200:20 --vary concrete.cracked=true,false --show tension.cone\n" +
			"  check sweep design.yaml --vary concrete.h=150:400:25 --stack en1992-4 --stack en1992-4+./draft -o draft.html\n" +
			"  check sweep design.yaml --points tests.csv --show N_Rk_c --against N_u",
		Args: takes(cobra.ExactArgs(1)),
	}
	designFlags(cmd, &options)
	flags := cmd.Flags()
	flags.StringArrayVar(&plan.Vary, "vary", nil, "vary a key with `KEY=A,B,C` or KEY=FROM:TO:STEP; may be repeated")
	flags.StringVar(&plan.Points, "points", "", "take a point from each row of `TABLE`, whose columns are keys")
	flags.StringArrayVar(&plan.Stacks, "stack", nil, "check under `STACK`, such as en1992-4+./draft; may be repeated")
	flags.StringSliceVar(&plan.Show, "show", nil, "show a check's design resistance, that in tension or shear, or a rule's value by its `ID`; may be repeated")
	flags.StringVar(&plan.Against, "against", "", "compare the tests in `COLUMN` of the table with the first --show")
	flags.Float64Var(&plan.Scatter, "scatter", 0, "with --against, the coefficient of variation `V` that the basic variables give the formula")
	across := flags.StringSlice("datasheet", nil, "lay the figures out as a datasheet, with `KEY` across the top; may be repeated")
	formats := []string{"text", "csv", "json", "html"}
	format := formatFlag(cmd, formats...)
	output := flags.StringP("output", "o", "", "write to `FILE`, whole or not at all; without --format, its extension sets the format")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		chosen, err := outputFormat(cmd, *format, *output, formats)
		if err != nil {
			return err
		}
		if sameFile(args[0], *output) || sameFile(plan.Points, *output) {
			return fmt.Errorf("%s: this is an input of the run, and -o would overwrite it", *output)
		}
		sweep, err := engine.OpenSweep(cmd.Context(), args[0], plan, options)
		if err != nil {
			return err
		}
		defer func() { _ = sweep.Close() }()
		return writeWhole(cmd.OutOrStdout(), *output, func(w io.Writer) error {
			buffered := bufio.NewWriter(w)
			out, err := newSweepWriter(buffered, sweep, chosen, *across)
			if err == nil {
				err = runSweep(cmd, sweep, out)
			}
			if err != nil {
				return err
			}
			return buffered.Flush()
		})
	}
	return cmd
}

type sweepWriter interface {
	Point(*engine.SweepPoint) error
	Finish(*engine.SweepSummary) error
}

func runSweep(cmd *cobra.Command, sweep *engine.Sweep, out sweepWriter) error {
	listed := 0
	summary, err := sweep.Run(cmd.Context(), func(p *engine.SweepPoint) error {
		var said []string
		for _, r := range p.Results {
			for _, problem := range r.Problems {
				if line := problem.Error(); listed < maxPointProblems && !slices.Contains(said, line) {
					said, listed = append(said, line), listed+1
					cmd.PrintErrln(text.SafeLines("at " + text.Settings(sweep.Keys, p.Values) + ": " + line))
				}
			}
		}
		return out.Point(p)
	})
	if err != nil {
		return err
	}
	if summary.Invalid > 0 {
		cmd.PrintErrf("%d of %d results are invalid, and have the verdict %s\n", summary.Invalid, sweep.Count*len(sweep.Stacks), export.BadInput)
	}
	return out.Finish(summary)
}

func newSweepWriter(w io.Writer, sweep *engine.Sweep, format string, across []string) (sweepWriter, error) {
	if (len(across) > 0 || format == "html") && sweep.Count > maxHeldPoints {
		return nil, fmt.Errorf("%d points are more than the limit of %d for a page or a datasheet; write CSV", sweep.Count, maxHeldPoints)
	}
	switch {
	case len(across) > 0:
		return newDatasheetWriter(w, sweep, format, across)
	case format == "csv":
		return &export.SweepCSV{W: w, Sweep: sweep}, nil
	case format == "json":
		return &export.SweepJSON{W: w, Sweep: sweep}, nil
	case format == "html":
		return &heldPoints{write: func(points []*engine.SweepPoint, summary *engine.SweepSummary) error {
			return sweeppage.Write(w, sweep, points, summary)
		}}, nil
	}
	return &text.SweepTable{W: w, Sweep: sweep}, nil
}

func newDatasheetWriter(w io.Writer, sweep *engine.Sweep, format string, names []string) (sweepWriter, error) {
	var across []int
	for _, name := range names {
		key := slices.IndexFunc(sweep.Keys, func(c engine.SweepColumn) bool { return strings.EqualFold(c.Name, name) })
		if key < 0 {
			return nil, fmt.Errorf("--datasheet %s: this key is not varied", name)
		}
		across = append(across, key)
	}
	if len(sweep.Shown) == 0 || format == "json" {
		return nil, errors.New("a datasheet needs its figures with --show, such as --show tension, and is text, CSV or HTML")
	}
	return &heldPoints{write: func(points []*engine.SweepPoint, summary *engine.SweepSummary) error {
		sheet, err := text.NewDatasheet(sweep, across, points, summary)
		switch {
		case err != nil:
			return err
		case format == "csv":
			return export.Datasheet(w, sheet)
		case format == "html":
			return sweeppage.WriteDatasheet(w, sweep, sheet)
		}
		return text.WriteDatasheet(w, sheet)
	}}, nil
}

// heldPoints keeps the points for a format that needs them all.
type heldPoints struct {
	points []*engine.SweepPoint
	write  func([]*engine.SweepPoint, *engine.SweepSummary) error
}

func (h *heldPoints) Point(p *engine.SweepPoint) error {
	h.points = append(h.points, p)
	return nil
}

func (h *heldPoints) Finish(summary *engine.SweepSummary) error { return h.write(h.points, summary) }

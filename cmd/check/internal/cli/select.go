package cli

import (
	"errors"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

func init() { register(selectCommand) }

func selectCommand() *cobra.Command {
	var options engine.Options
	var top int
	cmd := &cobra.Command{
		Use:   "select DESIGN [QUERY]",
		Short: "Try every product, size and embedment, and rank those that pass",
		Long: "Try every product, size and embedment in place of the design's own fastener, and rank those that pass,\n" +
			"smallest first. QUERY narrows the products as in check catalog, and --set holds a key of the fastener.\n\n" +
			"Exit codes: 0 a product passes, 1 none does, 2 bad input or usage.",
		Example: "  check select design.yaml\n  check select design.yaml hilti --set fastener.steel=A4 --top 5\n  check select project.yaml --top 3",
		Args:    takes(cobra.MinimumNArgs(1)),
	}
	designFlags(cmd, &options)
	cmd.Flags().IntVar(&top, "top", 0, "show only the first `N` that pass (default: all)")
	var table string
	loadsFlag(cmd, &table)
	support := supportFlag(cmd, "in a project, select for the support `NODE` alone (default: for each design under all its supports)")
	format := formatFlag(cmd, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if top < 0 {
			return errors.New("--top cannot be negative")
		}
		checker, err := engine.Open(options)
		if err != nil {
			return err
		}
		loads, release, err := openLoads(table)
		if err != nil {
			return err
		}
		defer release()
		project, err := projectAt(checker, args[0], loads, *support)
		if err != nil {
			return err
		}
		query, selections := strings.Join(args[1:], " "), make([]*engine.Selection, 1)
		if project == nil {
			selections[0], err = checker.Select(args[0], query, loads)
		} else {
			defer func() { _ = project.Close() }()
			selections, err = project.Select(cmd.Context(), *support, query)
		}
		if err != nil {
			return err
		}
		return writeSelections(cmd.OutOrStdout(), selections, top, *format, project != nil)
	}
	return cmd
}

// writeSelections writes one for a design, and a list for a project. It fails if nothing passes in one of them.
func writeSelections(w io.Writer, selections []*engine.Selection, top int, format string, ofProject bool) (err error) {
	outcome := exitPass
	for i, selection := range selections {
		passing := len(selection.Passing)
		if passing == 0 {
			outcome = exitFail
		} else if top > 0 {
			selection.Passing = selection.Passing[:min(top, passing)]
		}
		if format == "text" && i > 0 {
			err = errors.Join(err, text.Divider(w))
		}
		if format == "text" {
			err = errors.Join(err, text.Selection(w, selection, passing))
		}
	}
	if format == "json" && ofProject {
		err = writeJSON(w, selections)
	} else if format == "json" {
		err = writeJSON(w, selections[0])
	}
	if err != nil {
		return err
	}
	return outcome
}

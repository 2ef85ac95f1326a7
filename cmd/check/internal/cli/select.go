package cli

import (
	"errors"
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
		Example: "  check select design.yaml\n  check select design.yaml hilti --set fastener.steel=A4 --top 5",
		Args:    takes(cobra.MinimumNArgs(1)),
	}
	designFlags(cmd, &options)
	cmd.Flags().IntVar(&top, "top", 0, "show only the first `N` that pass (default: all)")
	var table string
	loadsFlag(cmd, &table)
	format := formatFlag(cmd, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if top < 0 {
			return errors.New("--top cannot be negative")
		}
		checker, err := engine.Open(options)
		if err != nil {
			return err
		}
		var loads *engine.Table
		if table != "" {
			if loads, err = engine.OpenTable(table); err != nil {
				return err
			}
			defer func() { _ = loads.Close() }()
		}
		selection, err := checker.Select(args[0], strings.Join(args[1:], " "), loads)
		if err != nil {
			return err
		}
		passing := len(selection.Passing)
		if top > 0 {
			selection.Passing = selection.Passing[:min(top, passing)]
		}
		if *format == "json" {
			err = writeJSON(cmd.OutOrStdout(), selection)
		} else {
			err = text.Selection(cmd.OutOrStdout(), selection, passing)
		}
		if err == nil && passing == 0 {
			return exitFail
		}
		return err
	}
	return cmd
}

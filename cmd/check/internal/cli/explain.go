package cli

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

func init() { register(explainCommand) }

func explainCommand() *cobra.Command {
	var options engine.Options
	var query engine.Query
	var loads string
	cmd := &cobra.Command{
		Use:   "explain DESIGN RULE",
		Short: "Trace a check or a rule down to its clauses and inputs",
		Example: "  check explain design.yaml tension.cone\n" +
			"  check explain design.yaml tension.splitting/psi_s_N --depth 2",
		Args: cobra.ExactArgs(2),
	}
	designFlags(cmd, &options)
	loadsFlag(cmd, &loads)
	cmd.Flags().StringVar(&query.Case, "case", "", "load case `NAME` (default: the worst)")
	cmd.Flags().IntVar(&query.Depth, "depth", 0, "show only `N` levels beneath the first step (default: all)")
	format := formatFlag(cmd, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if query.Depth < 0 {
			return errors.New("--depth cannot be negative")
		}
		checker, err := engine.Open(options)
		if err != nil {
			return err
		}
		var table *engine.Table
		if loads != "" {
			if table, err = engine.OpenTable(loads); err != nil {
				return err
			}
			defer func() { _ = table.Close() }()
		}
		design, err := checker.LoadWithTable(args[0], table)
		if err != nil {
			return err
		}
		query.Rule = args[1]
		step, err := design.Explain(query)
		if err != nil {
			return err
		}
		if *format == "json" {
			return writeJSON(cmd.OutOrStdout(), step)
		}
		return text.Trace(cmd.OutOrStdout(), step)
	}
	return cmd
}

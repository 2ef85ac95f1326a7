package cli

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/mathml"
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
			"  check explain design.yaml tension.splitting/psi_s_N --depth 2\n" +
			"  check explain project.yaml tension.cone --support 12\n" +
			"  check explain result.json tension.cone",
		Args: takes(cobra.ExactArgs(2)),
	}
	designFlags(cmd, &options)
	loadsFlag(cmd, &loads)
	cmd.Flags().StringVar(&query.Case, "case", "", "load case `NAME` (default: the worst)")
	cmd.Flags().IntVar(&query.Depth, "depth", 0, "show only `N` levels beneath the first step (default: all)")
	support := supportFlag(cmd, "in a project, the support `NODE` (default: the worst)")
	recorded := cmd.Flags().String("design", "", "in a file of several results, the design `NAME`")
	format := formatFlag(cmd, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if query.Depth < 0 {
			return errors.New("--depth cannot be negative")
		}
		query.Rule = mathml.ID(args[1])
		write := func(step *engine.Step) error {
			if *format == "json" {
				return writeJSON(cmd.OutOrStdout(), step)
			}
			return text.Trace(cmd.OutOrStdout(), step, query.Depth == 0)
		}
		if engine.IsResult(args[0]) {
			return explainRecorded(cmd, args[0], cmp.Or(*support, *recorded), options, query, write)
		} else if *recorded != "" {
			return errors.New("--design is for a file of several results")
		}
		checker, err := engine.Open(options)
		if err != nil {
			return err
		}
		table, release, err := openLoads(loads)
		if err != nil {
			return err
		}
		defer release()
		var step *engine.Step
		switch project, problems := projectAt(checker, args[0], table, *support); {
		case problems != nil:
			return problems
		case project != nil:
			defer func() { _ = project.Close() }()
			step, err = project.Explain(cmd.Context(), *support, query)
		default:
			design, problems := checker.LoadWithTable(args[0], table)
			if problems != nil {
				return problems
			}
			step, err = design.Explain(query)
		}
		if err != nil {
			return pointToRules(checker, query.Rule, err)
		}
		return write(step)
	}
	return cmd
}

// pointToRules replaces the error for a formula number, a clause or a key, to which the nearest
// id is no help.
func pointToRules(checker *engine.Checker, name string, err error) error {
	rules, _ := checker.Rules(name)
	isKey := slices.ContainsFunc(rules, func(r engine.Rule) bool { return r.ID != name && slices.Contains(r.Keys, name) })
	if len(rules) > 0 && (isKey || strings.IndexAny(name, "(0123456789") == 0) {
		return fmt.Errorf("%q is not the id of a check or a rule; `check rules %s` finds its id", name, strings.Trim(name, "()"))
	}
	return err
}

package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/mathml"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

func init() { register(rulesCommand) }

func rulesCommand() *cobra.Command {
	var options engine.Options
	cmd := &cobra.Command{
		Use:     "rules [QUERY]",
		Short:   "Look rules up by id, clause, formula number or word",
		Example: "  check rules psi_s_N\n  check rules 7.48\n  check rules \"handbook 3.5f\"\n  check rules splitting",
	}
	packFlags(cmd, &options)
	format := formatFlag(cmd, "text", "json", "markdown")
	cmd.RunE = func(cmd *cobra.Command, words []string) error {
		query := strings.Join(words, " ")
		if *format == "markdown" && query == "" && options.Code+options.Annex == "" && len(options.Rules) == 0 {
			return writeAllPacks(cmd)
		}
		rules, err := findRules(options, mathml.ID(query))
		switch {
		case err != nil:
			return err
		case len(rules) == 0:
			return fmt.Errorf("no rule matches %q", query)
		case *format == "json":
			return writeJSON(cmd.OutOrStdout(), rules)
		case *format == "markdown":
			return text.RulesMarkdown(cmd.OutOrStdout(), rules)
		}
		return text.Rules(cmd.OutOrStdout(), rules, query != "")
	}
	return cmd
}

func findRules(options engine.Options, query string) ([]engine.Rule, error) {
	checker, err := engine.Open(options)
	if err != nil {
		return nil, err
	}
	return checker.Rules(query)
}

// writeAllPacks writes RULES.md.
func writeAllPacks(cmd *cobra.Command) error {
	packs, err := engine.BuiltInPacks()
	if err != nil {
		return err
	}
	own := map[string][]engine.Rule{}
	for _, pack := range packs {
		rules, err := findRules(engine.Options{Rules: []string{pack.ID}}, "")
		if err != nil {
			return err
		}
		for _, rule := range rules {
			if rule.Pack == pack.ID {
				own[pack.ID] = append(own[pack.ID], rule)
			}
		}
	}
	return text.RuleBook(cmd.OutOrStdout(), packs, own)
}

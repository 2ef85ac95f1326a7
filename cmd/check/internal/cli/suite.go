package cli

import (
	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

func init() { register(testCommand) }

func testCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "test DIR…",
		Short: "Run the rules' examples and the fixtures",
		Long: "Run the rules' examples and the fixtures under the folders, and list the rules that nothing reached.\n\n" +
			"Exit codes: 0 all hold, 1 an example or a fixture fails, 2 bad input or usage, 3 nothing was tested.",
		Example: "  check test my-pack\n  check test my-pack --mutants\n  check test rules fixtures catalogs",
		Args:    needsFolders,
	}
	format := formatFlag(cmd, "text", "json")
	strict := cmd.Flags().Bool("strict", false, "exit 3 if there is a rule that nothing reached, or a mutant that survives")
	mutants := cmd.Flags().Bool("mutants", false, "also change each constant in turn, and list those that no test catches")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		test := engine.TestContext
		if *mutants {
			test = engine.TestMutants
		}
		report, problems := test(cmd.Context(), paths...)
		if report == nil {
			return problems
		}
		survived := report.Mutants != nil && len(report.Mutants.Survivors) > 0
		if *strict && report.Verdict == engine.Pass && (len(report.Unreached) > 0 || survived) {
			report.Verdict = engine.Incomplete
		}
		var err error
		if *format == "json" {
			err = writeJSON(cmd.OutOrStdout(), report)
		} else {
			err = text.Test(cmd.OutOrStdout(), report)
		}
		switch {
		case problems != nil:
			return problems
		case err != nil:
			return err
		}
		return exitCodes[report.Verdict]
	}
	return cmd
}

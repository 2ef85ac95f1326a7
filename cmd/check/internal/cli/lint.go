package cli

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

func init() { register(lintCommand) }

func lintCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "lint DIR…",
		Short: "Find every mistake in packs and catalogues",
		Long: "Find every mistake in the packs, catalogues and designs under the folders.\n\n" +
			"Exit codes: 0 no problems, 2 problems, each on standard error as file:line:column: message.\n" +
			"Units that do not agree, and impossible or unlikely values, are warnings. They exit 2 only with --strict.",
		Example: "  check lint my-pack\n  check lint --strict rules catalogs",
		Args:    needsFolders,
	}
	format := formatFlag(cmd, "text", "json")
	strict := cmd.Flags().Bool("strict", false, "count warnings as problems")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		report := engine.Lint(paths...)
		for _, problem := range report.Problems {
			cmd.PrintErrln(text.SafeLines(problem.Error()))
		}
		for _, warning := range report.Warnings {
			warning.Message = "warning: " + warning.Message
			cmd.PrintErrln(text.SafeLines(warning.Error()))
		}
		var err error
		if *format == "json" {
			err = writeJSON(cmd.OutOrStdout(), report)
		} else {
			err = text.Lint(cmd.OutOrStdout(), report)
		}
		if err == nil && (len(report.Problems) > 0 || *strict && len(report.Warnings) > 0) {
			return exitBadInput
		}
		return err
	}
	return cmd
}

func needsFolders(cmd *cobra.Command, paths []string) error {
	if len(paths) == 0 {
		return errors.New("name a folder, as in: check " + cmd.Name() + " my-pack")
	}
	return nil
}

package cli

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

func checkCommand() *cobra.Command {
	var options engine.Options
	cmd := &cobra.Command{
		Use:   "check DESIGN…",
		Short: "Verify fastenings in concrete against a design code",
		Long: "Verify fastenings in concrete against a design code.\n\n" +
			"Exit codes: 0 pass, 1 fail, 2 bad input or usage, 3 incomplete (missing data, or outside the code's scope).",
		Example: "  check fixtures/bonded-moment.yaml\n  check design.yaml --set concrete.h=300 --format json",
		Args:    cobra.ArbitraryArgs,
	}
	designFlags(cmd, &options)
	format := formatFlag(cmd, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		if len(paths) == 0 {
			return errors.New("name a design file; check --help lists the commands")
		}
		checker, err := engine.Open(options)
		if err != nil {
			return err
		}
		worst := exitPass
		for _, path := range paths {
			result, err := checkFile(checker, path)
			if err != nil {
				printProblems(cmd.ErrOrStderr(), err)
				worst = worse(worst, exitBadInput)
				continue
			}
			if *format == "json" {
				err = writeJSON(cmd.OutOrStdout(), result)
			} else {
				err = text.Result(cmd.OutOrStdout(), result)
			}
			if err != nil {
				return err
			}
			worst = worse(worst, exitCodes[result.Verdict])
		}
		return worst
	}
	return cmd
}

func checkFile(checker *engine.Checker, path string) (*engine.Result, error) {
	design, err := checker.Load(path)
	if err != nil {
		return nil, err
	}
	return design.Check()
}

var exitCodes = map[engine.Verdict]exitCode{engine.Pass: exitPass, engine.Fail: exitFail, engine.Incomplete: exitIncomplete}

// worse ranks bad input over a failure, and that over an incomplete check.
func worse(a, b exitCode) exitCode {
	rank := map[exitCode]int{exitIncomplete: 1, exitFail: 2, exitBadInput: 3}
	if rank[b] > rank[a] {
		return b
	}
	return a
}

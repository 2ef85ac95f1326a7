package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

func init() { register(reserveCommand) }

func reserveCommand() *cobra.Command {
	var options engine.Options
	var table string
	cmd := &cobra.Command{
		Use:   "reserve DESIGN",
		Short: "Find by how much the loads can grow, and which assumptions could change the verdict",
		Long: "Find the factor by which all loads can grow until the first check fails, and rank the defaults and readings\n" +
			"by what their other plausible values do to the design.\n\n" +
			"Exit codes are those of the design as it stands: 0 pass, 1 fail, 2 bad input or usage, 3 incomplete.",
		Example: "  check reserve design.yaml\n  check reserve design.yaml --loads reactions.xlsx --format json",
		Args:    takes(cobra.ExactArgs(1)),
	}
	designFlags(cmd, &options)
	loadsFlag(cmd, &table)
	format := formatFlag(cmd, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if _, isProject := engine.ProjectFiles(args[0]); isProject {
			return fmt.Errorf("%s: this is a project; name one of its designs, with the loads as --loads", args[0])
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
		design, err := checker.LoadWithTable(args[0], loads)
		if err != nil {
			return err
		}
		// A plain run names all that is wrong with a table at once.
		if _, err := design.StreamContext(cmd.Context(), engine.StreamOptions{}); err != nil {
			return err
		}
		reserve, err := design.Reserve(cmd.Context())
		if err != nil {
			return err
		}
		if *format == "json" {
			err = writeJSON(cmd.OutOrStdout(), reserve)
		} else {
			err = text.Reserve(cmd.OutOrStdout(), reserve)
		}
		if err != nil {
			return err
		}
		return exitCodes[reserve.Verdict]
	}
	return cmd
}

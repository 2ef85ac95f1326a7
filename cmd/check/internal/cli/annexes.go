package cli

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/diffpage"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/export"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

func init() { register(annexesCommand) }

var annexesWriters = map[string]func(io.Writer, *engine.Annexes) error{
	"text": text.Annexes, "csv": export.Annexes, "json": writeJSON[*engine.Annexes], "html": diffpage.WriteAnnexes,
}

func annexesCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "annexes [STACK…]",
		Short: "Set every national parameter side by side, for all annexes and any drafts",
		Long: "Set every national parameter side by side: the recommended values, each built-in annex, and the stacks named.\n\n" +
			"A stack is ids of packs, or their folders, joined by +.",
		Example: "  check annexes\n  check annexes ./draft -o annexes.html\n  check annexes --set fastener.f_uk=500 --set fastener.f_yk=400",
	}
	settings := cmd.Flags().StringArray("set", nil, "change the fastening that the values are for with `KEY=VALUE`; may be repeated")
	formats := []string{"text", "csv", "json", "html"}
	format := formatFlag(cmd, formats...)
	output := cmd.Flags().StringP("output", "o", "", "write to `FILE`, whole or not at all; without --format, its extension sets the format")
	cmd.RunE = func(cmd *cobra.Command, stacks []string) error {
		chosen, err := outputFormat(cmd, *format, *output, formats)
		if err != nil {
			return err
		}
		annexes, err := engine.CompareAnnexes(cmd.Context(), stacks, *settings)
		if err != nil {
			return err
		}
		return writeWhole(cmd.OutOrStdout(), *output, func(w io.Writer) error { return annexesWriters[chosen](w, annexes) })
	}
	return cmd
}

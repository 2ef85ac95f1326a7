package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/engine"
)

func init() { register(schemaCommand) }

func schemaCommand() *cobra.Command {
	var options engine.Options
	cmd := &cobra.Command{
		Use:       "schema [design|pack|catalog]",
		Short:     "Print a JSON Schema, with which an editor completes and validates files",
		Long:      "Print the JSON Schema of one kind of file, or with no kind one schema that takes all three.",
		Example:   "  check schema > anchorcheck.schema.json\n  check schema design --rules my-pack",
		Args:      takes(cobra.MaximumNArgs(1)),
		ValidArgs: []string{"design", "pack", "catalog"},
	}
	cmd.Flags().StringArrayVar(&options.Rules, "rules", nil, "add the inputs and products of the pack in `DIR`; may be repeated")
	cmd.Flags().StringArrayVar(&options.Catalogs, "catalog", nil, "add the products in `DIR`; may be repeated")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		checker, err := engine.Open(options)
		if err != nil {
			return err
		}
		kind := strings.Replace(strings.TrimSuffix(strings.ToLower(strings.Join(args, "")), "s"), "catalogue", "catalog", 1)
		schema, err := checker.Schema(kind)
		if err != nil {
			return err
		}
		return writeJSON(cmd.OutOrStdout(), schema)
	}
	return cmd
}

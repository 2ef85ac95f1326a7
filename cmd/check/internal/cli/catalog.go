package cli

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

func init() { register(catalogCommand) }

func catalogCommand() *cobra.Command {
	var options engine.Options
	cmd := &cobra.Command{
		Use:     "catalog [QUERY]",
		Aliases: []string{"catalogue"},
		Short:   "List the products, or show the tables of one",
		Example: "  check catalog\n  check catalog hilti\n  check catalog hilti-hit-hy-200-r\n  check catalog --catalog my-products",
	}
	catalogFlag(cmd, &options)
	cmd.Flags().StringArrayVar(&options.Rules, "rules", nil, "add the products of the pack in `DIR`; may be repeated")
	format := formatFlag(cmd, "text", "json")
	cmd.RunE = func(cmd *cobra.Command, words []string) error {
		checker, err := engine.Open(options)
		if err != nil {
			return err
		}
		query := strings.Join(words, " ")
		products, err := checker.Products(query)
		switch {
		case err != nil:
			return err
		case len(products) == 0:
			return fmt.Errorf("no product matches %q; `check catalog` lists them all", query)
		case *format == "json":
			return writeJSON(cmd.OutOrStdout(), products)
		case len(products) == 1:
			return text.Product(cmd.OutOrStdout(), products[0])
		}
		return text.Products(cmd.OutOrStdout(), products)
	}
	return cmd
}

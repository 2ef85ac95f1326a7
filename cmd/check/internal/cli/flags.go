package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/engine"
)

// packFlags adds the flags that choose the rules.
func packFlags(cmd *cobra.Command, options *engine.Options) {
	flags := cmd.Flags()
	flags.StringVar(&options.Code, "code", "", "design code `ID` (default: the design's, else en1992-4)")
	flags.StringVar(&options.Annex, "annex", "", "national annex `ID`, or none for the recommended values")
	flags.StringArrayVar(&options.Rules, "rules", nil, "lay the pack in `DIR` over the code; may be repeated")
	catalogFlag(cmd, options)
	cmd.PreRunE = func(*cobra.Command, []string) error {
		for _, id := range []string{options.Code, options.Annex} {
			if strings.ContainsAny(id, "/"+string(os.PathSeparator)) && isFile(filepath.Join(id, "pack.yaml")) {
				return fmt.Errorf("%s: --code and --annex take an id; this is a folder, so give it as --rules %[1]s", id)
			}
		}
		return nil
	}
}

func catalogFlag(cmd *cobra.Command, options *engine.Options) {
	cmd.Flags().StringArrayVar(&options.Catalogs, "catalog", nil, "add the products in `DIR`; may be repeated")
}

// designFlags adds the flags of every command that reads designs.
func designFlags(cmd *cobra.Command, options *engine.Options) {
	packFlags(cmd, options)
	cmd.Flags().StringArrayVar(&options.Set, "set", nil, "change the design with `KEY=VALUE`, such as concrete.h=300; may be repeated")
}

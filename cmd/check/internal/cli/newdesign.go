package cli

import (
	_ "embed"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
)

//go:embed newdesign.yaml
var designTemplate string

func init() { scaffolds = append(scaffolds, newDesignCommand) }

func newDesignCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "design PATH",
		Short:   "Write a design file that passes, with its keys explained",
		Example: "  check new design bracket.yaml\n  check bracket.yaml",
		Args:    takes(cobra.ExactArgs(1)),
		RunE: func(cmd *cobra.Command, args []string) error {
			path := args[0]
			if info, err := os.Stat(path); err == nil && info.IsDir() || path == "" || os.IsPathSeparator(path[len(path)-1]) {
				path = filepath.Join(path, "design.yaml")
			}
			if strings.EqualFold(filepath.Ext(path), ".json") {
				return fmt.Errorf("%s: JSON has no comments; name a .yaml file", path)
			}
			if err := (newFile{path, designTemplate}).create(); err != nil {
				return err
			}
			_, err := fmt.Fprintf(cmd.OutOrStdout(), "wrote %s; run it with: check %[1]s\n", text.Safe(path))
			return err
		},
	}
}

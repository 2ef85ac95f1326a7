package cli

import (
	_ "embed"
	"errors"
	"fmt"
	"io/fs"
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
			if err := writeDesign(path); err != nil {
				return err
			}
			_, err := fmt.Fprintf(cmd.OutOrStdout(), "wrote %s; run it with: check %[1]s\n", text.Safe(path))
			return err
		},
	}
}

func writeDesign(path string) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s: already exists; name a new file", path)
	} else if err != nil {
		return err
	}
	_, err = file.WriteString(designTemplate)
	if err = errors.Join(err, file.Close()); err != nil {
		return errors.Join(err, os.Remove(path))
	}
	return nil
}

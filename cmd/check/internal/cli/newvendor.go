package cli

import (
	"embed"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
)

//go:embed newvendor
var vendorTemplate embed.FS

// vendorMark stands for the vendor's id in the template's names and texts.
const vendorMark = "VENDOR"

func init() { scaffolds = append(scaffolds, newVendorCommand) }

func newVendorCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "vendor PATH",
		Short:   "Write a folder with a product's catalogue, a rule of its own and a fixture",
		Example: "  check new vendor acme\n  check lint acme\n  check test acme",
		Args:    takes(cobra.ExactArgs(1)),
		RunE: func(cmd *cobra.Command, args []string) error {
			dir := filepath.Clean(args[0])
			id, err := packID(dir, "vendor")
			if err != nil {
				return err
			}
			files, err := vendorFiles(dir, id)
			if err == nil {
				err = writePack(dir, files...)
			}
			if err != nil {
				return err
			}
			for _, file := range files {
				_, _ = fmt.Fprintln(cmd.OutOrStdout(), "wrote", text.Safe(file.path))
			}
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "put your assessment's figures in, then run: check lint %s && check test %[1]s\n", text.Safe(dir))
			return err
		},
	}
}

func vendorFiles(dir, id string) ([]newFile, error) {
	var files []newFile
	err := fs.WalkDir(vendorTemplate, "newvendor", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		template, err := vendorTemplate.ReadFile(name)
		path := filepath.Join(dir, strings.ReplaceAll(strings.TrimPrefix(name, "newvendor"), vendorMark, id))
		files = append(files, newFile{path, strings.ReplaceAll(string(template), vendorMark, id)})
		return err
	})
	return files, err
}

package cli

import (
	"cmp"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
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
			id, err := vendorID(dir)
			if err != nil {
				return err
			}
			written, err := writeVendor(dir, id)
			if err != nil {
				return err
			}
			for _, path := range written {
				_, _ = fmt.Fprintln(cmd.OutOrStdout(), "wrote", text.Safe(path))
			}
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "put your assessment's figures in, then run: check lint %s && check test %[1]s\n", text.Safe(dir))
			return err
		},
	}
}

var notInVendorID = regexp.MustCompile(`[^a-z0-9]+`)

// vendorID names a pack after its folder, but never as a built-in pack, which it would hide.
func vendorID(dir string) (string, error) {
	absolute, err := filepath.Abs(dir)
	if err != nil {
		return "", err
	}
	id := cmp.Or(strings.Trim(notInVendorID.ReplaceAllString(strings.ToLower(filepath.Base(absolute)), "-"), "-"), "vendor")
	packs, err := engine.BuiltInPacks()
	// YAML would read an id of null as no value.
	if id == "null" || slices.ContainsFunc(packs, func(p engine.Pack) bool { return p.ID == id }) {
		id += "-vendor"
	}
	return id, err
}

// writeVendor fills a new or empty folder, and takes back what it wrote if it cannot finish.
func writeVendor(dir, id string) ([]string, error) {
	if extension := strings.ToLower(filepath.Ext(dir)); extension == ".yaml" || extension == ".yml" {
		return nil, fmt.Errorf("%s: a vendor's pack is a folder; name one such as %s", dir, strings.TrimSuffix(dir, filepath.Ext(dir)))
	}
	entries, err := os.ReadDir(dir)
	visible := slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return !strings.HasPrefix(e.Name(), ".") })
	if _, absent := os.Lstat(dir); visible || err != nil && absent == nil {
		return nil, fmt.Errorf("%s: already exists; name a new or empty folder", dir)
	}
	var written []string
	err = fs.WalkDir(vendorTemplate, "newvendor", func(name string, entry fs.DirEntry, err error) error {
		path := filepath.Join(dir, strings.ReplaceAll(strings.TrimPrefix(name, "newvendor"), vendorMark, id))
		if err != nil || entry.IsDir() {
			return errors.Join(err, os.MkdirAll(path, 0o755))
		}
		template, err := vendorTemplate.ReadFile(name)
		if err != nil {
			return err
		}
		written = append(written, path)
		return os.WriteFile(path, []byte(strings.ReplaceAll(string(template), vendorMark, id)), 0o644)
	})
	if err != nil {
		for _, path := range written {
			_ = os.Remove(path)
			_ = os.Remove(filepath.Dir(path))
		}
		return nil, err
	}
	return written, nil
}

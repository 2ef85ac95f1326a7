package cli

import (
	"bytes"
	"cmp"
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

func init() { scaffolds = append(scaffolds, newAnnexCommand) }

func newAnnexCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "annex PATH",
		Short:   "Write a folder with every national parameter, its clause and its recommended value",
		Example: "  check new annex draft\n  check diff en1992-4 en1992-4+./draft designs/",
		Args:    takes(cobra.ExactArgs(1)),
	}
	code := cmd.Flags().String("code", "en1992-4", "the design code `ID` that the annex is for")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		dir := filepath.Clean(args[0])
		rules, err := findRules(engine.Options{Code: *code}, "")
		if err != nil {
			return err
		}
		if rules = slices.DeleteFunc(rules, func(r engine.Rule) bool { return r.National == "" }); len(rules) == 0 {
			return fmt.Errorf("%s leaves no parameter to national choice", *code)
		}
		id, err := annexID(dir)
		if err != nil {
			return err
		}
		var template bytes.Buffer
		if err := text.AnnexTemplate(&template, id, strings.ToLower(*code), rules); err != nil {
			return err
		}
		manifest, err := writeManifest(dir, template.Bytes())
		if err == nil {
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "wrote %s, with %d national parameters to fill in\n", text.Safe(manifest), len(rules))
		}
		return err
	}
	return cmd
}

var notInAnnexID = regexp.MustCompile(`[^a-z0-9]+`)

// annexID names an annex after its folder, but never as a built-in pack, which it would hide.
func annexID(dir string) (string, error) {
	absolute, err := filepath.Abs(dir)
	if err != nil {
		return "", err
	}
	id := cmp.Or(strings.Trim(notInAnnexID.ReplaceAllString(strings.ToLower(filepath.Base(absolute)), "-"), "-"), "draft")
	packs, err := engine.BuiltInPacks()
	if id == "none" || slices.ContainsFunc(packs, func(p engine.Pack) bool { return p.ID == id }) {
		id += "-draft"
	}
	return id, err
}

// writeManifest makes a pack of a new or empty folder.
func writeManifest(dir string, data []byte) (string, error) {
	if extension := strings.ToLower(filepath.Ext(dir)); extension == ".yaml" || extension == ".yml" {
		return "", fmt.Errorf("%s: an annex is a folder; name one such as %s", dir, strings.TrimSuffix(dir, filepath.Ext(dir)))
	}
	entries, err := os.ReadDir(dir)
	visible := slices.ContainsFunc(entries, func(e fs.DirEntry) bool { return !strings.HasPrefix(e.Name(), ".") })
	if _, absent := os.Lstat(dir); visible || err != nil && absent == nil {
		return "", fmt.Errorf("%s: already exists; name a new or empty folder", dir)
	}
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return "", err
	}
	path := filepath.Join(dir, "pack.yaml")
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o644)
	if err != nil {
		return "", err
	}
	_, err = file.Write(data)
	if err = errors.Join(err, file.Close()); err != nil {
		return "", errors.Join(err, os.Remove(path))
	}
	return path, nil
}

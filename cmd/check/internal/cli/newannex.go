package cli

import (
	"bytes"
	"fmt"
	"path/filepath"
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
		id, err := packID(dir, "draft")
		if err != nil {
			return err
		}
		var template bytes.Buffer
		if err := text.AnnexTemplate(&template, id, strings.ToLower(*code), rules); err != nil {
			return err
		}
		manifest := filepath.Join(dir, "pack.yaml")
		if err = writePack(dir, newFile{manifest, template.String()}); err == nil {
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "wrote %s, with %d national parameters to fill in\n", text.Safe(manifest), len(rules))
		}
		return err
	}
	return cmd
}

package cli

import (
	_ "embed"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
)

//go:embed newdesign.yaml
var designTemplate string

//go:embed newdesign-us.yaml
var usDesignTemplate string

var codeLine = regexp.MustCompile(`(?m)^code: \S+`)

// templateFor picks the template by its units, or by a code that its `code` line names.
func templateFor(system, code string) (string, error) {
	system, code = strings.ToLower(system), strings.ToLower(code)
	template, known := map[string]string{"": designTemplate, "si": designTemplate, "us": usDesignTemplate}[system]
	if !known {
		return "", fmt.Errorf("--units is si or us, not %q", system)
	}
	if code == "" {
		return template, nil
	}
	if system == "" && slices.Contains(codesOf(usDesignTemplate), code) {
		template = usDesignTemplate
	}
	if !slices.Contains(codesOf(template), code) {
		return "", fmt.Errorf("there is no such template for %q: the SI one is for %s, and the US one for %s", code,
			strings.Join(codesOf(designTemplate), ", "), strings.Join(codesOf(usDesignTemplate), ", "))
	}
	return codeLine.ReplaceAllLiteralString(template, "code: "+code), nil
}

// codesOf lists the codes on a template's `code` line and in its comment.
func codesOf(template string) []string {
	line := regexp.MustCompile(`(?m)^code: .*`).FindString(template)
	return regexp.MustCompile(`[a-z]+\d[\d-]*`).FindAllString(line, -1)
}

func init() { scaffolds = append(scaffolds, newDesignCommand) }

func newDesignCommand() *cobra.Command {
	var system, code string
	cmd := &cobra.Command{
		Use:     "design PATH",
		Short:   "Write a design file that passes, with its keys explained",
		Example: "  check new design bracket.yaml\n  check bracket.yaml\n  check new design base.yaml --units us",
		Args:    takes(cobra.ExactArgs(1)),
		RunE: func(cmd *cobra.Command, args []string) error {
			path := args[0]
			if info, err := os.Stat(path); err == nil && info.IsDir() || path == "" || os.IsPathSeparator(path[len(path)-1]) {
				path = filepath.Join(path, "design.yaml")
			}
			if strings.EqualFold(filepath.Ext(path), ".json") {
				return fmt.Errorf("%s: JSON has no comments; name a .yaml file", path)
			}
			template, err := templateFor(system, code)
			if err != nil {
				return err
			}
			if err := (newFile{path, template}).create(); err != nil {
				return err
			}
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "wrote %s; run it with: check %[1]s\n", text.Safe(path))
			return err
		},
	}
	cmd.Flags().StringVar(&system, "units", "", "`si` for a bracket to EN 1992-4 (the default), or us for a column base to ACI 318")
	cmd.Flags().StringVar(&code, "code", "", "design code `ID`; an ACI edition takes the US template")
	return cmd
}

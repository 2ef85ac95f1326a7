package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
)

// takes wraps a rule on the number of arguments, so that a refusal shows how the command is used.
func takes(rule cobra.PositionalArgs) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if rule(cmd, args) == nil {
			return nil
		}
		return fmt.Errorf("usage: %s; %s --help has examples", strings.TrimSuffix(cmd.UseLine(), " [flags]"), cmd.CommandPath())
	}
}

func pointToHelp(cmd *cobra.Command, err error) error {
	return fmt.Errorf("%w; %s --help lists the flags", err, cmd.CommandPath())
}

// designArguments refuses the slips after which a design would be checked, and might pass, in a
// way that the user did not mean.
func designArguments(cmd *cobra.Command, paths []string) error {
	for i, path := range paths {
		info, err := os.Stat(path)
		if i == 0 && errors.Is(err, fs.ErrNotExist) {
			if near := cmd.SuggestionsFor(path); len(near) > 0 {
				return fmt.Errorf("%s: no such file, folder or command; did you mean `check %s`?", path, near[0])
			}
		}
		if err == nil && !info.IsDir() && slices.Contains([]string{"csv", "tsv", "xlsx"}, extensionOf(path)) {
			return fmt.Errorf("%s: a table is no design; give it as --loads %[1]s", path)
		}
	}
	return nil
}

// foreignFormats are those that a user may hope for, and whose programs could not open our text.
var foreignFormats = []string{"pdf", "doc", "docx", "odt", "xls", "xlsx", "ods", "csv", "tsv"}

// outputFormat is that of --format, or else the one that the extension of the output file names.
func outputFormat(cmd *cobra.Command, flag, path string, formats []string) (string, error) {
	extension := extensionOf(path)
	switch {
	case cmd.Flags().Changed("format"):
		return flag, nil
	case extension == "htm":
		return "html", nil
	case extension == "jsonl":
		return "json", nil
	case slices.Contains(formats, extension):
		return extension, nil
	case slices.Contains(foreignFormats, extension):
		return "", fmt.Errorf("%s: there is no %s output; the formats are %s", path, extension, strings.Join(formats, ", "))
	}
	return flag, nil
}

func extensionOf(path string) string {
	return strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
}

package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/diffpage"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/export"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

func init() { register(diffCommand) }

func writeDiff(w io.Writer, diff *engine.Diff, format string, all bool) error {
	switch format {
	case "json":
		return writeJSON(w, diff)
	case "csv":
		return export.Diff(w, diff)
	case "html":
		return diffpage.Write(w, diff, all)
	}
	return text.Diff(w, diff, all)
}

func diffCommand() *cobra.Command {
	var options engine.Options
	cmd := &cobra.Command{
		Use:   "diff A B [DESIGN…]",
		Short: "Compare two stacks of packs, and their effect on designs",
		Long: "Compare two stacks of packs, and their effect on designs, projects or folders of them.\n\n" +
			"A stack is ids of packs, or their folders, or catalogue files, joined by +. It stands in for each design's code and annex.\n\n" +
			"Exit codes: 0 compared, whatever differs; 2 bad input or usage. A bad design does not stop the others.",
		Example: "  check diff en1992-4 en1992-4+dk\n  check diff etag001 en1992-4 design.yaml\n" +
			"  check diff en1992-4 en1992-4+./draft designs/ -o impact.html",
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) < 2 {
				return errors.New("name two stacks, as in: check diff en1992-4 en1992-4+dk")
			}
			return nil
		},
	}
	cmd.Flags().StringArrayVar(&options.Set, "set", nil, "change every design with `KEY=VALUE`; may be repeated")
	catalogFlag(cmd, &options)
	var loads string
	loadsFlag(cmd, &loads)
	only := cmd.Flags().StringArray("only", nil, "keep the changes with `WORD`: a check or its family, an id, a clause, a product, changed, added or removed; may be repeated")
	all := cmd.Flags().Bool("all", false, "show every rule in full, however many differ")
	formats := []string{"text", "csv", "json", "html"}
	format := formatFlag(cmd, formats...)
	output := cmd.Flags().StringP("output", "o", "", "write to `FILE`, whole or not at all; without --format, its extension sets the format")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		chosen, err := outputFormat(cmd, *format, *output, formats)
		if err != nil {
			return err
		}
		diff, err := compareStacks(cmd.Context(), args, options, loads, *output, cmd.ErrOrStderr())
		if err != nil {
			return err
		}
		differences := len(diff.Rules) + len(diff.Values)
		if text.Narrow(diff, *only); differences > 0 && len(diff.Rules)+len(diff.Values) == 0 {
			return fmt.Errorf("--only %s: none of the %d differences matches", strings.Join(*only, " --only "), differences)
		}
		err = writeWhole(cmd.OutOrStdout(), *output, func(w io.Writer) error { return writeDiff(w, diff, chosen, *all) })
		for _, problem := range diff.Problems {
			printProblems(cmd.ErrOrStderr(), problem)
		}
		if err == nil && len(diff.Problems) > 0 {
			return exitBadInput
		}
		return err
	}
	return cmd
}

func compareStacks(ctx context.Context, args []string, options engine.Options, loads, output string, notes io.Writer) (*engine.Diff, error) {
	var paths []string
	var problems []engine.Problem
	designs, _ := listDesigns(args[2:], output, notes)
	for _, design := range designs {
		if sameFile(design.path, output) {
			return nil, fmt.Errorf("%s: this is an input of the run, and -o would overwrite it", output)
		}
		if problems = append(problems, engine.Problems(design.err)...); design.err == nil {
			paths = append(paths, design.path)
		}
	}
	inputs, named := filesOfProjects(paths), args[2:]
	if sameFile(loads, output) || slices.ContainsFunc(inputs, func(path string) bool { return sameFile(path, output) }) {
		return nil, fmt.Errorf("%s: this is an input of the run, and -o would overwrite it", output)
	}
	// In a folder, the designs of a project are compared through it.
	paths = slices.DeleteFunc(paths, func(path string) bool {
		return !slices.Contains(named, path) && slices.ContainsFunc(inputs, func(input string) bool { return sameFile(input, path) })
	})
	table, release, err := openLoads(loads)
	if err != nil {
		return nil, err
	}
	defer release()
	diff, err := engine.CompareWithTable(ctx, args[0], args[1], paths, table, options)
	if err == nil {
		diff.Problems = append(diff.Problems, problems...)
	}
	return diff, err
}

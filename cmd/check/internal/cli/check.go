package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/pdf"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/report"
	"github.com/anchorcheck/anchorcheck/engine"
)

var resultFormats = []string{"text", "json", "csv", "html", "pdf"}

// projectFormats has one more.
var projectFormats = append(slices.Clone(resultFormats), "xlsx")

// checkRequest is the main command's flags.
type checkRequest struct {
	options               engine.Options
	loads, format, output string
	detail                report.Detail
	// browser, unless empty, prints the HTML as PDF.
	browser pdf.Browser
}

func checkCommand() *cobra.Command {
	var request checkRequest
	cmd := &cobra.Command{
		Use:   "check DESIGN…",
		Short: "Verify fastenings in concrete against a design code",
		Long: "Verify fastenings in concrete against a design code. A DESIGN is a YAML or JSON file, or a folder of them.\n" +
			"A file with `supports` is a project, which assigns designs to the nodes of a table.\n\n" +
			"Exit codes: 0 pass, 1 fail, 2 bad input or usage, 3 incomplete (missing data, or outside the code's scope).",
		Example: "  check new design design.yaml\n  check design.yaml\n  check design.yaml --set concrete.h=300 --format json\n" +
			"  check design.yaml --loads combinations.xlsx -o results.csv\n  check design.yaml -o report.pdf\n  check project.yaml -o supports.xlsx",
		Args: designArguments,
	}
	designFlags(cmd, &request.options)
	loadsFlag(cmd, &request.loads)
	format := formatFlag(cmd, projectFormats...)
	cmd.Flags().StringVarP(&request.output, "output", "o", "", "write to `FILE`, whole or not at all; without --format, its extension sets the format")
	detail := &choice{string(report.Standard), []string{string(report.Summary), string(report.Standard), string(report.Full)}}
	cmd.Flags().Var(detail, "detail", "the `LEVEL` of a report: summary for page one, standard for a hand calculation, full for every step")
	version := cmd.Flags().Bool("version", false, "show the program's version and hash")
	cmd.RunE = func(cmd *cobra.Command, paths []string) error {
		if *version {
			program := engine.ThisProgram()
			_, err := fmt.Fprintf(cmd.OutOrStdout(), "check %s\nsha256 %s\n", program.Version, program.Hash)
			return err
		}
		var err error
		if request.format, err = outputFormat(cmd, *format, request.output, projectFormats); err != nil {
			return err
		}
		if request.detail = report.Detail(detail.chosen); request.format == "pdf" {
			err = request.findBrowser()
		} else if request.format != "html" && cmd.Flags().Changed("detail") {
			_, _ = fmt.Fprintln(cmd.ErrOrStderr(), "note: --detail is for a report, such as -o report.html, and changes nothing here")
		}
		if err != nil {
			return err
		}
		return request.run(cmd.Context(), paths, cmd.OutOrStdout(), cmd.ErrOrStderr())
	}
	return cmd
}

func (r checkRequest) run(ctx context.Context, paths []string, stdout, stderr io.Writer) error {
	if len(paths) == 0 {
		return errors.New("name a design file; check --help lists the commands")
	}
	designs, sawFolder := listDesigns(paths, r.output, stderr)
	if sameFile(r.output, r.loads) || slices.ContainsFunc(designs, func(d designFile) bool { return sameFile(r.output, d.path) }) {
		return fmt.Errorf("%s: this is an input of the run, and -o would overwrite it", r.output)
	}
	b := batchRun{designs: designs, several: len(designs) > 1 || sawFolder, stderr: stderr, progress: newProgress(stderr)}
	b.format = newResultFormat(r.format, r.detail, b.several, r.loads != "")
	var err error
	if b.checker, err = engine.Open(r.options); err != nil {
		return err
	}
	var release func()
	if b.table, release, err = openLoads(r.loads); err != nil {
		return err
	}
	defer release()
	if projects := r.findProjects(&b, paths); projects != nil {
		return projects.run(ctx, stdout, &b)
	} else if r.format == "xlsx" {
		return fmt.Errorf("%s: there is no xlsx output for a design, only for a project; the formats are %s", cmp.Or(r.output, paths[0]), strings.Join(resultFormats, ", "))
	}
	if err := r.writeOutput(ctx, stdout, b.writeTo); err != nil {
		return err
	}
	return b.worst
}

// findBrowser turns a request for PDF into one for HTML that is printed.
func (r *checkRequest) findBrowser() (err error) {
	if r.output == "" {
		return errors.New("a PDF cannot be shown; write it with -o report.pdf")
	}
	if r.browser, err = pdf.Find(); err != nil {
		return fmt.Errorf("%s: %w", r.output, err)
	}
	r.format = "html"
	return nil
}

func (r checkRequest) writeOutput(ctx context.Context, stdout io.Writer, write func(io.Writer) error) error {
	if r.browser == "" {
		return writeWhole(stdout, r.output, write)
	}
	return writeWhole(stdout, r.output, func(w io.Writer) error { return r.browser.Print(ctx, w, write) })
}

// tablePath refuses an empty path, as from an unset variable, which would fall back on the design's own loads.
type tablePath string

func (p *tablePath) String() string { return string(*p) }
func (p *tablePath) Type() string   { return "string" }

func (p *tablePath) Set(path string) error {
	if path == "" || *p != "" {
		return errors.New("name one table")
	}
	*p = tablePath(path)
	return nil
}

func loadsFlag(cmd *cobra.Command, path *string) {
	cmd.Flags().Var((*tablePath)(path), "loads", "take the load cases from `TABLE`, in CSV, TSV or xlsx")
}

var exitCodes = map[engine.Verdict]exitCode{engine.Pass: exitPass, engine.Fail: exitFail, engine.Incomplete: exitIncomplete}

// worse ranks bad input over a failure, and that over an incomplete check.
func worse(a, b exitCode) exitCode {
	rank := map[exitCode]int{exitIncomplete: 1, exitFail: 2, exitBadInput: 3}
	if rank[b] > rank[a] {
		return b
	}
	return a
}

package engine

import (
	"context"
	"io"

	"github.com/anchorcheck/anchorcheck/engine/internal/audit"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

// What an auditor needs.
type (
	// Record holds what it takes to compute a result again.
	Record = model.Record
	// RecordedOptions are the [Options] with which a result was computed.
	RecordedOptions = model.RecordedOptions
	// Program identifies the program that computed a result.
	Program = model.Program
	// Verification is what came of computing a recorded result again.
	Verification = audit.Verification
)

// ThisProgram identifies the running program.
func ThisProgram() Program { return model.ThisProgram() }

// Verify computes again each result in a JSON file or an HTML report, from its audit record alone. Of the options it
// uses only the folders of packs and catalogues; without any, it looks where the record had them.
// An error means that the file is not such a result.
func Verify(path string, options Options) ([]Verification, error) {
	return VerifyContext(context.Background(), path, options)
}

// VerifyContext is [Verify] that can be cancelled.
func VerifyContext(ctx context.Context, path string, options Options) ([]Verification, error) {
	return audit.Verify(ctx, path, options)
}

// IsResult reports whether a file is a JSON result or an HTML report, rather than a design.
func IsResult(path string) bool { return audit.IsResult(path) }

// ExplainRecorded is [Design.Explain] for the design that a result or a report records, computed
// again as by [Verify]. The trace is that of the record only if the Verification agrees. Design
// names one of several results in the file, and may be empty if there is only one. In a project's
// JSON it names a support, and without a name that is the worst.
func ExplainRecorded(ctx context.Context, path, design string, options Options, query Query) (step *Step, v *Verification, err error) {
	v, err = audit.WithDesign(ctx, path, design, query.Case, options, func(d *run.Design, loadCase string) (err error) {
		query.Case = loadCase
		step, err = (&Design{d}).ExplainContext(ctx, query)
		return err
	})
	return step, v, err
}

// Seal ends an HTML page with a comment by which [Verify] can check it: the results that the page
// shows, and a hash of the page. The zero value is ready to use.
type Seal struct{ seal audit.Seal }

// Add records a result with the load cases that it holds, and gives it its Record if it has none.
func (s *Seal) Add(result *Result) error { return s.seal.Add((*run.Result)(result)) }

// Write has the page written, and ends it with the seal.
func (s *Seal) Write(w io.Writer, page func(io.Writer) error) error { return s.seal.Write(w, page) }

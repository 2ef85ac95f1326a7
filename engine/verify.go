package engine

import (
	"context"

	"github.com/anchorcheck/anchorcheck/engine/internal/audit"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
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

// Verify computes again each JSON result in a file, from its audit record alone. Of the options it
// uses only the folders of packs and catalogues; without any, it looks where the record had them.
// An error means that the file is not such a result.
func Verify(path string, options Options) ([]Verification, error) {
	return VerifyContext(context.Background(), path, options)
}

// VerifyContext is [Verify] that can be cancelled.
func VerifyContext(ctx context.Context, path string, options Options) ([]Verification, error) {
	return audit.Verify(ctx, path, options)
}

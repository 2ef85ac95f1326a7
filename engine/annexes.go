package engine

import (
	"context"

	"github.com/anchorcheck/anchorcheck/engine/internal/diff"
)

// What [CompareAnnexes] finds.
type (
	// Annexes sets the national parameters of several stacks side by side.
	Annexes = diff.Annexes
	// Parameter is a rule that a code leaves to national choice.
	Parameter = diff.Parameter
	// NationalChoice is what one stack makes of a Parameter.
	NationalChoice = diff.NationalChoice
)

// CompareAnnexes works out every national parameter, in each design situation, under the default
// code, each built-in annex and the further stacks, which are written as for [Compare]. Some values
// depend on the fastening: the settings, each KEY=VALUE, change the invented one that they are for.
func CompareAnnexes(ctx context.Context, stacks, settings []string) (*Annexes, error) {
	return diff.CompareAnnexes(ctx, stacks, settings)
}

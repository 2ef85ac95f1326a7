package report

import (
	"cmp"
	"context"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

// reserveSection is how far a design is from another verdict.
type reserveSection struct {
	Growth string
	// Trials has, of each assumption that matters, the value that is worst.
	Trials []engine.Trial
	Notes  []string
}

// Reserve writes that section alone, as HTML.
func Reserve(ctx context.Context, result *engine.Result) (string, error) {
	section, err := newReserveSection(ctx, result)
	if err != nil {
		return "", err
	}
	return render("reserve", section)
}

func newReserveSection(ctx context.Context, result *engine.Result) (*reserveSection, error) {
	reserve, err := result.Reserve(ctx)
	if err != nil {
		return nil, err
	}
	s := &reserveSection{Growth: text.Growth(reserve, "the check “"+titleOfCheck(result, reserve.Governing)+"”"), Notes: reserve.Notes}
	listed := map[string]bool{}
	for _, t := range reserve.Assumptions {
		if t.Changes && !listed[t.Key] {
			t.Assumed, t.Value = yesOrNo(t.Assumed), yesOrNo(t.Value)
			s.Trials, listed[t.Key] = append(s.Trials, t), true
		}
	}
	return s, nil
}

func yesOrNo(value string) string {
	return cmp.Or(map[string]string{"true": "yes", "false": "no"}[value], value)
}

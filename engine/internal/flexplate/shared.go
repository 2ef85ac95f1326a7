package flexplate

import (
	"slices"
	"sync"
)

// keptModels is enough for a design and the thicknesses that its load cases try, at a megabyte or two each.
const keptModels = 40

type keptModel struct {
	plate Plate
	model func() (*Model, error)
}

var kept struct {
	sync.Mutex
	// models has the one used last at its start.
	models []keptModel
}

// Shared is New, with one model for all callers that have lately asked for the same plate.
func Shared(p Plate) (*Model, error) {
	kept.Lock()
	entry := keptModel{p, sync.OnceValues(func() (*Model, error) { return New(p) })}
	if i := slices.IndexFunc(kept.models, func(k keptModel) bool { return k.plate.equal(&p) }); i >= 0 {
		entry = kept.models[i]
		kept.models = slices.Delete(kept.models, i, i+1)
	}
	kept.models = slices.Insert(kept.models[:min(len(kept.models), keptModels-1)], 0, entry)
	kept.Unlock()
	return entry.model()
}

func (p *Plate) equal(o *Plate) bool {
	return p.Thickness == o.Thickness && p.Modulus == o.Modulus && p.Poisson == o.Poisson && p.Profile == o.Profile &&
		p.AveragedOver == o.AveragedOver && p.Halvings == o.Halvings &&
		slices.Equal(p.Outline, o.Outline) && slices.Equal(p.Support, o.Support) &&
		slices.EqualFunc(p.Anchors, o.Anchors, func(a, b Anchor) bool { return a.At == b.At && slices.Equal(a.Seat, b.Seat) })
}

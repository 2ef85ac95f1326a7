package design

import (
	"slices"
	"sync"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
)

// recentSchemas spares many designs under the same packs the building of a schema each.
var recentSchemas schemas

// schemas holds the last few that were built. Nothing may change one of them.
type schemas struct {
	mu      sync.Mutex
	entries [16]struct {
		own, foreign []*rulebook.Rule
		schema       *Key
	}
	next int
}

func (s *schemas) of(own, foreign []*rulebook.Rule) *Key {
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, e := range s.entries {
		if e.schema != nil && slices.Equal(e.own, own) && slices.Equal(e.foreign, foreign) {
			return e.schema
		}
	}
	e := &s.entries[s.next]
	e.own, e.foreign, e.schema, s.next = own, foreign, Schema(own), (s.next+1)%len(s.entries)
	e.schema.add(foreign, true)
	return e.schema
}

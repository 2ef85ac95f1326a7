package selection

import (
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/catalog"
	"github.com/anchorcheck/anchorcheck/engine/internal/design"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// selector puts products into one design.
type selector struct {
	checker *run.Checker
	file    *design.File
	data    []byte
	loads   run.LoadSource
	section string
	shared  *catalog.Shared
}

// pinned returns what Options.Set gives for a key of the section.
func (s *selector) pinned(key string) source.Node {
	if n := s.file.Root.Get(s.section).Get(key); n.Exists() && n.Pos().File == source.CommandLine {
		return n
	}
	return source.Node{}
}

// trials lists the variants of a product that agree with what is pinned and with the conditions of use.
func (s *selector) trials(p *catalog.Product) []*trial {
	if id := s.pinned(catalog.Key); p.Section != s.section || id.Exists() && !strings.EqualFold(id.Raw(), p.ID) {
		return nil
	}
	variants := slices.Clone(p.Variants())
	for i, option := range p.Options {
		held := option.Default
		if stated := s.file.Root.Get(s.section).Get(option.Name); s.pinned(option.Name).Exists() || option.Condition && stated.Exists() {
			held = option.Find(stated.Raw(), s.file.System)
		} else if !option.Condition || held < 0 {
			continue
		}
		variants = slices.DeleteFunc(variants, func(v catalog.Variant) bool { return v[i] != held })
	}
	var trials []*trial
	for _, v := range variants {
		t := &trial{selector: s, product: p, Candidate: Candidate{Product: p.ID, Keys: []Setting{}}}
		for i, option := range p.Options {
			t.Keys = append(t.Keys, Setting{option.Name, option.Written(v[i])})
		}
		for _, field := range s.scalars() {
			if slices.Contains(p.OwnKeys(), s.section+"."+field.Name) {
				t.Keys = append(t.Keys, Setting{field.Name, field.Value.Raw()})
			}
		}
		trials = append(trials, t)
	}
	return trials
}

// scalars lists the keys of the design's section that have a single value.
func (s *selector) scalars() []source.Field {
	fields := s.file.Root.Get(s.section).Fields(&source.Problems{})
	return slices.DeleteFunc(fields, func(field source.Field) bool { return !field.Value.IsScalar() })
}

// replaced lists the keys that the design file gives and the products displace.
func (s *selector) replaced() []string {
	keys := []string{}
	for _, field := range s.scalars() {
		if !s.pinned(field.Name).Exists() {
			keys = append(keys, field.Name)
		}
	}
	return keys
}

// load reads the design with a product in place of its own, just as `check --set` would.
func (s *selector) load(candidate Candidate) (*run.Design, error) {
	changed := *s.checker
	changed.Options.Set = slices.Clone(changed.Options.Set)
	set := func(key, value string) {
		changed.Options.Set = append(changed.Options.Set, s.section+"."+key+"="+value)
	}
	for _, field := range s.scalars() {
		if !s.pinned(field.Name).Exists() || strings.EqualFold(field.Name, s.shared.Search.Key) {
			set(field.Name, "")
		}
	}
	set(catalog.Key, strconv.Quote(candidate.Product))
	for _, key := range candidate.Keys {
		set(key.Key, strconv.Quote(key.Value))
	}
	return changed.ParseWith(s.file.Root.File, s.data, s.loads)
}

package graph

import (
	"encoding/binary"
	"fmt"
	"maps"
	"math"
	"math/bits"
	"slices"
	"strconv"
	"strings"
)

// MaxItems limits every list and set, and so the number of anchors.
const MaxItems = 256

// maxListItems limits the lists that rules build, which may be longer than a design's.
const maxListItems = 4096

// smallCollection is the size up to which subsets are found in a table.
const smallCollection = 6

// Collection is a list of the design, such as its anchors, whose items sets refer to.
type Collection struct {
	noun, size uint16
}

// Members is a set of items, by their places in a collection.
type Members [MaxItems / 64]uint64

// Add puts the item at a place into the set.
func (m *Members) Add(place int) { m[place/64] |= 1 << (place % 64) }

type setKey struct {
	of      Collection
	members Members
}

type set struct {
	key    setKey
	places []int
	// singles holds each member as a set of one, made on first use.
	singles []float64
	// siblings holds, for a small collection, each subset's handle plus 1, by its members.
	siblings []float64
}

// Heap holds the texts, sets and lists that handles refer to. Equal texts, and equal sets, have
// equal handles. Lists live for one load case, unless they are kept.
type Heap struct {
	texts   []string
	textIDs map[string]float64
	sets    []*set
	setIDs  map[setKey]float64
	kept    [][]float64
	lists   [][]float64
	arena   []float64
	// interned finds a kept list by its items.
	interned map[string]float64
	refusal  string
	work     int
	// size is roughly the bytes that outlive a load case, here and in the machine's frames.
	size int
}

func newHeap(literals *Heap) *Heap {
	h := &Heap{textIDs: map[string]float64{}, setIDs: map[setKey]float64{}, interned: map[string]float64{}}
	if literals != nil {
		h.texts, h.textIDs = slices.Clone(literals.texts), maps.Clone(literals.textIDs)
	}
	return h
}

func (h *Heap) startCase() { h.lists, h.arena, h.work = h.lists[:0], h.arena[:0], 0 }

// Spend charges the work of a costly function to the load case's budget.
func (h *Heap) Spend(steps int) { h.work += steps }

// Refuse ends a function that has no answer. The rule that called it becomes an error.
func (h *Heap) Refuse(format string, args ...any) float64 {
	h.refusal = fmt.Sprintf(format, args...)
	return math.NaN()
}

// Text returns the text behind a handle.
func (h *Heap) Text(handle float64) string { return h.texts[int(handle)] }

// NewText returns the handle of a text.
func (h *Heap) NewText(text string) float64 {
	handle, ok := h.textIDs[text]
	if !ok {
		handle = float64(len(h.texts))
		h.texts, h.textIDs[text] = append(h.texts, text), handle
	}
	return handle
}

// List returns the items behind a handle.
func (h *Heap) List(handle float64) []float64 {
	if handle < 0 {
		return h.kept[int(-handle)-1]
	}
	return h.lists[int(handle)]
}

// NewList returns a list of n zeros to fill in, and its handle.
func (h *Heap) NewList(n int) (items []float64, handle float64) {
	if n < 0 || n > maxListItems {
		panic(fmt.Sprintf("a list of %d items is beyond the limit of %d", n, maxListItems))
	}
	if len(h.arena)+n > cap(h.arena) {
		h.arena = make([]float64, 0, max(2*cap(h.arena), n, 256))
	}
	start := len(h.arena)
	h.arena = h.arena[:start+n]
	items = h.arena[start : start+n : start+n]
	clear(items)
	h.lists = append(h.lists, items)
	h.work += n
	return items, float64(len(h.lists) - 1)
}

func (h *Heap) keep(handle float64) float64 {
	if handle < 0 {
		return handle
	}
	h.kept = append(h.kept, slices.Clone(h.List(handle)))
	h.size += 48 + 8*len(h.List(handle))
	return -float64(len(h.kept))
}

// intern keeps a list, and gives equal ones the same handle.
func (h *Heap) intern(handle float64) float64 {
	if handle < 0 {
		return handle
	}
	key := make([]byte, 0, 128)
	for _, item := range h.List(handle) {
		key = binary.LittleEndian.AppendUint64(key, math.Float64bits(item))
	}
	kept, ok := h.interned[string(key)]
	if !ok {
		kept = h.keep(handle)
		h.interned[string(key)] = kept
		h.size += 48 + len(key)
	}
	return kept
}

// Places returns the places of a set's members, in order.
func (h *Heap) Places(handle float64) []int { return h.sets[int(handle)].places }

// Subset returns the handle of some members of the collection that another set belongs to.
func (h *Heap) Subset(of float64, members Members) float64 {
	s := h.sets[int(of)]
	if s.key.of.size > smallCollection {
		return h.newSet(setKey{s.key.of, members})
	}
	if s.siblings == nil {
		s.siblings = make([]float64, 1<<s.key.of.size)
	}
	if s.siblings[members[0]] == 0 {
		s.siblings[members[0]] = h.newSet(setKey{s.key.of, members}) + 1
	}
	return s.siblings[members[0]] - 1
}

// NewCollection returns the set of all n items of a list, each called noun.
func (h *Heap) NewCollection(noun string, n int) float64 {
	key := setKey{of: Collection{uint16(h.NewText(noun)), uint16(n)}}
	for place := range n {
		key.members.Add(place)
	}
	return h.newSet(key)
}

func (h *Heap) newSet(key setKey) float64 {
	handle, ok := h.setIDs[key]
	if ok {
		return handle
	}
	s := &set{key: key}
	for word, mask := range key.members {
		for ; mask != 0; mask &= mask - 1 {
			s.places = append(s.places, 64*word+bits.TrailingZeros64(mask))
		}
	}
	handle = float64(len(h.sets))
	h.sets, h.setIDs[key] = append(h.sets, s), handle
	h.work += 16 + len(s.places)
	h.size += 256 + 24*len(s.places)
	return handle
}

// items returns what `for` goes through: a list's items, or a set's members one by one.
func (h *Heap) items(handle float64, t Type) []float64 {
	if t.IsList() {
		return h.List(handle)
	}
	s := h.sets[int(handle)]
	for _, place := range s.places[len(s.singles):] {
		var one Members
		one.Add(place)
		s.singles = append(s.singles, h.Subset(handle, one))
	}
	return s.singles
}

// name writes a set as people say it: anchors 1, 3.
func (h *Heap) name(handle float64) string {
	s := h.sets[int(handle)]
	noun := h.texts[s.key.of.noun]
	if len(s.places) == 0 {
		return "no " + noun + "s"
	}
	if len(s.places) > 1 {
		noun += "s"
	}
	numbers := make([]string, len(s.places))
	for i, place := range s.places {
		numbers[i] = strconv.Itoa(place + 1)
	}
	return noun + " " + strings.Join(numbers, ", ")
}

package loadtable

// nameSet remembers names by their hashes, in a third of the memory that a map takes. It is in
// parts so that growing never holds two copies of the whole.
type nameSet [256]hashes

// hashes is a table with linear probing, in which 0 is a free place.
type hashes struct {
	places []uint64
	count  int
}

// add reports whether the name is new.
func (s *nameSet) add(name string) bool {
	hash := hashOf(name)
	part := &s[byte(hash)]
	if 6*part.count >= 5*len(part.places) {
		old := part.places
		*part = hashes{places: make([]uint64, len(old)+len(old)/2+8)}
		for _, h := range old {
			if h != 0 {
				part.add(h)
			}
		}
	}
	return part.add(hash | 1) // the part stands for the lowest bits
}

func (h *hashes) add(hash uint64) bool {
	for i := int(hash >> 32 * uint64(len(h.places)) >> 32); ; i++ {
		if i == len(h.places) {
			i = 0
		}
		switch h.places[i] {
		case hash:
			return false
		case 0:
			h.places[i] = hash
			h.count++
			return true
		}
	}
}

// hashOf is FNV-1a, which is the same on every run, stirred so that its highest bits vary too.
func hashOf(text string) uint64 {
	hash := uint64(14695981039346656037)
	for i := range len(text) {
		hash = (hash ^ uint64(text[i])) * 1099511628211
	}
	return (hash ^ hash>>32) * 0x9E3779B97F4A7C15
}

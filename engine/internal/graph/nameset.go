package graph

// nameSet is a set of the nodes that a context can bind, by their bits. Its methods never change it.
type nameSet []uint64

func only(n *Node) nameSet {
	if n.bit < 0 {
		return nil
	}
	s := make(nameSet, n.bit/64+1)
	s[n.bit/64] = 1 << (n.bit % 64)
	return s
}

func (s nameSet) union(other nameSet) nameSet {
	if len(s) < len(other) {
		s, other = other, s
	}
	if len(other) == 0 {
		return s
	}
	both := append(nameSet(nil), s...)
	for i, word := range other {
		both[i] |= word
	}
	return both
}

func (s nameSet) without(other nameSet) nameSet {
	rest := append(nameSet(nil), s...)
	for i := range min(len(s), len(other)) {
		rest[i] &^= other[i]
	}
	return rest
}

func (s nameSet) meets(other nameSet) bool {
	for i := range min(len(s), len(other)) {
		if s[i]&other[i] != 0 {
			return true
		}
	}
	return false
}

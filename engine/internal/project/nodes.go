package project

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// nodes is an item of an entry's list: one name, or a range such as 1-12 or N1-N12.
type nodes struct {
	pos  source.Pos
	text string
	// A single node with a number is a range of one, so that 7, 07 and 7.0 are the same.
	isRange     bool
	prefix      string
	first, last int
}

var (
	numberedNode = regexp.MustCompile(`^(\D*?)(\d{1,9})(?:\.0+)?$`)
	rangeOfNodes = regexp.MustCompile(`^(\D*?)(\d{1,9})\s*(?:-|–|—|\.\.|to)\s*(\D*?)(\d{1,9})$`)
)

func splitNode(name string) (prefix string, number int, ok bool) {
	parts := numberedNode.FindStringSubmatch(strings.ToLower(name))
	if parts == nil {
		return "", 0, false
	}
	number, _ = strconv.Atoi(parts[2])
	return parts[1], number, true
}

func readNodes(entry source.Node, ps *source.Problems) []nodes {
	listed := entry.Get("nodes")
	if len(listed.Items()) == 0 {
		ps.Add(entry.Pos(), "nodes is missing: list them, as in [1-12, 15]")
	}
	var all []nodes
	for _, item := range listed.Items() {
		texts := []string{item.Text(ps)}
		if !listed.IsList() {
			texts = strings.Split(texts[0], ",")
		}
		for _, text := range texts {
			n := nodes{pos: item.Pos(), text: strings.TrimSpace(text)}
			n.prefix, n.first, n.isRange = splitNode(n.text)
			n.last = n.first
			if parts := rangeOfNodes.FindStringSubmatch(strings.ToLower(n.text)); parts != nil && (parts[3] == "" || parts[3] == parts[1]) {
				n.prefix = parts[1]
				n.first, _ = strconv.Atoi(parts[2])
				n.last, _ = strconv.Atoi(parts[4])
				n.isRange = n.first <= n.last // or else it can only be a name
			}
			all = append(all, n)
		}
	}
	return all
}

// holdOverlaps refuses a node that two entries name.
func (p *Project) holdOverlaps(ps *source.Problems) {
	for i, e := range p.entries {
		for _, n := range e.nodes {
			for _, earlier := range p.entries[:i] {
				for _, other := range earlier.nodes {
					if shared := n.shares(other); shared != "" && !ps.Full() {
						ps.Add(n.pos, "node %s is also named on line %d; a node has one design", shared, other.pos.Line)
					}
				}
			}
		}
	}
}

// shares returns a node that both items name, or "".
func (n nodes) shares(other nodes) string {
	switch first := max(n.first, other.first); {
	case n.isRange && other.isRange && n.prefix == other.prefix && first <= min(n.last, other.last):
		return n.name(first)
	case strings.EqualFold(n.text, other.text):
		return n.text
	}
	return ""
}

func (n nodes) name(number int) string {
	if len(n.prefix) <= len(n.text) && strings.EqualFold(n.text[:len(n.prefix)], n.prefix) {
		return n.text[:len(n.prefix)] + strconv.Itoa(number)
	}
	return n.prefix + strconv.Itoa(number)
}

// entryOf finds the entry that names a node of the table, or nil.
func (p *Project) entryOf(node string) *entry {
	prefix, number, numbered := splitNode(node)
	for _, e := range p.entries {
		for _, n := range e.nodes {
			if numbered && n.isRange && n.prefix == prefix && n.first <= number && number <= n.last || strings.EqualFold(n.text, node) {
				return e
			}
		}
	}
	return nil
}

// lacking names the first few nodes of an item that are not among the table's.
func (n nodes) lacking(inTable map[string]bool) string {
	const listed = 8
	if inTable[strings.ToLower(n.text)] {
		return ""
	} else if !n.isRange {
		return n.text
	}
	var names []string
	for number := n.first; number <= n.last; number++ {
		if inTable[n.prefix+strconv.Itoa(number)] {
			continue
		}
		if len(names) == listed {
			return strings.Join(names, ", ") + " and more"
		}
		names = append(names, n.name(number))
	}
	return strings.Join(names, ", ")
}

// holdNodes refuses a design's node that the table lacks. Of one that is skipped, it only warns.
func (p *Project) holdNodes(supports []*support, ps *source.Problems) (warnings []string) {
	inTable := map[string]bool{}
	for _, s := range supports {
		inTable[strings.ToLower(s.Name)] = true
		if prefix, number, ok := splitNode(s.Name); ok {
			inTable[prefix+strconv.Itoa(number)] = true
		}
	}
	for _, e := range p.entries {
		for _, n := range e.nodes {
			if lacking := n.lacking(inTable); lacking != "" && e.base == nil {
				warnings = append(warnings, fmt.Sprintf("The table has no node %s, which the project skips", lacking))
			} else if lacking != "" {
				ps.Add(n.pos, "the table has no node %s, to which the project gives %s%s", lacking, e.base.name, examplesOf(supports))
			}
		}
	}
	return warnings
}

func examplesOf(supports []*support) string {
	if len(supports) == 0 {
		return ""
	}
	return fmt.Sprintf("; its %d nodes run from %s to %s", len(supports), supports[0].Name, supports[len(supports)-1].Name)
}

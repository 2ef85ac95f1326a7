// Package yamledit changes single values of a design file, and keeps its other keys, their order
// and its comments.
package yamledit

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"
)

// Limits on what aliases may expand to.
const (
	maxDepth = 32
	maxNodes = 400_000
)

// Document is a design file.
type Document struct{ node *yaml.Node }

// Parse reads a design in YAML or JSON. An empty text is a design with no keys.
func Parse(text string) (*Document, error) {
	var document, next yaml.Node
	decoder := yaml.NewDecoder(strings.NewReader(text))
	if err := decoder.Decode(&document); errors.Is(err, io.EOF) {
		document = yaml.Node{Kind: yaml.DocumentNode, Content: []*yaml.Node{{Kind: yaml.MappingNode}}}
	} else if err != nil {
		return nil, err
	} else if err := decoder.Decode(&next); !errors.Is(err, io.EOF) && (err != nil || next.Content[0].Tag != "!!null") {
		return nil, errors.New("a design file holds only one YAML document")
	}
	if document.Content[0].Kind != yaml.MappingNode {
		return nil, errors.New("a design is a set of keys such as concrete, fastener and loads")
	}
	budget := maxNodes
	root, err := expanded(document.Content[0], 0, &budget)
	if err != nil {
		return nil, err
	}
	if document.Content[0] = root; json.Valid([]byte(text)) {
		unstyle(root)
	}
	return &Document{&document}, nil
}

// expanded copies a node with its aliases and merge keys written out, so that a change to one field
// of a form changes no other.
func expanded(n *yaml.Node, depth int, budget *int) (*yaml.Node, error) {
	if *budget--; *budget < 0 || depth > maxDepth {
		return nil, fmt.Errorf("the design expands beyond the limits of %d values and %d levels", maxNodes, maxDepth)
	}
	if n.Kind == yaml.AliasNode {
		return expanded(n.Alias, depth+1, budget)
	}
	clone := *n
	clone.Anchor, clone.Content = "", make([]*yaml.Node, len(n.Content))
	for i, child := range n.Content {
		var err error
		if clone.Content[i], err = expanded(child, depth+1, budget); err != nil {
			return nil, err
		}
	}
	if i := indexOf(&clone, "<<"); i > 0 {
		merge(&clone, i)
	}
	return &clone, nil
}

// merge writes out the mapping, or the list of them, that a merge key has at index i.
func merge(n *yaml.Node, i int) {
	merged := []*yaml.Node{n.Content[i]}
	if merged[0].Kind == yaml.SequenceNode {
		merged = merged[0].Content
	}
	if slices.ContainsFunc(merged, func(m *yaml.Node) bool { return m.Kind != yaml.MappingNode }) {
		return
	}
	n.Content = slices.Delete(n.Content, i-1, i+1)
	for _, mapping := range merged {
		for pair := range slices.Chunk(mapping.Content, 2) {
			if indexOf(n, pair[0].Value) < 0 {
				n.Content = append(n.Content, pair...)
			}
		}
	}
}

// unstyle lets a design that came as JSON be written as ordinary YAML.
func unstyle(n *yaml.Node) {
	n.Style = 0
	for _, child := range n.Content {
		unstyle(child)
	}
}

// indexOf finds a mapping's value or a list's item among a node's content, or gives −1.
func indexOf(n *yaml.Node, step string) int {
	if i, err := strconv.Atoi(step); n.Kind == yaml.SequenceNode && err == nil && i >= 0 && i < len(n.Content) {
		return i
	}
	for i := 0; n.Kind == yaml.MappingNode && i < len(n.Content); i += 2 {
		if n.Content[i].Value == step {
			return i + 1
		}
	}
	return -1
}

// Text writes the design as YAML.
func (d *Document) Text() (string, error) {
	var out strings.Builder
	encoder := yaml.NewEncoder(&out)
	encoder.SetIndent(2)
	err := errors.Join(encoder.Encode(d.node), encoder.Close())
	return out.String(), err
}

// MarshalJSON gives the design with every scalar as the text that was written.
func (d *Document) MarshalJSON() ([]byte, error) {
	var out bytes.Buffer
	writeJSON(&out, d.node.Content[0])
	return out.Bytes(), nil
}

func writeJSON(out *bytes.Buffer, n *yaml.Node) {
	quote := func(text string) {
		quoted, _ := json.Marshal(text)
		out.Write(quoted)
	}
	switch {
	case n.Kind == yaml.MappingNode:
		out.WriteByte('{')
		for i := 0; i < len(n.Content); i += 2 {
			out.WriteString(","[:min(i, 1)])
			quote(n.Content[i].Value)
			out.WriteByte(':')
			writeJSON(out, n.Content[i+1])
		}
		out.WriteByte('}')
	case n.Kind == yaml.SequenceNode:
		out.WriteByte('[')
		for i, item := range n.Content {
			out.WriteString(","[:min(i, 1)])
			writeJSON(out, item)
		}
		out.WriteByte(']')
	case n.Tag == "!!null":
		quote("")
	default:
		quote(n.Value)
	}
}

// Paths gives, by line and column, the path of the innermost key or value that starts there.
func (d *Document) Paths() map[[2]int][]string {
	paths := map[[2]int][]string{}
	walk(d.node.Content[0], nil, func(n *yaml.Node, path []string, _ bool) { paths[[2]int{n.Line, n.Column}] = path })
	return paths
}

// walk visits a value and then all that is in it. A key has the path of its value.
func walk(n *yaml.Node, path []string, visit func(n *yaml.Node, path []string, isKey bool)) {
	visit(n, path, false)
	for i, child := range n.Content {
		step := strconv.Itoa(i)
		if n.Kind == yaml.MappingNode {
			step = n.Content[i-i%2].Value
		}
		if below := append(path[:len(path):len(path)], step); n.Kind == yaml.MappingNode && i%2 == 0 {
			visit(child, below, true)
		} else {
			walk(child, below, visit)
		}
	}
}

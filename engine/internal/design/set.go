package design

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// set applies one KEY=VALUE to a design's tree. In a list, the key goes on with an item's place
// from 0 or with its name, and without either it applies to every item. An empty value removes the key.
func set(root source.Node, setting string) error {
	pos := source.Pos{File: source.CommandLine}
	key, text, ok := strings.Cut(setting, "=")
	path := strings.Split(strings.NewReplacer("[]", "", "[", ".", "]", "").Replace(strings.TrimSpace(key)), ".")
	if !ok || slices.Contains(path, "") || len(path) > source.MaxDepth {
		return source.Errorf(pos, "expected KEY=VALUE, such as concrete.h=300, not %q", setting)
	}
	var value *yaml.Node
	if strings.TrimSpace(text) != "" {
		parsed, err := source.Parse(source.CommandLine, []byte(text))
		if err != nil {
			return source.Errorf(pos, "%s: %s", key, source.Split(err)[0].Message)
		}
		if !parsed.IsNull() {
			value = parsed.YAML
		}
	}
	if err := put(root.YAML, path, value); err != nil {
		return source.Errorf(pos, "%s: %v", key, err)
	}
	return nil
}

// SetsLoads reports whether a KEY=VALUE changes a design's load cases.
func SetsLoads(setting string) bool {
	end := strings.IndexAny(setting, ".[=")
	return end >= 0 && strings.EqualFold(strings.TrimSpace(setting[:end]), loadsKey)
}

// unplaced copies a tree without its lines, which marks it as coming from the command line.
func unplaced(n *yaml.Node) *yaml.Node {
	clone := &yaml.Node{Kind: n.Kind, Tag: n.Tag, Value: n.Value, Style: n.Style}
	for _, child := range n.Content {
		clone.Content = append(clone.Content, unplaced(child))
	}
	return clone
}

func put(n *yaml.Node, path []string, value *yaml.Node) error {
	if n.Kind == yaml.SequenceNode {
		return putInList(n, path, value)
	}
	if n.Kind != yaml.MappingNode {
		return fmt.Errorf("there are no keys beneath the value that %q would go into", path[0])
	}
	i := slices.Index(n.Content, source.Node{YAML: n}.Get(path[0]).YAML)
	switch {
	case i < 0 && value == nil:
		return fmt.Errorf("the design has no %q to remove", path[0])
	case i < 0:
		n.Content = append(n.Content, &yaml.Node{Kind: yaml.ScalarNode, Value: path[0]}, &yaml.Node{Kind: yaml.MappingNode})
		i = len(n.Content) - 1
	}
	switch {
	case len(path) > 1:
		return put(n.Content[i], path[1:], value)
	case value == nil:
		n.Content = slices.Delete(n.Content, i-1, i+1)
	default:
		n.Content[i] = unplaced(value)
	}
	return nil
}

func putInList(n *yaml.Node, path []string, value *yaml.Node) error {
	i, err := strconv.Atoi(path[0])
	if err != nil {
		i = slices.IndexFunc(n.Content, func(item *yaml.Node) bool { return source.Node{YAML: item}.Get("name").Raw() == path[0] })
	}
	switch {
	case err != nil && i < 0:
		for _, item := range n.Content {
			if err := put(item, path, value); err != nil {
				return err
			}
		}
	case i < 0 || i >= len(n.Content):
		return fmt.Errorf("there is no item %d: the list has %d, counted from 0", i, len(n.Content))
	case len(path) > 1:
		return put(n.Content[i], path[1:], value)
	case value == nil:
		n.Content = slices.Delete(n.Content, i, i+1)
	default:
		n.Content[i] = unplaced(value)
	}
	return nil
}

package yamledit

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"
)

// Change sets the value at a path of keys and of places in lists, from 0. The place after a list's
// last adds an item. With neither Text nor YAML it removes the value.
type Change struct {
	Path []string `json:"path"`
	// Text is a single value, whatever characters it has.
	Text string `json:"text,omitempty"`
	YAML string `json:"yaml,omitempty"`
}

var bare = regexp.MustCompile(`^([-+]?[\d.]+([eE][-+]?\d+)?|true|false)$`)

// Apply makes a change.
func (d *Document) Apply(change Change) error {
	if len(change.Path) == 0 || len(change.Path) > maxDepth {
		return fmt.Errorf("a change needs a path of 1 to %d steps", maxDepth)
	}
	value, err := change.value()
	if err == nil {
		err = put(d.node.Content[0], change.Path, value)
	}
	if err != nil {
		return fmt.Errorf("%s: %w", strings.Join(change.Path, "."), err)
	}
	return nil
}

func (c Change) value() (*yaml.Node, error) {
	var parsed yaml.Node
	switch {
	case bare.MatchString(c.Text):
		return &yaml.Node{Kind: yaml.ScalarNode, Value: c.Text}, nil
	case c.Text != "":
		return &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Value: c.Text}, nil
	}
	if err := yaml.Unmarshal([]byte(c.YAML), &parsed); err != nil || len(parsed.Content) == 0 {
		return nil, err
	}
	return expanded(parsed.Content[0], 0, new(maxNodes))
}

func put(n *yaml.Node, path []string, value *yaml.Node) error {
	i := indexOf(n, path[0])
	switch {
	case i >= 0:
	case value == nil:
		return nil
	case n.Kind == yaml.SequenceNode && path[0] == strconv.Itoa(len(n.Content)):
		i, n.Content = len(n.Content), append(n.Content, &yaml.Node{Kind: yaml.MappingNode, Style: yaml.FlowStyle})
	case n.Kind == yaml.SequenceNode:
		return errors.New("the list has no such item")
	case n.Kind == yaml.MappingNode || n.Tag == "!!null":
		n.Kind, n.Tag, n.Value = yaml.MappingNode, "", ""
		n.Content = append(n.Content, &yaml.Node{Kind: yaml.ScalarNode, Value: path[0]}, &yaml.Node{Kind: yaml.MappingNode})
		i = len(n.Content) - 1
	default:
		return errors.New("a single value has no keys")
	}
	old := n.Content[i]
	switch {
	case len(path) > 1:
		// A section goes with its last key, since an empty one would still switch its checks on.
		if err := put(old, path[1:], value); err != nil || len(old.Content) > 0 || old.Kind == yaml.ScalarNode || n.Kind == yaml.SequenceNode {
			return err
		}
		n.Content = slices.Delete(n.Content, i-1, i+1)
	case value != nil:
		value.HeadComment, value.LineComment, value.FootComment = old.HeadComment, old.LineComment, old.FootComment
		n.Content[i] = value
	case n.Kind == yaml.SequenceNode:
		n.Content = slices.Delete(n.Content, i, i+1)
	default:
		n.Content = slices.Delete(n.Content, i-1, i+1)
	}
	return nil
}

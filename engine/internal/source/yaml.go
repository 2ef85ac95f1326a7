package source

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"
)

// Limits on the shape of a YAML file.
const (
	MaxDepth        = 32
	MaxAliasedNodes = 200_000
)

var yamlError = regexp.MustCompile(`^yaml: (?:line (\d+): )?`)

// Parse reads one YAML or JSON document, with its aliases and merge keys resolved.
func Parse(file string, data []byte) (Node, error) {
	start := Pos{file, 1, 1}
	if err := checkSize(file, data); err != nil {
		return Node{}, err
	}
	text, err := toUTF8(data)
	if err != nil {
		return Node{}, Errorf(start, "the text cannot be decoded: %v", err)
	}
	if json.Valid(text) {
		return parseJSON(file, text)
	}
	decoder := yaml.NewDecoder(bytes.NewReader(text))
	var document yaml.Node
	if err := decoder.Decode(&document); errors.Is(err, io.EOF) {
		return Node{}, Errorf(start, "the file is empty")
	} else if err != nil {
		return Node{}, syntaxError(file, err)
	}
	for {
		var next yaml.Node
		if err := decoder.Decode(&next); errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return Node{}, syntaxError(file, err)
		} else if second := (Node{file, next.Content[0]}); !second.IsNull() {
			return Node{}, Errorf(second.Pos(), "a second YAML document starts here; a file holds only one")
		}
	}
	r := resolver{file: file}
	root, err := r.resolve(document.Content[0], 0, false)
	return Node{file, root}, err
}

func syntaxError(file string, err error) error {
	pos, message := Pos{file, 1, 1}, err.Error()
	if match := yamlError.FindStringSubmatch(message); match != nil {
		if line, err := strconv.Atoi(match[1]); err == nil {
			pos.Line = line
		}
		message = strings.TrimPrefix(message, match[0])
	}
	return Errorf(pos, "not valid YAML: %s", message)
}

func tooDeep(pos Pos) error {
	return Errorf(pos, "nested deeper than the limit of %d levels", MaxDepth)
}

type resolver struct {
	file    string
	aliased int
}

// resolve copies what an alias names, so that a later change to one use leaves the others alone.
func (r *resolver) resolve(n *yaml.Node, depth int, inAlias bool) (*yaml.Node, error) {
	pos := Pos{r.file, n.Line, n.Column}
	if depth > MaxDepth {
		return nil, tooDeep(pos)
	}
	if n.Kind == yaml.AliasNode {
		return r.resolve(n.Alias, depth+1, true)
	}
	if inAlias {
		if r.aliased++; r.aliased > MaxAliasedNodes {
			return nil, Errorf(pos, "aliases expand to more than the limit of %d values", MaxAliasedNodes)
		}
		clone := *n
		clone.Content = append([]*yaml.Node(nil), n.Content...)
		n = &clone
	}
	for i, child := range n.Content {
		resolved, err := r.resolve(child, depth+1, inAlias)
		if err != nil {
			return nil, err
		}
		n.Content[i] = resolved
	}
	if n.Kind == yaml.MappingNode {
		mergeKeys(n)
	}
	return n, nil
}

// mergeKeys expands `<<`. Keys that the mapping states itself win.
func mergeKeys(n *yaml.Node) {
	for i := 0; i < len(n.Content); i += 2 {
		if n.Content[i].Tag != "!!merge" || n.Content[i+1].Kind != yaml.MappingNode {
			continue
		}
		merged := n.Content[i+1].Content
		n.Content = append(n.Content[:i:i], n.Content[i+2:]...)
		stated := map[string]bool{}
		for k := 0; k < len(n.Content); k += 2 {
			stated[n.Content[k].Value] = true
		}
		for k := 0; k < len(merged); k += 2 {
			if !stated[merged[k].Value] {
				n.Content = append(n.Content, merged[k], merged[k+1])
			}
		}
		return
	}
}

package source

import (
	"bytes"
	"encoding/json"
	"errors"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"
)

// Limits on the shape of a YAML file.
const (
	MaxDepth        = 32
	MaxAliasedNodes = 200_000
	// MaxMarks bounds the values of a file before the parser spends memory on them.
	MaxMarks = 1_000_000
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
	if marks := countMarks(text); marks > MaxMarks {
		return Node{}, Errorf(start, "the file has more than the limit of %d keys, items and lines; many load cases belong in a table", MaxMarks)
	}
	if json.Valid(text) {
		return parseJSON(file, text)
	}
	// Text pasted from a page brings no-break spaces, which YAML does not take for spaces.
	text = bytes.ReplaceAll(text, []byte("\u00a0"), []byte(" "))
	decoder := yaml.NewDecoder(bytes.NewReader(text))
	var document yaml.Node
	if err := decoder.Decode(&document); errors.Is(err, io.EOF) {
		return Node{}, Errorf(start, "the file is empty")
	} else if err != nil {
		return Node{}, syntaxError(file, text, err)
	}
	for {
		var next yaml.Node
		if err := decoder.Decode(&next); errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return Node{}, syntaxError(file, text, err)
		} else if second := (Node{file, next.Content[0]}); !second.IsNull() {
			return Node{}, Errorf(second.Pos(), "a second YAML document starts here; a file holds only one")
		}
	}
	r := resolver{file: file}
	root, err := r.resolve(document.Content[0], 0, false)
	return Node{file, root}, err
}

// countMarks counts what can start a value.
func countMarks(text []byte) int {
	count := 0
	for _, mark := range []string{",", ":", "[", "{", "- ", "? ", "\n"} {
		count += bytes.Count(text, []byte(mark))
	}
	return count + max(0, bytes.Count(text, []byte("\r"))-bytes.Count(text, []byte("\n")))
}

func syntaxError(file string, text []byte, err error) error {
	pos, message := Pos{file, 1, 1}, err.Error()
	if match := yamlError.FindStringSubmatch(message); match != nil {
		if line, err := strconv.Atoi(match[1]); err == nil {
			pos.Line = line
		}
		message = strings.TrimPrefix(message, match[0])
	}
	return Errorf(pos, "not valid YAML: %s%s", message, likelyCause(text, pos.Line))
}

// likelyCause looks at the line of an error and the next, since the parser may name either.
func likelyCause(text []byte, line int) string {
	number := 0
	for content := range bytes.Lines(text) {
		content = bytes.TrimLeft(content, " ")
		switch number++; {
		case number < line:
		case number > line+1:
			return ""
		case bytes.HasPrefix(content, []byte("\t")):
			return "; indent with spaces, not tabs"
		case bytes.HasPrefix(content, []byte("```")):
			return "; remove the ``` lines around the text"
		}
	}
	return ""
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
		// A long text counts as many values.
		if r.aliased += 1 + len(n.Value)/64; r.aliased > MaxAliasedNodes {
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

// mergeKeys expands `<<`, which names a mapping or a list of them. Keys that the mapping states
// itself win, and then those of the earlier mapping.
func mergeKeys(n *yaml.Node) {
	for i := 0; i < len(n.Content); i += 2 {
		if n.Content[i].Tag != "!!merge" {
			continue
		}
		merged := (Node{YAML: n.Content[i+1]}).Items()
		if slices.ContainsFunc(merged, func(m Node) bool { return !m.IsMap() }) {
			continue
		}
		n.Content = append(n.Content[:i:i], n.Content[i+2:]...)
		stated := map[string]bool{}
		for k := 0; k < len(n.Content); k += 2 {
			stated[n.Content[k].Value] = true
		}
		for _, mapping := range merged {
			for pair := range slices.Chunk(mapping.YAML.Content, 2) {
				if !stated[pair[0].Value] {
					stated[pair[0].Value], n.Content = true, append(n.Content, pair...)
				}
			}
		}
		return
	}
}

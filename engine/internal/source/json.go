package source

import (
	"bytes"
	"encoding/json"
	"strconv"
	"unicode/utf8"

	"gopkg.in/yaml.v3"
)

// JSON writes a value as JSON that Parse reads back the same: keys in order, numbers as written.
func (n Node) JSON() []byte { return appendJSON(nil, n.YAML) }

func appendJSON(out []byte, n *yaml.Node) []byte {
	if n.Kind == yaml.ScalarNode {
		switch {
		case n.Tag == "!!null":
			return append(out, "null"...)
		case (n.Tag == "!!int" || n.Tag == "!!float" || n.Tag == "!!bool") && isJSONLiteral(n.Value):
			return append(out, n.Value...)
		}
		return AppendJSONText(out, n.Value)
	}
	isMap, brackets := n.Kind == yaml.MappingNode, "[]"
	if isMap {
		brackets = "{}"
	}
	out = append(out, brackets[0])
	for i, child := range n.Content {
		if isMap && i%2 == 1 {
			out = append(out, ':')
		} else if i > 0 {
			out = append(out, ',')
		}
		if isMap && i%2 == 0 {
			out = AppendJSONText(out, child.Value)
		} else {
			out = appendJSON(out, child)
		}
	}
	return append(out, brackets[1])
}

func isJSONLiteral(text string) bool {
	_, err := strconv.ParseFloat(text, 64)
	return text == "true" || text == "false" || err == nil && json.Valid([]byte(text))
}

// AppendJSONText appends a text as a JSON string.
func AppendJSONText(out []byte, text string) []byte {
	quoted, _ := json.Marshal(text) // a string always can be
	return append(out, quoted...)
}

// jsonParser reads valid JSON, some of which is not YAML: tabs, and escaped surrogate pairs.
type jsonParser struct {
	text    []byte
	decoder *json.Decoder
	// pos is the place of the byte at offset.
	pos    Pos
	offset int
}

func parseJSON(file string, text []byte) (Node, error) {
	p := jsonParser{text: text, decoder: json.NewDecoder(bytes.NewReader(text)), pos: Pos{file, 1, 1}}
	p.decoder.UseNumber()
	root, err := p.value(0)
	return Node{file, root}, err
}

// advance moves pos to the start of the next token.
func (p *jsonParser) advance() {
	rest := p.text[p.decoder.InputOffset():]
	for end := len(p.text) - len(bytes.TrimLeft(rest, " \t\r\n,:")); p.offset < end; p.offset++ {
		if c := p.text[p.offset]; c == '\n' {
			p.pos.Line, p.pos.Column = p.pos.Line+1, 1
		} else if utf8.RuneStart(c) {
			p.pos.Column++
		}
	}
}

func (p *jsonParser) value(depth int) (*yaml.Node, error) {
	if p.advance(); depth > MaxDepth {
		return nil, tooDeep(p.pos)
	}
	n := &yaml.Node{Kind: yaml.ScalarNode, Line: p.pos.Line, Column: p.pos.Column}
	token, err := p.decoder.Token()
	switch token := token.(type) {
	case string:
		n.Tag, n.Value, n.Style = "!!str", token, yaml.DoubleQuotedStyle
	case json.Number:
		n.Tag, n.Value = "!!float", token.String()
	case bool:
		n.Tag, n.Value = "!!bool", strconv.FormatBool(token)
	case nil:
		n.Tag, n.Value = "!!null", "null"
	case json.Delim:
		if n.Kind, n.Tag = yaml.SequenceNode, "!!seq"; token == '{' {
			n.Kind, n.Tag = yaml.MappingNode, "!!map"
		}
		for p.decoder.More() {
			child, err := p.value(depth + 1)
			if err != nil {
				return nil, err
			}
			n.Content = append(n.Content, child)
		}
		_, err = p.decoder.Token()
	}
	return n, err
}

package table

import "bytes"

// rawCell is a sheet's cell as its XML has it.
type rawCell struct {
	name, style, kind string
	content
}

// longestPlainCell is more than a cell with a number or a shared text takes.
const longestPlainCell = 128

// plainCell reads a cell such as <c r="B2" s="1" t="s"><v>7</v></c>, as nearly all are, past the XML decoder, which
// takes four times as long. It reads nothing of any other. The decoder must have just given the end of an element.
func (t *tokens) plainCell() (c rawCell, ok bool) {
	t.tokenStart = t.read
	ahead, _ := t.buffered.Peek(longestPlainCell) // the decoder meets any error again
	end := bytes.Index(ahead, []byte("</v></c>"))
	if end < 0 || !bytes.HasPrefix(ahead, []byte("<c ")) {
		return c, false
	}
	rest := string(ahead[len("<c"):end])
	between := func(before string, after byte) string {
		if len(rest) < len(before) || rest[:len(before)] != before {
			return ""
		}
		i := len(before)
		for i < len(rest) && isPlain(rest[i]) {
			i++
		}
		if after == 0 && i == len(rest) || i < len(rest) && rest[i] == after {
			value := rest[len(before):i]
			rest = rest[min(i+1, len(rest)):]
			return value
		}
		return ""
	}
	c.name, c.style, c.kind = between(` r="`, '"'), between(` s="`, '"'), between(` t="`, '"')
	if c.text, c.hasValue = between("><v>", 0), true; c.text == "" {
		return c, false
	}
	_, _ = t.buffered.Discard(end + len("</v></c>")) // these bytes are in the buffer
	return c, true
}

func isPlain(c byte) bool {
	return '0' <= c && c <= '9' || 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || c == '.' || c == '-' || c == '+'
}

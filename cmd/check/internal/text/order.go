package text

import (
	"bytes"
	"io"
	"unicode"
	"unicode/utf8"
)

// InOrder spells out, in a page that is written through it, the characters that reverse the order
// of a line. Escaping for HTML leaves them in. Each write must hold whole characters.
func InOrder(w io.Writer) io.Writer { return orderedWriter{w} }

type orderedWriter struct{ w io.Writer }

func (o orderedWriter) Write(p []byte) (int, error) {
	reverses := func(r rune) bool { return r >= utf8.RuneSelf && unicode.Is(unicode.Bidi_Control, r) }
	for rest := p; ; {
		i := bytes.IndexFunc(rest, reverses)
		if i < 0 {
			_, err := o.w.Write(rest)
			return len(p), err
		}
		r, size := utf8.DecodeRune(rest[i:])
		if _, err := o.w.Write(append(rest[:i:i], Safe(string(r))...)); err != nil {
			return 0, err
		}
		rest = rest[i+size:]
	}
}

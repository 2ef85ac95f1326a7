package model

import "testing"

func TestATermHasOnlyTheBracketsThatItNeeds(t *testing.T) {
	name := func(text string) *Term { return &Term{Op: "name", Text: text} }
	of := func(op string, args ...*Term) *Term { return &Term{Op: op, Args: args} }
	a, b, force := name("a"), name("b"), &Term{Op: "value", Text: "-5", Unit: "kN"}
	for want, term := range map[string]*Term{
		"a * b + a":   of("+", of("*", a, b), a),
		"a - (b - a)": of("-", a, of("-", b, a)),
		"a / (a * b)": of("/", a, of("*", a, b)),
		"(-5 kN)**b":  of("**", force, b),
		"-5 kN + a":   of("+", force, a),
		"a not in b":  of("not", of("in", a, b)),
	} {
		if got := term.String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

// Package mathml typesets the formulas of a trace. Every text that it is given is escaped.
package mathml

import (
	"html"
	"html/template"
	"slices"
	"strconv"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine"
)

// Link gives the address and the title of the step with a number, or no address where there is none.
type Link func(step int) (href, title string)

// Symbol typesets a rule's id.
func Symbol(id string) template.HTML { return pieces([]string{symbol(id)}) }

// Formula typesets a term as a row of <math> elements, since browsers break no line within one.
func Formula(t *engine.Term, link Link) template.HTML { return pieces(link.broken(t)) }

func pieces(markup []string) template.HTML {
	const open = `<math displaystyle="true">`
	return template.HTML(open + strings.Join(markup, "</math><wbr>"+open) + "</math>")
}

// longest is the length, in characters of a rule, beyond which a term may be broken.
const longest = 80

// broken typesets a term in pieces between which a line may end.
func (link Link) broken(t *engine.Term) []string {
	if len(t.String()) <= longest {
		return []string{link.term(t)}
	}
	operand := func(arg *engine.Term, least int) []string {
		if binding(arg) >= least {
			return link.broken(arg)
		}
		return enclosed(plain("("), link.broken(arg), plain(")"))
	}
	switch own := binding(t); {
	case t.Op == "/" && len(t.Args[0].String()) > longest:
		return append(operand(t.Args[0], product), enclosed(infix("/"), operand(t.Args[1], atom), "")...)
	case t.Sign() != "":
		return append(operand(t.Args[0], own), enclosed(sign(t), operand(t.Args[1], rightOf(t)), "")...)
	case t.Op == "call" && len(t.Args) > 1 && t.Text != "hypot":
		var all []string
		for i, arg := range t.Args {
			if all = append(all, link.broken(arg)...); i < len(t.Args)-1 {
				all[len(all)-1] += separator
			}
		}
		return enclosed(function(t.Text)+plain("("), all, plain(")"))
	}
	return []string{link.term(t)}
}

func enclosed(before string, markup []string, after string) []string {
	markup[0] = before + markup[0]
	markup[len(markup)-1] += after
	return markup
}

// How tightly each kind of term holds together, on the scale of Term.Precedence.
const (
	either     = 2
	comparison = 4
	sum        = 5
	slashed    = 6
	product    = 7
	fraction   = 9
	atom       = 10
)

func sign(t *engine.Term) string {
	if t.Op == "*" && t.Text == Cross {
		return infix(Cross)
	}
	return infix(html.EscapeString(t.Sign()))
}

// isSlashed holds for a quotient that stays on its line: of plain figures, or of one that would
// be three lines high.
func isSlashed(t *engine.Term) bool {
	if t.Op != "/" || len(t.Args[1].Args) > 0 || binding(t.Args[1]) <= sum {
		return false
	}
	isScaled := t.Args[1].Op != "name" && strings.Contains(t.Args[1].Text, "e") // it prints as a product
	return !isScaled && (isPlain(t.Args[0]) || isStacked(t.Args[0]))
}

func isPlain(t *engine.Term) bool {
	return len(t.Args) == 0 || t.Op == "*" && isPlain(t.Args[0]) && isPlain(t.Args[1])
}

func isStacked(t *engine.Term) bool {
	return t.Op == "/" && !isSlashed(t) || slices.ContainsFunc(t.Args, isStacked)
}

func endsInNumber(t *engine.Term) bool {
	return t.Op == "number" || t.Op == "*" && t.Args[1].Op == "number"
}

// binding is a term's precedence, but for those that hold together otherwise in print.
func binding(t *engine.Term) int {
	switch {
	case t.Op == "not":
		return comparison
	case isSlashed(t):
		return slashed
	case t.Op == "/":
		return fraction
	case t.Op == "negate":
		return sum
	case t.Op == "call" && (t.Text == "Σ" || t.Text == "Π"):
		return product
	case t.Op == "value" && strings.HasPrefix(t.Text, "-"):
		return sum
	case t.Op == "value" && t.Unit != "", (t.Op == "value" || t.Op == "number") && strings.Contains(t.Text, "e-"):
		return fraction
	}
	return t.Precedence()
}

// rightOf is how tightly the right operand of t must hold together to do without brackets.
func rightOf(t *engine.Term) int { return binding(t) + 1 }

const (
	separator = `<mo separator="true">,</mo>`
	thin      = `<mspace width="0.17em"></mspace>`
)

func infix(sign string) string { return `<mo form="infix">` + sign + "</mo>" }
func plain(sign string) string { return `<mo stretchy="false">` + sign + "</mo>" }

func fenced(open, markup, end string) string {
	// A font's first stretched size is too large for a line of subscripts.
	if strings.Contains(markup, "<mfrac") || strings.Contains(markup, "<msqrt") {
		return tag("mrow", tag("mo", open)+markup+tag("mo", end))
	}
	return tag("mrow", plain(open)+markup+plain(end))
}

func function(name string) string {
	if len(name) > 4 && name != "arctan" && name != "round" {
		return word(name)
	}
	return tag("mi", html.EscapeString(name))
}

func (link Link) operand(t *engine.Term, least int) string {
	if binding(t) < least {
		return fenced("(", link.term(t), ")")
	}
	return link.term(t)
}

// numerator brackets what stands before a slash, unless it is a single figure with its sign.
func (link Link) numerator(t *engine.Term) string {
	if len(t.Args) == 0 {
		return link.term(t)
	}
	return link.operand(t, product)
}

func (link Link) list(terms []*engine.Term) string {
	items := make([]string, len(terms))
	for i, t := range terms {
		items[i] = link.term(t)
	}
	return strings.Join(items, separator)
}

// term gives exactly one element.
func (link Link) term(t *engine.Term) string {
	const gap = `<mspace width="0.3em"></mspace>`
	switch t.Op {
	case "number", "value", "text", "constant":
		return literal(t)
	case "name":
		return link.name(t)
	case "given":
		return tag("mrow", symbol(t.Text)+gap+word("is given"))
	case "call":
		return link.call(t)
	case "list":
		return fenced("[", link.list(t.Args), "]")
	case "index":
		return tag("mrow", link.operand(t.Args[0], atom)+fenced("[", link.term(t.Args[1]), "]"))
	case "lookup":
		return tag("mrow", word("table")+fenced("[", link.term(t.Args[0]), "]"))
	case "if":
		return tag("mrow", link.operand(t.Args[1], either)+gap+word("if")+gap+link.operand(t.Args[0], either)+gap+word("else")+gap+link.term(t.Args[2]))
	case "negate":
		return tag("mrow", tag("mo", "−")+link.operand(t.Args[0], product))
	case "not":
		switch denied := t.Args[0]; denied.Op {
		case "in":
			return tag("mrow", link.term(denied.Args[0])+infix("∉")+link.term(denied.Args[1]))
		case "given":
			return tag("mrow", symbol(denied.Text)+gap+word("is not given"))
		}
		return tag("mrow", word("not")+gap+link.operand(t.Args[0], atom))
	case "*":
		switch number, unit := t.Args[0], t.Args[1]; {
		case !endsInNumber(number) || unit.Op != "constant":
		case unit.Text == "deg":
			return tag("mrow", link.operand(number, product)+tag("mtext", "°"))
		default:
			return tag("mrow", link.operand(number, product)+thin+literal(unit))
		}
	case "/":
		if isSlashed(t) {
			return tag("mrow", link.numerator(t.Args[0])+`<mo lspace="0.1em" rspace="0.1em" stretchy="false">/</mo>`+link.term(t.Args[1]))
		}
		return tag("mfrac", link.term(t.Args[0])+link.term(t.Args[1]))
	case "**":
		if f := t.Args[0]; f.Op == "call" && slices.Contains([]string{"sin", "cos", "tan"}, f.Text) && t.Args[1].Op == "number" {
			return tag("mrow", tag("msup", function(f.Text)+link.term(t.Args[1]))+fenced("(", link.list(f.Args), ")"))
		}
		return tag("msup", link.operand(t.Args[0], atom)+link.term(t.Args[1]))
	}
	return tag("mrow", link.operand(t.Args[0], binding(t))+sign(t)+link.operand(t.Args[1], rightOf(t)))
}

func (link Link) name(t *engine.Term) string {
	href, title := link(t.Step)
	if href == "" {
		return symbol(t.Text)
	}
	// MathML Core has no links of its own.
	return `<mi><a href="` + html.EscapeString(href) + `" title="` + html.EscapeString(title) + `">` + tag("math", symbol(t.Text)) + "</a></mi>"
}

func (link Link) call(t *engine.Term) string {
	squared := func(t *engine.Term) string { return tag("msup", link.operand(t, atom)+tag("mn", "2")) }
	switch t.Text {
	case "sqrt":
		return tag("msqrt", link.term(t.Args[0]))
	case "abs":
		return fenced("|", link.term(t.Args[0]), "|")
	case "Σ", "Π", "min", "max":
		// Over the anchors, these stand before their term as operators do.
		if len(t.Args) == 1 {
			return tag("mrow", `<mi mathvariant="normal">`+t.Text+"</mi>"+thin+link.operand(t.Args[0], product))
		}
	case "floor":
		return fenced("⌊", link.term(t.Args[0]), "⌋")
	case "ceil":
		return fenced("⌈", link.term(t.Args[0]), "⌉")
	case "hypot":
		return tag("msqrt", squared(t.Args[0])+infix("+")+squared(t.Args[1]))
	}
	return tag("mrow", function(t.Text)+fenced("(", link.list(t.Args), ")"))
}

var constants = map[string]string{"pi": tag("mi", "π"), "inf": tag("mn", "∞"), "deg": tag("mn", "1°"), "inch": tag("mi", "in")}

func literal(t *engine.Term) string {
	switch {
	case t.Op == "constant" && constants[t.Text] != "":
		return constants[t.Text]
	case t.Op == "constant":
		return tag("mi", html.EscapeString(t.Text))
	case t.Op == "text":
		return word("“" + t.Text + "”")
	case strings.HasPrefix(t.Text, `"`) || strings.HasPrefix(t.Text, "{") || t.Text == "true" || t.Text == "false":
		return word(t.Text)
	}
	number := digits(t.Text)
	if mantissa, exponent, scaled := strings.Cut(t.Text, "e"); scaled && !strings.HasPrefix(t.Text, "[") {
		power, _ := strconv.Atoi(exponent)
		number = tag("mrow", digits(mantissa)+infix("×")+tag("msup", tag("mn", "10")+digits(strconv.Itoa(power))))
	}
	switch t.Unit {
	case "":
		return number
	case "°":
		return tag("mrow", number+tag("mtext", t.Unit))
	}
	return tag("mrow", number+tag("mtext", "\u2009"+html.EscapeString(t.Unit)))
}

func digits(text string) string {
	return tag("mn", html.EscapeString(strings.ReplaceAll(text, "-", "−")))
}

package mathml

import (
	"html"
	"regexp"
	"strings"
)

var greek = map[string]string{
	"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "Delta": "Δ", "epsilon": "ε", "zeta": "ζ", "eta": "η",
	"theta": "θ", "kappa": "κ", "lambda": "λ", "mu": "μ", "nu": "ν", "xi": "ξ", "pi": "π", "rho": "ρ", "sigma": "σ",
	"tau": "τ", "phi": "ϕ", "Phi": "Φ", "chi": "χ", "psi": "ψ", "omega": "ω", "Omega": "Ω",
}

var (
	stem = regexp.MustCompile(`^([A-Za-z]+)(\d*)$`)
	// directed is a letter with the axis that it acts along, such as Vx or by.
	directed = regexp.MustCompile(`^[VMbsen][xyz]$`)
)

// symbol typesets a rule's id as the codes print it: psi0_g_Np is ψ with a 0 above and g,Np below.
// An id that starts with a word stays as it is.
func symbol(id string) string {
	parts := strings.Split(id, "_")
	head := stem.FindStringSubmatch(parts[0])
	if head == nil || strings.ContainsAny(id, ". ([") {
		return word(id)
	}
	// phi_N_sa is the strength N_sa times its factor.
	if parts[0] == "phi" && len(parts) > 2 && (parts[1] == "N" || parts[1] == "V") {
		return tag("mrow", tag("mi", greek["phi"])+symbol(strings.Join(parts[1:], "_")))
	}
	letter, digits, below := head[1], head[2], parts[1:]
	switch {
	case greek[letter] != "":
		letter = greek[letter]
	case directed.MatchString(letter):
		letter, below = letter[:1], append([]string{letter[1:]}, below...)
	case len(letter) > 1:
		return word(id)
	}
	base := tag("mi", letter)
	if len(below) > 0 && below[0] == "prime" {
		base, below = tag("mrow", base+tag("mtext", "′")), below[1:]
	}
	basic := digits == "0" && len(below) > 0
	if digits != "" && !basic {
		below = append([]string{digits}, below...)
	}
	for i, part := range below {
		if greek[part] != "" {
			below[i] = greek[part]
		}
	}
	subscript := tag("mtext", html.EscapeString(strings.Join(below, ",")))
	switch {
	case basic:
		return tag("msubsup", base+subscript+tag("mn", "0"))
	case len(below) > 0:
		return tag("msub", base+subscript)
	}
	return base
}

// IsSymbol reports whether an id reads as a symbol of a code, and not as words.
func IsSymbol(id string) bool { return !strings.HasPrefix(symbol(id), `<mi class="word">`) }

func word(text string) string { return `<mi class="word">` + html.EscapeString(text) + "</mi>" }

func tag(name, content string) string { return "<" + name + ">" + content + "</" + name + ">" }

var spelling = func() *strings.Replacer {
	pairs := []string{",", "_", "⁰", "0", "φ", "phi"}
	for name, letter := range greek {
		pairs = append(pairs, letter, name)
	}
	return strings.NewReplacer(pairs...)
}()

// ID spells a symbol as the codes print it in the way of a rule's id: ψ_s,N is psi_s_N. Several
// words, and a citation such as "7.2, 7.3", stay as they are.
func ID(symbol string) string {
	if strings.Contains(symbol, " ") {
		return symbol
	}
	return spelling.Replace(symbol)
}

// Cross, as the Text of a product, has it written with a cross, as for the sides of an area.
const Cross = "×"

package report

import (
	"cmp"
	"embed"
	"html/template"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/anchorcheck/anchorcheck/cmd/check/internal/drawing"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/handcalc"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/mathml"
	"github.com/anchorcheck/anchorcheck/cmd/check/internal/text"
	"github.com/anchorcheck/anchorcheck/engine"
)

//go:embed *.html
var files embed.FS

//go:embed parts.css
var partsStyle string

//go:embed report.css
var reportStyle string

// Style is the style sheet of the parts that a page takes from this package.
func Style() string { return partsStyle + drawing.Style }

var templates = sync.OnceValue(func() *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{
		"style":       func() template.CSS { return template.CSS(Style() + reportStyle) },
		"figure":      func(value *float64) string { return signed(text.Figure(value)) },
		"force":       func(value float64) string { return signed(text.Figure(&value)) },
		"position":    func(value float64) string { return signed(strconv.FormatFloat(value, 'g', 6, 64)) },
		"plateNotes":  text.PlateNotes,
		"signed":      signed,
		"prose":       prose,
		"utilisation": text.Utilisation,
		"bar":         bar,
		"governing":   governingCheck,
		"overrides":   text.Overrides,
		"rules":       rulesOf,
		"status":      func(status engine.Status) string { return strings.ReplaceAll(string(status), "-", " ") },
		"key":         keyOf,
		"caseName":    caseName,
		"underTopics": text.UnderTopics,
		"onceEach":    text.OnceEach,
		"assumed":     assumed,
		"stated":      stated,
		"symbol":      symbolOf,
		"titled":      titleOfCheck,
		"overruled":   text.Overruled,
		"next":        func(i int) int { return i + 1 },
	}).ParseFS(files, "*.html"))
})

// signed gives the numbers in a text a true minus sign.
func signed(s string) string {
	return strings.NewReplacer(" -", " −", "[-", "[−").Replace(" " + s)[1:]
}

var symbolInProse = regexp.MustCompile(`(^|[ (/])(\pL)_([\pL\d]+(?:,[\pL\d]+)*)(_?)`)

var keyInProse = regexp.MustCompile("`([^`]+)`")

var byDefault = regexp.MustCompile(`(^|; )[\w.]+ = ([^;]+?) by default: ([^;]+?)( \[[^\[]*\]$|$|(?:;))`)

// assumed puts the title of a default in place of its key.
func assumed(assumption string) string {
	for found := byDefault.FindStringSubmatchIndex(assumption); found != nil; found = byDefault.FindStringSubmatchIndex(assumption) {
		value, title := assumption[found[4]:found[5]], assumption[found[6]:found[7]]
		assumption = assumption[:found[3]] + title + ": " + inWords(value) + " (default)" + assumption[found[7]:]
	}
	return assumption
}

func inWords(value string) string {
	return cmp.Or(map[string]string{"true": "yes", "false": "no"}[value], value)
}

var unnamedCase = regexp.MustCompile(`^case (\d+)$`)

// caseName is what follows the words "load case", so only the number of one that has no name.
func caseName(name string) string { return unnamedCase.ReplaceAllString(name, "$1") }

// prose escapes a sentence of a rule, and lowers the subscript of a symbol in it, such as c_cr,sp.
func prose(sentence string) template.HTML {
	escaped := keyInProse.ReplaceAllString(template.HTMLEscapeString(sentence), "<code>$1</code>")
	return template.HTML(symbolInProse.ReplaceAllStringFunc(escaped, func(symbol string) string {
		if strings.HasSuffix(symbol, "_") {
			return symbol // a key, such as h_ef_min
		}
		return symbolInProse.ReplaceAllString(symbol, "$1$2<sub>$3</sub>")
	}))
}

// bar is the length of a utilisation's bar, of which 100 is the limit and 125 the most that fits.
func bar(utilisation float64) string {
	return strconv.FormatFloat(100*min(utilisation, 1.25), 'f', 1, 64)
}

// rulesOf names the code and the packs laid over it.
func rulesOf(result *engine.Result) string {
	var titles []string
	for _, pack := range result.Packs {
		if pack.ID == result.Code || pack.Kind == "annex" || pack.Kind == "vendor" {
			titles = append(titles, strings.TrimPrefix(pack.Title+" ("+pack.ID+")", " "))
		}
	}
	return strings.Join(titles, "; ")
}

// symbolOf typesets the symbol of a number, if it has one.
func symbolOf(step *engine.Step) template.HTML {
	if symbol := handcalc.Symbol(step); symbol != "" && (step.Value != nil || step.Values != nil) {
		return mathml.Symbol(symbol)
	}
	return ""
}

func titleOfCheck(result *engine.Result, id string) string {
	for _, check := range result.Envelope.Checks {
		if check.ID == id {
			return cmp.Or(check.Title, id)
		}
	}
	return id
}

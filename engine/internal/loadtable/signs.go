package loadtable

import (
	"fmt"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// signs is what a text says of them.
type signs struct {
	tensionPositive, compressionPositive bool
	// other is any statement that takes the design's axes to make sense of, such as "downwards positive".
	other bool
	// reactions is set where the loads are called so, and may then act on the structure.
	reactions bool
}

const (
	axialWord = `(compress\w*|compresi\w*|druck\w*|tension|tensile|uplift|pull-?out|zug\w*|traction|trazione|tracci[oó]n|tra[cç][aã]o)`
	signWord  = `positi[vf]\w*|n[eé]gati[vf]\w*|\bpos\b\.?|\bneg\b\.?|[+-]ve\b|\bplus\b|\bminus\b|\([+−-]\)`
	fillers   = `(?:[\s:=(]|\b(?:is|are|as|taken|shown|forces?|loads?|axial|values?|signs?|for|in|means?|denotes?|indicates?|n|fz|fy|ist|the|a)\b)*`
)

var (
	axialSign = lazy(`(?i)` + axialWord + fillers + `(` + signWord + `|[+−-]\s*(?:$|[),;/])|[<>]\s*0)|` +
		`(` + signWord + `|(?:^|[(\[,;:/]\s*)[+−-]|[+−-]\s*[=:]|[<>]\s*0)` + fillers + axialWord)
	otherSign = lazy(`(?i)(positi[vf]|n[eé]gati[vf]|[+-]ve\b|\([+−-]\)).{0,30}\b(up|down|upwards?|downwards?|gravity|(anti|counter)?-?clockwise|into|towards|away|compress\w*|tension)\b|` +
		`\b(up|down|upwards?|downwards?|gravity|(anti|counter)?-?clockwise|compress\w*|tension)\b.{0,20}(positi[vf]|n[eé]gati[vf]|[+-]ve\b|\([+−-]\)|=\s*[+−-])|` +
		`\b(push\w*|pull\w*|pressure|bearing)\s+(is\s+|=\s*)?(positi[vf]|negati[vf]|[+-]ve\b)|\b[ct]\s*=\s*[+−-]\s*($|[;,)])|[+−-]\s*=\s*[ct]\b|` +
		`[+−-]\s*=\s*(up|down)|\bsigns?\b.{0,20}(revers|flip|invert|chang|opposite|swap)|(revers|flip|invert|chang|opposite|swapp)\w*\s+(the\s+)?signs?\b|` +
		`\babs(olute|\.)?\s+values?|\bmagnitudes\b|\bunsigned\b|\bvorzeichen|\b[yz][\s-]*(axis\s+)?(is\s+|points\s+)?down|left-handed|(multiplied by|[x×*])\s*\(?[−-]1\b`)
	signConvention = lazy(`(?i)\bsign conventions?\b|\bsigns?\s*:`)
	negativeSign   = lazy(`(?i)n[eé]g|[−-]|minus|<`)
	tensionWord    = lazy(`(?i)^(tens|uplift|pull|zug|tra)`)
	reactionWord   = lazy(`(?i)rea[ck]tion|réaction|reacci[oó]n|reazion|rea[cç][oõ]es|auflagerkr|lagerkr[aä]ft`)
)

func hearSigns(text string) signs {
	var s signs
	for _, match := range axialSign().FindAllStringSubmatch(text, -1) {
		// The groups are the word and its sign, or else the sign and its word.
		if tensionWord().MatchString(match[1]+match[4]) != negativeSign().MatchString(match[2]+match[3]) {
			s.tensionPositive = true
		} else {
			s.compressionPositive = true
		}
	}
	s.other = s == signs{} && signConvention().MatchString(text) || otherSign().MatchString(axialSign().ReplaceAllString(text, ";"))
	return s
}

// hearOfAll hears a text that is about the whole table, unlike a remark on one row.
func hearOfAll(text string) saying {
	s := hear(text)
	s.signs.reactions = reactionWord().MatchString(text)
	return s
}

// holdSigns refuses a table that says of its signs what the mapping does not heed.
func (b *block) holdSigns(s saying, ps *source.Problems) {
	for _, c := range b.columns {
		if c.role != givesField || c.field.name != "N" {
			continue
		}
		if s.signs.compressionPositive && !c.reversed || s.signs.tensionPositive && c.reversed {
			ps.Add(s.pos, "%s says %q, but column %q would be read as positive in %s; state its sign under load_table.columns, or mend load_table.axes and load_table.reactions",
				s.what, shortened(s.text), c.whole, map[bool]string{false: "tension", true: "compression"}[c.reversed])
			b.suggestSigns(c.field)
			return
		}
	}
	switch {
	case s.signs.reactions && !b.statesSigns() && (b.program == nil || b.program.Reactions == nil):
		ps.Add(s.pos, "%s speaks of reactions, %q, whose signs are opposite to those of loads; "+
			"state load_table.reactions: true to reverse every sign, or false if these are the loads on the fastening", s.what, shortened(s.text))
		b.suggested["reactions"] = "true  # false if the values are the loads on the fastening, with N positive in tension"
	case !s.signs.other:
	case b.statesSigns():
		b.warn("%s says %q; the signs are taken as the design states them", s.what, shortened(s.text))
	default:
		ps.Add(s.pos, "%s speaks of signs, %q, and the design does not; state load_table.reactions, and any load's own sign under load_table.columns",
			s.what, shortened(s.text))
		b.suggestSigns(nil)
	}
}

// suggestSigns lists the loads under their own names, with one of them reversed.
func (b *block) suggestSigns(reverse *field) {
	if b.axes != "" {
		b.suggested["reactions"] = fmt.Sprintf("%t  # or mend the axes", b.reactions != (reverse != nil))
		return
	}
	var pairs []string
	for _, c := range b.columns {
		if c.role == givesField && c.field.isLoad() && c.anchor == 0 {
			minus := (c.field.sign == "-") != (c.field == reverse)
			pairs = append(pairs, c.field.name+": "+yamlText(strings.TrimPrefix(signOf(minus), "+")+c.name))
		}
	}
	b.suggested["columns"] = "{" + strings.Join(pairs, ", ") + "}  # N is positive in tension; check each sign"
	b.suggested["reactions"] = fmt.Sprint(b.reactions)
}

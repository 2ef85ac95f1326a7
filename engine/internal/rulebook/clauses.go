package rulebook

import (
	"regexp"
	"slices"
	"strings"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// wildcard ends a row that renumbers a whole range of clauses, as in 17.*: 417.*.
const wildcard = "*"

// clauseMap gives one pack's clauses for another's.
type clauseMap []source.Field

func readClauseMap(n source.Node, ps *source.Problems) clauseMap {
	var rows clauseMap
	for _, row := range n.Fields(ps) {
		to := row.Value.Text(ps)
		switch {
		case strings.Contains(strings.TrimSuffix(row.Name, wildcard), wildcard):
			ps.Add(row.Pos, "in %q, * may stand only at the end", row.Name)
		case strings.Contains(to, wildcard) && !strings.HasSuffix(row.Name, wildcard):
			ps.Add(row.Pos, "%q has a *, and %q has none that it could stand for", to, row.Name)
		case to != "":
			rows = append(rows, row)
		case row.Value.IsScalar():
			ps.Add(row.Pos, "%q is given no clause", row.Name)
		}
	}
	return rows
}

// cite renumbers a clause, or several with commas between them, and returns the first row used.
func (m clauseMap) cite(clause string) (cited string, at source.Pos, ok bool) {
	if cited, at, ok = m.exactly(clause); ok {
		return cited, at, true
	}
	var parts []string
	for i, part := range strings.Split(clause, ", ") {
		cited, pos, ok := m.one(part)
		if !ok {
			// The parts may share their first words, as in "Guide 4.2, 5.2".
			return m.inRange(clause)
		}
		if i == 0 {
			at = pos
		}
		if !slices.Contains(parts, cited) {
			parts = append(parts, cited)
		}
	}
	return strings.Join(parts, ", "), at, true
}

// lastLevel matches the end of 7.2.1.4, 7.2 (3) or 7.2b.
var lastLevel = regexp.MustCompile(`( ?\([^()]*\)|\.\d+|\B[a-z])$`)

// one never makes up a number: a clause without a row is cited as the nearest one above it that has one.
func (m clauseMap) one(clause string) (string, source.Pos, bool) {
	if cited, at, ok := m.exactly(clause); ok {
		return cited, at, true
	}
	if !strings.ContainsAny(clause, "0123456789") && !strings.Contains(clause, " ") {
		return clause, source.Pos{}, true // a word such as "geometry"
	}
	if cited, at, ok := m.inRange(clause); ok {
		return cited, at, true
	}
	for lastLevel.MatchString(clause) {
		clause = lastLevel.ReplaceAllString(clause, "")
		if cited, at, ok := m.exactly(clause); ok {
			return cited, at, true
		}
	}
	return "", source.Pos{}, false
}

func (m clauseMap) exactly(clause string) (string, source.Pos, bool) {
	if i := slices.IndexFunc(m, func(row source.Field) bool { return row.Name == clause }); i >= 0 {
		return m[i].Value.Raw(), m[i].Pos, true
	}
	return "", source.Pos{}, false
}

// inRange takes the longest range that holds the clause.
func (m clauseMap) inRange(clause string) (cited string, at source.Pos, ok bool) {
	longest := -1
	for _, row := range m {
		start, isRange := strings.CutSuffix(row.Name, wildcard)
		if rest, within := strings.CutPrefix(clause, start); isRange && within && len(start) > longest {
			cited, at, longest = strings.Replace(row.Value.Raw(), wildcard, rest, 1), row.Pos, len(start)
		}
	}
	return cited, at, longest >= 0
}

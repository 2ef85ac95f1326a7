package rulebook

import (
	"regexp"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// asidePrefix starts the name of a built-in id or key that has yielded to a user's.
const asidePrefix = "builtin_"

func (y yielded) id(id string) string {
	if _, taken := y.ids[id]; taken {
		return asidePrefix + id
	}
	return id
}

func asWritten(id string) string { return strings.TrimPrefix(id, asidePrefix) }

func (y yielded) key(path string) string {
	section := y.section(path)
	if section == "" {
		return path
	}
	last := strings.LastIndexByte(section, '.') + 1
	return path[:last] + asidePrefix + path[last:]
}

// BuiltInExpr is a built-in expression with the ids that its rules have in this book.
func (b *Book) BuiltInExpr(text string) string { return inExpression(text, b.yielded.id) }

// aside returns a built-in rule under the names that are left to it. So it does one of an edition or an annex that builds on the young rules.
func (y yielded) aside(pack *Pack, e entry) entry {
	if len(y.ids)+len(y.keys) == 0 || !pack.isBuiltIn(e) && (pack.Kind == Vendor || y.old[pack]) {
		return e
	}
	moved := e.renamed(y.id)
	if moved.id() != e.id() && !e.fields["symbol"].Exists() && (e.kind == Formula || e.kind == InputRule) {
		moved.fields["symbol"] = e.fields["id"]
	}
	for _, key := range moved.fields["key"].Items() {
		key.YAML.Value = y.key(key.YAML.Value)
	}
	return moved
}

// renamed returns a copy of a rule in which every id has gone through a function.
func (e entry) renamed(to func(id string) string) entry {
	fields := make(map[string]source.Node, len(e.fields))
	for key, n := range e.fields {
		isChoice := key == "default" && slices.Contains(e.fields["choices"].Texts(&source.Problems{}), n.Raw())
		if n.Exists() && !isChoice && key != "examples" {
			n.YAML = renamedNode(n.YAML, slices.Contains(namingKeys, key) || key == "empty" && e.kind != Check, to)
		}
		fields[key] = n
	}
	e.fields = fields
	return e
}

// namingKeys hold ids or expressions. Any other key holds texts, apart from a `when` inside it.
var namingKeys = []string{"id", "needs", "from", "amends", "reports", "at", "expr", "default", "when", "for", "with", "demand", "resistance"}

func renamedNode(n *yaml.Node, isExpression bool, to func(string) string) *yaml.Node {
	copied := *n
	copied.Content = make([]*yaml.Node, len(n.Content))
	for i, child := range n.Content {
		isCondition := n.Kind == yaml.MappingNode && i%2 == 1 && n.Content[i-1].Value == "when"
		copied.Content[i] = renamedNode(child, isExpression || isCondition, to)
	}
	if isExpression {
		copied.Value = inExpression(n.Value, to)
	} else {
		copied.Value = placeholder.ReplaceAllStringFunc(n.Value, func(name string) string { return "{" + to(name[1:len(name)-1]) + "}" })
	}
	return &copied
}

// expressionWord takes in the quotes of a text and the bracket of a call, so that neither is an id.
var expressionWord = regexp.MustCompile(`"[^"]*"|'[^']*'|[A-Za-z][\w.]*\(?`)

func inExpression(text string, to func(string) string) string {
	return expressionWord.ReplaceAllStringFunc(text, to)
}

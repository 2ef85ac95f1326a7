package graph

import (
	"slices"
	"strings"
	"sync/atomic"

	"github.com/anchorcheck/anchorcheck/engine/internal/rulebook"
	"github.com/anchorcheck/anchorcheck/engine/internal/source"
)

// maxChain bounds the longest path of prerequisites, and with it the evaluator's stack.
const maxChain = 500

// Program is a compiled book. Its rules do not change, so any number of machines may share it.
type Program struct {
	Book *rulebook.Book
	// Nodes has one node for each rule, and for each replaced rule that is still used as `base`.
	Nodes               []*Node
	Checks, Validations []*Node
	// Cautions are spellings that compile, and that lint advises against.
	Cautions []Caution

	nodeOf map[*rulebook.Rule]*Node
	// named maps an id to what expressions get for it: the rule's last amendment, or the rule.
	named       map[string]*Node
	literals    *Heap
	funcs       map[string]*Func
	expressions []Expression
	sites       int
	notes       int
	// layouts has one for each site, and one for the root. They fill as the program runs.
	layouts []atomic.Pointer[layout]
	// The validations again, by when they run.
	ofDesign, ofCase []*Node
}

// Node is a compiled rule.
type Node struct {
	Rule *rulebook.Rule
	Type Type
	// Needs are the nodes that the rule's expressions name, and Uses their names as `needs` lists them.
	Needs []*Node
	Uses  []string
	// Base is what the rule replaces or amends.
	Base *Node
	// Guards are the rule's own conditions and those that amendments add.
	Guards []*Guard
	// CheckIndex is a check's place in Program.Checks.
	CheckIndex int

	index  int
	state  compileState
	ofCase bool
	// height is the length of the longest path of prerequisites beneath the node.
	height int
	// bit is the node's place in a nameSet if a context can bind it, and else −1.
	bit  int
	free nameSet

	when, body, empty, demand, resistance, supplied *code
	levels                                          []level
	notes                                           []note
	label, message, emptyReason                     *template
	take                                            take
}

// level is one context of a rule, with the guards that can be decided in it. The first level is
// the caller's own context and has no site.
type level struct {
	site   *site
	guards []*Guard
}

// site is a place in a rule where a context opens: one variable of `for`, or all of `with`.
type site struct {
	index    int
	owner    *Node
	variable *Node
	over     *code
	bindings []binding
	bound    nameSet
}

type binding struct {
	node *Node
	code *code
}

// Guard is a compiled condition.
type Guard struct {
	rulebook.Guard
	when   *code
	reason *template
}

type note struct {
	index int
	kind  rulebook.NoteKind
	when  *code
	text  *template
}

type compileState uint8

const (
	waiting compileState = iota
	compiling
	compiled
)

// Named returns what expressions get for an id, or nil.
func (p *Program) Named(id string) *Node { return p.named[id] }

// NodeOf returns a rule's own node, beneath any amendments.
func (p *Program) NodeOf(r *rulebook.Rule) *Node { return p.nodeOf[r] }

// OfCase reports whether the node depends on an input of the load case.
func (n *Node) OfCase() bool { return n.ofCase }

type compiler struct {
	program *Program
	// amendments holds the rules that add conditions to each check.
	amendments map[*Node][]*rulebook.Rule
	path       []*Node
	ps         source.Problems
}

// Compile parses and type-checks every rule, and finds cycles. With problems it returns the error
// beside a program that may be looked at but not run.
func Compile(book *rulebook.Book, funcs []*Func) (*Program, error) {
	p := &Program{Book: book, nodeOf: map[*rulebook.Rule]*Node{}, named: map[string]*Node{}, literals: newHeap(nil), funcs: map[string]*Func{}}
	c := &compiler{program: p, amendments: map[*Node][]*rulebook.Rule{}}
	for _, f := range funcs {
		p.funcs[f.Name()] = f
	}
	for _, r := range book.Rules {
		if _, taken := Constants[r.ID]; taken {
			c.ps.Add(r.Pos, "%s is a constant, and cannot be a rule's id", r.ID)
		}
		if r.Kind != rulebook.Check || r.Amends == "" {
			p.named[r.ID] = c.node(r)
		}
	}
	c.linkAmendments()
	c.numberBindables()
	for i := 0; i < len(p.Nodes); i++ { // compiling adds the nodes of `base`
		n := p.Nodes[i]
		c.compile(n)
		switch n.Rule.Kind {
		case rulebook.Check:
			n.CheckIndex, p.Checks = len(p.Checks), append(p.Checks, n)
		case rulebook.Validation:
			if p.Validations = append(p.Validations, n); n.ofCase {
				p.ofCase = append(p.ofCase, n)
			} else {
				p.ofDesign = append(p.ofDesign, n)
			}
		}
	}
	p.layouts = make([]atomic.Pointer[layout], p.sites+1)
	return p, c.ps.Err()
}

func (c *compiler) node(r *rulebook.Rule) *Node {
	n := c.program.nodeOf[r]
	if n == nil {
		n = &Node{Rule: r, index: len(c.program.Nodes), bit: -1}
		c.program.nodeOf[r], c.program.Nodes = n, append(c.program.Nodes, n)
	}
	return n
}

func (c *compiler) linkAmendments() {
	p := c.program
	for _, r := range p.Book.Rules {
		if r.Amends == "" {
			continue
		}
		switch target := p.Book.Rule(r.Amends); {
		case target == nil:
			c.ps.Add(r.Pos, "%s: there is no rule %q to amend%s", r.ID, r.Amends, source.Suggest(r.Amends, p.Book.IDs()))
		case target.Amends != "":
			c.ps.Add(r.Pos, "%s: %s is itself an amendment; amend %s", r.ID, target.ID, target.Amends)
		case r.Kind == rulebook.Check && target.Kind == rulebook.Check:
			c.amendments[p.nodeOf[target]] = append(c.amendments[p.nodeOf[target]], r)
		case r.Kind == rulebook.Formula && (target.Kind == rulebook.Formula || target.Kind == rulebook.InputRule):
			p.nodeOf[r].Base, p.named[target.ID] = p.named[target.ID], p.nodeOf[r]
		default:
			c.ps.Add(r.Pos, "%s: a %s cannot amend the %s %s", r.ID, r.Kind, target.Kind, target.ID)
		}
	}
}

func (c *compiler) numberBindables() {
	next := 0
	for _, r := range c.program.Book.Rules {
		for ; r != nil; r = r.Base {
			for _, b := range slices.Concat(r.For, r.With) {
				if n := c.program.named[b.Name]; n != nil && n.bit < 0 {
					n.bit, next = next, next+1
				}
			}
		}
	}
}

// compile works depth first, so that a rule's prerequisites have their types before it does.
func (c *compiler) compile(n *Node) {
	switch {
	case n.state == compiled:
		return
	case n.state == compiling:
		var ids []string
		for _, step := range c.path[slices.Index(c.path, n):] {
			ids = append(ids, step.Rule.ID)
		}
		c.ps.Add(c.blame(n).Rule.Pos, "the rules form a cycle: %s → %s", strings.Join(ids, " → "), n.Rule.ID)
		return
	case len(c.path) >= maxChain:
		c.ps.Add(c.path[0].Rule.Pos, "%s: its prerequisites go deeper than the limit of %d", c.path[0].Rule.ID, maxChain)
		return
	}
	n.state, c.path = compiling, append(c.path, n)
	(&ruleCompiler{compiler: c, node: n, rule: n.Rule, used: map[string]bool{}}).compileRule()
	n.state, c.path = compiled, c.path[:len(c.path)-1]
	if n.height == maxChain {
		c.ps.Add(n.Rule.Pos, "%s: its prerequisites go deeper than the limit of %d", n.Rule.ID, maxChain)
	}
}

// blame picks the rule of a cycle that comes from the topmost pack, since that one closed it.
func (c *compiler) blame(start *Node) *Node {
	packs := c.program.Book.Packs
	return slices.MaxFunc(c.path[slices.Index(c.path, start):], func(a, b *Node) int {
		return slices.Index(packs, a.Rule.Pack) - slices.Index(packs, b.Rule.Pack)
	})
}

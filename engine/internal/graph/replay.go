package graph

import "math"

// replay brings a routine up to date from the tape. It reports false if the rule has to be evaluated.
func (m *Machine) replay(top register) bool {
	t := m.tape
	if t.registers[top].stamp >= m.stamp {
		return true
	}
	t.back[top] = haltAt
	for at := t.registers[top].entry; at != missAt; {
		missed := m.play(at)
		if missed == 0 {
			return true
		}
		// Evaluate the rule that missed. If it has a fault, its caller has missed too.
		for at = missAt; at == missAt && missed != top; {
			r, back := t.routines[missed], t.back[missed]
			if r.cell.stamp < m.stamp {
				m.evaluate(r.frame, r.cell, r.node, m.recorderFor(r.frame, r.cell, r.node))
			}
			if missed = t.owners[back-1]; r.cell.fresh >= m.stamp {
				at = back
			}
		}
	}
	return false
}

// play runs the tape until it halts, or returns the routine that cannot go on. Every value that it
// computes is finite: what is not, is for the rule's own evaluation to judge.
func (m *Machine) play(at uint32) (missed register) {
	t := m.tape
	code, r := t.code, t.registers
	for {
		in := code[at]
		at++
		a, b := r[in.a].value, r[in.b].value
		switch in.code {
		case doNeed:
			if s := &r[in.a]; s.stamp < m.stamp {
				if t.back[in.a], at = at, s.entry; at == missAt {
					return in.a
				}
			}
			continue
		case doReturn:
			r[in.to].value, r[in.to].stamp, at = a, m.stamp, t.back[in.to]
			continue
		case doExpect:
			if a != b {
				next := t.branchFor(in.to, a)
				if next == missAt {
					return t.owners[at-1]
				}
				at = next
			}
			continue
		case doHalt:
			return 0
		case doAdd:
			a += b
		case doSubtract:
			a -= b
		case doMultiply:
			a *= b
		case doDivide:
			a /= b
		case doNegate:
			a = -a
		case doMin:
			a = min(a, b)
		case doMax:
			a = max(a, b)
		case doAbs:
			a = math.Abs(a)
		case doSqrt:
			a = math.Sqrt(a)
		case doHypot:
			a = Hypot(a, b)
		case doSnap:
			a = Snap(a, b)
		case doEqual:
			a = truth(Same(a, b))
		case doUnequal:
			a = truth(!Same(a, b))
		case doLess:
			a = truth(a < b && !Same(a, b))
		case doAtMost:
			a = truth(a < b || Same(a, b))
		case doGreater:
			a = truth(a > b && !Same(a, b))
		case doAtLeast:
			a = truth(a > b || Same(a, b))
		case doItem:
			items := m.heap.List(a)
			if int(in.b) >= len(items) {
				return t.owners[at-1]
			}
			a = items[in.b]
		case doGiven:
			a = truth(m.values[in.input()] != nil)
		case doLoad:
			stated := m.values[in.input()]
			if stated.Bad {
				return t.owners[at-1]
			}
			a = stated.Number
		case doInfinity:
			a = infinityOf(a)
		default:
			if !m.playCall(in) {
				return t.owners[at-1]
			}
			continue
		}
		if !isFinite(a) {
			return t.owners[at-1]
		}
		r[in.to].value = a
	}
}

// playCall runs the instructions that call other code, which would slow the rest if they stood among them.
func (m *Machine) playCall(in instruction) bool {
	t := m.tape
	r := t.registers
	result := r[in.a].value
	switch in.code {
	case doCall:
		c := &t.calls[in.a]
		for _, arg := range c.varying {
			c.args[arg.place] = r[arg.from].value
		}
		if result = c.f.Call(m.heap, c.args); math.IsNaN(result) {
			m.heap.refusal = ""
		}
	case doPower:
		result, _ = doPower.compute(result, r[in.b].value)
	case doKeep:
		result = m.heap.intern(result)
	case doWeigh:
		w := t.weighings[in.to].start()
		if !w.figures {
			w.verdicts.take(&w.outcome)
			return true
		}
		w.verdicts.weigh(&w.outcome, result, r[in.b].value)
		return result >= 0
	case doClose:
		w := t.weighings[in.a].start()
		result = w.verdicts.close(w.outcome.Status)
	}
	r[in.to].value = result
	return isFinite(result)
}

func (in instruction) input() int { return int(in.a) | int(in.b)<<16 }

// infinityOf is 1 or −1 for an infinite number, and else 0.
func infinityOf(a float64) float64 { return truth(a > math.MaxFloat64) - truth(a < -math.MaxFloat64) }

func (w *weighing) start() *weighing {
	if w.first {
		w.verdicts.open()
	}
	return w
}

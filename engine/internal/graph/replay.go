package graph

import "math"

// replay brings a routine up to date from the tape. It reports false if the rule has to be evaluated.
func (m *Machine) replay(top register) bool {
	t := m.tape
	if t.states[top].stamp >= m.stamp {
		return true
	}
	t.states[top].back = haltAt
	for at := t.states[top].entry; at != missAt; {
		missed := m.play(at)
		if missed == 0 {
			return true
		}
		// Evaluate the rule that missed. If it has a fault, its caller has missed too.
		for at = missAt; at == missAt && missed != top; {
			r, back := t.routines[missed], t.states[missed].back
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
	t := m.tape.memory
	for {
		in := &t.code[at%maxInstructions]
		at++
		a, b, to := t.values[in.a], t.values[in.b], &t.values[in.to]
		// The commonest are tested one by one, which processors predict better than a jump by table.
		switch code := in.code; { //nolint:staticcheck // a tagged switch would be that table
		case code == doNeed:
			if s := &t.states[in.a]; s.stamp < m.stamp {
				if s.back, at = at, s.entry; at == missAt {
					return in.a
				}
			}
			continue
		case code == doMultiply:
			a *= b
		case code == doDivide:
			a /= b
		case code == doCall:
			a = m.playCall(&m.tape.calls[in.a])
		case code == doReturn:
			s := &t.states[in.to]
			*to, s.stamp, at = a, m.stamp, s.back
			continue
		case code == doExpect:
			if a != b {
				next := m.tape.branchFor(in.to, a)
				if next == missAt {
					return m.tape.owners[at-1]
				}
				at = next
			}
			continue
		case code == doItem:
			if items := m.heap.List(a); int(in.b) < len(items) {
				a = items[in.b]
			} else {
				a = math.NaN()
			}
		case code == doAdd:
			a += b
		default:
			switch code {
			case doHalt:
				return 0
			case doSubtract:
				a -= b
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
			case doGiven:
				a = truth(m.values[in.input()] != nil)
			case doLoad:
				if stated := m.values[in.input()]; stated.Bad {
					a = math.NaN()
				} else {
					a = stated.Number
				}
			case doInfinity:
				a = infinityOf(a)
			case doPower:
				a, _ = doPower.compute(a, b)
			case doKeep:
				a = m.heap.intern(a)
			case doWeigh:
				if !m.tape.weighings[in.to].start().play(a, b) {
					return m.tape.owners[at-1]
				}
				continue
			case doClose:
				w := m.tape.weighings[in.a].start()
				a = w.verdicts.close(w.outcome.Status)
			}
		}
		if !isFinite(a) {
			return m.tape.owners[at-1]
		}
		*to = a
	}
}

func (m *Machine) playCall(c *call) float64 {
	for _, arg := range c.varying {
		c.args[arg.place] = m.tape.values[arg.from]
	}
	result := c.f.Call(m.heap, c.args)
	if math.IsNaN(result) {
		m.heap.refusal = ""
	}
	return result
}

// play reports false for a demand that is an error.
func (w *weighing) play(demand, resistance float64) bool {
	if !w.figures {
		w.verdicts.take(&w.outcome)
		return true
	}
	w.verdicts.weigh(&w.outcome, demand, resistance)
	return demand >= 0
}

func (in *instruction) input() int { return int(in.a) | int(in.b)<<16 }

// infinityOf is 1 or −1 for an infinite number, and else 0.
func infinityOf(a float64) float64 { return truth(a > math.MaxFloat64) - truth(a < -math.MaxFloat64) }

func (w *weighing) start() *weighing {
	if w.first {
		w.verdicts.open()
	}
	return w
}

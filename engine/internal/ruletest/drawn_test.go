package ruletest

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

// drawing is a fastening with its loads, in a form that can be mirrored, turned and scaled.
type drawing struct {
	concrete, fastener, plate string
	// edges are left, bottom, right and top, which is anticlockwise; 0 is no edge.
	edges   [4]float64
	anchors []drawnAnchor
	bx, by  float64
	loads   []drawnLoad
}

type drawnAnchor struct {
	x, y float64
	slot string
}

type drawnLoad struct {
	situation            string
	N, Vx, Vy, Mx, My, T float64
}

func pick[T any](r *rand.Rand, among ...T) T { return among[r.IntN(len(among))] }

// drawFastening favours what published examples lack: corners, narrow members, partly compressed
// plates, torsion, slots and uneven layouts.
func drawFastening(r *rand.Rand) drawing {
	embedment := pick(r, 60, 100, 160, 240)
	d := drawing{
		concrete: fmt.Sprintf("class: C25/30, cracked: %v, h: %d", r.IntN(3) > 0, embedment+pick(r, 40, 100, 300)),
		fastener: fmt.Sprintf("type: %s, h_ef: %d, c_cr_sp: %d, ", pick(r, "headed", "torque-expansion", "undercut", "bonded"),
			embedment, pick(r, 1, 2)*embedment) +
			"d: 12, A_s: 84.3, f_uk: 800, f_yk: 640, N_Rk_s: 67, V0_Rk_s: 33, M0_Rk_s: 0.105, A_h: 400, N_Rk_p_cr: 30, " +
			"N_Rk_p_ucr: 45, tau_Rk_cr: 6, tau_Rk_ucr: 10, k8: 2, c_min: 40, s_min: 40, h_min: 100, category: C1, " +
			"N_Rk_s_eq: 60, N_Rk_p_eq: 20, tau_Rk_eq: 4, V_Rk_s_eq: 20, tau_Rk_fi: 0.5",
		plate: "t: 15" + pick(r, "", "", "", "", ", grout: 20", ", stand_off: 25"),
	}
	for side := range d.edges {
		d.edges[side] = pick(r, 0.0, 0, 45, 70, 110, 200, 500) * (1 + r.Float64()/5)
	}
	sx, sy, uneven := 50+300*r.Float64(), 50+300*r.Float64(), r.IntN(4) == 0
	nx, ny, shift := 1+r.IntN(3), 1+r.IntN(3), pick(r, 0.0, 0, 30)
	for i := range nx * ny {
		a := drawnAnchor{x: (float64(i%nx)-float64(nx-1)/2)*sx + shift, y: (float64(i/nx) - float64(ny-1)/2) * sy}
		if uneven {
			a.x, a.y, a.slot = a.x+20*r.Float64(), a.y+20*r.Float64(), pick(r, "", "", "", "x", "y")
		}
		d.anchors = append(d.anchors, a)
		d.bx, d.by = max(d.bx, 2*math.Abs(a.x)+40), max(d.by, 2*math.Abs(a.y)+40)
	}
	d.bx, d.by = d.bx+pick(r, 0.0, 150), d.by+pick(r, 0.0, 150)
	for range 6 {
		some := func(size float64) float64 { return pick(r, 0, size, size) * r.NormFloat64() }
		d.loads = append(d.loads, drawnLoad{
			pick(r, "persistent", "persistent", "persistent", "accidental", "seismic", "fire"),
			some(20), some(8), some(8), some(2), some(2), some(0.7),
		})
	}
	return d
}

func (d drawing) yaml() string {
	var edges, anchors, loads []string
	for side, name := range []string{"left", "bottom", "right", "top"} {
		if d.edges[side] > 0 {
			edges = append(edges, fmt.Sprintf("%s: %v", name, d.edges[side]))
		}
	}
	for _, a := range d.anchors {
		anchors = append(anchors, strings.Replace(fmt.Sprintf("{x: %v, y: %v, slot: %s}", a.x, a.y, a.slot), ", slot: }", "}", 1))
	}
	for _, l := range d.loads {
		loads = append(loads, fmt.Sprintf("{situation: %s, N: %v, Vx: %v, Vy: %v, Mx: %v, My: %v, T: %v}",
			l.situation, l.N, l.Vx, l.Vy, l.Mx, l.My, l.T))
	}
	return fmt.Sprintf("concrete: {%s, edges: {%s}}\nfastener: {%s}\nanchors: [%s]\nplate: {bx: %v, by: %v, %s}\n"+
		"seismic: {category: C1, option: a2}\nfire: {minutes: 60}\nloads: [%s]\n", d.concrete, strings.Join(edges, ", "),
		d.fastener, strings.Join(anchors, ", "), d.bx, d.by, d.plate, strings.Join(loads, ",\n  "))
}

func (d drawing) changed(anchor func(drawnAnchor) drawnAnchor, load func(drawnLoad) drawnLoad) drawing {
	d.anchors, d.loads = slices.Clone(d.anchors), slices.Clone(d.loads)
	for i := range d.anchors {
		d.anchors[i] = anchor(d.anchors[i])
	}
	for i := range d.loads {
		d.loads[i] = load(d.loads[i])
	}
	return d
}

func (d drawing) mirrored() drawing {
	d.edges[0], d.edges[2] = d.edges[2], d.edges[0]
	return d.changed(
		func(a drawnAnchor) drawnAnchor { return drawnAnchor{-a.x, a.y, a.slot} },
		func(l drawnLoad) drawnLoad { return drawnLoad{l.situation, l.N, -l.Vx, l.Vy, l.Mx, -l.My, -l.T} })
}

// turned is the drawing after a quarter turn anticlockwise.
func (d drawing) turned() drawing {
	d.edges, d.bx, d.by = [4]float64{d.edges[3], d.edges[0], d.edges[1], d.edges[2]}, d.by, d.bx
	return d.changed(
		func(a drawnAnchor) drawnAnchor {
			return drawnAnchor{-a.y, a.x, map[string]string{"x": "y", "y": "x"}[a.slot]}
		},
		func(l drawnLoad) drawnLoad { return drawnLoad{l.situation, l.N, -l.Vy, l.Vx, -l.My, l.Mx, l.T} })
}

func (d drawing) shuffled(r *rand.Rand) drawing {
	d.anchors = slices.Clone(d.anchors)
	r.Shuffle(len(d.anchors), func(i, j int) { d.anchors[i], d.anchors[j] = d.anchors[j], d.anchors[i] })
	return d
}

func (d drawing) doubled() drawing {
	return d.changed(
		func(a drawnAnchor) drawnAnchor { return a },
		func(l drawnLoad) drawnLoad {
			return drawnLoad{l.situation, 2 * l.N, 2 * l.Vx, 2 * l.Vy, 2 * l.Mx, 2 * l.My, 2 * l.T}
		})
}

// eachDrawing visits the same drawings on every run.
func eachDrawing(t *testing.T, count int, visit func(r *rand.Rand, d drawing, parse func(drawing) *run.Design)) {
	t.Parallel()
	checker := checkerOfCode(t, run.Options{})
	parse := func(d drawing) *run.Design {
		design, err := checker.Parse("drawn.yaml", []byte(d.yaml()))
		if err != nil {
			t.Fatalf("%v\n%s", err, d.yaml())
		}
		return design
	}
	for seed := range uint64(count) {
		r := rand.New(rand.NewPCG(seed, 1992))
		d := drawFastening(r)
		if visit(r, d, parse); t.Failed() {
			t.Fatalf("seed %d:\n%s", seed, d.yaml())
		}
	}
}

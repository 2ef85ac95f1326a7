package ruletest

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/anchorcheck/anchorcheck/engine/internal/explain"
	"github.com/anchorcheck/anchorcheck/engine/internal/model"
	"github.com/anchorcheck/anchorcheck/engine/internal/run"
)

// channelProduct lacks only the anchors' positions and the embedment.
const channelProduct = `b_ch: 40.9, h_ch: 28, I_y: 21463, A_h: 209, k_cr_N: 8, k_ucr_N: 11.2, k8: 2, k13: 2, c_cr_sp: 273,
  c_min: 50, s_min: 100, h_min: 105, N_Rk_s_a: 33.1, gamma_Ms_a_N: 1.8, N_Rk_s_c: 25, N0_Rk_s_l: 25, M_Rk_s_flex: 1.136,
  V_Rk_s_a: 39.6, gamma_Ms_a_V: 1.5, V_Rk_s_c: 39.6, V0_Rk_s_l: 34.9, d: 12, N_Rk_s: 67.4, gamma_Ms_N: 1.5, V_Rk_s: 33.7,
  gamma_Ms_V: 1.25`

// channelDesign has its loads on line 7, and more from line 8.
func channelDesign(anchors, load, more string) string {
	return fmt.Sprintf("concrete: {f_ck: 30, h: 200, edges: {right: 60, bottom: 100}}\nchannel: {anchors: %s, h_ef: 91, %s}\nloads:\n  - %s\n%s",
		anchors, channelProduct, load, more)
}

func channelChecker(t testing.TB) *run.Checker {
	t.Helper()
	checker, err := run.Open(run.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return checker
}

func checkChannel(checker *run.Checker, text string) (*run.Result, error) {
	design, err := checker.Parse("channel.yaml", []byte(text))
	if err != nil {
		return nil, err
	}
	return design.Check(context.Background())
}

func TestBadChannelInputIsRefusedAtItsLine(t *testing.T) {
	const two, bolt = "[-75, 75]", "{bolts: [{x: 0, N: 5}]}"
	checker := channelChecker(t)
	for name, c := range map[string]struct{ design, line, words string }{
		"plate loads":    {channelDesign(two, "{N: 5}", ""), ":7:", "no loads on a plate"},
		"plate moment":   {channelDesign(two, "{My: 1, bolts: [{x: 0, N: 5}]}", ""), ":7:", "no loads on a plate"},
		"forces":         {channelDesign(two, "{forces: [{N: 1}, {N: 1}]}", ""), ":7:", "no forces"},
		"a fastener too": {channelDesign(two, bolt, "fastener: {type: headed}"), ":2:", "not both"},
		"anchors too":    {channelDesign(two, bolt, "anchors: [[0, 0]]"), ":2:", "not both"},
		"one anchor":     {channelDesign("[0]", bolt, ""), ":2:", "two or more anchors"},
		"anchors in one": {channelDesign("[0, 0, 100]", bolt, ""), ":2:", "same spot"},
		"no position":    {channelDesign(two, "{bolts: [{N: 5}]}", ""), ":7:", "x is missing"},
		"reversed range": {channelDesign(two, "{bolts: [{x: [50, 0], N: 5}]}", ""), ":7:", "ends before it starts"},
		"three ends":     {channelDesign(two, "{bolts: [{x: [0, 10, 20], N: 5}]}", ""), ":7:", "single value"},
		"bolts in one":   {channelDesign(two, "{bolts: [{x: 0, N: 5}, {x: 0}]}", ""), ":7:", "same spot"},
		"torn bracket": {channelDesign(two, "{bolts: [{x: [0, 20], bracket: 1}, {x: 70, bracket: 1}]}", ""), ":7:",
			"moves together"},
		"too high": {strings.Replace(channelDesign(two, bolt, ""), "h_ch: 28", "h_ch: 91", 1), ":2:", "less than h_ef"},
		"too wide": {strings.Replace(channelDesign(two, bolt, ""), "bottom: 100", "bottom: 20", 1), ":1:", "sticks out"},
		"bars too short": {channelDesign(two, bolt, "reinforcement: {tension: [{n: 2, d: 8, f_yk: 500, h_end: 28}]}"), ":8:",
			"more than the channel's height"},
		"bolts on a fastener": {"concrete: {f_ck: 30, h: 200}\nfastener: {type: headed}\nanchors: [[0, 0]]\nloads: [" + bolt + "]",
			":4:", "has no channel"},
	} {
		_, err := checkChannel(checker, c.design)
		found := false
		for line := range strings.Lines(fmt.Sprint(err)) {
			found = found || strings.Contains(line, "channel.yaml"+c.line) && strings.Contains(line, c.words)
		}
		if !found {
			t.Errorf("%s: expected %q at line %s, got %v", name, c.words, c.line, err)
		}
	}
}

func TestChannelNeverPassesUnverified(t *testing.T) {
	const five = "[0, 250, 500, 750, 1000]"
	roaming := strings.Repeat("{x: [0, 1000], N: 0.1}, ", 4)
	checker := channelChecker(t)
	for name, c := range map[string]struct{ load, more, words string }{
		"seismic":         {"{situation: seismic, bolts: [{x: 0, N: 1}]}", "", "under seismic loads"},
		"fatigue":         {"{situation: fatigue, bolts: [{x: 0, N: 1}]}", "", "under fatigue loads"},
		"far beyond":      {"{bolts: [{x: 5000, N: 1}]}", "", "beyond the end anchors"},
		"compressed bolt": {"{bolts: [{x: 100, N: -1}]}", "plate: {t: 10, stand_off: 20}", "compressed over the open gap"},
		"endless search":  {"{bolts: [" + roaming + "]}", "", "too many placements"},
	} {
		result, err := checkChannel(checker, channelDesign(five, c.load, c.more))
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		var reasons string
		for _, check := range result.Cases[0].Checks {
			reasons += check.Reason + "\n"
		}
		if result.Verdict != model.Incomplete || !strings.Contains(reasons, c.words) {
			t.Errorf("%s: expected incomplete because of %q, got %s with\n%s", name, c.words, result.Verdict, reasons)
		}
	}
}

func TestExplainTracesTheGoverningAnchorOfAChannel(t *testing.T) {
	// The bolt is worst over the third anchor, which is 60 mm from the corner.
	design, err := channelChecker(t).Parse("channel.yaml", []byte(channelDesign("[0, 250, 500]", "{bolts: [{x: [0, 500], N: 5}]}", "")))
	if err != nil {
		t.Fatal(err)
	}
	root, err := explain.Trace(t.Context(), design, explain.Query{Rule: "tension.cone"})
	if err != nil {
		t.Fatal(err)
	}
	if want := "bolts at x = [500] mm, anchor 3"; root.At != want {
		t.Errorf("the check is traced at %q, not %q", root.At, want)
	}
	formulas := map[string]*model.Step{}
	for queue := []*model.Step{root}; len(queue) > 0; queue = append(queue[1:], queue[0].Needs...) {
		if step := queue[0]; formulas[step.Formula] == nil {
			formulas[step.Formula] = step
		}
	}
	// Worked apart from the program: l_i = 338.46, so the ordinates are 1 and 0.2614.
	for formula, want := range map[string]float64{
		"6.5": 338.46, "6.4": 0.7928, "6.3": 3.964, "7.62": 389.99, "7.61": 0.9468, "7.63": 0.7161, "7.64": 0.5547, "7.60": 13.662,
	} {
		if step := formulas[formula]; step == nil || step.Value == nil {
			t.Errorf("the trace lacks formula (%s)", formula)
		} else if ratio := *step.Value / want; ratio < 0.9995 || ratio > 1.0005 {
			t.Errorf("formula (%s) is %s in the trace, not %v", formula, step.Text, want)
		}
	}
}

func anchorsEvery(spacing, length int) string {
	var anchors []string
	for x := 0; x <= length; x += spacing {
		anchors = append(anchors, fmt.Sprint(x))
	}
	return "[" + strings.Join(anchors, ", ") + "]"
}

func TestLongChannelSearchesFitOneLoadCase(t *testing.T) {
	if testing.Short() {
		t.Skip("fills a load case's budget")
	}
	checker := channelChecker(t)
	for _, c := range []struct{ anchors, bolts string }{
		{anchorsEvery(100, 5800), "{x: [0, 5800], N: 1, Vy: -0.5}"},
		{anchorsEvery(250, 5750), "{x: [0, 5600], bracket: 1, N: 1, Vy: -0.5}, {x: [150, 5750], bracket: 1, N: 1, Vy: 0.5}"},
		{anchorsEvery(250, 1000), "{x: [0, 1000], N: 1, Vy: -0.5}, {x: [0, 1000], N: 1, Vy: 0.5}"},
	} {
		text := strings.Replace(channelDesign(c.anchors, "{bolts: ["+c.bolts+"]}", ""), "right: 60", "left: 60, right: 60, top: 90", 1)
		if result, err := checkChannel(checker, text); err != nil {
			t.Errorf("%s: %v", c.bolts, err)
		} else if result.Verdict != model.Pass {
			t.Errorf("%s: %s, governed by %s", c.bolts, result.Verdict, result.Governing)
		}
	}
}

func BenchmarkChannelSearch(b *testing.B) {
	checker := channelChecker(b)
	for name, c := range map[string]struct{ anchors, bolts string }{
		"fixed":        {"[0, 250, 500, 750, 1000]", "{x: 100, N: 5, Vy: -2}"},
		"bolt on 1 m":  {"[0, 250, 500, 750, 1000]", "{x: [0, 1000], N: 5, Vy: -2}"},
		"pair on 5.8m": {anchorsEvery(250, 5750), "{x: [0, 5600], bracket: 1, N: 5, Vy: -2}, {x: [150, 5750], bracket: 1, N: 3}"},
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if result, err := checkChannel(checker, channelDesign(c.anchors, "{bolts: ["+c.bolts+"]}", "")); err != nil || result.Verdict != model.Pass {
					b.Fatal(result, err)
				}
			}
		})
	}
}

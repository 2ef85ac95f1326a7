package units

import (
	"math"
	"strconv"
	"strings"
	"testing"
)

func TestParse(t *testing.T) {
	for _, c := range []struct {
		text      string
		dimension Dimension
		system    System
		want      float64
	}{
		{"250", Length, SI, 250}, {"0.25 m", Length, SI, 250}, {"10", Length, US, 254}, {`2"`, Length, SI, 50.8},
		{"2,5", Force, SI, 2500}, {"0,125", Force, SI, 125}, {"−5", Force, SI, -5000}, {"1.5e1 KN", Force, US, 15000},
		{"8000 lb", Force, SI, 35585.772922}, {"20\u00a0kN", Force, SI, 20000}, {"3", Force, "", 3},
		{"105 Nm", Moment, SI, 105000}, {"1.2 kN·m", Moment, US, 1.2e6}, {"1", Moment, US, 1355817.948331}, {"1 in-kip", Moment, SI, 112984.829028},
		{"58 ksi", Stress, SI, 399.895923}, {"20 N/mm²", Stress, SI, 20}, {"90°", "rad", SI, math.Pi / 2},
	} {
		if got, err := Parse(c.text, c.dimension, c.system); err != nil || math.Abs(got/c.want-1) > 1e-9 {
			t.Errorf("%q: got %v, %v; want %v", c.text, got, err, c.want)
		}
	}
}

func TestParseNamesWhatIsWrong(t *testing.T) {
	for text, want := range map[string]string{
		"": "not a number", "NaN": "not a number", "inf": "not a number", "--1": "not a number", "1 000": "not a number",
		"1,250": "write 1250 or 1.250", "1,250.5": "without thousands separators", "1e999": "too large", "2e12": "too large",
		"5 mm": "is for a length, but this is a force", "5 stone": "use one such as kN or kip", "0x10": "unknown unit", "5 mN": "ambiguous",
	} {
		if _, err := Parse(text, Force, SI); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", text, err, want)
		}
	}
}

func TestShow(t *testing.T) {
	for got, want := range map[string]string{
		SI.Show(22823.4, Force): "22.82 kN", US.Show(177.8, Length): "7 in", SI.Show(172329.4, "mm2"): "172329 mm²",
		SI.Show(math.Inf(1), Length): "∞", SI.Show(math.Pi, "rad"): "180°", SI.Show(0.98571, None): "0.9857",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if got := US.Unit(Length).From(7 * Inch); got != 7 {
		t.Errorf("7 in came back as %v", got)
	}
}

// Whatever is accepted is finite and in bounds, and reads the same when written out again.
func FuzzQuantity(f *testing.F) {
	for _, seed := range []string{"105 Nm", "−2,5e3 kN·m", "1,000", `.5"`, "58ksi", "1e400"} {
		f.Add(seed, uint8(0))
	}
	names := append(Dimensions(), "")
	f.Fuzz(func(t *testing.T, text string, which uint8) {
		dimension := Dimension(names[int(which)%len(names)])
		value, err := Parse(text, dimension, []System{SI, US}[which/128])
		if err != nil {
			return
		}
		again, err := Parse(strconv.FormatFloat(value, 'g', -1, 64), dimension, "")
		if !(math.Abs(value) <= MaxMagnitude) || err != nil || again != value {
			t.Errorf("%q gave %v, and then %v, %v", text, value, again, err)
		}
	})
}

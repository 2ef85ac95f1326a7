package sweep

import "github.com/anchorcheck/anchorcheck/engine/internal/model"

// Plan says what to vary, and what to show.
type Plan struct {
	// Vary holds KEY=A,B,C or KEY=FROM:TO:STEP, with keys as in Options.Set. The last changes fastest.
	Vary []string
	// Points is the path of a table whose columns are keys. Each row is combined with all of Vary.
	Points string
	// Stacks are ids or folders of packs joined by +. Without any, the design keeps its own code.
	Stacks []string
	// Show holds checks for their design resistances, families of checks such as tension for the
	// resistance of the one that governs, and rules for their values.
	Show []string
	// Against is a column of Points with test results, to compare with the first of Show.
	Against string
	// Scatter is V_rt of EN 1990: the coefficient of variation that the basic variables give the formula.
	Scatter float64
}

// Column is a key, or something shown, with the unit of its numbers.
type Column struct {
	Name  string `json:"name"`
	Title string `json:"title,omitempty"`
	Unit  string `json:"unit,omitempty"`
	// Label marks a column of the table that is no key of a design, and is only carried along.
	Label bool `json:"label,omitempty"`
}

// Point is one combination of values.
type Point struct {
	// Values has one for each key, as written.
	Values []string `json:"values"`
	// Numbers has the same in the keys' units, and NaN for what is no number.
	Numbers []float64 `json:"-"`
	// Test is the result in the column Against, in the unit of what it is compared with.
	Test *float64 `json:"test,omitempty"`
	// Results has one for each stack.
	Results []Result `json:"results"`
}

// Invalid is the verdict of a point at which the design is bad input.
const Invalid model.Verdict = "error"

// Result is the design at a point under one stack.
type Result struct {
	Stack       string        `json:"stack"`
	Verdict     model.Verdict `json:"verdict"`
	Utilisation *float64      `json:"utilisation"`
	Governing   string        `json:"governing,omitempty"`
	// Shown has one for each of Plan.Show.
	Shown []Figure `json:"shown"`
	// Ratio is the test over the first of those.
	Ratio *float64 `json:"ratio,omitempty"`
	// Caveat says why the figures do not hold under any load: the point is invalid, out of scope or
	// short of data, or breaks a limit such as a least distance.
	Caveat string `json:"caveat,omitempty"`
	// Problems say what is wrong with an invalid point, or with its test result.
	Problems []model.Problem `json:"problems,omitempty"`

	notes notes
}

// Figure is something shown. Where it has no value, both Value and Text are empty.
type Figure struct {
	Value *float64 `json:"value"`
	// Text is a value that is no number.
	Text string `json:"text,omitempty"`
	// Mode is, for a family of checks, the one that governs.
	Mode string `json:"mode,omitempty"`
}

// Summary is what only all points together show.
type Summary struct {
	// Invalid counts the results that are.
	Invalid int `json:"invalid"`
	// Ratios hold each later stack against the first.
	Ratios []Ratio `json:"ratios"`
	// Statistics has one for each stack, where the plan has Against.
	Statistics []Statistics `json:"statistics,omitempty"`
	// Assumptions are those, with the readings, that all valid points share. Warnings are those of any.
	Assumptions []string `json:"assumptions"`
	Warnings    []string `json:"warnings"`
}

// Ratio is something shown, or else the utilisation, under one stack over the same under the first.
type Ratio struct {
	Stack string `json:"stack"`
	Of    string `json:"of"`
	// Points counts those with both figures, and Changed those at which they differ.
	Points   int     `json:"points"`
	Changed  int     `json:"changed"`
	Least    Extreme `json:"least"`
	Greatest Extreme `json:"greatest"`
}

// Extreme is a ratio with the values of the first point that has it.
type Extreme struct {
	Ratio float64  `json:"ratio"`
	At    []string `json:"at"`
}

// Statistics holds tests against a formula. A figure that needs more tests than there are is nil.
type Statistics struct {
	Stack string `json:"stack"`
	// N counts the tests that are compared. Of those, Outside have a caveat. LeftOut have no positive test result or formula.
	N       int `json:"n"`
	Outside int `json:"outside"`
	LeftOut int `json:"left_out"`
	// These are of test over formula. Fractile is the 5 % value as a product's assessment takes it.
	Mean     *float64 `json:"mean"`
	CoV      *float64 `json:"cov"`
	Least    *float64 `json:"least"`
	Greatest *float64 `json:"greatest"`
	Fractile *float64 `json:"fractile"`
	// These are of EN 1990 Annex D. RK and RD are the characteristic and the design resistance over the formula's value.
	B             *float64 `json:"b"`
	VDelta        *float64 `json:"v_delta"`
	VRT           float64  `json:"v_rt"`
	KN            *float64 `json:"k_n"`
	KDN           *float64 `json:"k_d_n"`
	RK            *float64 `json:"r_k"`
	RD            *float64 `json:"r_d"`
	PartialFactor *float64 `json:"partial_factor"`

	Trends []Trend  `json:"trends"`
	Series []Series `json:"series"`
	// Notes say what the figures rest on.
	Notes []string `json:"notes"`
}

// Trend is how test over formula goes with one key: for numbers as a power, and for words by group.
type Trend struct {
	Key string `json:"key"`
	// Exponent is p in ratio ∝ key^p. It is nil where the key is not positive throughout.
	Exponent    *float64 `json:"exponent,omitempty"`
	Slope       *float64 `json:"slope,omitempty"`
	Correlation *float64 `json:"correlation,omitempty"`
	Groups      []Group  `json:"groups,omitempty"`
}

// Group is the tests at which a key has one value, with their mean ratio.
type Group struct {
	Value string  `json:"value"`
	N     int     `json:"n"`
	Mean  float64 `json:"mean"`
}

// Series is the tests with one name in the column series or, without that, with the same keys.
type Series struct {
	Name      string   `json:"name"`
	N         int      `json:"n"`
	Mean      float64  `json:"mean"`
	Deviation *float64 `json:"deviation"`
	// Characteristic is the mean less K deviations, as a product's assessment takes it. AnnexD is EN 1990's.
	K              *float64 `json:"k"`
	Characteristic *float64 `json:"characteristic"`
	AnnexD         *float64 `json:"annex_d"`
}

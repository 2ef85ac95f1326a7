package table

import (
	"errors"
	"testing"
)

func TestNumbersThatNeedNoMark(t *testing.T) {
	for text, want := range map[string]float64{
		"12": 12, "-2,5": -2.5, "+2.5": 2.5, ".5": 0.5, "-,5": -0.5, "5.": 5, "−0,125": -0.125, "– 3": -3, "1234,567": 1234.567,
		"1,234.5": 1234.5, "1.234,5": 1234.5, "1 234,567": 1234.567, "1\u202f234": 1234, "1'234.5": 1234.5, "-1.234.567": -1234567,
		"1,23,456.7": 123456.7, "1.234E+02": 123.4, "1,234e-1": 0.1234, "－２０．５": -20.5, "20 kN": 20,
	} {
		if got, _, err := (Cell{Text: text}).Number(Unknown); err != nil || got != want {
			t.Errorf("%q: got %v, %v; want %v", text, got, err, want)
		}
	}
}

func TestAmbiguousNumbersGoByTheMark(t *testing.T) {
	for text, want := range map[string][2]float64{"1,234": {1234, 1.234}, "-12.500": {-12.5, -12500}, "−1,500 kN": {-1500, -1.5}} {
		cell := Cell{Text: text}
		_, _, err := cell.Number(Unknown)
		point, _, _ := cell.Number(Point)
		comma, _, _ := cell.Number(Comma)
		if !errors.Is(err, ErrAmbiguous) || [2]float64{point, comma} != want || cell.Mark() != Unknown {
			t.Errorf("%q: got %v, %v and %v", text, err, point, comma)
		}
	}
	if got, _, err := (Cell{Text: "1.234", Exact: true}).Number(Comma); got != 1.234 || err != nil {
		t.Errorf("a workbook's number came as %v, %v", got, err)
	}
}

func TestWhatIsNotANumber(t *testing.T) {
	for _, text := range []string{
		"", "-", ".", "NaN", "inf", "#DIV/0!", "(5)", "5-", "--5", "1,2,3", "1.2.2024", "12 34", "1,23.5", "0,123,456", "1.5 2", "1,234.5,6", "<5",
	} {
		if got, _, err := (Cell{Text: text}).Number(Unknown); err == nil || errors.Is(err, ErrAmbiguous) {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
	if got, _, err := (Cell{Text: "2,5"}).Number(Point); err == nil {
		t.Errorf("2,5 came as %v under a decimal point", got)
	}
}

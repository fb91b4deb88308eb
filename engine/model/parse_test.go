package model

import (
	"errors"
	"fmt"
	"math"
	"reflect"
	"strings"
	"testing"
)

func mustParse(t *testing.T, text string) Model {
	t.Helper()
	m, err := Parse(text)
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return m
}

func TestParseReadsLinesInAnyOrder(t *testing.T) {
	got := mustParse(t, "\uFEFF# Example 1\r\nx4 = (x3 ∨ x1) ⊕ noise(.1)\r\n\nx3 = x1 & x2 ^ noise(0.15) # and\nx1 = noise(0.3)\nx2 = Noise(0.2) XOR x1")
	if !reflect.DeepEqual(got, Example1()) {
		t.Errorf("got\n%s", got.Text())
	}
}

func TestRulesGiveTheirTables(t *testing.T) {
	for rule, want := range map[string]Table{
		"a or b and c": "00011111", "a xor b and c": "00011110", "a or b xor c": "01101111", "!a && b": "0100",
		"¬(a ∧ b)": "1110", "b and not a": "0100", "a or b xor noise(0.1)": "0111", "1": "1", "a and 0": "00",
		"table(c, a: 0010)": "0100", "table(a, b, c: 0110 1000)": "01101000", "chance(b, a: 0, 0.9, 0.5, 0.1)": "0010",
	} {
		if got := mustParse(t, "a = 0\nb = 0\nc = 0\ny = "+rule).Variables[3].Table; got != want {
			t.Errorf("%s has the table %s, want %s", rule, got, want)
		}
	}
}

func TestParseErrorsNamePlaceAndCause(t *testing.T) {
	var wide, many, parents []string
	for v := range 129 {
		many, parents = append(many, fmt.Sprintf("v%d = 0", v)), append(parents, fmt.Sprint("v", v))
		wide = append(wide, fmt.Sprintf("w%d = %s", v, strings.Join(parents[:min(v+1, MaxParents)], "^")))
	}
	for _, c := range []struct{ text, want string }{
		{"# nothing", "line 1, column 1: the model is empty"},
		{"a = 0\nb = ¬a ∧ c", `line 2, column 10: "c" is not defined`},
		{"a = c\nb = a\nc = b", "line 2, column 5: a variable cannot be its own cause, as in the cycle a → b → c → a"},
		{"a = a", "cycle a → a"},
		{"a = 0\n a = 1", `line 2, column 2: "a" is already defined on line 1`},
		{"a = noise(1.5)", `column 11: expected a probability from 0 to 1, such as 0.1, but found "1.5"`},
		{"a = noise(NaN)", "expected a probability"},
		{"a = (b or c # )", `column 12: expected ")", but the line ends`},
		{"a = b and noise(0.1)", "column 7: noise comes once"},
		{"a = (b xor noise(0.1)) and c", "column 8: noise comes once"},
		{"a = b c", `column 7: expected "and", "or", "xor" or the end of the line, but found "c"`},
		{"a = b + c", `column 7: "+" has no meaning`},
		{"a = nois(0.1)", `"nois" cannot take brackets`},
		{`"a = 0`, "no closing quote"},
		{"and = 0", "expected a variable's name"},
		{"a = table(b, c: 011)", "column 17: expected a value for each combination of the parents, which makes 4, but found 3"},
		{"a = table(b, b: 0110)", "listed twice"},
		{"a = table(b: 02)", "only the digits"},
		{"hidden a = 0", "every variable is hidden"},
		{"a = " + strings.Repeat("(", 100_000), "at most 1000 parts"},
		{"a = " + strings.Join(parents, "|"), "at most 16 parents"},
		{strings.Join(many, "\n"), "line 129, column 1: a model has at most 128"},
		{strings.Join(wide, "\n"), "rows in all"},
		{strings.Repeat(" ", MaxTextBytes+1), "at most 500 kB"},
	} {
		_, err := Parse(c.text)
		if _, typed := errors.AsType[*ParseError](err); !typed || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.40q: got %v, want %s", c.text, err, c.want)
		}
	}
}

const everyForm = `hidden hidden = noise(0.3)
"a #b" = hidden or noise(0.25)
table = chance(hidden, "a #b": 0, 0.2, 0.5, 0.9)
"noise" = table("a #b", table: 0011) xor noise(0.5)
`

func TestTextRoundTrips(t *testing.T) {
	if got := mustParse(t, everyForm).Text(); got != everyForm {
		t.Errorf("got\n%s", got)
	}
	parity := "y = (a xor b xor c xor d xor e xor f xor g xor h) xor noise(0)\n"
	if got := mustParse(t, "a=0\nb=0\nc=0\nd=0\ne=0\nf=0\ng=0\nh=0\n"+parity).Text(); !strings.HasSuffix(got, parity) {
		t.Errorf("got\n%s", got)
	}
	for seed := range uint64(100) {
		if m := Random(9, 0.5, seed); !reflect.DeepEqual(mustParse(t, m.Text()), m) {
			t.Fatalf("changed:\n%s", m.Text())
		}
	}
}

func TestEveryFormIsSampledAtItsChance(t *testing.T) {
	m := mustParse(t, everyForm)
	want := [][]float64{{0.3}, {0.25, 1}, {0, 0.2, 0.5, 0.9}, {0.5, 0.5, 0.5, 0.5}}
	for v, variable := range m.Variables {
		var seen, ones [4]float64
		for p := range m.Draws(40_000, 1) {
			seen[p.Index(variable.Parents)]++
			ones[p.Index(variable.Parents)] += float64(p.Bit(v))
		}
		for row, chance := range want[v] {
			if variable.Chance(row) != chance || math.Abs(ones[row]-chance*seen[row]) > 4*math.Sqrt(seen[row]*chance*(1-chance)) {
				t.Errorf("%s, row %d: Chance %v, %v of %v drawn, want %v", variable.Name, row, variable.Chance(row), ones[row], seen[row], chance)
			}
		}
	}
	if data, err := m.Sample(10, 1); err != nil || len(data.Names()) != 3 || strings.Contains(fmt.Sprint(data.Names()), "hidden") {
		t.Errorf("got %v, %v", data, err)
	}
}

func FuzzParse(f *testing.F) {
	f.Add(everyForm)
	f.Add(Example1().Text())
	f.Fuzz(func(t *testing.T, text string) {
		if m, err := Parse(text); err == nil && !reflect.DeepEqual(mustParse(t, m.Text()), m) {
			t.Errorf("changed:\n%s", m.Text())
		}
	})
}

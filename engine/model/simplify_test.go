package model

import (
	"math/bits"
	"reflect"
	"strings"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/internal/random"
)

var letters = strings.Split("abcdefghijklmnop", "")

func tabulate(inputs int, rule func(cell int) bool) Table {
	cells := []byte(strings.Repeat("0", 1<<inputs))
	for i := range cells {
		if rule(i) {
			cells[i] = '1'
		}
	}
	return Table(cells)
}

// evaluate is a plain reading of a formula that shares nothing with the search.
func evaluate(f Formula, inputs, cell int) bool {
	ones := 0
	for _, operand := range f.Operands {
		if evaluate(operand, inputs, cell) {
			ones++
		}
	}
	switch f.Op {
	case OpInput:
		return cell>>(inputs-1-f.Input)&1 == 1
	case OpNot:
		return ones == 0
	case OpAnd:
		return ones == len(f.Operands)
	case OpOr:
		return ones > 0
	case OpXor:
		return ones%2 == 1
	default:
		return f.Op == OpTrue
	}
}

func tableOf(f Formula, inputs int) Table {
	return tabulate(inputs, func(cell int) bool { return evaluate(f, inputs, cell) })
}

// randomFormula mentions each of the inputs once.
func randomFormula(source *random.Source, inputs []int) Formula {
	f := Formula{Op: OpInput, Input: inputs[0]}
	if len(inputs) > 1 {
		cut := 1 + source.IntN(len(inputs)-1)
		f = Formula{Op: OpAnd + Operator(source.IntN(3)), Operands: []Formula{
			randomFormula(source, inputs[:cut]), randomFormula(source, inputs[cut:]),
		}}
	}
	if source.Bit(0.3) == 1 {
		return Formula{Op: OpNot, Operands: []Formula{f}}
	}
	return f
}

func withVoids(source *random.Source, t Table, share float64) Table {
	cells := []byte(t)
	for i := range cells {
		if source.Bit(share) == 1 {
			cells[i] = Void
		}
	}
	return Table(cells)
}

// checkedSimplify fails the test if the formula is wrong or cannot be repeated.
func checkedSimplify(t *testing.T, table Table) (Formula, bool) {
	t.Helper()
	f, ok := Simplify(table)
	if again, _ := Simplify(table); !reflect.DeepEqual(f, again) {
		t.Fatalf("%s: a second run differs", table)
	}
	for cell := range len(table) {
		if ok && table[cell] != Void && evaluate(f, table.Inputs(), cell) != (table[cell] == '1') {
			t.Fatalf("%s: %s is wrong in cell %d", table, f.Text(letters), cell)
		}
	}
	return f, ok
}

func TestSimplifyWritesWhatAPersonWould(t *testing.T) {
	for table, want := range map[Table]string{
		"0": "0", "1": "1", "-": "0", "1-11": "1", "01": "a", "10": "not a", "0101": "b",
		"0010": "a and not b", "1110": "not (a and b)", "1000": "not (a or b)", "1001": "not (a xor b)",
		"0--1": "a", "011-": "a or b", "-110": "not (a and b)",
		"01101001":         "a xor b xor c",
		"00000111":         "a and (b or c)",
		"00001000":         "a and not b and not c",
		"01010110":         "(a and b) xor c",
		"00010111":         "(a and b) or (a and c) or (b and c)",
		"01010011":         "(a and b) or (not a and c)",
		"0001000100011111": "(a and b) or (c and d)",
		"-0-00111":         "a and (b or c)",
	} {
		if f, ok := checkedSimplify(t, table); !ok || f.Text(letters) != want {
			t.Errorf("%s: got %q, %v; want %q", table, f.Text(letters), ok, want)
		}
	}
}

func TestSimplifyFindsWideGates(t *testing.T) {
	const inputs = 12
	all := func(word string) string { return strings.Join(letters[:inputs], " "+word+" ") }
	for want, rule := range map[string]func(int) bool{
		"not " + all("and"):        func(cell int) bool { return cell == 1<<(inputs-1)-1 },
		all("or"):                  func(cell int) bool { return cell != 0 },
		"not (" + all("xor") + ")": func(cell int) bool { return bits.OnesCount(uint(cell))%2 == 0 },
		"a and (k or l)":           func(cell int) bool { return cell>>(inputs-1) == 1 && cell&3 != 0 },
	} {
		if f, _ := checkedSimplify(t, tabulate(inputs, rule)); f.Text(letters) != want {
			t.Errorf("got %q, want %q", f.Text(letters), want)
		}
	}
}

func TestSimplifyCoversEveryTableOfThreeInputs(t *testing.T) {
	for code := range 6561 {
		var cells [8]byte
		for i := range cells {
			cells[i], code = "01-"[code%3], code/3
		}
		if _, ok := checkedSimplify(t, Table(cells[:])); !ok {
			t.Fatalf("%s has no formula", cells)
		}
	}
}

func TestSimplifyRecoversFormulasThatReadEachInputOnce(t *testing.T) {
	source := random.New(1, "test")
	for trial := range 700 {
		inputs := 1 + trial%7
		hidden := randomFormula(source, source.Perm(inputs))
		if f, ok := checkedSimplify(t, tableOf(hidden, inputs)); !ok || f.count(OpInput) != inputs {
			t.Errorf("%s came back as %s, %v", hidden.Text(letters), f.Text(letters), ok)
		}
	}
}

func TestSimplifyAgreesWithEveryObservedCell(t *testing.T) {
	source := random.New(2, "test")
	found := 0
	for trial := range 1000 {
		inputs := 1 + trial%10
		table := tableOf(randomFormula(source, source.Perm(inputs)[:1+source.IntN(inputs)]), inputs)
		if source.Bit(0.3) == 1 {
			table = coinTable(source, inputs)
		}
		if _, ok := checkedSimplify(t, withVoids(source, table, source.Float64())); ok {
			found++
		}
	}
	if found < 700 {
		t.Errorf("only %d of 1,000 tables had a formula to check", found)
	}
}

func coinTable(source *random.Source, inputs int) Table {
	return tabulate(inputs, func(int) bool { return source.Bit(0.5) == 1 })
}

func TestSimplifyGivesUpOnRandomWideTables(t *testing.T) {
	for _, inputs := range []int{6, 8, 16} {
		if f, ok := Simplify(coinTable(random.New(3, "test"), inputs)); ok {
			t.Errorf("%d inputs: got %s", inputs, f.Text(letters))
		}
	}
}

func BenchmarkSimplify(b *testing.B) {
	source := random.New(4, "test")
	for _, c := range []struct {
		name  string
		table Table
	}{
		{"majority", "00010111"},
		{"random 4", coinTable(source, 4)},
		{"random 5", coinTable(source, 5)},
		{"random 8", coinTable(source, 8)},
		{"sparse 8", withVoids(source, coinTable(source, 8), 0.85)},
		{"random 16", coinTable(source, 16)},
		{"sparse 16", withVoids(source, coinTable(source, 16), 0.998)},
		{"parity 16", tabulate(16, func(cell int) bool { return bits.OnesCount(uint(cell))%2 == 1 })},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				Simplify(c.table)
			}
		})
	}
}

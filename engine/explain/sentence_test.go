package explain

import (
	"testing"

	"github.com/bexsam/bexsam-playground/engine/model"
)

var letters = []string{"a", "b", "c", "d", "e"}

// irregular is a table of five inputs without a short formula.
const irregular model.Table = "01101011100100011101001000111010"

func TestSentenceStatesTheRule(t *testing.T) {
	for table, want := range map[model.Table]string{
		"01":       "copies a",
		"10":       "is the opposite of a",
		"1-":       "is 1 regardless of a",
		"0001":     "is 1 when a and b are both 1",
		"1000":     "is 1 when a and b are both 0",
		"0010":     "is 1 when a is 1 and b is 0",
		"0111":     "is 1 when at least one of a and b is 1",
		"1110":     "is 1 when at least one of a and b is 0",
		"1101":     "is 1 when a is 0 or b is 1 (or both)",
		"0110":     "is 1 when a and b differ",
		"1001":     "is 1 when a and b are equal",
		"00000001": "is 1 when a, b and c are all 1",
		"00000100": "is 1 when a and c are both 1 and b is 0",
		"01101001": "is 1 when an odd number of a, b and c are 1",
		"10010110": "is 1 when an even number of a, b and c are 1",
		"00000111": "is 1 when a is 1 and at least one of b and c is 1",
		"00001011": "is 1 when a is 1 and (b is 1 or c is 0)",
		"00011111": "is 1 when a is 1, or when b and c are both 1",
		"01010110": "is 1 when either a and b are both 1 or c is 1, but not both",
		"00010111": "is 1 when at least two of a, b and c are 1",
		irregular:  "depends on a, b, c, d and e and follows the table",
	} {
		want = "y " + want + "; noise flips it 15% of the time."
		if got := Sentence("y", letters[:table.Inputs()], table, 0.15); got != want {
			t.Errorf("%s:\n got %s\nwant %s", table, got, want)
		}
	}
}

func TestSentenceWithoutParentsOrNoise(t *testing.T) {
	const root = "y has no cause among the other variables; it is "
	for _, c := range []struct {
		table model.Table
		noise float64
		want  string
	}{
		{"0", 0.3, root + "1 in 30% of cases."},
		{"1", 0.3, root + "1 in 70% of cases."},
		{"0", 0, root + "always 0."},
		{"1", 0, root + "always 1."},
		{"01", 0, "y copies a; noise never flips it."},
	} {
		if got := Sentence("y", letters[:c.table.Inputs()], c.table, c.noise); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}

func TestDifferentRulesReadDifferently(t *testing.T) {
	seen := map[string]model.Table{}
	for code := range 256 {
		var cells [8]byte
		for i := range cells {
			cells[i] = "01"[code>>i&1]
		}
		table := model.Table(cells[:])
		sentence := Sentence("y", letters[:3], table, 0.1)
		if other, ok := seen[sentence]; ok {
			t.Errorf("%s and %s both read %q", table, other, sentence)
		}
		seen[sentence] = table
	}
}

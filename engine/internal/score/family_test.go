package score

import (
	"math"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/random"
)

// predictive is BDeu as the product of each observation's chance given the earlier ones.
func predictive(counts []dataset.Counts) float64 {
	alpha, sum := 0.5/float64(len(counts)), 0.0
	for _, c := range counts {
		for i := range c.Zeros {
			sum += math.Log((alpha + float64(i)) / (2*alpha + float64(i)))
		}
		for i := range c.Ones {
			sum += math.Log((alpha + float64(i)) / (2*alpha + float64(c.Zeros+i)))
		}
	}
	return sum
}

// overTables averages the likelihood over the listed truth tables and a grid of noise rates.
func overTables(counts []dataset.Counts, tables []int) float64 {
	const steps = 2000
	sum := 0.0
	for _, table := range tables {
		var right, wrong int64
		for i, c := range counts {
			values := [2]int64{c.Zeros, c.Ones}
			right, wrong = right+values[table>>i&1], wrong+values[1-table>>i&1]
		}
		if wrong == 0 {
			sum += steps * math.Exp(-1.5)
		}
		for i := range steps {
			p := (float64(i) + 0.5) / steps / 2
			sum += math.Pow(p, float64(wrong)) * math.Pow(1-p, float64(right))
		}
	}
	return math.Log(sum / steps / float64(len(tables)))
}

func TestFamilyAgreesWithPlainSums(t *testing.T) {
	tables := [][]int{1: {1, 2}, 2: {1, 2, 4, 8, 7, 11, 13, 14, 6, 9}, 3: random.New(0, "").Perm(256)}
	source := random.New(1, "family")
	var s Scorer
	for trial := range 30 {
		parents, most := 1+trial%3, []int{20, 3000}[trial%2]
		counts := make([]dataset.Counts, 1<<parents)
		for i := range counts {
			counts[i] = dataset.Counts{Zeros: int64(source.IntN(most)), Ones: int64(source.IntN(most))}
		}
		if trial%5 == 0 { // a rule without noise
			for i := range counts {
				counts[i].Zeros, counts[i].Ones = counts[i].Zeros*int64(min(i, 1)), counts[i].Ones*int64(1-min(i, 1))
			}
		}
		got := s.Family(counts, Impossible)
		if want := predictive(counts) - 2; math.Abs(got.Free-want) > 1e-7 {
			t.Errorf("%v: free table %f, want %f", counts, got.Free, want)
		}
		if most > 20 {
			continue // the plain likelihood would underflow
		}
		if want := overTables(counts, tables[parents]); want > got.Free-15 && math.Abs(got.XOR-want) > 2e-3 {
			t.Errorf("%v: XOR %f, want %f", counts, got.XOR, want)
		}
	}
}

func TestLogAdd(t *testing.T) {
	for x := -30.0; x < 30; x += 0.013 {
		if got, want := LogAdd(x, 1), math.Log(math.Exp(x)+math.E); math.Abs(got-want) > 1e-8 {
			t.Fatalf("LogAdd(%f, 1) = %.10f, want %.10f", x, got, want)
		}
	}
}

package model

import (
	"math"
	"slices"
	"testing"
)

func TestDrawsFollowTheEquations(t *testing.T) {
	const rows = 50_000
	for name, c := range map[string]struct {
		model  Model
		noises func(a, b, c, d int) [4]int
	}{
		"Example 1": {Example1(), func(a, b, c, d int) [4]int { return [4]int{a, b ^ a, c ^ (a & b), d ^ (a | c)} }},
		"Y":         {YStructure(Or), func(a, b, c, d int) [4]int { return [4]int{a, b, c ^ (a | b), d ^ c} }},
	} {
		var flips [4]float64
		for p := range c.model.Draws(rows, 1) {
			for v, noise := range c.noises(p.Bit(0), p.Bit(1), p.Bit(2), p.Bit(3)) {
				flips[v] += float64(noise) / rows
			}
		}
		for v, want := range []float64{0.3, 0.2, 0.15, 0.1} {
			if math.Abs(flips[v]-want) > 4*math.Sqrt(want*(1-want)/rows) {
				t.Errorf("%s: x%d is flipped at rate %.4f, want %v", name, v+1, flips[v], want)
			}
		}
	}
}

func TestALongerSampleExtendsAShorterOne(t *testing.T) {
	short, long := slices.Collect(Example1().Draws(50, 7)), slices.Collect(Example1().Draws(80, 7))
	if !slices.Equal(short, long[:50]) {
		t.Error("the first 50 rows differ")
	}
}

func TestSampleShufflesNamesWithTheirColumns(t *testing.T) {
	m := Example1()
	for seed := range uint64(50) {
		data, err := m.Sample(200, seed)
		if err != nil {
			t.Fatal(err)
		}
		if slices.Equal(data.Names(), m.Names()) {
			t.Fatalf("seed %d leaves the columns in causal order", seed)
		}
		for v, name := range m.Names() {
			var drawn, counted int64
			for p := range m.Draws(200, seed) {
				drawn += int64(p.Bit(v))
			}
			for _, row := range data.Rows() {
				counted += row.Count * int64(row.Pattern.Bit(slices.Index(data.Names(), name)))
			}
			if drawn != counted {
				t.Fatalf("seed %d: %s has %d ones, want %d", seed, name, counted, drawn)
			}
		}
	}
}

package whatif

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/internal/random"
	"github.com/bexsam/bexsam-playground/engine/model"
)

func see(name string, value int) Setting { return Setting{name, value == 1, false} }
func do(name string, value int) Setting  { return Setting{name, value == 1, true} }

func mustAsk(t testing.TB, n Network, settings ...Setting) Answer {
	t.Helper()
	answer, err := n.Ask(settings)
	if err != nil {
		t.Fatal(err)
	}
	return answer
}

func near(a, b float64) bool { return math.Abs(a-b) < 1e-12 }

func TestHandWorkedValuesOfExample1(t *testing.T) {
	// (x1, x2) is 00, 01, 10, 11 with chance .56, .14, .06, .24, and x3 is then 1
	// with chance .15, .15, .15, .85: in all .084 + .021 + .009 + .204 = .318.
	for _, c := range []struct {
		settings []Setting
		want     [4]float64
	}{
		{nil, [4]float64{.3, .38, .318, .1 + .8*(.3+.7*.15)}},
		{[]Setting{see("x3", 1)}, [4]float64{.213 / .318, .225 / .318, 1, .9}},
		{[]Setting{do("x3", 1)}, [4]float64{.3, .38, 1, .9}},
		{[]Setting{do("x3", 0)}, [4]float64{.3, .38, 0, .34}},
		{[]Setting{do("x2", 1)}, [4]float64{.3, 1, .36, .424}},
		{[]Setting{do("x3", 0), see("x4", 1)}, [4]float64{.27 / .34, (.27*.8 + .07*.2) / .34, 0, 1}},
	} {
		for v, e := range mustAsk(t, FromModel(model.Example1()), c.settings...).Estimates {
			if !near(e.Chance, c.want[v]) || e.Margin != 0 {
				t.Errorf("%v: %+v, want exactly %v", c.settings, e, c.want[v])
			}
		}
	}
}

func TestOrNoiseFreeTablesAndAHiddenCause(t *testing.T) {
	n := FromModel(model.Model{Variables: []model.Variable{
		{Name: "h", Table: "0", Noise: .5, Hidden: true},
		{Name: "a", Parents: []int{0}, Table: "01", Noise: .25, OrNoise: true},
		{Name: "b", Parents: []int{0}, Table: "01", Chances: []float64{.1, .6}},
	}})
	// P(h | a) = .5 / .625 = .8.
	if seen, done := mustAsk(t, n, see("a", 1)).Chance("b"), mustAsk(t, n, do("a", 1)).Chance("b"); !near(seen, .5) || !near(done, .35) {
		t.Errorf("b is %v on seeing and %v on doing", seen, done)
	}
}

func randomSettings(m model.Model, count int, seed uint64) (settings []Setting) {
	source := random.New(seed, "settings")
	for _, v := range source.Perm(len(m.Variables))[:count] {
		settings = append(settings, Setting{m.Variables[v].Name, source.Bit(.5) == 1, source.Bit(.4) == 1})
	}
	return settings
}

// enumerate sums over every assignment of all variables.
func enumerate(m model.Model, settings []Setting) []float64 {
	chances, total := make([]float64, len(m.Variables)), 0.0
	for world := range 1 << len(m.Variables) {
		weight := 1.0
		for v, variable := range m.Variables {
			row, one := 0, world>>v&1 == 1
			for _, parent := range variable.Parents {
				row = 2*row + world>>parent&1
			}
			p := variable.Noise
			if one == (variable.Table[row] == '1') {
				p = 1 - p
			}
			for _, s := range settings {
				if s.Variable == variable.Name && s.One != one {
					p = 0
				} else if s.Variable == variable.Name && s.Do {
					p = 1
				}
			}
			weight *= p
		}
		total += weight
		for v := range chances {
			chances[v] += weight * float64(world>>v&1)
		}
	}
	for v := range chances {
		chances[v] /= total
	}
	return chances
}

func TestEliminationAgreesWithEnumeration(t *testing.T) {
	for seed := range uint64(200) {
		m := model.Random(9, .45, seed)
		settings := randomSettings(m, int(seed%10), seed)
		want := enumerate(m, settings)
		for v, e := range mustAsk(t, FromModel(m), settings...).Estimates {
			if !near(e.Chance, want[v]) || e.Margin != 0 {
				t.Fatalf("seed %d: %+v, want %v", seed, e, want[v])
			}
		}
	}
}

func TestMarginsOfSamplingCoverTheExactValue(t *testing.T) {
	covered, all := 0, 0
	for seed := range uint64(60) {
		m := model.Random(10, .4, seed)
		settings := randomSettings(m, 3, seed)
		sampled, err := FromModel(m).ask(settings, 0, seed)
		if err != nil {
			t.Fatal(err)
		}
		for v, want := range enumerate(m, settings) {
			e := sampled.Estimates[v]
			miss := math.Abs(e.Chance - want)
			if miss > 2.5*e.Margin+1e-12 {
				t.Errorf("seed %d: %+v, want %v", seed, e, want)
			}
			if e.Margin > 0 {
				all++
				covered += bit(miss <= e.Margin)
			}
		}
	}
	t.Logf("%d of %d margins cover the exact value", covered, all)
	if all != 60*7 || covered < all*92/100 || covered == all {
		t.Error("that is not about 95% of 420")
	}
}

func TestBadQuestionsAreExplained(t *testing.T) {
	m := model.Example1()
	m.Variables[1].Noise = 0
	n, clash := FromModel(m), []Setting{see("x1", 1), see("x2", 0)}
	for want, settings := range map[string][]Setting{
		"never produces x1 = 1 and x2 = 0": clash,
		`no variable named "y"`:            {see("y", 1)},
		`"x1" is set twice`:                {see("x1", 1), do("x1", 1)},
	} {
		if _, err := n.Ask(settings); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	_, err := n.ask(clash, 0, 0)
	if rare, ok := errors.AsType[*ImpossibleError](err); !ok || rare.Proven {
		t.Errorf("sampling proves nothing, but says %v", err)
	}
	if forced := mustAsk(t, n, see("x1", 1), do("x2", 0)); !near(forced.Chance("x3"), .15) || !math.IsNaN(forced.Chance("y")) {
		t.Errorf("forcing the impossible value gives %+v", forced)
	}
}

func TestManyUnlikelyObservationsDoNotUnderflow(t *testing.T) {
	m := model.Model{Variables: []model.Variable{{Name: "root", Table: "0", Noise: .3}}}
	var settings []Setting
	for i := range 126 {
		name := strings.Repeat("c", i+1)
		m.Variables = append(m.Variables, model.Variable{Name: name, Parents: []int{0}, Table: "01", Noise: 1e-7})
		settings = append(settings, see(name, i%2))
	}
	if got := mustAsk(t, FromModel(m), settings...).Chance("root"); math.Abs(got-.3) > 1e-6 {
		t.Errorf("evidence that cancels out moves the root to %v", got)
	}
}

func TestATangledModelIsPartlySampled(t *testing.T) {
	m := model.Random(128, .06, 1)
	sampled := 0
	for _, e := range mustAsk(t, FromModel(m), do("x20", 1)).Estimates {
		sampled += bit(e.Margin > 0)
		if !(e.Chance >= 0 && e.Chance <= 1 && e.Margin < .01) {
			t.Errorf("%+v", e)
		}
	}
	if sampled == 0 || sampled > 110 {
		t.Errorf("%d of 128 are sampled", sampled)
	}
}

func BenchmarkAsk(b *testing.B) {
	for name, m := range map[string]model.Model{"sparse-76": model.Sparse(76, 1), "tangled-128": model.Random(128, .06, 1)} {
		b.Run(name, func(b *testing.B) {
			n := FromModel(m)
			for b.Loop() {
				mustAsk(b, n, see("x60", 1))
			}
		})
	}
}

package baseline

import (
	"fmt"
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/random"
	"github.com/bexsam/bexsam-playground/engine/internal/resample"
)

// drawn returns rows from a network with random tables.
func drawn(source *random.Source, truth dag, rows int64) *dataset.Dataset {
	names, chances := make([]string, len(truth)), make([][]float64, len(truth))
	for v := range truth {
		names[v] = fmt.Sprint("x", v)
		for range 1 << len(truth) {
			chances[v] = append(chances[v], 0.1+0.8*source.Float64())
		}
	}
	var table []dataset.Row
	for pattern := range uint(1) << len(truth) {
		chance := 1.0
		for v, parents := range truth {
			chance *= math.Abs(float64(1-pattern>>v&1) - chances[v][pattern&parents])
		}
		table = append(table, dataset.Row{Pattern: dataset.Pattern{uint64(pattern)}, Count: resample.Binomial(source, rows, chance)})
	}
	return must(dataset.New(names, table))
}

// plainBDeu returns the textbook score of a whole graph.
func plainBDeu(data *dataset.Dataset) func(dag) float64 {
	families := make([][]float64, len(data.Names()))
	for v := range families {
		families[v] = make([]float64, 1<<len(families))
		for parents := range families[v] {
			counts := data.Tally(v, members(uint(parents)))
			a := 1 / float64(len(counts))
			for _, c := range counts {
				families[v][parents] += logGamma(a) - logGamma(a+float64(c.Total())) +
					logGamma(a/2+float64(c.Zeros)) + logGamma(a/2+float64(c.Ones)) - 2*logGamma(a/2)
			}
		}
	}
	return func(d dag) (score float64) {
		for v, parents := range d {
			score += families[v][parents]
		}
		return score
	}
}

func TestGESMatchesExhaustiveSearch(t *testing.T) {
	all, source := allDAGs(4), random.New(1, "exhaustive")
	if len(all) != 543 {
		t.Fatalf("%d graphs on four variables", len(all))
	}
	// GES is greedy: it is sure to find the optimum only in the limit.
	for _, c := range []struct {
		rows    int64
		atLeast int
	}{{1000, 180}, {1e10, 200}} {
		optimal := 0
		for range 200 {
			data := drawn(source, randomDAG(source, 4, 0.5), c.rows)
			score := plainBDeu(data)
			best := slices.MaxFunc(all, func(a, b dag) int { return int(math.Copysign(1, score(a)-score(b))) })
			if reflect.DeepEqual(greedySearch(newCounter(data, unlimited())).graph, best.class()) {
				optimal++
			}
		}
		t.Logf("%d rows: the optimum in %d of 200", c.rows, optimal)
		if optimal < c.atLeast {
			t.Errorf("want at least %d", c.atLeast)
		}
	}
}

// bestNeighbour is the definition of a step of GES: the best graph that is one
// edge more (or less) than some member of the class. It is nil if none gains.
func bestNeighbour(d dag, score func(dag) float64, removing bool) (best dag, tied bool) {
	top := score(d)
	for _, member := range d.equivalents() {
		for to := range d {
			for from := range d {
				next := slices.Clone(member)
				next[to] ^= 1 << from
				switch gain := score(next) - top; {
				case member.has(from, to) != removing || gain < -1e-6 || !next.acyclic():
				case gain > 1e-6:
					best, top, tied = next, score(next), false
				case best != nil && !reflect.DeepEqual(next.class(), best.class()):
					tied = true
				}
			}
		}
	}
	return best, tied
}

func TestGESMatchesItsDefinition(t *testing.T) {
	source := random.New(1, "definition")
	var compared, deletions int
	for trial := range 200 {
		variables := 4 + trial%3
		data := drawn(source, randomDAG(source, variables, 0.6), 100<<(trial%14))
		score, want, anyTie := plainBDeu(data), make(dag, variables), false
		for removing, idle := false, 0; idle < 2; removing, idle = !removing, idle+1 {
			for next, tied := bestNeighbour(want, score, removing); next != nil; next, tied = bestNeighbour(want, score, removing) {
				if want, idle, anyTie = next, 0, anyTie || tied; removing {
					deletions++
				}
			}
		}
		if anyTie {
			continue
		}
		compared++
		if got := greedySearch(newCounter(data, unlimited())).graph; !reflect.DeepEqual(got, want.class()) {
			t.Errorf("trial %d:\ngot  %v\nwant %v", trial, got, want.class())
		}
	}
	t.Logf("%d searches without ties, %d deletions", compared, deletions)
	if compared < 100 || deletions < 20 {
		t.Error("too few to tell")
	}
}

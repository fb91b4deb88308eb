package whatif

import (
	"math"

	"github.com/bexsam/bexsam-playground/engine/internal/random"
)

const (
	draws = 40_000
	// minEffectiveDraws is the fewest draws, discounted for unequal weights, from
	// which a margin of error is still believable.
	minEffectiveDraws = 50
)

// sample solves the families that are left by likelihood weighting. It returns
// false if too few draws fit the observations.
func (q *question) sample(families []family, seed uint64) bool {
	var open []int
	for v := range families {
		if families[v].rows == nil && !q.done.has(v) {
			open = append(open, v)
			families[v].rows = make([]float64, len(q.nodes[v].chances))
		}
	}
	if len(open) == 0 {
		return true
	}
	source := random.New(seed, "what if")
	drawn := q.ancestry(q.seen.union(setOf(open)), q.done).minus(q.done).members()
	values, rows := make([]int, len(families)), make([]int, len(families))
	for _, v := range q.ones.members() {
		values[v] = 1
	}
	var total, squares float64
	squaresAtOne := make([]float64, len(families))
	for range draws {
		weight := q.draw(source, drawn, values, rows)
		total, squares = total+weight, squares+weight*weight
		for _, v := range open {
			families[v].rows[rows[v]] += weight
			families[v].chance += weight * float64(values[v])
			squaresAtOne[v] += weight * weight * float64(values[v])
		}
	}
	effective := total * total / squares
	if squares == 0 || effective < minEffectiveDraws {
		return false
	}
	for _, v := range open {
		f := &families[v]
		f.divide(total)
		// The delta method, or the rule of three where the draws hardly vary.
		spread := squaresAtOne[v]*(1-f.chance)*(1-f.chance) + (squares-squaresAtOne[v])*f.chance*f.chance
		f.margin = max(1.96*math.Sqrt(max(spread, 0))/total, 3/effective)
	}
	return true
}

// draw fills in the values and table rows of one case, and returns the
// probability of the observations in it.
func (q *question) draw(source *random.Source, drawn, values, rows []int) float64 {
	weight := 1.0
	for _, v := range drawn {
		row := 0
		for _, parent := range q.nodes[v].parents {
			row = row<<1 | values[parent]
		}
		rows[v] = row
		if chance := q.nodes[v].chances[row]; q.seen.has(v) {
			weight *= likelihood(chance, values[v] == 1)
		} else {
			values[v] = source.Bit(chance)
		}
	}
	return weight
}

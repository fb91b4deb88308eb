package bestfit

import (
	"slices"

	"github.com/bexsam/bexsam-playground/engine/internal/score"
)

// faint is how far below the best a family's weight is left out of a sum.
const faint = 10

// families lists some of one variable's families, best first.
type families []family

// best returns the first family with all its parents among the candidates.
func (list families) best(candidates set) family {
	for _, f := range list {
		if f.parents.within(candidates) {
			return f
		}
	}
	return family{score: score.Impossible}
}

// sum returns the log of the total weight of the families within the candidates,
// leaving out those that are faint beside it or beside the given score.
func (list families) sum(candidates set, beside float64) float64 {
	sum, floor := score.Impossible, beside-faint
	for _, f := range list {
		if f.score < floor {
			break
		}
		if f.parents.within(candidates) {
			sum, floor = score.LogAdd(sum, f.score), higher(floor, f.score-faint)
		}
	}
	return sum
}

// inserted places f after every family that is as good, so the first found wins a tie.
func (list families) inserted(f family, tolerance float64) families {
	at, _ := slices.BinarySearchFunc(list, f.score-tolerance, func(other family, bar float64) int {
		if other.score >= bar {
			return -1
		}
		return 1
	})
	return slices.Insert(list, at, f)
}

// catalog holds the families from which an order's graph is chosen.
type catalog struct {
	// all[v] are the families of v, and with[v][u] those that have the parent u.
	all  []families
	with [][]families
}

func newCatalog(variables int) *catalog {
	c := &catalog{all: make([]families, variables), with: make([][]families, variables)}
	for v := range c.with {
		c.with[v] = make([]families, variables)
	}
	return c
}

func (c *catalog) add(v int, f family, tolerance float64) {
	c.all[v] = c.all[v].inserted(f, tolerance)
	for u := range f.parents.members() {
		c.with[v][u] = c.with[v][u].inserted(f, tolerance)
	}
}

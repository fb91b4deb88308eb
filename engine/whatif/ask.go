package whatif

import (
	"fmt"
	"math"
	"strings"

	"github.com/bexsam/bexsam-playground/engine/dataset"
)

// Setting gives a variable a value: 1 if One is set, otherwise 0. With Do the
// variable is forced to it, whatever its causes; without, it is observed.
type Setting struct {
	Variable string
	One, Do  bool
}

// Estimate is the probability that a variable is 1.
type Estimate struct {
	Variable string
	Chance   float64
	// Margin is 0 if Chance is exact, and otherwise the half-width of a 95%
	// interval for the error of sampling. It says nothing of the model's own error.
	Margin float64
}

// Answer is what a Network says under some settings.
type Answer struct {
	// Estimates has every variable, set ones included, from causes to effects.
	Estimates []Estimate
	// Gaps and Doubts are the uncertain parts of an estimated model on which the answer rests.
	Gaps   []Gap
	Doubts []Doubt
}

// Chance returns the probability that a variable is 1, or NaN for an unknown name.
func (a Answer) Chance(variable string) float64 {
	for _, e := range a.Estimates {
		if e.Variable == variable {
			return e.Chance
		}
	}
	return math.NaN()
}

// ImpossibleError says that no case fits the observations.
type ImpossibleError struct {
	Seen []Setting
	// Proven is true if their probability is exactly 0, and false if they are
	// only too rare to be sampled.
	Proven bool
}

func (e *ImpossibleError) Error() string {
	const named = 4
	var values []string
	for _, s := range e.Seen[:min(named, len(e.Seen))] {
		values = append(values, fmt.Sprintf("%s = %d", s.Variable, bit(s.One)))
	}
	if more := len(e.Seen) - named; more > 0 {
		values = append(values, fmt.Sprintf("%d more", more))
	}
	seen := strings.Join(values, " and ")
	if e.Proven {
		return "under these settings the model never produces " + seen + ", so there is no such case to see; change a value, or force it instead"
	}
	return "cases with " + seen + " are too rare in this model to estimate anything from; observe fewer variables"
}

// question is a network under settings.
type question struct {
	Network
	// fixed is the union of done and seen, and ones the part of it that is 1.
	fixed, done, seen, ones set
}

// family is what is known of one variable under the settings.
type family struct {
	chance, margin float64
	// rows is the probability of each row of its table, or nil while unsolved.
	rows []float64
}

// Ask returns the probability of every variable under the settings.
// Observations are made after the forcing, so the answer is no counterfactual.
//
// It is exact for as many variables as a fixed budget of work allows, and
// sampled from a fixed seed for the rest. It fails for a variable that is
// unknown or set twice, and with an *ImpossibleError.
func (n Network) Ask(settings []Setting) (Answer, error) { return n.ask(settings, exactBudget, 0) }

func (n Network) ask(settings []Setting, budget float64, seed uint64) (Answer, error) {
	q, err := n.pose(settings)
	if err != nil {
		return Answer{}, err
	}
	families := make([]family, len(n.nodes))
	if !q.eliminate(families, budget) {
		return Answer{}, q.impossible(true)
	}
	if !q.sample(families, seed) {
		return Answer{}, q.impossible(false)
	}
	answer := Answer{Gaps: q.gaps(families), Doubts: q.relevantDoubts()}
	for v, f := range families {
		if q.fixed.has(v) {
			f.chance, f.margin = float64(bit(q.ones.has(v))), 0
		}
		answer.Estimates = append(answer.Estimates, Estimate{n.nodes[v].name, f.chance, f.margin})
	}
	return answer, nil
}

func (n Network) pose(settings []Setting) (*question, error) {
	if len(n.nodes) > dataset.MaxVariables {
		return nil, fmt.Errorf("the model has %d variables, but at most %d can be handled", len(n.nodes), dataset.MaxVariables)
	}
	q := &question{Network: n}
	for _, s := range settings {
		v := n.index(s.Variable)
		switch {
		case v < 0:
			return nil, fmt.Errorf("the model has no variable named %q", s.Variable)
		case q.fixed.has(v):
			return nil, fmt.Errorf("the variable %q is set twice", s.Variable)
		case s.Do:
			q.done = q.done.with(v)
		default:
			q.seen = q.seen.with(v)
		}
		q.fixed = q.fixed.with(v)
		if s.One {
			q.ones = q.ones.with(v)
		}
	}
	return q, nil
}

func (q *question) impossible(proven bool) error {
	err := &ImpossibleError{Proven: proven}
	for _, v := range q.seen.members() {
		err.Seen = append(err.Seen, Setting{Variable: q.nodes[v].name, One: q.ones.has(v)})
	}
	return err
}

func bit(one bool) int {
	if one {
		return 1
	}
	return 0
}

package whatif

import (
	"math"
	"slices"
	"sort"
)

const (
	// exactBudget is the number of table cells that one question may visit.
	exactBudget = 1 << 24
	// maxWidth limits the variables of one factor, and so the memory.
	maxWidth = 20
)

// plan is a way to solve one variable by variable elimination.
type plan struct {
	target int
	// tables are the variables whose equations matter, and order those to sum out.
	tables, order []int
	cost          float64
}

// eliminate solves families exactly, cheapest first, until the budget is spent.
// It returns false if the observations have probability 0.
func (q *question) eliminate(families []family, budget float64) bool {
	scopes := make([]set, len(q.nodes))
	for v := range scopes {
		scopes[v] = setOf(q.nodes[v].parents).with(v).minus(q.fixed)
	}
	var plans []plan
	for v := range q.nodes {
		if !q.done.has(v) {
			plans = append(plans, q.plan(v, scopes))
		}
	}
	sort.SliceStable(plans, func(i, j int) bool { return plans[i].cost < plans[j].cost })

	tables := make([]factor, len(q.nodes))
	for _, p := range plans {
		if budget -= p.cost; budget < 0 {
			break
		}
		var factors []factor
		for _, v := range p.tables {
			if tables[v].cells == nil {
				tables[v] = q.table(v, scopes[v])
			}
			factors = append(factors, tables[v])
		}
		for _, v := range p.order {
			factors = withoutVariable(factors, v)
		}
		solved, possible := q.family(p.target, product(scopes[p.target], factors))
		if !possible {
			return false
		}
		families[p.target] = solved
	}
	return true
}

// plan sums out, each time, the variable with the fewest neighbours. Only the
// ancestors of the target and of the observations matter.
func (q *question) plan(target int, scopes []set) plan {
	relevant := q.ancestry(q.seen.with(target), q.done).minus(q.done)
	p := plan{target: target, tables: relevant.members()}
	neighbours := make([]set, len(q.nodes))
	var live []set
	for _, v := range p.tables {
		live = append(live, scopes[v])
		for _, member := range scopes[v].members() {
			neighbours[member] = neighbours[member].union(scopes[v])
		}
	}
	charge := func(scope set, factors int) {
		p.cost += math.Ldexp(float64(factors+1), scope.size())
		if scope.size() > maxWidth {
			p.cost = math.Inf(1)
		}
	}
	pending := relevant.minus(q.fixed).minus(scopes[target]).members()
	for len(pending) > 0 && p.cost <= exactBudget {
		v := slices.MinFunc(pending, func(a, b int) int { return neighbours[a].size() - neighbours[b].size() })
		pending = slices.DeleteFunc(pending, func(other int) bool { return other == v })
		p.order = append(p.order, v)
		before := len(live)
		live = slices.DeleteFunc(live, func(scope set) bool { return scope.has(v) })
		charge(neighbours[v], before-len(live))
		gone := set{}.with(v)
		left := neighbours[v].minus(gone)
		live = append(live, left)
		for _, member := range left.members() {
			neighbours[member] = neighbours[member].union(left).minus(gone)
		}
	}
	charge(scopes[target], len(live))
	return p
}

func withoutVariable(factors []factor, v int) []factor {
	var touching []factor
	var scope set
	rest := factors[:0]
	for _, f := range factors {
		if f.scope.has(v) {
			touching, scope = append(touching, f), scope.union(f.scope)
		} else {
			rest = append(rest, f)
		}
	}
	return append(rest, product(scope, touching).sumOut(v))
}

// cases returns, for each assignment of the unset members of v's family, twice
// the row of v's table plus v's value.
func (q *question) cases(v int, scope set) []int {
	members := append(slices.Clone(q.nodes[v].parents), v)
	base := 0
	for _, member := range members {
		base = base<<1 | bit(q.ones.has(member))
	}
	return positions(scope, base, func(member int) int { return 1 << (len(members) - 1 - slices.Index(members, member)) })
}

func (q *question) table(v int, scope set) factor {
	f := factor{scope, make([]float64, 1<<scope.size())}
	for i, c := range q.cases(v, scope) {
		f.cells[i] = likelihood(q.nodes[v].chances[c/2], c%2 == 1)
	}
	return f
}

func likelihood(chance float64, one bool) float64 {
	if one {
		return chance
	}
	return 1 - chance
}

// family reads v's family off their joint weights, unless those are all 0.
func (q *question) family(v int, joint factor) (f family, possible bool) {
	f.rows = make([]float64, len(q.nodes[v].chances))
	total := 0.0
	for i, c := range q.cases(v, joint.scope) {
		total += joint.cells[i]
		f.rows[c/2] += joint.cells[i]
		f.chance += float64(c%2) * joint.cells[i]
	}
	f.divide(total)
	return f, total > 0
}

func (f *family) divide(total float64) {
	f.chance /= total
	for row := range f.rows {
		f.rows[row] /= total
	}
}

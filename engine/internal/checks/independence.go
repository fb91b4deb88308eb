package checks

import (
	"math"
	"math/bits"
	"slices"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/random"
	"github.com/bexsam/bexsam-playground/engine/internal/resample"
	"github.com/bexsam/bexsam-playground/engine/result"
)

// maxPairRows bounds the cost of testing all pairs: with more distinct rows, a sample is used.
const maxPairRows = 20_000

// pair is two places in the order, and how their noises go together.
type pair struct {
	earlier, later int
	association
}

func independence(data *dataset.Dataset, variables []result.Variable) result.Check {
	check := result.Check{
		Code: result.CheckIndependence, Verdict: result.Passed, Variables: []string{},
		Question: "Are the exceptions to one variable's rule unrelated to those of every other?",
		Finding:  "No two variables break their rules together, or apart, more than chance explains.",
		Advice:   "Nothing to do. This cannot rule out a hidden common cause, which may also pass for an arrow.",
	}
	pairs := testablePairs(resample.Thin(random.New(0, "independence"), data, maxPairRows), variables)
	if len(pairs) == 0 {
		check.Verdict, check.Finding = result.Unclear, "No two variables have exceptions that can be compared."
		check.Advice = "Add rows or columns if you can. Nothing here speaks for or against a hidden common cause."
		return check
	}
	threshold := level / float64(len(pairs))
	pairs = slices.DeleteFunc(pairs, func(p pair) bool { return chiSquareOne.tail(p.statistic()) >= threshold })
	if len(pairs) == 0 {
		return doubtFreeTables(check, variables)
	}
	worst, involved := pairs[0], make([]bool, len(variables))
	for _, p := range pairs {
		involved[p.earlier], involved[p.later] = true, true
		if p.statistic() > worst.statistic() {
			worst = p
		}
	}
	for place, v := range variables {
		if involved[place] {
			check.Variables = append(check.Variables, v.Name)
		}
	}
	often := "more"
	if worst.excess < 0 {
		often = "less"
	}
	check.Verdict = result.Failed
	check.Finding = variables[worst.earlier].Name + " and " + variables[worst.later].Name + " take their unexpected values together " +
		often + " often than chance explains."
	if len(pairs) > 1 {
		check.Finding += " They are related in a way that the graph does not show." + andOthers(len(pairs), "pair")
	}
	check.Advice = "Something outside the data may affect both, or an arrow between them is missing or wrong. Add the column " +
		"that you suspect, and until then do not read arrows at these variables as cause and effect."
	return check
}

// doubtFreeTables withholds a pass from a model with free tables, because an
// extra arrow into one is just how best-fit explains a hidden common cause.
func doubtFreeTables(check result.Check, variables []result.Variable) result.Check {
	if free := freeTables(variables); len(free) > 0 {
		check.Verdict, check.Variables = result.Unclear, free
		check.Finding = "No two variables are related beyond what the graph shows. But " + free[0] +
			" has a probability for each row of its table, which can soak up a hidden common cause." + andOthers(len(free), "variable")
		check.Advice = "For each arrow into such a variable, ask whether something outside the data could affect both ends. If so, add it as a column."
	}
	return check
}

// association sums a Cochran–Mantel–Haenszel test over strata.
type association struct {
	// excess is how many more observations have both noises than expected.
	excess, variance float64
}

// statistic is about chi-square with one degree of freedom. It takes a Poisson
// tail for the usual normal one, which two rare noises that meet once would fool.
func (a association) statistic() float64 {
	excess := max(0, math.Abs(a.excess)-0.5)
	return 2 * ((a.variance+excess)*math.Log1p(excess/a.variance) - excess)
}

// testablePairs recovers each noise and compares it with those earlier in the order.
func testablePairs(data *dataset.Dataset, variables []result.Variable) []pair {
	rows := data.Rows()
	// noises has the rows' counts, and a bit for each place in the order.
	noises := make([]dataset.Row, len(rows))
	var pairs []pair
	for later, v := range variables {
		column, parents := slices.Index(data.Names(), v.Name), make([]int, len(v.Parents))
		for i, name := range v.Parents {
			parents[i] = slices.Index(data.Names(), name)
		}
		// The last stratum pools the rows of the table whose value is beyond doubt.
		strata, pooled := make([][]int32, len(v.Counts)+1), len(v.Counts)
		enough := sureSize(v)
		for i, row := range rows {
			stratum := row.Pattern.Index(parents)
			noises[i] = dataset.Row{Pattern: noises[i].Pattern.With(later, row.Pattern.Bit(column)^int(v.Table[stratum]-'0')), Count: row.Count}
			if float64(v.Counts[stratum].Total()) >= enough {
				stratum = pooled
			}
			strata[stratum] = append(strata[stratum], int32(i))
		}
		associations := make([]association, later)
		for _, members := range strata {
			if len(members) > 1 {
				addStratum(associations, noises, members)
			}
		}
		for earlier, a := range associations {
			if a.variance > 0 {
				pairs = append(pairs, pair{earlier, later, a})
			}
		}
	}
	return pairs
}

// sureSize returns how many observations a row of v's table needs for its
// majority to be wrong less than once in 10,000 (Chernoff's bound). A smaller
// row, and any row of a free table, shows a noise rate of its own, and is
// compared only within itself.
func sureSize(v result.Variable) float64 {
	p := v.NoiseInterval.High
	if v.Kind == result.FreeTable || 4*p*(1-p) >= 1 {
		return math.Inf(1)
	}
	return 2 * math.Log(1e-4) / math.Log(4*p*(1-p))
}

// addStratum compares the noise at place len(associations) with each earlier one.
func addStratum(associations []association, noises []dataset.Row, members []int32) {
	later := len(associations)
	// flips[e][place] counts the observations with noise at place, among those
	// whose later noise is e.
	var flips [2][dataset.MaxVariables]int64
	var total int64
	for _, i := range members {
		row := noises[i]
		total += row.Count
		tally := &flips[row.Pattern.Bit(later)]
		for w, word := range row.Pattern {
			for ; word != 0; word &= word - 1 {
				tally[64*w+bits.TrailingZeros64(word)] += row.Count
			}
		}
	}
	n, own := float64(total), float64(flips[1][later])
	for earlier := range associations {
		both := float64(flips[1][earlier])
		other := both + float64(flips[0][earlier])
		associations[earlier].excess += both - own*other/n
		associations[earlier].variance += own * (n - own) * other * (n - other) / (n * n * (n - 1))
	}
}

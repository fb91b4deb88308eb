package whatif

import "github.com/bexsam/bexsam-playground/engine/result"

// minGapShare keeps quiet about rows that the settings hardly ever lead to.
const minGapShare = 0.005

// Gap names the rows of one variable's table that an answer uses although the
// data says little about them.
type Gap struct {
	Variable string
	// Void rows were never observed. The others are scant, as in result.Scant.
	Void bool
	// Rows counts them, and Share is the probability, under the settings, of
	// landing in one. Gaps with a Share under 0.5% are not reported.
	Rows  int
	Share float64
	// Likeliest gives the parents' values in the row that is used most.
	Likeliest []Setting
}

func (q *question) gaps(families []family) (gaps []Gap) {
	for v, variable := range q.nodes {
		// A forced variable's table is not used. Nor is one whose row and value are
		// both set: it weighs every case alike.
		if q.done.has(v) || setOf(variable.parents).with(v).minus(q.fixed).size() == 0 {
			continue
		}
		for _, void := range []bool{true, false} {
			if gap := q.gap(variable, families[v].rows, void); gap.Share >= minGapShare {
				gaps = append(gaps, gap)
			}
		}
	}
	return gaps
}

func (q *question) gap(variable node, shares []float64, void bool) Gap {
	gap := Gap{Variable: variable.name, Void: void}
	likeliest := 0
	for row, counts := range variable.counts {
		if shares[row] > 0 && (void && counts.Total() == 0 || !void && result.Scant(counts)) {
			if gap.Rows == 0 || shares[row] > shares[likeliest]+1e-12 {
				likeliest = row
			}
			gap.Rows++
			gap.Share += shares[row]
		}
	}
	for i, parent := range variable.parents {
		one := likeliest>>(len(variable.parents)-1-i)&1 == 1
		gap.Likeliest = append(gap.Likeliest, Setting{Variable: q.nodes[parent].name, One: one})
	}
	return gap
}

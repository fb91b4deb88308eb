package link

import (
	"fmt"
	"hash/crc32"
	"io"
	"math"
	"slices"

	"github.com/bexsam/bexsam-playground/engine/result"
)

// Fingerprint returns six letters and digits that identify a result: its order,
// kinds, parents, tables, counts, edges and rounded figures. Wording, warnings,
// checks and fields added later play no part. It detects change, not forgery.
//
// What it covers is part of the format, because old links carry its value.
func Fingerprint(r *result.Result) string {
	sum := crc32.NewIEEE()
	fmt.Fprintf(sum, "%d %+q\n", r.Rows, r.Order)
	for _, v := range r.Variables {
		// The counts fix the noise rate and its interval exactly.
		fmt.Fprintf(sum, "%+q %s %+q %s %d", v.Name, v.Kind, v.Parents, v.Table, rounded(v.Noise, 1e4))
		for _, counts := range v.Counts {
			fmt.Fprintf(sum, " %d/%d", counts.Zeros, counts.Ones)
		}
		for _, p := range v.Probabilities {
			fmt.Fprintf(sum, " %d", rounded(p, 1e3))
		}
		fmt.Fprintln(sum)
	}
	for _, step := range r.Steps {
		for _, score := range step.Scores {
			fmt.Fprintf(sum, "%+q %d\n", score.Variable, rounded(score.Value, 1e6))
		}
	}
	writeEdges(sum, r.Edges)
	return string(appendBase62(nil, sum.Sum(nil)))
}

// writeEdges does not depend on how the edges are listed.
func writeEdges(w io.Writer, edges []result.Edge) {
	lines := make([]string, len(edges))
	for i, e := range edges {
		if e.Undirected && e.To < e.From {
			e.From, e.To, e.Probability, e.Reverse = e.To, e.From, e.Reverse, e.Probability
		}
		lines[i] = fmt.Sprintf("%+q %+q %t %d %d\n", e.From, e.To, e.Undirected, rounded(e.Probability, 100), rounded(e.Reverse, 100))
	}
	slices.Sort(lines)
	for _, line := range lines {
		fmt.Fprint(w, line)
	}
}

// rounded returns x in units of 1/scale. Ratios of counts often fall exactly on
// a half, where the last bit would decide, so the boundary lies just beside the
// half, at a number that no simple ratio equals.
func rounded(x, scale float64) int64 {
	const beside = math.Pi * 1e-5
	return int64(math.Floor(x*scale + (0.5 + beside)))
}

package bestfit

import (
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/result"
)

// sharedLines returns the lines of a data file that is not part of the repository.
func sharedLines(tb testing.TB, name string) []string {
	tb.Helper()
	text, err := os.ReadFile("../../../shared/data/" + name)
	if err != nil {
		tb.Skipf("the benchmark networks are not beside the repository: %v", err)
	}
	return strings.Split(strings.TrimSpace(string(text)), "\n")
}

func network(tb testing.TB, name string) *dataset.Dataset {
	tb.Helper()
	lines := sharedLines(tb, name+".txt")
	var rows []dataset.Row
	for _, line := range lines[1:] {
		row := dataset.Row{Count: 1}
		for v, cell := range strings.Fields(line) {
			row.Pattern = row.Pattern.With(v, int(cell[0]-'1'))
		}
		rows = append(rows, row)
	}
	return tableOf(tb, strings.Fields(lines[0]), rows)
}

func TestTextbookNetworks(t *testing.T) {
	for name, target := range map[string]float64{"asia": 0.70, "win95pts": 0.80} {
		t.Run(name, func(t *testing.T) {
			found := mustFit(t, network(t, name), Options{})
			var edges, correct int
			for _, line := range sharedLines(t, name+".true-graph.txt") {
				if words := strings.Fields(line); len(words) == 4 && words[2] == "-->" {
					edges++
					if slices.ContainsFunc(found.Edges, func(e result.Edge) bool { return e.From == words[1] && e.To == words[3] }) {
						correct++
					}
				}
			}
			strictF := 2 * float64(correct) / float64(edges+len(found.Edges))
			t.Logf("strict F(A) %.3f: %d true edges, %d found, %d correct; score %.1f",
				strictF, edges, len(found.Edges), correct, found.Search.LogScore)
			if strictF < target {
				t.Errorf("want at least %.2f", target)
			}
		})
	}
}

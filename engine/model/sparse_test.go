package model

import "testing"

func TestSparseModelsHaveAboutThreeEarlierParents(t *testing.T) {
	edges := 0
	for v, variable := range Sparse(128, 1).Variables {
		edges += len(variable.Parents)
		for input, parent := range variable.Parents {
			if parent >= v || input >= 4 || !variable.Table.DependsOn(input) {
				t.Fatalf("%v has the false parent %d", variable, parent)
			}
		}
	}
	if mean := float64(edges) / 128; mean < 2.4 || mean > 3.2 {
		t.Errorf("%.2f parents on average", mean)
	}
}

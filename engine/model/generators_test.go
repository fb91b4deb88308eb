package model

import (
	"reflect"
	"slices"
	"testing"
)

func TestRandomModelsAreWellFormed(t *testing.T) {
	for seed := range uint64(50) {
		m := Random(8, 0.5, seed)
		if !reflect.DeepEqual(m, Random(8, 0.5, seed)) || reflect.DeepEqual(m, Random(8, 0.5, seed+1)) {
			t.Fatalf("seed %d does not identify its model", seed)
		}
		if names := slices.Compact(slices.Sorted(slices.Values(m.Names()))); len(names) != 8 {
			t.Fatalf("seed %d: the names are %v", seed, names)
		}
		for v, variable := range m.Variables {
			if len(variable.Table) != 1<<len(variable.Parents) || variable.Noise <= 0 || variable.Noise >= 0.5 {
				t.Fatalf("seed %d: %v", seed, variable)
			}
			for input, parent := range variable.Parents {
				if parent >= v || !variable.Table.DependsOn(input) {
					t.Fatalf("seed %d: %v has the false parent %d", seed, variable, parent)
				}
			}
		}
	}
}

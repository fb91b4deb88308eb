package model

import (
	"testing"

	"github.com/bexsam/bexsam-playground/engine/dataset"
)

func TestMajority(t *testing.T) {
	counts := []dataset.Counts{{Zeros: 3, Ones: 1}, {Zeros: 1, Ones: 3}, {Zeros: 2, Ones: 2}, {}}
	if got := Majority(counts); got != "010-" {
		t.Errorf("got %s", got)
	}
}

func TestDependsOn(t *testing.T) {
	for table, want := range map[Table][2]bool{
		"0011": {true, false}, "1010": {false, true}, And: {true, true}, "0--1": {false, false},
	} {
		if got := [2]bool{table.DependsOn(0), table.DependsOn(1)}; got != want {
			t.Errorf("%s: got %v, want %v", table, got, want)
		}
	}
}

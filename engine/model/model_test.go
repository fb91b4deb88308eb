package model

import (
	"reflect"
	"testing"
)

func TestReducedDropsIgnoredParents(t *testing.T) {
	got := Variable{Name: "y", Parents: []int{2, 5, 7}, Table: "00001010", Noise: 0.1}.Reduced()
	if want := (Variable{Name: "y", Parents: []int{2, 7}, Table: "0010", Noise: 0.1}); !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

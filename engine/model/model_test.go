package model

import (
	"reflect"
	"testing"
)

func TestReducedDropsIgnoredParents(t *testing.T) {
	got := Variable{"y", []int{2, 5, 7}, "00001010", 0.1}.Reduced()
	if want := (Variable{"y", []int{2, 7}, "0010", 0.1}); !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

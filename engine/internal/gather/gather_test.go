package gather_test

import (
	"testing"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/gather"
	"github.com/bexsam/bexsam-playground/engine/internal/random"
)

func TestIndexAgreesWithReadingEachBit(t *testing.T) {
	source := random.New(1, "gather")
	for trial := range 330 {
		variables := source.Perm(dataset.MaxVariables)[:trial%33]
		pattern := [2]uint64{source.Uint64(), source.Uint64()}
		if got, want := gather.New(variables).Index(&pattern), dataset.Pattern(pattern).Index(variables); int(got) != want {
			t.Fatalf("%x at %v: got %b, want %b", pattern, variables, got, want)
		}
	}
}

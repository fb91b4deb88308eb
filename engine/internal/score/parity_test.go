package score

import (
	"math/bits"
	"slices"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/internal/random"
)

func TestWalshHadamardMatchesItsDefinition(t *testing.T) {
	source := random.New(1, "transform")
	for size := 8; size <= 512; size *= 2 {
		got, want := make([]int64, size), make([]int64, size)
		for i := range got {
			got[i] = int64(source.IntN(100))
			for set := range want {
				want[set] += got[i] * int64(1-bits.OnesCount(uint(i&set))%2*2)
			}
		}
		if walshHadamard(got); !slices.Equal(got, want) {
			t.Errorf("size %d: got %v, want %v", size, got, want)
		}
	}
}

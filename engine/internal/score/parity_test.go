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

func TestStrongestParityIsFoundInEveryLane(t *testing.T) {
	const candidates = 16
	source := random.New(1, "parity")
	for trial := range 64 {
		want := uint32(trial%16<<12 | source.IntN(1<<12) | 1)
		// Larger counts leave room for four lanes, then two, then one.
		size := []int64{1, -1, 1000, -1 << 30}[trial/16]
		cells := make([]Cell, 300)
		for i := range cells {
			a := uint32(source.IntN(1 << candidates))
			cells[i] = Cell{a, size * int64(1-bits.OnesCount32(a&want)%2*2)}
		}
		if got := strongestParity(abs(size)*int64(len(cells)), cells, candidates); got != want {
			t.Errorf("trial %d: got %b, want %b", trial, got, want)
		}
	}
}

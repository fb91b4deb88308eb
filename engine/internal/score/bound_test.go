package score

import (
	"math"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/internal/random"
)

func TestOrBoundsTheSumClosely(t *testing.T) {
	source := random.New(1, "or")
	for range 10_000 {
		a, b := float64(source.IntN(24_000))/997-20, float64(source.IntN(24_000))/997-20
		got, want := Above(a).Or(Above(b)).Log(), math.Log(math.Exp(a)+math.Exp(b))
		if got < want || got > want+0.04 {
			t.Fatalf("the bound on ln(e^%g + e^%g) is %g, want just above %g", a, b, got, want)
		}
	}
}

package link

import (
	"math"
	"slices"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/result"
)

func TestFingerprintFollowsOnlyStructureAndFigures(t *testing.T) {
	d := goldenDocuments()[1].Document
	original := Fingerprint(fit(d))
	for name, c := range map[string]struct {
		change  func(*result.Result)
		matters bool
	}{
		"order":       {func(r *result.Result) { slices.Reverse(r.Order) }, true},
		"parents":     {func(r *result.Result) { r.Variables[3].Parents = nil }, true},
		"table":       {func(r *result.Result) { r.Variables[0].Table = "-" }, true},
		"kind":        {func(r *result.Result) { r.Variables[0].Kind = result.FreeTable }, true},
		"noise":       {func(r *result.Result) { r.Variables[0].Noise += 0.001 }, true},
		"edge":        {func(r *result.Result) { r.Edges = r.Edges[1:] }, true},
		"undirected":  {func(r *result.Result) { r.Edges[0].Undirected = true }, true},
		"probability": {func(r *result.Result) { r.Edges[0].Probability -= 0.01 }, true},
		"last bits":   {func(r *result.Result) { r.Edges[0].Probability -= 1e-13 }, false},
		"listing":     {func(r *result.Result) { slices.Reverse(r.Edges) }, false},
		"wording":     {func(r *result.Result) { r.Checks, r.Warnings = nil, []result.Warning{{Message: "new"}} }, false},
	} {
		found := fit(d)
		if c.change(found); (Fingerprint(found) != original) != c.matters {
			t.Errorf("%s: %s became %s", name, original, Fingerprint(found))
		}
	}
}

func TestLastBitsDoNotMoveAHalf(t *testing.T) {
	for _, scale := range []float64{100, 1e3, 1e4} {
		for units := range int64(scale) {
			half := (float64(units) + 0.5) / scale
			if below, above := rounded(math.Nextafter(half, 0), scale), rounded(half+1e-12, scale); below != units+1 || above != units+1 {
				t.Fatalf("%v gives %d and %d", half, below, above)
			}
		}
	}
}

package whatif

import (
	"slices"
	"testing"
)

func TestOnlyTheRowsInUseAreReported(t *testing.T) {
	n := FromResult(collider())
	forced := mustAsk(t, n, do("a", 1))
	if c := .9*.9 + .1*.5; !near(forced.Chance("c"), c) || !near(forced.Chance("d"), .2+.5*c) {
		t.Errorf("%+v", forced.Estimates)
	}
	if g := forced.Gaps; len(g) != 2 || !g[0].Void || !near(g[0].Share, .1) || g[1].Void || !near(g[1].Share, .9) ||
		!slices.Equal(g[1].Likeliest, []Setting{see("a", 1), see("b", 0)}) {
		t.Errorf("gaps %+v", g)
	}
	// The void row has a share of 0.2%, and the scant one of 1.8%.
	if g := mustAsk(t, n).Gaps; len(g) != 1 || g[0].Void {
		t.Errorf("with nothing set: %+v", g)
	}
	for _, settings := range [][]Setting{{do("a", 0)}, {do("a", 1), do("c", 1)}, {see("a", 1), see("b", 1), see("c", 1)}} {
		if g := mustAsk(t, n, settings...).Gaps; g != nil {
			t.Errorf("%v: %+v", settings, g)
		}
	}
}

package state

import (
	"math"
	"slices"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/link"
	"github.com/bexsam/bexsam-playground/engine/whatif"
)

func TestWhatIfSuggestsAQuestionAndKeepsEditsInTheLink(t *testing.T) {
	app, browser := openApp()
	app.MoveToTab(WhatIfTab)
	browser.Settle()
	if got := app.WhatIfSettings(); !slices.Equal(got, []whatif.Setting{{Variable: "x3", One: true, Do: true}}) || app.WhatIfPending() {
		t.Fatalf("opens on %v, pending %v", got, app.WhatIfPending())
	}
	app.WhatIf.OfTruth = true
	app.ChangeSetting(0, whatif.Setting{Variable: "x3", Do: true})
	app.AddSetting()
	app.ChangeSetting(1, whatif.Setting{Variable: "x4", One: true})
	if !app.WhatIfPending() {
		t.Error("the old answer passes for the new one")
	}
	browser.Settle()
	app, _ = browser.reload()
	if mixed := app.WhatIf.Answer.Mixed; mixed == nil || math.Abs(mixed.Chance("x1")-.27/.34) > 1e-12 {
		t.Errorf("after a reload: %+v", mixed)
	}
}

func TestWhatIfIgnoresWhatDoesNotFit(t *testing.T) {
	app, browser := openApp()
	app.EditData(rainCausesWet)
	app.WhatIf = WhatIf{OfTruth: true, Settings: []link.Setting{{Variable: "x3"}, {Variable: "rain"}, {Variable: "rain", One: true}}}
	app.MoveToTab(WhatIfTab)
	browser.Settle()
	app.RemoveSetting(5)
	if got := app.WhatIf.Answer; app.AsksTruth() || !slices.Equal(got.Settings, []whatif.Setting{{Variable: "rain"}}) || got.Seen.Problem != "" {
		t.Errorf("answer %+v", got)
	}
}

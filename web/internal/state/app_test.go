package state

import (
	"slices"
	"strings"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/scenario"
)

func expectOrder(t *testing.T, app *App, want ...string) {
	t.Helper()
	if app.Run.Phase != Solved {
		t.Fatalf("phase %v, failure %+v; want Solved", app.Run.Phase, app.Run.Failure)
	}
	if got := app.Run.Report.Result.Order; !slices.Equal(got, want) {
		t.Errorf("order %v; want %v", got, want)
	}
}

// rainCausesWet has rain in 30% of rows, and wet differing from rain in 10%.
var rainCausesWet = "wet,rain\n" + strings.Repeat("0,0\n", 630) + strings.Repeat("1,0\n", 70) + strings.Repeat("0,1\n", 30) + strings.Repeat("1,1\n", 270)

func TestOpensOnExample1Solved(t *testing.T) {
	app, _ := openApp()
	expectOrder(t, app, "x1", "x2", "x3", "x4")
	if !app.Run.Report.Verdict.Exact {
		t.Errorf("verdict %q", app.Run.Report.Verdict.Text)
	}
}

func TestSwitchingSourcesLosesNeither(t *testing.T) {
	app, browser := openApp()
	app.SetNoise(1, 0.05)
	app.EditData(rainCausesWet)
	app.ChooseExample(scenario.Example1)
	browser.Settle()
	if noise := app.Run.Report.Generated.Truth.Variables[1].Noise; noise != 0.05 {
		t.Errorf("x2's noise is %v; want 0.05", noise)
	}
	app.UseOwn()
	browser.Settle()
	expectOrder(t, app, "rain", "wet")
}

func TestBadDataRemovesTheOldResultAndKeepsTheText(t *testing.T) {
	app, browser := openApp()
	const text = "a,b\n0,1\n1,0,1\n1,1\n"
	app.EditData(text)
	browser.Settle()
	if app.Run.Phase != Failed || app.Run.Failure.Line != 3 || app.Run.Report != nil || app.Own.Text != text {
		t.Errorf("run %+v, text %q", app.Run, app.Own.Text)
	}
	app.EditData(" \n")
	if app.Run.Phase != Empty {
		t.Errorf("phase %v for a blank box; want Empty", app.Run.Phase)
	}
}

func TestCancelAlsoStopsADelayedRun(t *testing.T) {
	app, browser := openApp()
	app.EditData("0")
	app.Cancel()
	browser.Settle()
	if app.Run.Phase != Cancelled {
		t.Errorf("phase %v; want Cancelled", app.Run.Phase)
	}
}

func TestABadNumberStaysInItsFieldAndChangesNothing(t *testing.T) {
	app, browser := openApp()
	app.EnterRows("2,500")
	for _, text := range []string{"", "0", "-3", "ten", "1000001"} {
		app.EnterRows(text)
		browser.Settle()
		if field := app.Example.Rows; field.Text != text || field.Problem == "" || app.Run.Report.Result.Rows != 2500 {
			t.Errorf("%q: field %+v, %d rows", text, field, app.Run.Report.Result.Rows)
		}
	}
}

func TestFullTablesArePagedByTheWorker(t *testing.T) {
	app, browser := openApp()
	app.ChooseExample(scenario.RandomModel)
	app.EnterVariables("14")
	app.EnterRows("40")
	browser.Settle()
	app.ShowFullTables(true)
	// Following "next observed" from page to page must meet all 40 observations.
	seen := int64(0)
	for page := app.Run.Report.FullTables[13]; ; page = app.Tables.turned[13] {
		for _, counts := range page.Counts {
			seen += counts.Total()
		}
		if page.NextObserved == 0 {
			break
		}
		app.TurnTable(13, page.NextObserved)
		browser.Settle()
	}
	if total := app.Table(13).Paging.Total; seen != 40 || total != 1<<13 {
		t.Errorf("met %d observations in a table of %d rows; want 40 in 8192", seen, total)
	}
	app.GoToCard(13)
	if app.Tables.Cards.From != 12 || browser.focused != CardID(13) {
		t.Errorf("cards from %d, focus on %q", app.Tables.Cards.From, browser.focused)
	}
}

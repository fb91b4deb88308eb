package state

import (
	"slices"
	"strings"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/input"
)

var colours = "ok,colour\n" + strings.Repeat("1,red\n0,green\n1,blue\n0,red\n", 30)

func TestChoicesReuseTheParsedFile(t *testing.T) {
	app, browser := openApp()
	app.EditData(colours)
	browser.Settle()
	colour := func() input.Column { return app.Own.Summary.Columns[1] }
	app.ToggleColumn(colour())
	browser.Settle()
	if !slices.Equal(app.Own.Ones(colour()), []string{"red"}) || colour().Share != 0.5 || app.Editor.Open != "colour" {
		t.Errorf("after including: %+v", colour())
	}
	app.ToggleLevel(colour(), "blue")
	app.AddFilter() // has no value yet, and so keeps every row
	browser.Settle()
	if colour().Share != 0.75 || browser.FileReads != 1 {
		t.Errorf("share %v after %d reads; want 0.75 after 1", colour().Share, browser.FileReads)
	}
}

func TestChoicesSurviveEditsAndRenamesUntilTheirColumnGoes(t *testing.T) {
	app, browser := openApp()
	app.EditData(rainCausesWet)
	app.SwapColumn("rain")
	app.EditData(rainCausesWet + "1,1\n")
	browser.Settle()
	if share := app.Own.Summary.Columns[1].Share; share < 0.69 {
		t.Errorf("share %v; the swap was lost", share)
	}
	app.EditData(strings.Replace(app.Own.Text, "rain", "rainy", 1))
	browser.Settle()
	expectOrder(t, app, "rainy", "wet")
	if !app.Own.Rule("rainy").Swap {
		t.Error("the rename lost the swap")
	}
	app.EditData("wet,rainy\n0,0\n")
	app.EditData("wet\n0\n1\n")
	browser.Settle()
	expectOrder(t, app, "wet")
}

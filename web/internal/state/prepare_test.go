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

func TestMissingCodesAndBlanksSurviveOtherChoices(t *testing.T) {
	app, browser := openApp()
	app.EditData("ok,dose\n" + strings.Repeat("1,5\n0,\n1,-99\n0,7\n1,9\n", 10))
	browser.Settle()
	app.ToggleEditor("dose")
	app.EnterMissing("-99, ")
	app.ToggleBlanks("dose")
	app.EnterThreshold("7")
	browser.Settle()
	if s := app.Own.Summary; s.Used != 40 || s.Columns[1].Share != 0.5 {
		t.Errorf("with a threshold: %+v", s)
	}
	app.ToggleLevel(app.Own.Summary.Columns[1], "5")
	browser.Settle()
	if s := app.Own.Summary; s.Used != 40 || s.Columns[1].Share != 0.75 {
		t.Errorf("with chosen values: %+v", s)
	}
}

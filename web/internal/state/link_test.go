package state

import (
	"os"
	"strings"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/link"
	"github.com/bexsam/bexsam-playground/engine/result"
	"github.com/bexsam/bexsam-playground/engine/scenario"
	"github.com/bexsam/bexsam-playground/wasm/protocol/protocoltest"
)

func TestTheAddressReproducesAnExampleElsewhere(t *testing.T) {
	app, browser := openApp()
	if browser.Fragment() != "" {
		t.Errorf("the untouched page has the fragment %q", browser.Fragment())
	}
	app.SetNoise(0, 0.12)
	app.ChooseMethod(result.BestFit)
	app.MoveToTab(ChecksTab)
	browser.Settle()
	other, _ := newBrowser(browser.Fragment()).start()
	if other.Reproduction() != Reproduced || other.Display.Tab != ChecksTab || other.Example.Model.Variables[0].Noise != 0.12 {
		t.Errorf("reproduction %v, tab %s, notice %q", other.Reproduction(), other.Display.Tab, other.Notice)
	}
}

func TestAnotherFingerprintIsReported(t *testing.T) {
	app, _ := openApp()
	document := link.Document{Scenario: scenario.Default(), Fingerprint: app.Run.Report.Fingerprint}
	document.Scenario.Source.Generator.Seed++
	fragment, err := link.Encode(document)
	if err != nil {
		t.Fatal(err)
	}
	if other, _ := newBrowser(fragment).start(); other.Reproduction() != Differs {
		t.Errorf("reproduction %v; want Differs", other.Reproduction())
	}
}

func TestADragIsOneStepOfTheHistory(t *testing.T) {
	app, browser := openApp()
	for _, rate := range []float64{0.1, 0.11, 0.12} {
		app.SetNoise(0, rate)
		browser.Settle()
	}
	app.EditData(rainCausesWet)
	browser.Settle()
	browser.move(-1)
	if app.Example.Model.Variables[0].Noise != 0.12 || app.Source != FromGenerator {
		t.Errorf("one back: %s, %+v", app.Source, app.Example.Generator)
	}
	browser.move(-1)
	if app.Example.Model.Variables[0].Noise != 0.3 {
		t.Errorf("two back: %+v", app.Example.Generator)
	}
	browser.move(2)
	expectOrder(t, app, "rain", "wet")
}

func TestOwnDataEntersTheAddressOnlyWhenShared(t *testing.T) {
	app, browser := openApp()
	app.EditData(rainCausesWet)
	browser.Settle()
	app.OpenDialog(ShareDialog)
	browser.Settle()
	if browser.Fragment() != ownFragment {
		t.Fatalf("the address is %q before the visitor agreed", browser.Fragment())
	}
	app.MakeLink()
	browser.Settle()
	other, _ := newBrowser(browser.Fragment()).start()
	expectOrder(t, other, "rain", "wet")
	if other.Reproduction() != Reproduced {
		t.Error("the shared link did not reproduce")
	}
	app.EditData(rainCausesWet + "1,1\n")
	browser.Settle()
	if browser.Fragment() != ownFragment {
		t.Error("edited data stayed in the address")
	}
}

func TestADamagedLinkKeepsTheWork(t *testing.T) {
	app, browser := openApp()
	app.NewSample()
	browser.Settle()
	good := browser.Fragment()
	app.EditData(rainCausesWet)
	browser.Settle()
	browser.enter(good[:len(good)-9])
	expectOrder(t, app, "rain", "wet")
	if app.Notice == "" || browser.Fragment() != ownFragment {
		t.Errorf("notice %q, address %q", app.Notice, browser.Fragment())
	}
}

func TestAScenarioFileOpensAndSurvivesAReload(t *testing.T) {
	app, browser := openApp()
	app.EditData(rainCausesWet)
	browser.Settle()
	app.OpenDialog(ShareDialog)
	app.MakeLink()
	browser.Settle()
	app.SaveScenarioFile()

	other, elsewhere := openApp()
	other.OpenFile("renamed.txt", browser.downloads["scenario.bexsam"])
	elsewhere.Settle()
	other.ChooseMethod(result.Paper)
	elsewhere.Settle()
	other, _ = elsewhere.reload()
	expectOrder(t, other, "rain", "wet")
	if method := other.Run.Report.Result.Method; method != result.Paper {
		t.Errorf("the method is %s after the reload", method)
	}
}

func TestAReloadKeepsAnEditThatTheAddressHasNotCaughtUpWith(t *testing.T) {
	app, browser := openApp()
	app.EnterRows("321")
	app, browser = browser.reload()
	other, _ := newBrowser(browser.Fragment()).start()
	if here, there := app.Run.Report.Result.Rows, other.Run.Report.Result.Rows; here != 321 || there != 321 {
		t.Errorf("%d rows after the reload, and %d in its address", here, there)
	}
}

// The record must open in every later release: never edit it, add another.
func TestTheFirstStorageFormatOpensWholeAndCanBeCleared(t *testing.T) {
	record, err := os.ReadFile("testdata/saved-1.json")
	if err != nil {
		t.Fatal(err)
	}
	browser := newBrowser(ownFragment)
	browser.tab[workRecord] = string(record)
	browser.blobs["1797700000000"] = protocoltest.Blob("ill;age;people\nno;20;630\nyes;30;70\nno;50;30\nyes;60;270\nyes;95;11\n")
	app, _ := browser.start()
	expectOrder(t, app, "age", "ill")
	found := app.Run.Report.Result
	if found.Method != result.Paper || found.Rows != 1000 || found.Variables[1].Table != "10" || len(app.Claims()) != 1 ||
		app.Own.Text != "left in the box" || app.Own.Seed != 9 || app.Display.Tab != ChecksTab ||
		app.Bootstrap.Resamples.Text != "50" || app.Example.Generator.Noise[3] != 0.05 {
		t.Errorf("result %+v, own %+v", found, app.Own)
	}
	app.ClearData()
	browser.Settle()
	if stored := browser.latest[workRecord] + browser.tab[workRecord]; len(browser.blobs) > 0 || strings.Contains(stored, "age") {
		t.Errorf("still stored: %s", stored)
	}
}

func TestAModelFromOwnDataStaysOutOfTheAddress(t *testing.T) {
	app, browser := openApp()
	app.EditData(rainCausesWet)
	browser.Settle()
	app.EditEstimate()
	browser.Settle()
	app, browser = browser.reload()
	expectOrder(t, app, "rain", "wet")
	if browser.Fragment() != modelFragment || !app.EditingModel() {
		t.Errorf("the address is %q", browser.Fragment())
	}
	app.ClearData()
	app.NewSample()
	browser.Settle()
	if stored := browser.latest[workRecord]; strings.Contains(stored, "rain") {
		t.Errorf("still stored: %s", stored)
	}
}

func TestAPrivateAddressExplainsItselfElsewhere(t *testing.T) {
	for _, fragment := range []string{ownFragment, modelFragment} {
		if app, _ := newBrowser(fragment).start(); app.Notice != notALink {
			t.Errorf("#%s: notice %q", fragment, app.Notice)
		}
	}
}

func TestAReloadKeepsAnEditThatReachedTheAddressAfterItBegan(t *testing.T) {
	app, browser := openApp()
	app.EnterRows("321")
	browser.Settle()
	browser.entry-- // the browser reloads the address that it had when asked
	if app, _ = browser.reload(); app.Run.Report.Result.Rows != 321 {
		t.Errorf("%d rows after the reload", app.Run.Report.Result.Rows)
	}
}

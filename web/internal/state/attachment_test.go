package state

import (
	"testing"

	"github.com/bexsam/bexsam-playground/wasm/protocol/protocoltest"
)

func TestTheBoxAndAFileEachKeepTheirChoices(t *testing.T) {
	app, browser := openApp()
	app.EditData(rainCausesWet)
	app.SwapColumn("rain")
	app.OpenFile("other.csv", protocoltest.Blob(rainCausesWet))
	browser.Settle()
	app.SwapColumn("wet")
	app.EditData(rainCausesWet + "\n")
	if !app.Own.Rule("rain").Swap || app.Own.Rule("wet").Swap {
		t.Errorf("the box has %+v", app.Own.Preparation)
	}
	browser.Settle()
	app, _ = browser.reload()
	app.UseAttachment()
	if app.Own.Rule("rain").Swap || !app.Own.Rule("wet").Swap {
		t.Errorf("the file has %+v", app.Own.Preparation)
	}
}

func TestAFileDoesNotDestroyALongPaste(t *testing.T) {
	app, browser := openApp()
	app.overflowData(protocoltest.Blob(rainCausesWet))
	app.OpenFile("other.csv", protocoltest.Blob(colours))
	browser.Settle()
	app, browser = browser.reload()
	app.Unshelve()
	browser.Settle()
	expectOrder(t, app, "rain", "wet")
}

func TestTabsDoNotLoseEachOthersData(t *testing.T) {
	idle, idleTab := openApp()
	first, firstTab := idleTab.newTab()
	first.OpenFile("first.csv", protocoltest.Blob(rainCausesWet))
	firstTab.Settle()
	idle.MoveToTab(ChecksTab)
	idleTab.Settle()

	second, secondTab := idleTab.newTab()
	if second.Own.Attachment == nil {
		t.Fatal("the idle tab overwrote the stored data")
	}
	second.OpenFile("second.csv", protocoltest.Blob(colours))
	secondTab.Settle()
	first, _ = firstTab.reload()
	expectOrder(t, first, "rain", "wet")
}

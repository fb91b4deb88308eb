package state

import (
	"reflect"
	"strings"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/result"
	"github.com/bexsam/bexsam-playground/engine/scenario"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

func TestOwnDataOpensWithBestFitAndExamplesWithThePapersMethod(t *testing.T) {
	app, browser := openApp()
	app.EditData(rainCausesWet)
	browser.Settle()
	if method := app.Run.Report.Result.Method; method != result.BestFit || app.Run.Dissent != nil {
		t.Errorf("own data: %s, dissent %v", method, app.Run.Dissent)
	}
	app.ChooseStudy(scenario.College)
	browser.Settle()
	if method := app.Run.Report.Result.Method; method != result.Paper || app.Run.Dissent == nil {
		t.Errorf("college: %s, dissent %v", method, app.Run.Dissent)
	}
}

func TestAContradictionIsNamedAndCanBeTakenBack(t *testing.T) {
	app, browser := openApp()
	back := view.Claim{Subject: "x2", Verb: view.Causes, Object: "x1"}
	app.AddClaim(view.Claim{Subject: "x1", Verb: view.ComesIn})
	app.AddClaim(back)
	browser.Settle()
	if f := app.Run.Failure; f.Kind != protocol.BadKnowledge || !strings.Contains(f.Message, "x2") {
		t.Errorf("failure %+v", f)
	}
	app.RemoveClaim(back)
	browser.Settle()
	expectOrder(t, app, "x1", "x2", "x3", "x4")
}

func TestAClaimGoesWithItsColumn(t *testing.T) {
	app, browser := openApp()
	app.EditData(rainCausesWet)
	app.AddClaim(view.Claim{Subject: "wet", Verb: view.ComesIn})
	browser.Settle()
	expectOrder(t, app, "wet", "rain")
	app.ToggleColumn(app.Own.Summary.Columns[0])
	browser.Settle()
	expectOrder(t, app, "rain")
}

func TestTheBootstrapDoesNotDependOnTheNumberOfWorkers(t *testing.T) {
	var first []scenario.EdgeShare
	for _, workers := range []int{1, 3} {
		app, browser := openApp()
		browser.workers = workers
		app.EnterRows("60")
		browser.Settle()
		app.StartBootstrap()
		browser.Settle()
		shares := app.Bootstrap.Tally.Edges()
		if first == nil {
			first = shares
		}
		if len(shares) <= 5 || !reflect.DeepEqual(shares, first) || len(browser.Host.Workers) != 1+workers {
			t.Errorf("%d workers: %v; want %v, with more than the true edges", workers, shares, first)
		}
		for _, worker := range browser.Host.Workers[1:] {
			if !worker.Terminated {
				t.Error("a worker outlived the bootstrap")
			}
		}
	}
}

func TestAnEditCancelsTheBootstrap(t *testing.T) {
	app, browser := openApp()
	app.StartBootstrap()
	app.NewSample()
	browser.Settle()
	if app.Bootstrap.Running || app.Bootstrap.Tally != nil {
		t.Errorf("%+v", app.Bootstrap)
	}
}

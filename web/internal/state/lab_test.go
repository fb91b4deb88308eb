package state

import (
	"reflect"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/experiment"
)

var smallLab = experiment.Settings{Name: "density", Trials: 100, Seed: 3}

func TestCancelledExperimentContinuesToTheSameFigures(t *testing.T) {
	whole, browser := newBrowser("lab").start()
	whole.Lab.Choose(smallLab)
	whole.RunExperiment()
	browser.Settle()

	app, browser := newBrowser("lab").start()
	browser.workers = 1
	app.Lab.Choose(smallLab)
	app.RunExperiment()
	run := app.Lab.Shown
	for run.Done() == 0 {
		browser.Step()
	}
	app.GoTo(PlaygroundPage)
	browser.Settle()
	if run.Running || run.Done() == 1 {
		t.Fatalf("leaving the Lab did not stop the run: %v done", run.Done())
	}
	app.GoTo(LabPage)
	app.RunExperiment()
	browser.Settle()
	if run.Running || run.Tally[0][0][0].Trials != smallLab.Trials || !reflect.DeepEqual(run.Tally, whole.Lab.Shown.Tally) {
		t.Errorf("got %v, want %v", run.Tally, whole.Lab.Shown.Tally)
	}
}

func TestLabSettingsSurviveHistoryAndReload(t *testing.T) {
	app, browser := openApp()
	app.GoTo(LabPage)
	browser.Settle()
	if browser.Fragment() != "lab" || app.Lab.Shown.Done() != 0 {
		t.Fatalf("the Lab opened at %q with %v done", browser.Fragment(), app.Lab.Shown.Done())
	}
	app.Lab.Choose(smallLab)
	app.Lab.EnterSeed("many")
	browser.Settle()
	if browser.move(-1); app.Lab.Shown.Settings != defaultLab {
		t.Errorf("back gave %+v", app.Lab.Shown.Settings)
	}
	browser.move(1)
	app, _ = browser.reload()
	if run := app.Lab.Shown; app.Page != LabPage || run.Settings != smallLab || run.Done() != 0 {
		t.Errorf("forward and a reload gave %q, %+v, %v done", app.Page, run.Settings, run.Done())
	}
}

func TestDeadWorkerStopsTheExperimentAndSaysSo(t *testing.T) {
	app, browser := newBrowser("lab").start()
	app.RunExperiment()
	browser.Host.Workers[len(browser.Host.Workers)-1].Die()
	browser.Settle()
	if run := app.Lab.Shown; run.Running || run.Problem == "" {
		t.Errorf("running %t, problem %q", run.Running, run.Problem)
	}
}

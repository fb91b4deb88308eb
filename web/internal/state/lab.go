package state

import (
	"github.com/bexsam/bexsam-playground/engine/experiment"
	"github.com/bexsam/bexsam-playground/engine/link"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// LabRunID is the id of the button that starts and cancels an experiment.
const LabRunID = "run-experiment"

// defaultLab is what the Lab's bare address stands for.
var defaultLab = experiment.Settings{Name: "table2", Seed: 1}

// Lab is the view that reruns experiments.
type Lab struct {
	// Shown is the chosen experiment, once the Lab has been opened.
	Shown *LabRun
	Seed  Number

	// runs keeps the figures of all that has been started, so that switching loses nothing.
	runs map[experiment.Settings]*LabRun
}

// LabRun is an experiment and its figures so far.
type LabRun struct {
	*experiment.Experiment
	Tally   experiment.Tally
	Running bool
	Problem string

	// finished holds the parts that are in Tally.
	finished map[int]bool
	cancel   func()
}

// Done returns the share of the trials that are in the figures.
func (r *LabRun) Done() float64 { return float64(len(r.finished)) / float64(r.Parts()) }

// Choose shows an experiment, and stops any other. It ignores invalid settings.
func (l *Lab) Choose(settings experiment.Settings) {
	run := l.runs[settings]
	if run == nil {
		e, err := experiment.New(settings)
		if err != nil {
			return
		}
		run = &LabRun{Experiment: e, Tally: e.NewTally(), finished: map[int]bool{}}
	}
	if run != l.Shown {
		l.Cancel()
	}
	l.Shown, l.Seed = run, numberOf(settings.Seed)
}

// EnterSeed takes the text of the seed field.
func (l *Lab) EnterSeed(text string) {
	settings, typed := l.Shown.Settings, Number{}
	if seed, ok := typed.Enter(text, 0, maxSeed); ok {
		settings.Seed = seed
		l.Choose(settings)
	}
	l.Seed = typed
}

// Cancel stops the experiment, if it is running. Its figures stay.
func (l *Lab) Cancel() {
	if run := l.Shown; run != nil && run.Running {
		run.cancel()
		run.Running = false
	}
}

// RunExperiment spreads the parts that are still missing over workers.
func (a *App) RunExperiment() {
	run := a.Lab.Shown
	if run.Running || run.Done() == 1 {
		return
	}
	var missing []int
	for part := range run.Parts() {
		if !run.finished[part] {
			missing = append(missing, part)
		}
	}
	if a.Lab.runs == nil {
		a.Lab.runs = map[experiment.Settings]*LabRun{}
	}
	a.Lab.runs[run.Settings], a.Lab.Seed = run, numberOf(run.Seed)
	run.Running, run.Problem = true, ""
	run.cancel = protocol.Batch{
		Size: len(missing),
		Request: func(index int) protocol.Request {
			return protocol.Request{Lab: &protocol.LabQuery{Settings: run.Settings, Part: missing[index]}}
		},
		Receive: func(index int, reply protocol.Reply) {
			if reply.Failure != nil {
				run.Running, run.Problem = false, view.Sentence(reply.Failure.Message)
				return
			}
			run.Tally.Add(reply.Lab)
			run.finished[missing[index]] = true
			run.Running = run.Done() < 1
		},
	}.Start(a.browser.Background(), a.browser.Workers())
}

// openLab follows a link. Only a quick run starts unasked, as any other can take minutes.
func (a *App) openLab(settings experiment.Settings) {
	a.Lab.Choose(settings)
	a.GoTo(LabPage)
	if settings.Trials == 0 {
		a.RunExperiment()
	}
}

func (l *Lab) link() string {
	fragment, _ := link.Encode(link.Document{Lab: &l.Shown.Settings}) // Choose has checked them
	return fragment
}

// ShareExperiment opens the share dialog on a link to the experiment.
func (a *App) ShareExperiment() {
	a.OpenDialog(LabDialog)
	a.Dialog.Fragment = a.Lab.link()
}

// SaveExperiment downloads the experiment's figures or chart.
func (a *App) SaveExperiment(extension string, content []byte) {
	a.browser.Download("bexsam-"+a.Lab.Shown.Name+extension, a.browser.NewBlob(content))
}

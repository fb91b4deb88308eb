package state

import (
	"github.com/bexsam/bexsam-playground/engine/paper"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// Stage is a part of a round of the paper's method.
type Stage int

// The stages, in order. The first two are about any candidate, the rest about the sink.
const (
	SortStage Stage = iota
	ScoreStage
	TableStage
	RemoveStage
	GraphStage
	// StagesPerRound is how many there are.
	StagesPerRound = iota
)

// NextStepID is the id of the button that steps forward.
const NextStepID = "step-next"

// Steps is the walk through the paper's method.
type Steps struct {
	// Position counts stages from the start of the first round. It and Candidate
	// travel in links, so they may be out of range.
	Position  int
	Candidate string
	// Shown is the worker's last answer, which stays until the next one arrives.
	Shown *StepAnswer

	from  int
	asked stepQuestion
}

type stepQuestion struct {
	report *view.Report
	stage  Stage
	query  protocol.StepQuery
}

// StepAnswer is one stage of one round. If Step is nil, Problem says why.
type StepAnswer struct {
	*protocol.Step
	Stage   Stage
	Namer   view.Namer
	Problem string

	question stepQuestion
}

// Rounds returns the number of rounds, or 0 if the paper's method cannot take the data.
func (a *App) Rounds() int {
	if a.Run.Report == nil || len(a.Run.Report.Order) > paper.MaxVariables {
		return 0
	}
	return len(a.Run.Report.Order)
}

// LastStep returns the position of the last round's last stage.
func (a *App) LastStep() int { return max(0, a.Rounds()*StagesPerRound-1) }

// StepPosition returns Steps.Position, brought into range.
func (a *App) StepPosition() int { return max(0, min(a.Steps.Position, a.LastStep())) }

// StepPlace returns the round, from 0, and the stage that the walk has reached.
func (a *App) StepPlace() (round int, stage Stage) {
	return a.StepPosition() / StagesPerRound, Stage(a.StepPosition() % StagesPerRound)
}

// GoToStage moves to a stage of a round. A new round starts on its own sink.
func (a *App) GoToStage(round int, stage Stage) {
	before, _ := a.StepPlace()
	a.Steps.Position, a.Steps.from = round*StagesPerRound+int(stage), 0
	a.Steps.Position = a.StepPosition()
	if after, _ := a.StepPlace(); after != before {
		a.Steps.Candidate = ""
	}
}

// StepBy moves so many stages forward, or back if negative, stopping at the ends.
func (a *App) StepBy(stages int) {
	round, stage := a.StepPlace()
	a.GoToStage(round, stage+Stage(stages))
}

// StepByKey is StepBy for a key press. It moves the focus to a control that
// every stage has, since the one that had it may be about to vanish.
func (a *App) StepByKey(stages int) {
	a.StepBy(stages)
	a.browser.Focus(NextStepID)
}

// InspectCandidate shows a variable's workings, leaving a stage that is about the sink only.
func (a *App) InspectCandidate(name string) {
	if round, stage := a.StepPlace(); stage > ScoreStage {
		a.GoToStage(round, SortStage)
	}
	a.Steps.Candidate, a.Steps.from = name, 0
}

// TurnStep shows the stage's table from a row on.
func (a *App) TurnStep(from int) { a.Steps.from = from }

// StepPending reports whether Steps.Shown is not yet what was asked for.
func (a *App) StepPending() bool {
	return a.Rounds() > 0 && (a.Steps.Shown == nil || a.Steps.Shown.question != a.stepQuestion())
}

// RetryStep asks again after a problem.
func (a *App) RetryStep() { a.Steps.Shown, a.Steps.asked = nil, stepQuestion{} }

func (a *App) stepQuestion() stepQuestion {
	round, stage := a.StepPlace()
	query := protocol.StepQuery{Round: round, TruthTable: stage == TableStage, From: a.Steps.from}
	if stage <= ScoreStage {
		query.Candidate = a.Steps.Candidate
	}
	return stepQuestion{a.Run.Report, stage, query}
}

// refreshSteps asks the worker for what the Steps tab lacks.
func (a *App) refreshSteps() {
	question := a.stepQuestion()
	if a.Rounds() == 0 || question == a.Steps.asked {
		return
	}
	a.Steps.asked = question
	a.submit("step", protocol.Request{Step: &question.query}, func(reply protocol.Reply) {
		answer := &StepAnswer{Step: reply.Step, Stage: question.stage, Namer: question.report.Namer, question: question}
		if reply.Failure != nil {
			answer.Problem = view.Sentence(reply.Failure.Message)
		} else if reply.Step == nil {
			return // progress
		}
		a.Steps.Shown = answer
	})
}

package state

import (
	"slices"
	"strings"

	"github.com/bexsam/bexsam-playground/engine/exercise"
	"github.com/bexsam/bexsam-playground/engine/link"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// StudentID is the id of the field for a student's name.
const StudentID = "student"

// Lesson is an open exercise.
type Lesson struct {
	Exercise exercise.Exercise
	// Student is the name as typed.
	Student string
	// Sheet is nil until the worker has made the student's variant, and Problem
	// says why if it could not.
	Sheet   *exercise.Sheet
	Problem string
	Attempt Attempt
	// Displaced is true if a change of name has put aside the answers to another variant.
	Displaced bool
	// Marks has an entry for each prompt; it is zero until that answer is checked.
	Marks []exercise.Mark
	// Bench is a playground of its own, on the sheet's scenario.
	Bench *App

	app         *App
	fragment    string
	content     protocol.Blob // the exercise as a link
	revision    int
	runner      *protocol.Runner
	cancelDelay func()
}

// BuiltinFragment returns the address of a built-in exercise.
func BuiltinFragment(e exercise.Exercise) string { return "#" + builtinPrefix + e.ID }

func (a *App) openBuiltin(id string) {
	builtin := exercise.Builtin()
	at := slices.IndexFunc(builtin, func(e exercise.Exercise) bool { return e.ID == id })
	if at < 0 {
		a.GoTo(ExercisesPage)
		a.Notice = "There is no exercise at that address. These are the ones there are."
		return
	}
	encoded, err := link.Encode(link.Document{Scenario: builtin[at].Scenario, Exercise: &builtin[at]})
	if err != nil {
		a.Notice = view.Sentence(err.Error())
		return
	}
	a.openExercise(builtin[at], builtinPrefix+id, []byte(encoded))
}

func (a *App) openExercise(e exercise.Exercise, fragment string, encoded []byte) {
	a.GoTo(ExercisesPage)
	a.GoTo(ExercisePage)
	a.Lesson = &Lesson{
		Exercise: e, Student: a.progress().Student,
		app: a, fragment: fragment, content: a.browser.NewBlob(encoded), revision: a.nextRevision(),
		runner: protocol.NewRunner(a.browser), cancelDelay: func() {},
	}
	a.Lesson.loadSheet()
}

func (a *App) closeExercise() {
	if l := a.Lesson; l != nil {
		l.cancelDelay()
		l.runner.Close()
		l.closeBench()
		a.Lesson = nil
	}
}

func (l *Lesson) closeBench() {
	if l.Bench != nil {
		l.Bench.stop(Empty)
		l.Bench.runner.Close()
	}
}

func (l *Lesson) ask(answers []exercise.Answer, use func(protocol.Marked)) {
	request := protocol.Request{
		File:     &protocol.File{ID: l.revision, IsLink: true},
		Exercise: &protocol.ExerciseQuery{Student: l.Student, Answers: answers},
	}
	l.runner.Submit(protocol.Job{Request: request, File: l.content, Receive: func(reply protocol.Reply) {
		if reply.Failure != nil {
			l.Problem = view.Sentence(reply.Failure.Message)
		} else if reply.Marked != nil {
			l.Problem = ""
			use(*reply.Marked)
		}
	}})
}

func (l *Lesson) loadSheet() {
	l.ask(nil, func(marked protocol.Marked) {
		begun := func() bool {
			return slices.ContainsFunc(l.Attempt.Answers, func(answer exercise.Answer) bool { return len(answer) > 0 })
		}
		hadAnswers := l.Displaced || begun()
		l.Sheet = marked.Sheet
		l.Attempt = l.app.progress().Attempts[l.attemptKey()].resized(len(l.Sheet.Prompts))
		l.Displaced = hadAnswers && !begun()
		l.Marks = make([]exercise.Mark, len(l.Sheet.Prompts))
		l.setBench()
		l.mark()
	})
}

// setBench puts the sheet's scenario on the workbench, as it was set.
func (l *Lesson) setBench() {
	if l.Bench == nil {
		l.Bench = newBench(l.app.browser)
		l.Bench.InExercise, l.Bench.hideTruth = true, l.Exercise.HideTruth
		l.Bench.Shared = Shared{content: l.content, revision: l.revision}
	}
	document := link.Document{Scenario: l.Sheet.Scenario, View: link.View{Tab: l.Exercise.Tab}}
	document.Scenario.Source.Own = l.Exercise.Scenario.Source.Own
	l.Bench.show(document)
}

// Altered reports whether the student has changed the data since it was set.
func (l *Lesson) Altered() bool {
	set := l.Sheet.Scenario.Source.Generator
	return set != nil && keyOf(*set) != keyOf(l.Bench.Example.Generator)
}

// ResetData undoes the student's changes to the data.
func (l *Lesson) ResetData() { l.setBench() }

// EnterStudent takes the student's name, which picks their variant if the exercise varies.
func (l *Lesson) EnterStudent(name string) {
	l.Student = name
	l.app.updateProgress(func(p *progress) { p.Student = name })
	if l.Exercise.Vary {
		l.cancelDelay()
		l.runner.CancelAll()
		l.cancelDelay = l.app.browser.After(typingPause, l.loadSheet)
	}
}

// ShowsCounts reports whether the counts stand in for the estimate.
func (l *Lesson) ShowsCounts() bool {
	return l.Exercise.HideResult && len(l.Sheet.Counts) > 0 && !l.Attempt.Solved
}

// HandIn opens the share dialog on a link that holds the student's answers.
func (l *Lesson) HandIn() {
	a := l.app
	if strings.TrimSpace(l.Student) == "" {
		l.Problem = "Enter your name or number first, so that your teacher knows whose answers these are."
		if l.Exercise.Vary {
			l.Problem += " It picks your own variant, whose numbers differ from these."
		}
		a.browser.Focus(StudentID)
		return
	}
	fragment, err := link.Encode(link.Document{
		Scenario: l.Exercise.Scenario, Exercise: new(l.Exercise.Bare()),
		Submission: &exercise.Submission{Student: l.Student, Answers: l.Attempt.Answers},
	})
	if err != nil {
		l.Problem = view.Sentence(err.Error())
		return
	}
	l.Problem = ""
	a.OpenDialog(HandInDialog)
	a.Dialog.Fragment = fragment
}

package state

import (
	"bytes"
	"slices"
	"strings"

	"github.com/bexsam/bexsam-playground/engine/exercise"
	"github.com/bexsam/bexsam-playground/engine/link"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// AnswersBoxID is the id of the box into which a teacher pastes answer links.
const AnswersBoxID = "answers"

// Marking is a teacher's table of marks.
type Marking struct {
	Text    string
	Rows    []exercise.Graded
	Working *protocol.Progress
	Problem string

	runner *protocol.Runner
}

// EditAnswers takes the new text of the answers box.
func (a *App) EditAnswers(text string) {
	a.Marking.Text = text
	if strings.TrimSpace(text) == "" {
		a.Marking.Cancel()
		return
	}
	a.markAnswers(a.browser.NewBlob([]byte(text)))
}

// withAnswerLink returns the answers box's text with one more link, unless it has that one.
func (a *App) withAnswerLink(text string) string {
	for _, found := range link.Find(text) {
		if !strings.Contains(a.Marking.Text, found) {
			return strings.TrimSpace(a.Marking.Text+"\n"+found) + "\n"
		}
	}
	return a.Marking.Text
}

// overflowAnswers marks text that is too long to stay in the box.
func (a *App) overflowAnswers(content protocol.Blob) {
	a.Marking.Text = ""
	a.markAnswers(content)
}

func (a *App) markAnswers(content protocol.Blob) {
	m := &a.Marking
	m.Problem, m.Working = "", &protocol.Progress{Stage: "Marking", Done: protocol.Indeterminate}
	m.runner.Submit(protocol.Job{Request: protocol.Request{Grade: true}, File: content, Receive: func(reply protocol.Reply) {
		switch m.Working = reply.Progress; {
		case reply.Failure != nil:
			m.Rows, m.Problem = nil, view.Sentence(reply.Failure.Message)
		case reply.Class != nil:
			if m.Rows = reply.Class.Rows; len(m.Rows) == 0 {
				m.Problem = "There is no link in this text. An answer link is what “Hand in” gives a student."
			}
		}
	}})
}

// Cancel stops the marking and empties the table.
func (m *Marking) Cancel() {
	m.runner.Close()
	m.Rows, m.Working, m.Problem = nil, nil, ""
}

// Mixed reports whether the links answer more than one exercise.
func (m *Marking) Mixed() bool {
	marked := slices.DeleteFunc(slices.Clone(m.Rows), func(row exercise.Graded) bool { return row.Key == "" })
	return slices.ContainsFunc(marked, func(row exercise.Graded) bool { return row.Key != marked[0].Key })
}

// SaveMarks downloads the table as CSV.
func (a *App) SaveMarks() {
	var csv bytes.Buffer
	if err := exercise.WriteMarks(&csv, a.Marking.Rows); err != nil {
		a.Marking.Problem = view.Sentence(err.Error())
		return
	}
	a.browser.Download("marks.csv", a.browser.NewBlob(csv.Bytes()))
}

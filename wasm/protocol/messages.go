// Package protocol is the conversation between the page and its workers: the
// messages, the Server that answers them and the Runner that sends them. It
// makes no browser call, so it is tested natively. It is not a library API.
//
// Every request carries its whole scenario. A worker keeps nothing but caches,
// and so can be terminated and replaced at any moment.
package protocol

import (
	"bytes"
	"encoding/json"
	"reflect"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/exercise"
	"github.com/bexsam/bexsam-playground/engine/experiment"
	"github.com/bexsam/bexsam-playground/engine/input"
	"github.com/bexsam/bexsam-playground/engine/knowledge"
	"github.com/bexsam/bexsam-playground/engine/link"
	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/result"
	"github.com/bexsam/bexsam-playground/engine/scenario"
)

// Request asks a worker for one thing. Without a query it asks for the Outcome.
type Request struct {
	Scenario scenario.Scenario
	// File, if set, supplies the scenario's data.
	File *File `json:",omitempty"`

	Table *TableQuery `json:",omitempty"`
	// Rival asks for the graph that another method finds.
	Rival    result.Method  `json:",omitempty"`
	Resample *ResampleQuery `json:",omitempty"`
	Step     *StepQuery     `json:",omitempty"`
	WhatIf   *WhatIfQuery   `json:",omitempty"`
	Lab      *LabQuery      `json:",omitempty"`
	// Exercise and Grade are about their file, not the scenario. Grade asks for
	// the marks of all the answer links in it.
	Exercise *ExerciseQuery `json:",omitempty"`
	Grade    bool           `json:",omitempty"`
	// Offer asks which questions can be set on the scenario, and Author for the
	// fragment of a link to an exercise on it, as Content.
	Offer  bool               `json:",omitempty"`
	Author *exercise.Exercise `json:",omitempty"`
	// Share asks for the fragment of a link with this view, and Export for the
	// result in the format of that name. Both are answered with Content.
	Share  *link.View `json:",omitempty"`
	Export string     `json:",omitempty"`
}

// wantsOutcome reports whether r has no query.
func (r Request) wantsOutcome() bool {
	r.Scenario, r.File = scenario.Scenario{}, nil
	return reflect.ValueOf(r).IsZero()
}

// File says how to read the Blob that travels beside a Request.
type File struct {
	// ID changes whenever the content does.
	ID int
	// IsLink means that the content is a link or a scenario file, not a table.
	IsLink      bool
	Dialect     input.Dialect
	Preparation input.Preparation
	// Seed drives the imputation of missing values.
	Seed uint64
}

// Reply is a message from a worker. Exactly one field is set.
type Reply struct {
	// Ready says that the worker has started, and is on its first request.
	Ready    bool      `json:",omitempty"`
	Progress *Progress `json:",omitempty"`
	// Summary says how the file was read, ahead of the Outcome or the Failure.
	Summary *input.Summary `json:",omitempty"`
	// Provisional is a first model, while the search goes on.
	Provisional *Outcome `json:",omitempty"`

	Failure   *Failure           `json:",omitempty"`
	Outcome   *Outcome           `json:",omitempty"`
	Table     *TablePage         `json:",omitempty"`
	Rival     *Rival             `json:",omitempty"`
	Resamples [][]knowledge.Edge `json:",omitempty"`
	Step      *Step              `json:",omitempty"`
	WhatIf    *WhatIf            `json:",omitempty"`
	Marked    *Marked            `json:",omitempty"`
	Class     *Class             `json:",omitempty"`
	Offer     *Offer             `json:",omitempty"`
	Lab       experiment.Tally   `json:",omitempty"`
	// Content may be megabytes long, so it follows the JSON, after a line break.
	Content []byte `json:"-"`
}

// final reports whether r ends its request.
func (r Reply) final() bool {
	return !r.Ready && r.Progress == nil && r.Summary == nil && r.Provisional == nil
}

// decodeReply reads a message: a Reply as JSON, and then its Content on a new line.
func decodeReply(message []byte) Reply {
	var reply Reply
	header, content, _ := bytes.Cut(message, []byte{'\n'})
	if err := json.Unmarshal(header, &reply); err != nil {
		return Reply{Failure: FailureOf(err)}
	}
	reply.Content = content
	return reply
}

// deathNotice stands in for the reply of a worker that has died.
func deathNotice() Reply {
	return Reply{Failure: &Failure{
		Kind:    WorkerDied,
		Message: "the background worker stopped, perhaps for lack of memory. Your data is still here, and a new worker takes the next run",
	}}
}

// Progress says what a worker is doing. Done runs from 0 to 1, or is
// Indeterminate.
type Progress struct {
	Stage string
	Done  float64
}

// Indeterminate is the Done of a stage that cannot tell how far it is.
const Indeterminate = -1

// FailureKind sorts failures by what the visitor can do about them.
type FailureKind int

// The kinds of Failure.
const (
	BadInput FailureKind = iota
	BadKnowledge
	TooLarge
	TooManyForMethod
	WorkerDied
)

// Failure is the reason why a request has no answer.
type Failure struct {
	Kind    FailureKind
	Message string
	// Line is the line of the input at fault, or 0.
	Line int
	// Sheets lists the sheets of a workbook in which the chosen one was at fault.
	Sheets []string
}

// Outcome is all that the page shows of one scenario.
type Outcome struct {
	Result      *result.Result
	Fingerprint string
	// FullTables holds the first page of each variable's table over all its
	// predecessors. Whole tables run to millions of rows and stay in the worker.
	FullTables []TablePage
	// Generated is nil for real data.
	Generated *Generated
	// Study is set for a built-in real example.
	Study scenario.Study
}

// Generated is what is known only of generated data.
type Generated struct {
	Truth      model.Model
	Comparison experiment.Comparison
	// Columns and FirstRows show the sample as the estimator received it.
	Columns   []string
	FirstRows [][]int
}

// TablePageRows is the length of a TablePage.
const TablePageRows = 8

// TableQuery asks for a page of the truth table of Variable over Given.
type TableQuery struct {
	Variable string
	Given    []string
	From     int
}

// TablePage is a run of truth-table rows.
type TablePage struct {
	From   int
	Table  model.Table
	Counts []dataset.Counts
	// NextObserved is the first row after this page that is not void, or 0.
	NextObserved int
}

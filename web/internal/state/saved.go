package state

import (
	"encoding/json"
	"strconv"
	"time"

	"github.com/bexsam/bexsam-playground/engine/exercise"
	"github.com/bexsam/bexsam-playground/engine/input"
	"github.com/bexsam/bexsam-playground/engine/link"
	"github.com/bexsam/bexsam-playground/engine/scenario"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
)

const (
	workRecord  = "work"
	savedFormat = 1
)

// saved is the record in the browser's storage. Every later release must read
// it: add fields, never rename or reinterpret them. testdata has one of each format.
type saved struct {
	Format int `json:"format"`
	// Address is the fragment that was in the address bar.
	Address string `json:"address"`
	// Previous is the one before. A reload that began just before the change asks for it.
	Previous *string `json:"previous,omitempty"`
	// AddressStale is true if the last edit had not reached the address bar yet.
	AddressStale bool                 `json:"address_stale,omitempty"`
	Fingerprint  string               `json:"fingerprint,omitempty"`
	Source       Source               `json:"source"`
	Generator    scenario.Generator   `json:"generator"`
	Study        scenario.Study       `json:"study,omitempty"`
	Analyses     map[Source]*Analysis `json:"analyses"`
	View         link.View            `json:"view"`
	// Page is the view that was open, and Answers the text of its box of answer links.
	Page    Page   `json:"page,omitempty"`
	Answers string `json:"answers,omitempty"`
	// Draft is the text of an exercise that was being written.
	Draft savedDraft `json:"draft,omitzero"`
	// ScenarioFile is the key of a stored scenario file.
	ScenarioFile string   `json:"scenario_file,omitempty"`
	Own          savedOwn `json:"own"`
	Model        Draft    `json:"model,omitzero"`
}

type savedDraft struct {
	Title      string          `json:"title"`
	Task       string          `json:"task"`
	Questions  []savedQuestion `json:"questions,omitempty"`
	ShowTruth  bool            `json:"show_truth,omitempty"`
	HideResult bool            `json:"hide_result,omitempty"`
	Vary       bool            `json:"vary,omitempty"`
}

// savedQuestion is converted from exercise.Question, which so cannot change it unnoticed.
type savedQuestion struct {
	Kind     string `json:"kind"`
	Variable string `json:"variable,omitempty"`
	Other    string `json:"other,omitempty"`
}

func draftOf(e exercise.Exercise) savedDraft {
	d := savedDraft{Title: e.Title, Task: e.Task, ShowTruth: !e.HideTruth, HideResult: e.HideResult, Vary: e.Vary}
	for _, question := range e.Questions {
		d.Questions = append(d.Questions, savedQuestion(question))
	}
	return d
}

func (d savedDraft) exercise() exercise.Exercise {
	e := exercise.Exercise{Title: d.Title, Task: d.Task, HideTruth: !d.ShowTruth, HideResult: d.HideResult, Vary: d.Vary}
	for _, question := range d.Questions {
		e.Questions = append(e.Questions, exercise.Question(question))
	}
	return e
}

type savedOwn struct {
	Text        string            `json:"text,omitempty"`
	Attachment  *Attachment       `json:"attachment,omitempty"`
	Attached    bool              `json:"attached,omitempty"`
	Dialect     input.Dialect     `json:"dialect"`
	Preparation input.Preparation `json:"preparation"`
	Seed        uint64            `json:"seed"`
	Shelved     *Attachment       `json:"shelved,omitempty"`
	Parked      choices           `json:"parked,omitzero"`
}

// keeper tracks the browser's copy of the work.
type keeper struct {
	record string
	// belongings is saved.belongings as this tab last read or wrote it.
	belongings string
	// pending counts the stored files still being fetched. Saving before they are
	// back would drop them from the record.
	pending int
	warned  bool
}

// newStoreKey returns a key that sorts after those of earlier files.
func (a *App) newStoreKey() string {
	return strconv.FormatInt(time.Now().UnixMilli(), 10) + "-" + strconv.Itoa(a.nextRevision())
}

func (s saved) encode() string {
	record, _ := json.Marshal(s) // it holds only what JSON can
	return string(record)
}

// belongings encodes the part of s that a new tab takes over.
func (s saved) belongings() string {
	kept := saved{Own: s.Own, Model: s.Model, Answers: s.Answers, Draft: s.Draft}
	kept.Analyses = map[Source]*Analysis{FromOwn: s.Analyses[FromOwn]}
	return kept.encode()
}

func (a *App) saved() saved {
	own := &a.Own
	return saved{
		Format: savedFormat, Address: a.address.fragment, Previous: a.address.previous,
		AddressStale: a.address.state != a.addressKey(), Fingerprint: a.Run.expected,
		Source: a.Source, Generator: a.Example.Generator, Model: a.Example.Draft, Study: a.Study,
		Analyses: a.analyses, View: a.view(), ScenarioFile: a.Shared.storeKey,
		Page: a.Page, Answers: a.Marking.Text, Draft: draftOf(a.Author.Draft),
		Own: savedOwn{own.Text, own.Attachment, own.Attached, own.Dialect, own.Preparation, own.Seed, own.Shelved, own.parked},
	}
}

func (a *App) save() {
	if a.Embedded || a.keeper.pending > 0 {
		return
	}
	current := a.saved()
	record := current.encode()
	if record == a.keeper.record {
		return
	}
	// A tab that only looks around must not overwrite what another one entered.
	belongings := current.belongings()
	forNewTabs := belongings != a.keeper.belongings
	a.keeper.record, a.keeper.belongings = record, belongings
	if err := a.browser.Remember(workRecord, record, forNewTabs); err != nil && a.Own.HasData() {
		a.warnUnsaved()
	}
}

func (a *App) storeBlob(key string, content protocol.Blob) {
	if !a.Embedded {
		a.browser.RememberBlob(key, content, a.warnUnsaved)
	}
}

func (a *App) warnUnsaved() {
	if !a.keeper.warned {
		a.keeper.warned = true
		a.browser.After(0, func() { a.Notice = "This browser would not store your data, so a reload will lose it." })
	}
}

// ClearData removes the visitor's data from the page and from the browser's storage.
func (a *App) ClearData() {
	a.Own, a.Shared = newOwn(), Shared{}
	a.setChoices(choices{})
	a.resetAnalysis(FromOwn)
	a.resetAnalysis(FromShared)
	a.Marking.Text, a.Author.Draft = "", savedDraft{}.exercise()
	if a.Example.Draft.Private {
		a.Example = Example{}
		a.Example.adopt(*defaultDocument().Scenario.Source.Generator)
		a.resetAnalysis(FromGenerator)
		a.Source = FromOwn
	}
	if a.Source == FromOwn || a.Source == FromShared {
		a.UseOwn()
		a.browser.SetFragment(ownFragment, false)
		a.markAddress(ownFragment)
	}
	a.browser.Forget(workRecord)
	a.browser.ForgetBlobs()
	a.keeper.record, a.keeper.belongings = a.saved().encode(), a.saved().belongings()
	a.browser.Focus(DataBoxID)
}

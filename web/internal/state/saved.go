package state

import (
	"encoding/json"
	"strconv"
	"time"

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
	Title string `json:"title"`
	Task  string `json:"task"`
}

type savedOwn struct {
	Text        string            `json:"text,omitempty"`
	Attachment  *Attachment       `json:"attachment,omitempty"`
	Attached    bool              `json:"attached,omitempty"`
	Dialect     input.Dialect     `json:"dialect"`
	Preparation input.Preparation `json:"preparation"`
	Seed        uint64            `json:"seed"`
}

// keeper tracks the browser's copy of the work.
type keeper struct {
	record string
	// pending counts the stored files still being fetched. Saving before they are
	// back would drop them from the record.
	pending int
	warned  bool
}

func newStoreKey() string { return strconv.FormatInt(time.Now().UnixMilli(), 10) }

func (a *App) record() string {
	own := &a.Own
	record, _ := json.Marshal(saved{ // it holds only what JSON can
		Format: savedFormat, Address: a.address.fragment, AddressStale: a.address.state != a.addressKey(), Fingerprint: a.Run.expected,
		Source: a.Source, Generator: a.Example.Generator, Model: a.Example.Draft, Study: a.Study,
		Analyses: a.analyses, View: a.view(), ScenarioFile: a.Shared.storeKey,
		Page: a.Page, Answers: a.Marking.Text, Draft: savedDraft{a.Author.Draft.Title, a.Author.Draft.Task},
		Own: savedOwn{own.Text, own.Attachment, own.Attached, own.Dialect, own.Preparation, own.Seed},
	})
	return string(record)
}

func (a *App) save() {
	if a.Embedded || a.keeper.pending > 0 {
		return
	}
	if record := a.record(); record != a.keeper.record {
		a.keeper.record = record
		if err := a.browser.Remember(workRecord, record); err != nil && a.Own.HasData() {
			a.warnUnsaved()
		}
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
	a.forgetChoices()
	a.resetAnalysis(FromOwn)
	a.resetAnalysis(FromShared)
	a.Marking.Text, a.Author.Draft.Title, a.Author.Draft.Task = "", "", ""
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
	a.keeper.record = a.record()
	a.browser.Focus(DataBoxID)
}

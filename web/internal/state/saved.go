package state

import (
	"cmp"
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

// restore brings back the visitor's own data. After a reload it brings back the
// whole page too, and reports that it did.
func (a *App) restore() (resumed bool) {
	if a.Embedded {
		return false
	}
	ofTab, latest := a.browser.Recall(workRecord)
	var s saved
	if json.Unmarshal([]byte(cmp.Or(ofTab, latest)), &s) != nil || s.Format != savedFormat || a.analyses[s.Source] == nil {
		return false
	}
	a.restoreOwn(s)
	a.Marking.Text, a.Author.Draft.Title, a.Author.Draft.Task = s.Answers, s.Draft.Title, s.Draft.Task
	a.Example.Draft = s.Model
	if ofTab == "" || s.Address != a.browser.Fragment() || s.Source == FromShared && s.ScenarioFile == "" {
		return false // the link says it all
	}
	resume := func() {
		for source, analysis := range s.Analyses {
			if analysis != nil {
				a.analyses[source] = analysis
			}
		}
		a.Example.adopt(s.Generator)
		a.Source, a.Study = s.Source, s.Study
		a.Form.Open = !a.Analysis().Knowledge.Empty()
		a.adoptView(s.View)
		a.Rerun()
		a.Run.expected = s.Fingerprint
		a.markAddress(s.Address)
		switch {
		case s.Page != PlaygroundPage:
			a.followAddress()
		case s.AddressStale:
			a.address.state.step = ""
		}
	}
	if s.Source != FromShared {
		resume()
		return true
	}
	a.markAddress(s.Address)
	a.recallBlob(s.ScenarioFile, "scenario file", func(content protocol.Blob) {
		if content != nil {
			a.openScenarioFile(content, s.ScenarioFile, resume)
		}
	})
	return true
}

func (a *App) restoreOwn(s saved) {
	own := s.Own
	a.Own.Text, a.Own.Dialect, a.Own.Preparation = own.Text, own.Dialect, own.Preparation
	a.Own.Seed, a.Own.SeedField = own.Seed, numberOf(own.Seed)
	if analysis := s.Analyses[FromOwn]; analysis != nil {
		a.analyses[FromOwn] = analysis
	}
	if !own.Attached {
		a.readBox()
	}
	if own.Attachment == nil {
		return
	}
	revision := a.Own.revision
	a.recallBlob(own.Attachment.Key, "file "+own.Attachment.Name, func(content protocol.Blob) {
		if content == nil || a.Own.revision != revision {
			return // it is gone, or the visitor has been quicker
		}
		own.Attachment.Content, a.Own.Attachment = content, own.Attachment
		if own.Attached {
			inSync := a.address.state == a.addressKey()
			a.setContent(content, true)
			if a.Source == FromOwn {
				a.Rerun()
			}
			if inSync {
				a.address.state = a.addressKey()
			}
		}
	})
}

func (a *App) recallBlob(key, description string, found func(protocol.Blob)) {
	a.keeper.pending++
	a.browser.RecallBlob(key, func(content protocol.Blob) {
		a.keeper.pending--
		if content == nil {
			a.Notice = "The browser no longer has the " + description + ". Open it again."
		}
		found(content)
	})
}

// ClearData removes the visitor's data from the page and from the browser's storage.
func (a *App) ClearData() {
	a.Own, a.Shared = newOwn(), Shared{}
	a.forgetChoices()
	a.resetAnalysis(FromShared)
	a.Marking.Text, a.Author.Draft.Title, a.Author.Draft.Task = "", "", ""
	// A model started from an estimate has the data's names and rates.
	if a.Source != FromGenerator {
		a.Example = Example{}
		a.Example.adopt(*defaultDocument().Scenario.Source.Generator)
		a.resetAnalysis(FromGenerator)
	} else if a.Example.Generator.Example != scenario.Custom {
		a.Example.Draft = Draft{}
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

package state

import (
	"cmp"
	"encoding/json"

	"github.com/bexsam/bexsam-playground/wasm/protocol"
)

// restore brings back the visitor's own data. After a reload it brings back the
// whole page too, and reports that it did.
func (a *App) restore() (resumed bool) {
	if a.Embedded {
		return false
	}
	a.keeper.belongings = a.saved().belongings()
	ofTab, latest := a.browser.Recall(workRecord)
	var s saved
	if json.Unmarshal([]byte(cmp.Or(ofTab, latest)), &s) != nil || s.Format != savedFormat || a.analyses[s.Source] == nil {
		return false
	}
	a.restoreOwn(s)
	a.keeper.belongings = s.belongings()
	a.Marking.Text, a.Author.Draft = s.Answers, s.Draft.exercise()
	a.Example.Draft = s.Model
	if ofTab != "" && a.browser.Reloaded() && s.Previous != nil && *s.Previous == a.browser.Fragment() {
		a.browser.SetFragment(s.Address, false)
	}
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
	a.Own.parked = own.Parked
	if shelved := own.Shelved; shelved != nil {
		a.recallBlob(shelved.Key, "earlier pasted text", func(content protocol.Blob) {
			if content != nil {
				shelved.Content, a.Own.Shelved = content, shelved
			}
		})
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

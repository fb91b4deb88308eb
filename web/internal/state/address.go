package state

import (
	"encoding/json"

	"github.com/bexsam/bexsam-playground/engine/experiment"
	"github.com/bexsam/bexsam-playground/engine/link"
	"github.com/bexsam/bexsam-playground/engine/scenario"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
)

// Data that stays in the browser has a word in the address bar instead of a link.
const (
	ownFragment   = "own"
	fileFragment  = "file"
	modelFragment = "own-model"
)

const notALink = "This address holds no data: that stays in the browser where it was entered. To pass it on, its owner has to choose Share."

// address is what the address bar says, and the state that it stands for.
type address struct {
	fragment string
	state    addressKey
	// final is false while a link still waits for its result's fingerprint.
	final bool
	// dragging is true if the entry was made by a slider, whose further moves replace it.
	dragging bool
	// previous is the fragment that the page itself last replaced, if it did.
	previous *string
}

// addressKey splits the state by what a change means for the history: a step
// adds an entry, a run of adjustments adds one, and the view adds none.
type addressKey struct{ step, adjustment, view string }

func (a *App) addressKey() addressKey {
	if a.Page == LabPage {
		return addressKey{step: a.Lab.Shown.Title, adjustment: keyOf(a.Lab.Shown.Settings)}
	}
	if a.Page != PlaygroundPage {
		return addressKey{step: a.pageFragment()}
	}
	request := a.about(protocol.Request{})
	var adjustable scenario.Generator
	if g := request.Scenario.Source.Generator; g != nil {
		adjustable.Noise, g.Noise = g.Noise, nil
		adjustable.Text, g.Text = g.Text, ""
	}
	return addressKey{keyOf(request), keyOf(adjustable), keyOf(a.view())}
}

// keyOf returns a string that differs when the value does.
func keyOf[T protocol.Request | scenario.Generator | link.View | experiment.Settings](value T) string {
	key, _ := json.Marshal(value) // they hold only what JSON can
	return string(key)
}

// markAddress records that a fragment stands for the current state as it is.
func (a *App) markAddress(fragment string) {
	a.address = address{fragment: fragment, state: a.addressKey(), final: true}
}

// followAddress shows what the address bar has come to say.
func (a *App) followAddress() {
	fragment := a.browser.Fragment()
	switch {
	case fragment == "":
		a.show(defaultDocument())
	case a.followName(fragment):
	case fragment == ownFragment:
		a.GoTo(PlaygroundPage)
		a.UseOwn()
		if !a.Own.HasData() && a.keeper.pending == 0 {
			a.Notice = notALink
		}
	case fragment == modelFragment && a.Example.Draft.Private:
		a.GoTo(PlaygroundPage)
		a.ChooseExample(scenario.Custom)
	case fragment == modelFragment:
		a.Notice = notALink
		a.browser.SetFragment(a.address.fragment, false)
		return
	case fragment == fileFragment && a.Shared.storeKey != "":
		a.GoTo(PlaygroundPage)
		a.UseShared()
	case fragment == fileFragment:
		a.Notice = "This address stood for a scenario file, which is no longer open. Drop the file on the page to open it again."
		a.browser.SetFragment(a.address.fragment, false)
		return
	case !a.open([]byte(fragment), ""):
		a.browser.SetFragment(a.address.fragment, false)
		return
	}
	a.markAddress(fragment)
}

// syncAddress makes the address bar stand for the current state.
func (a *App) syncAddress() {
	old, key, solved := a.address, a.addressKey(), a.Run.Phase == Solved
	if key == old.state && (old.final || !solved) || a.browser.Fragment() != old.fragment {
		return // nothing is new, or followAddress is about to run
	}
	fragment, err := a.fragment()
	if err != nil {
		return // the worker rejects such a scenario too, and says why
	}
	stepped, adjusted := key.step != old.state.step, key.adjustment != old.state.adjustment
	a.address = address{fragment, key, solved, !stepped && (adjusted || old.dragging), old.previous}
	if fragment != old.fragment {
		a.address.previous = new(old.fragment)
		// In a frame, new entries would hijack the outer page's back button.
		a.browser.SetFragment(fragment, !a.Embedded && (stepped || adjusted && !old.dragging))
		a.address.fragment = a.browser.Fragment() // browsers ignore changes that come too fast
	}
}

func (a *App) fragment() (string, error) {
	document := link.Document{Scenario: a.Scenario(), View: a.view()}
	switch {
	case a.Page != PlaygroundPage:
		return a.pageFragment(), nil
	case a.Source == FromOwn:
		return ownFragment, nil
	case a.EditingModel() && a.Example.Draft.Private:
		return modelFragment, nil
	case a.Source == FromShared && a.Shared.storeKey != "":
		return fileFragment, nil
	case a.Source == FromShared:
		document.Scenario.Source.Own = a.Shared.Own
	}
	if document.Fingerprint = a.Run.expected; document.Fingerprint == "" && a.Run.Phase == Solved {
		document.Fingerprint = a.Run.Report.Fingerprint
	}
	return link.Encode(document)
}

// FullURL returns the address of this scenario outside the embed mode.
func (a *App) FullURL() string {
	if len(a.address.fragment) > link.PracticalLength {
		return a.browser.SiteURL()
	}
	return a.browser.SiteURL() + "#" + a.address.fragment
}

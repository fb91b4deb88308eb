package state

import (
	"strings"
	"time"

	"github.com/bexsam/bexsam-playground/wasm/protocol"
)

// DataBoxID is the id of the paste box.
const DataBoxID = "data"

// typingPause keeps half-typed lines from flashing errors.
const typingPause = 250 * time.Millisecond

// Own is the visitor's own data.
type Own struct {
	Text string

	content  protocol.Blob // nil if there is no data
	revision int
}

// EditData takes the paste box's new text.
func (a *App) EditData(text string) {
	change := len(text) - len(a.Own.Text)
	a.Own = Own{Text: text, revision: a.Own.revision + 1}
	a.UsingOwn = true
	if strings.TrimSpace(text) != "" {
		a.Own.content = a.browser.NewBlob([]byte(text))
	}
	if typed := change == 1 || change == -1; typed && a.Own.content != nil {
		a.beginWork()
		a.Run.cancelDelay = a.browser.After(typingPause, a.Rerun)
		return
	}
	a.Rerun()
}

// UseOwn switches from an example to the visitor's data.
func (a *App) UseOwn() {
	a.UsingOwn = true
	a.Rerun()
}

// ShowFailure selects the line of the paste box that the failure names.
func (a *App) ShowFailure() { a.browser.SelectLine(DataBoxID, a.Run.Failure.Line) }

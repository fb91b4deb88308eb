package state

import (
	"strings"
	"time"
	"unicode/utf8"

	"github.com/bexsam/bexsam-playground/engine/input"
	"github.com/bexsam/bexsam-playground/engine/knowledge"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
)

// DataBoxID is the id of the paste box.
const DataBoxID = "data"

// maxBoxLength is the most text that the paste box holds. Browsers take seconds
// to lay out a few megabytes, so longer text becomes an Attachment.
const maxBoxLength = 256 << 10

// typingPause keeps half-typed text from flashing errors.
const typingPause = 250 * time.Millisecond

// Own is the visitor's own data: the paste box, and perhaps an attachment.
type Own struct {
	Text       string
	Attachment *Attachment
	// Shelved is long pasted text that Attachment displaced. It has no copy on disk.
	Shelved *Attachment
	// Attached is true if the data is the attachment rather than the box.
	Attached bool

	Dialect     input.Dialect
	Preparation input.Preparation
	// Seed drives the imputation of missing values.
	Seed      uint64
	SeedField Number
	// Summary is the last reading of the data, or nil if it could not be parsed.
	Summary *input.Summary
	// Sheets lists the sheets of a workbook, even if the chosen one is unreadable.
	Sheets []string

	// parked holds the choices for the box while the attachment is in use, and the reverse.
	parked   choices
	content  protocol.Blob // nil if there is no data
	revision int
}

// choices is all that the visitor chose for one table.
type choices struct {
	Dialect     input.Dialect       `json:"dialect"`
	Preparation input.Preparation   `json:"preparation"`
	Knowledge   knowledge.Knowledge `json:"knowledge"`
}

func newOwn() Own { return Own{Seed: 1, SeedField: numberOf(1)} }

// HasData reports whether there is anything to read.
func (o *Own) HasData() bool { return o.content != nil }

// request describes the data to the worker.
func (o *Own) request() *protocol.File {
	file := &protocol.File{ID: o.revision, Dialect: o.Dialect, Preparation: o.Preparation, Seed: o.Seed}
	file.Preparation.Filters = nil
	for _, filter := range o.Preparation.Filters {
		if strings.TrimSpace(filter.Value) != "" { // the others are still being written
			file.Preparation.Filters = append(file.Preparation.Filters, filter)
		}
	}
	return file
}

// EditData takes the paste box's new text.
func (a *App) EditData(text string) {
	old := a.Own.Text
	a.Source, a.Own.Text = FromOwn, text
	change := changedBytes(old, text)
	typed := change <= utf8.UTFMax
	if a.Own.Attached {
		a.swapChoices()
	}
	if replaced := change > maxRenameBytes || old == ""; replaced && firstLine(text) != firstLine(old) {
		a.setChoices(choices{})
	}
	a.readBox()
	if typed {
		a.rerunAfterTyping()
	} else {
		a.Rerun()
	}
}

// maxRenameBytes is the largest edit of a header that leaves it the same table's.
const maxRenameBytes = 40

// changedBytes measures the stretch in which two texts differ.
func changedBytes(a, b string) int {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return max(len(a), len(b))
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

func (a *App) readBox() {
	var content protocol.Blob
	if strings.TrimSpace(a.Own.Text) != "" {
		content = a.browser.NewBlob([]byte(a.Own.Text))
	}
	a.setContent(content, false)
}

func (a *App) setContent(content protocol.Blob, attached bool) {
	a.Own.content, a.Own.Attached, a.Own.revision = content, attached, a.nextRevision()
	if content == nil {
		a.Own.Summary = nil
	}
}

func (a *App) setChoices(c choices) {
	a.Own.Dialect, a.Own.Preparation, a.analyses[FromOwn].Knowledge = c.Dialect, c.Preparation, c.Knowledge
	a.Own.Summary, a.Own.Sheets, a.Editor = nil, nil, ColumnEditor{}
}

// swapChoices goes with a switch between the box and the attachment.
func (a *App) swapChoices() {
	parked := a.Own.parked
	a.Own.parked = choices{a.Own.Dialect, a.Own.Preparation, a.analyses[FromOwn].Knowledge}
	a.setChoices(parked)
}

// UseOwn switches from an example to the visitor's data.
func (a *App) UseOwn() {
	a.Source = FromOwn
	a.Rerun()
}

// ShowFailure selects the line of the paste box that the failure names.
func (a *App) ShowFailure() { a.browser.SelectLine(DataBoxID, a.Run.Failure.Line) }

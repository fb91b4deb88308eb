package state

import (
	"github.com/bexsam/bexsam-playground/engine/link"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// DialogKind names a dialog. Its value is the id of the button that opens it.
type DialogKind string

// The dialogs.
const (
	ShareDialog  DialogKind = "share"
	ExportDialog DialogKind = "export"
	HandInDialog DialogKind = "hand-in"
	LabDialog    DialogKind = "share-experiment"
	// AuthorDialog is reached through ShareDialog.
	AuthorDialog DialogKind = "author"
)

// DialogID is the id of the open dialog.
const DialogID = "dialog"

// Dialog is the open dialog. The zero value is none.
type Dialog struct {
	Kind DialogKind
	// Status says how the last action went, and Failed whether it went wrong.
	Status string
	Failed bool

	// Fragment is the link being shared, once it has been made.
	Fragment string
	// QR is that link as a QR code, while it is on show.
	QR *view.QR
}

// OpenDialog opens a dialog. A link that holds the visitor's data is not made
// until they have been told so and have asked for it.
func (a *App) OpenDialog(kind DialogKind) {
	a.Dialog = Dialog{Kind: kind}
	a.browser.Focus(DialogID)
	if kind == ShareDialog && a.Source != FromOwn {
		a.MakeLink()
	}
}

// CloseDialog returns to the button that opened the dialog.
func (a *App) CloseDialog() {
	opener := a.Dialog.Kind
	if opener == AuthorDialog {
		opener = ShareDialog
	}
	a.browser.Focus(string(opener))
	a.Dialog = Dialog{}
}

func (d *Dialog) report(status string, failed bool) { d.Status, d.Failed = status, failed }

func (d *Dialog) fail(failure protocol.Failure) { d.report(view.Sentence(failure.Message), true) }

// fetch asks the worker for content on behalf of the open dialog.
func (a *App) fetch(request protocol.Request, use func(content []byte)) {
	a.Dialog.report("Working…", false)
	kind := a.Dialog.Kind
	a.submit(DialogID, request, func(reply protocol.Reply) {
		switch {
		case a.Dialog.Kind != kind:
		case reply.Failure != nil:
			a.Dialog.fail(*reply.Failure)
		case reply.Content != nil:
			a.Dialog.report("", false)
			use(reply.Content)
		}
	})
}

// MakeLink encodes the link to share. This is the one way in which the
// visitor's own data gets into the address bar.
func (a *App) MakeLink() {
	a.fetch(protocol.Request{Share: new(a.view())}, func(fragment []byte) {
		a.Dialog.Fragment = string(fragment)
		a.browser.Focus(DialogID)
		if a.Source == FromOwn && a.Dialog.Practical() {
			a.syncAddress()
			a.browser.SetFragment(a.Dialog.Fragment, false)
			a.markAddress(a.Dialog.Fragment)
		}
	})
}

// Practical reports whether the link is short enough for mail and chat.
func (d *Dialog) Practical() bool { return len(d.Fragment) <= link.PracticalLength }

// Link returns the whole URL to share.
func (a *App) Link() string { return a.browser.SiteURL() + "#" + a.Dialog.Fragment }

// EmbedSnippet returns the HTML that shows this scenario in another page.
func (a *App) EmbedSnippet() string {
	return view.EmbedSnippet(a.browser.SiteURL() + "?embed#" + a.Dialog.Fragment)
}

// Copy puts text on the clipboard.
func (a *App) Copy(text string) {
	a.browser.Copy(text, func(copied bool) {
		if copied {
			a.Dialog.report("Copied.", false)
		} else {
			a.Dialog.report("The browser did not allow copying. Select the text and copy it yourself.", true)
		}
	})
}

// ShowQR shows the link as a QR code, or goes back from it.
func (a *App) ShowQR(show bool) {
	a.Dialog.QR = nil
	a.browser.Focus(DialogID)
	if !show {
		return
	}
	var err error
	if a.Dialog.QR, err = view.NewQR(a.Link()); err != nil {
		a.Dialog.report("This link is too long for a QR code. Copy it, or save a scenario file.", true)
	}
}

// SaveScenarioFile downloads the link as a file.
func (a *App) SaveScenarioFile() {
	a.download("scenario"+link.FileExtension, a.browser.NewBlob(link.File(a.Dialog.Fragment)))
}

func (a *App) download(name string, content protocol.Blob) {
	a.browser.Download(name, content)
	a.Dialog.report("Saved as "+name+".", false)
}

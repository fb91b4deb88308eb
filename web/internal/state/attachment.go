package state

import (
	"github.com/bexsam/bexsam-playground/engine/input"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
)

// Attachment is a file, or pasted text too long for the box.
type Attachment struct {
	Name   string `json:"name"`
	Pasted bool   `json:"pasted,omitempty"`
	// Key finds Content in the browser's storage.
	Key     string        `json:"key"`
	Content protocol.Blob `json:"-"`
}

func (a *App) attach(attachment *Attachment) {
	attachment.Key = a.newStoreKey()
	if input.CheckSize(int64(attachment.Content.Size())) == nil {
		a.storeBlob(attachment.Key, attachment.Content)
	}
	a.GoTo(PlaygroundPage)
	a.replaceAttachment(attachment)
}

// replaceAttachment leaves the old one in the storage, where another tab may need it.
func (a *App) replaceAttachment(attachment *Attachment) {
	if old := a.Own.Attachment; old != nil && old.Pasted {
		a.Own.Shelved = old
	}
	if !a.Own.Attached {
		a.swapChoices()
	}
	a.setChoices(choices{})
	a.Own.Attachment = attachment
	a.setContent(attachment.Content, true)
	a.UseOwn()
}

// overflowData takes the text of the paste box when it has outgrown the box.
func (a *App) overflowData(content protocol.Blob) {
	a.Own.Text = ""
	a.attach(&Attachment{Name: "Pasted text", Content: content, Pasted: true})
}

// Unshelve brings back the long pasted text that was displaced.
func (a *App) Unshelve() {
	if shelved := a.Own.Shelved; shelved != nil {
		a.Own.Shelved = nil
		a.replaceAttachment(shelved)
	}
}

// UseAttachment makes the attachment the data again.
func (a *App) UseAttachment() {
	if a.Own.Attachment != nil && !a.Own.Attached {
		a.swapChoices()
		a.setContent(a.Own.Attachment.Content, true)
		a.UseOwn()
	}
}

// RemoveAttachment goes back to the paste box.
func (a *App) RemoveAttachment() {
	if old := a.Own.Attachment; old != nil && !a.Embedded {
		a.browser.ForgetBlob(old.Key)
	}
	if a.Own.Attached {
		a.swapChoices()
		a.readBox()
		a.Rerun()
	}
	a.Own.Attachment, a.Own.parked = nil, choices{}
	a.browser.Focus(DataBoxID)
}

// SaveAttachment gives long pasted text back, as a file to edit.
func (a *App) SaveAttachment() {
	if a.Own.Attachment != nil {
		a.browser.Download("pasted.txt", a.Own.Attachment.Content)
	}
}

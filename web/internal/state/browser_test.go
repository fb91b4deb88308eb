package state

import (
	"maps"
	"time"

	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/wasm/protocol/protocoltest"
)

// fakeBrowser runs real workers in the test's process. A method that it lacks panics.
type fakeBrowser struct {
	unusedBrowser
	protocoltest.Host
	app     *App
	workers int
	focused string

	history   []string
	entry     int
	navigated func()
	reloaded  bool

	tab, latest map[string]string
	blobs       map[string]protocol.Blob
	downloads   map[string]protocol.Blob
}

type unusedBrowser struct{ Browser }

func newBrowser(fragment string) *fakeBrowser {
	return &fakeBrowser{
		workers: 2, history: []string{fragment},
		tab: map[string]string{}, latest: map[string]string{},
		blobs: map[string]protocol.Blob{}, downloads: map[string]protocol.Blob{},
	}
}

func (b *fakeBrowser) start() (*App, *fakeBrowser) {
	b.app = New(b)
	b.Settle()
	return b.app, b
}

func openApp() (*App, *fakeBrowser) { return newBrowser("").start() }

// Settle lets all work end, with the redraw that follows it.
func (b *fakeBrowser) Settle() {
	b.Host.Settle()
	b.app.Drawn()
	b.Host.Settle()
}

func (b *fakeBrowser) reload() (*App, *fakeBrowser) {
	b.app.save()
	next := newBrowser(b.Fragment())
	next.reloaded = true
	next.tab, next.latest, next.blobs = maps.Clone(b.tab), b.latest, b.blobs
	return next.start()
}

func (b *fakeBrowser) newTab() (*App, *fakeBrowser) {
	next := newBrowser("")
	next.latest, next.blobs = b.latest, b.blobs
	return next.start()
}

// move goes back or forward in the history.
func (b *fakeBrowser) move(steps int) {
	b.entry += steps
	b.navigated()
	b.Settle()
}

// enter puts a link into the address bar.
func (b *fakeBrowser) enter(fragment string) {
	b.SetFragment(fragment, true)
	b.move(0)
}

func (b *fakeBrowser) SetFragment(fragment string, push bool) {
	if push {
		b.entry++
		b.history = append(b.history[:b.entry], "")
	}
	b.history[b.entry] = fragment
}

func (b *fakeBrowser) Fragment() string          { return b.history[b.entry] }
func (b *fakeBrowser) OnFragment(changed func()) { b.navigated = changed }
func (b *fakeBrowser) Reloaded() bool            { return b.reloaded }
func (b *fakeBrowser) Workers() int              { return b.workers }
func (b *fakeBrowser) Background() protocol.Host { return b }
func (b *fakeBrowser) Focus(id string)           { b.focused = id }

func (b *fakeBrowser) Quietly(delay time.Duration, do func()) func() { return b.After(delay, do) }

func (*fakeBrowser) SiteURL() string                                       { return "https://site.example/" }
func (*fakeBrowser) Embedded() bool                                        { return false }
func (*fakeBrowser) ShowText(string, string)                               {}
func (*fakeBrowser) OnText(string, int, func(string), func(protocol.Blob)) {}
func (*fakeBrowser) OnFile(func(string, protocol.Blob))                    {}
func (*fakeBrowser) SetTitle(string)                                       {}
func (*fakeBrowser) ScrollToTop()                                          {}
func (*fakeBrowser) OnLeave(func())                                        {}
func (*fakeBrowser) OnPrint(func(bool))                                    {}

func (*fakeBrowser) NewBlob(content []byte) protocol.Blob { return protocoltest.Blob(content) }

func (b *fakeBrowser) ReadBlob(content protocol.Blob, limit int, done func([]byte, error)) {
	b.After(0, func() { done(content.(protocoltest.Blob)[:min(limit, content.Size())], nil) })
}

func (b *fakeBrowser) Download(name string, content protocol.Blob) { b.downloads[name] = content }

func (b *fakeBrowser) Remember(name, record string, forNewTabs bool) error {
	b.tab[name] = record
	if forNewTabs {
		b.latest[name] = record
	}
	return nil
}

func (b *fakeBrowser) Recall(name string) (ofTab, latest string) { return b.tab[name], b.latest[name] }

func (b *fakeBrowser) Forget(name string) {
	delete(b.tab, name)
	delete(b.latest, name)
}

func (b *fakeBrowser) RememberBlob(key string, content protocol.Blob, _ func()) {
	b.blobs[key] = content
}

func (b *fakeBrowser) RecallBlob(key string, found func(protocol.Blob)) {
	b.After(0, func() { found(b.blobs[key]) })
}

func (b *fakeBrowser) ForgetBlob(key string) { delete(b.blobs, key) }
func (b *fakeBrowser) ForgetBlobs()          { clear(b.blobs) }

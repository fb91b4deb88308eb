//go:build js && wasm

package browser

import "strings"

func location() value { return global().get("location") }

// SiteURL returns the page's address without its query or fragment.
func (p *Page) SiteURL() string {
	return location().get("origin").text() + location().get("pathname").text()
}

// Embedded reports whether the address asks for the embed mode.
func (p *Page) Embedded() bool {
	return global().get("URLSearchParams").construct(location().get("search")).call("get", "embed").exists()
}

// Reloaded reports whether this document came from a reload.
func (p *Page) Reloaded() bool {
	return global().get("performance").call("getEntriesByType", "navigation").get("0").get("type").text() == "reload"
}

// Fragment returns what follows the # in the address.
func (p *Page) Fragment() string { return strings.TrimPrefix(location().get("hash").text(), "#") }

// SetFragment changes the address, in a new history entry if push is set.
func (p *Page) SetFragment(fragment string, push bool) {
	method := "replaceState"
	if push {
		method = "pushState"
	}
	address := p.SiteURL() + location().get("search").text()
	if fragment != "" {
		address += "#" + fragment
	}
	global().get("history").call(method, nil, "", address).logged()
}

// OnFragment calls changed when the visitor goes back or forward, or enters
// another link. SetFragment does not trigger it.
func (p *Page) OnFragment(changed func()) {
	global().listen("hashchange", func(value) { p.post(changed) })
}

// OnLeave calls leaving when the page is about to be reloaded, closed or hidden.
func (p *Page) OnLeave(leaving func()) {
	global().listen("pagehide", func(value) { p.postQuietly(leaving) })
	document().listen("visibilitychange", func(value) { p.postQuietly(leaving) })
}

//go:build js && wasm

package browser

import (
	"strings"
	"unicode/utf16"
)

// Text areas are read and written here, not through vugu, whose events and
// tree are slow with long values and corrupt non-ASCII ones.

// OnText calls edited with the text of the text area id after every edit.
func (p *Page) OnText(id string, edited func(text string)) {
	document().listen("input", func(event value) {
		if area := event.get("target"); area.get("id").text() == id {
			text := area.get("value").text()
			p.post(func() { edited(text) })
		}
	})
}

// ShowText makes the text area id hold text, if the page has that area.
func (p *Page) ShowText(id, text string) {
	if area := element(id); area.exists() && area.get("value").text() != text {
		area.set("value", text).logged()
	}
}

// SelectLine focuses the text area id and selects a line of it, counted from 1.
func (p *Page) SelectLine(id string, line int) {
	p.afterDraw(func() {
		area := element(id)
		lines := strings.SplitAfter(area.get("value").text(), "\n")
		if line < 1 || line > len(lines) {
			return
		}
		start := utf16Length(strings.Join(lines[:line-1], ""))
		area.call("focus").logged()
		area.call("setSelectionRange", start, start+utf16Length(strings.TrimSuffix(lines[line-1], "\n"))).logged()
		lineHeight := area.get("scrollHeight").number() / float64(len(lines))
		area.set("scrollTop", float64(line-2)*lineHeight).logged()
	})
}

func utf16Length(text string) int { return len(utf16.Encode([]rune(text))) }

//go:build js && wasm

package browser

// afterDraw delays do until the next redraw is done. That redraw may create the
// element that do needs; and moving the focus fires events, which must not
// happen while a handler holds the state's lock.
func (p *Page) afterDraw(do func()) { p.afterNextDraw = append(p.afterNextDraw, do) }

// Drawn tells p that the page has been redrawn.
func (p *Page) Drawn() {
	due := p.afterNextDraw
	p.afterNextDraw = nil
	for _, do := range due {
		do()
	}
}

// Focus moves the keyboard focus to the element id and scrolls it into view.
func (p *Page) Focus(id string) {
	p.afterDraw(func() {
		if target := element(id); target.exists() {
			target.call("focus").logged()
		}
	})
}

// ScrollToTop starts the next redraw's view from its top.
func (p *Page) ScrollToTop() {
	p.afterDraw(func() { global().call("scrollTo", 0, 0).logged() })
}

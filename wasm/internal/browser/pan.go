//go:build js && wasm

package browser

// pannable matches the boxes that scroll over a drawing.
const pannable = "[data-pan]"

// PanByDragging lets the mouse drag a drawing about, as a finger already can.
func PanByDragging() {
	document().listen("pointerdown", func(down value) {
		box := down.get("target").call("closest", pannable)
		if !box.exists() || down.get("pointerType").text() != "mouse" || down.get("target").js.Equal(box.js) {
			return // the box itself is the target on its scroll bars
		}
		var stopMove, stopUp func()
		stopMove = document().listen("pointermove", func(move value) {
			box.call("scrollBy", -move.get("movementX").number(), -move.get("movementY").number()).logged()
		})
		stopUp = document().listen("pointerup", func(value) {
			stopMove()
			stopUp()
		})
	})
}

// KeepDrawingsCentred keeps the middle of each drawing's view in place through
// the next redraw, which is to change its scale.
func (p *Page) KeepDrawingsCentred() {
	for _, box := range document().call("querySelectorAll", pannable).items() {
		for _, axis := range [][3]string{{"scrollLeft", "clientWidth", "scrollWidth"}, {"scrollTop", "clientHeight", "scrollHeight"}} {
			offset, visible, whole := axis[0], axis[1], axis[2]
			middle := (box.get(offset).number() + box.get(visible).number()/2) / box.get(whole).number()
			p.afterDraw(func() {
				box.set(offset, middle*box.get(whole).number()-box.get(visible).number()/2).logged()
			})
		}
	}
}

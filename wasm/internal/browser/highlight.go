//go:build js && wasm

package browser

import "strconv"

// HighlightPointedVariable lights every element that shares a data-var number
// with the one under the pointer or the keyboard focus. It swaps one style
// rule, so pointing costs no redraw.
func HighlightPointedVariable() {
	sheet := global().get("CSSStyleSheet").construct()
	document().set("adoptedStyleSheets", array(sheet)).logged()
	current := ""
	point := func(event value) {
		rule := ""
		marked := event.get("target").call("closest", "[data-var]")
		if number, err := strconv.Atoi(marked.call("getAttribute", "data-var").text()); err == nil {
			rule = `[data-var~="` + strconv.Itoa(number) + `"]{--lit:1}`
		}
		if rule != current {
			current = rule
			sheet.call("replaceSync", rule).logged()
		}
	}
	document().listen("pointerover", point)
	document().listen("focusin", point)
}

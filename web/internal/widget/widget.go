// Package widget holds the small components that several views share. They take
// what they show as fields and know nothing of the page's state.
package widget

import (
	"strconv"

	"github.com/vugu/vugu"
)

// Value returns the value of the control that fired an event.
func Value(event vugu.DOMEvent) string { return event.PropString("target", "value") }

// Float returns the value of the slider that fired an event.
func Float(event vugu.DOMEvent) float64 { return event.PropFloat64("target", "valueAsNumber") }

// Flag spells a truth value for an ARIA attribute, which vugu would drop if false.
func Flag(value bool) string { return strconv.FormatBool(value) }

// Class returns base, followed by modifier if on.
func Class(base, modifier string, on bool) string {
	if on {
		return base + " " + modifier
	}
	return base
}

// Pixels spells a coordinate for an SVG attribute.
func Pixels(x float64) string { return strconv.FormatFloat(x, 'f', 1, 64) }

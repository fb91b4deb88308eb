package widget

import (
	"github.com/bexsam/bexsam-playground/web/internal/layout"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

const (
	nodeRadius = layout.NodeHeight / 2.0
	// fittingWidth is the widest drawing that stays legible when shrunk to a phone.
	fittingWidth = 560
	// columnWidth is the room for a drawing on a laptop.
	columnWidth   = 880
	smallestScale = 0.65
)

// Graph draws a causal graph.
type Graph struct{ Of view.Graph }

func (c *Graph) viewBox() string { return "0 0 " + Pixels(c.Of.Width) + " " + Pixels(c.Of.Height) }

// scale shrinks a wide drawing as far as its names stay legible; beyond that it scrolls.
func (c *Graph) scale() float64 { return min(1, max(smallestScale, columnWidth/c.Of.Width)) }

func translate(to layout.Point) string { return "translate(" + Pixels(to.X) + " " + Pixels(to.Y) + ")" }

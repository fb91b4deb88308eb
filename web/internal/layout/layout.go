// Package layout draws a graph in layers that run from left to right, so that
// no edge passes through a node.
//
// Each node is a bar in one layer, and each link that skips layers is a straight
// bar across them. The bars are ordered to reduce crossings, then given heights,
// then joined by curves. Unconnected parts are drawn apart and packed in rows.
package layout

// NodeHeight is the height of every node. Nodes are pills: their ends are half circles.
const NodeHeight = 36

const (
	radius = NodeHeight / 2.0
	margin = 9.0
)

// Point is a position, with Y growing downwards as in SVG.
type Point struct{ X, Y float64 }

// Link is an arrow between two nodes.
type Link struct{ From, To int }

// Route is the drawing of a Link.
type Route struct {
	// Path is SVG path data from the source's outline to the base of the arrowhead.
	Path string
	// Head is SVG path data for a filled arrowhead that touches the target's outline.
	Head string
	// Shaft continues Path to the target, for a link that is drawn without its Head.
	Shaft string
	// Middle is a point on Path, for a label.
	Middle Point
}

// Drawing is a laid-out graph that fits between (0, 0) and (Width, Height).
type Drawing struct {
	Width, Height float64
	// Nodes holds each node's centre.
	Nodes []Point
	// Routes holds a route for each link.
	Routes []Route
}

// Layered draws nodes of the given widths, each at least NodeHeight. Of two
// linked nodes, the one with the lower number is further left, whichever way the
// link points. Links between the same two nodes share their course, and a link
// from a node to itself gets an empty Route. The same input gives the same drawing.
func Layered(widths []float64, links []Link) Drawing {
	parts := split(widths, links)
	for _, p := range parts {
		p.assignLayers()
		p.addLanes()
		p.reduceCrossings()
		p.placeBars()
		p.placeColumns()
		p.placePorts()
		p.traceArrows()
	}
	size := pack(parts)
	d := Drawing{size.X, size.Y, make([]Point, len(widths)), make([]Route, len(links))}
	for _, p := range parts {
		for _, n := range p.nodes {
			d.Nodes[n.id] = p.centre(n).plus(p.offset)
		}
		for _, a := range p.arrows {
			d.Routes[a.link] = a.route(p.offset)
		}
	}
	return d
}

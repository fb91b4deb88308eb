package layout

import (
	"math"
	"slices"
)

const (
	partGap = 24.0
	// aspect is the ratio of width to height that packing aims for.
	aspect = 3.0
)

// pack sets the parts in rows, largest first, and returns the size of the whole.
func pack(parts []*part) Point {
	slices.SortStableFunc(parts, func(a, b *part) int { return len(b.nodes) - len(a.nodes) })
	boxes := make([]box, len(parts))
	rowWidth, area := 0.0, 0.0
	for i, p := range parts {
		boxes[i] = p.bounds()
		size := boxes[i].size()
		rowWidth = max(rowWidth, size.X)
		if i > 0 { // The largest part alone is no reason for wider rows.
			area += (size.X + partGap) * (size.Y + partGap)
		}
	}
	rowWidth = max(rowWidth, math.Sqrt(aspect*area))
	var corner, used Point
	for i, p := range parts {
		size := boxes[i].size()
		if corner.X+size.X > rowWidth {
			corner = Point{0, used.Y + partGap}
		}
		p.offset = corner.plus(Point{margin, margin}).plus(boxes[i].low.times(-1))
		used = Point{max(used.X, corner.X+size.X), max(used.Y, corner.Y+size.Y)}
		corner.X += size.X + partGap
	}
	return Point{math.Round(used.X + 2*margin), math.Round(used.Y + 2*margin)}
}

func (p *part) bounds() box {
	start := p.centre(p.nodes[0])
	b := box{start, start}
	for _, n := range p.nodes {
		half := Point{n.width / 2, radius}
		b = b.including(p.centre(n).plus(half)).including(p.centre(n).plus(half.times(-1)))
	}
	for _, a := range p.arrows {
		for _, c := range a.curves {
			// A curve lies among its control points, so most need no closer look.
			if b.including(c[0]).including(c[1]).including(c[2]).including(c[3]) == b {
				continue
			}
			for point := range c.samples(sampleStep) {
				b = b.including(point)
			}
		}
	}
	return b
}

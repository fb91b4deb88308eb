package layout

import (
	"cmp"
	"math"
	"slices"
)

// Angles are in radians from the horizontal, on a node's rounded end.
const (
	portSpacing  = 0.5
	maxPortAngle = 1.35
	// maxAim keeps room for spreading beyond the steepest edges.
	maxAim = 0.95
)

// port is where an edge meets a node.
type port struct {
	at Point
	// outward is the unit vector at right angles to the outline.
	outward Point
	// headWidth is narrower where many edges meet.
	headWidth float64
}

func (p *part) placePorts() {
	for _, n := range p.nodes {
		p.spreadPorts(n, left)
		p.spreadPorts(n, right)
	}
}

// spreadPorts aims each edge on one side of a node at where it goes next, and
// fans out those that would be too close.
func (p *part) spreadPorts(n *bar, side int) {
	edges, end, direction := n.edges[side], 1-side, float64(2*side-1)
	if len(edges) == 0 {
		return
	}
	slices.SortStableFunc(edges, func(a, b *edge) int { return cmp.Compare(a.next(end).y, b.next(end).y) })
	capCentre := p.centre(n).plus(Point{direction * (n.width/2 - radius), 0})
	next := p.columns[n.first+2*side-1]
	run := math.Abs(next.x-capCentre.X) - next.width/2 + radius
	// A node narrower than its column must aim between the nodes around it.
	steepest := min(maxAim, math.Atan2(radius+nodeGap/2, radius+(p.columns[n.first].width-n.width)/2))
	aims := make([]float64, len(edges))
	for i, e := range edges {
		rise := e.next(end).y - n.y
		if e.lane != nil {
			rise *= 1.6 // The curve has to level off, so it starts steeper.
		}
		aims[i] = min(max(math.Atan2(rise, run), -steepest), steepest)
	}
	spacing := min(portSpacing, 2*maxPortAngle/float64(len(edges)))
	headWidth := min(max(spacing*(radius+headLength)-1, minHeadWidth), maxHeadWidth)
	for i, angle := range fan(aims, spacing) {
		outward := Point{direction * math.Cos(angle), math.Sin(angle)}
		edges[i].ports[end] = port{capCentre.plus(outward.times(radius)), outward, headWidth}
	}
}

// fan returns ascending angles near the aims, spacing apart and within maxPortAngle.
func fan(aims []float64, spacing float64) []float64 {
	last := len(aims) - 1
	allowed := func(i int) float64 {
		return min(max(aims[i], float64(i)*spacing-maxPortAngle), maxPortAngle-float64(last-i)*spacing)
	}
	angles := make([]float64, len(aims))
	down, up := math.Inf(-1), math.Inf(1)
	for i := range aims {
		down, up = max(allowed(i), down+spacing), min(allowed(last-i), up-spacing)
		angles[i] += down / 2
		angles[last-i] += up / 2
	}
	return angles
}

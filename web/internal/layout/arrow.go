package layout

import (
	"math"
	"strconv"
)

const (
	headLength                 = 9.0
	minHeadWidth, maxHeadWidth = 4.0, 8.0
)

// arrow is the drawing of one link, before its part is moved into place.
type arrow struct {
	link   int
	edge   *edge
	target int // the end of the edge that it points at
	curves []curve
	middle Point
}

func (a arrow) head() []Point {
	port := a.edge.ports[a.target]
	base := port.at.plus(port.outward.times(headLength))
	across := Point{-port.outward.Y, port.outward.X}.times(port.headWidth / 2)
	return []Point{port.at, base.plus(across), base.plus(across.times(-1))}
}

func (a arrow) route(offset Point) Route {
	path := appendCommand(nil, 'M', offset, a.curves[0][:1])
	for _, c := range a.curves {
		if c[0] != c[3] {
			path = appendCommand(path, 'C', offset, c[1:])
		}
	}
	corners := a.head()
	head := appendCommand(appendCommand(nil, 'M', offset, corners[:1]), 'L', offset, corners[1:])
	shaft := appendCommand(nil, 'L', offset, corners[:1])
	return Route{Path: string(path), Head: string(head) + "Z", Shaft: string(shaft), Middle: a.middle.plus(offset)}
}

// appendCommand writes an SVG path command, to a tenth of a pixel.
func appendCommand(path []byte, command byte, offset Point, points []Point) []byte {
	separator := command
	for _, p := range points {
		for _, value := range [...]float64{p.X + offset.X, p.Y + offset.Y} {
			path = strconv.AppendFloat(append(path, separator), math.Round(value*10)/10, 'f', -1, 64)
			separator = ' '
		}
	}
	return path
}

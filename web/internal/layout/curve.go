package layout

import (
	"iter"
	"math"
)

func (p Point) plus(q Point) Point    { return Point{p.X + q.X, p.Y + q.Y} }
func (p Point) times(k float64) Point { return Point{p.X * k, p.Y * k} }

func (p Point) distance(q Point) float64 {
	return math.Sqrt((p.X-q.X)*(p.X-q.X) + (p.Y-q.Y)*(p.Y-q.Y))
}

// curve is a cubic Bézier curve.
type curve [4]Point

func line(from, to Point) curve { return curve{from, from, to, to} }

func (c curve) reversed() curve { return curve{c[3], c[2], c[1], c[0]} }

func (c curve) at(t float64) Point {
	s := 1 - t
	return c[0].times(s * s * s).plus(c[1].times(3 * s * s * t)).plus(c[2].times(3 * s * t * t)).plus(c[3].times(t * t * t))
}

// samples yields points from end to end, at most step apart.
func (c curve) samples(step float64) iter.Seq[Point] {
	topSpeed := 3 * max(c[0].distance(c[1]), c[1].distance(c[2]), c[2].distance(c[3]))
	steps := math.Floor(topSpeed/step) + 1
	return func(yield func(Point) bool) {
		for i := 0.0; i <= steps; i++ {
			if !yield(c.at(i / steps)) {
				return
			}
		}
	}
}

// box is an upright rectangle.
type box struct{ low, high Point }

func (b box) including(p Point) box {
	return box{Point{min(b.low.X, p.X), min(b.low.Y, p.Y)}, Point{max(b.high.X, p.X), max(b.high.Y, p.Y)}}
}

func (b box) size() Point { return b.high.plus(b.low.times(-1)) }

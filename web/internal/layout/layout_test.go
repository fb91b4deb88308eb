package layout

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"strconv"
	"strings"
	"testing"
)

type graph struct {
	widths []float64
	links  []Link
}

// randomGraph has some links against the order and some in both directions.
func randomGraph(seed uint64, nodes, links int) graph {
	r := rand.New(rand.NewPCG(seed, 0))
	g := graph{widths: make([]float64, nodes)}
	spread := []float64{0, 30, 134}[seed%3]
	for v := range g.widths {
		g.widths[v] = 36 + spread*r.Float64()
	}
	for _, pair := range r.Perm(nodes * nodes) {
		if from, to := pair/nodes, pair%nodes; from != to && len(g.links) < links {
			g.links = append(g.links, Link{from, to})
		}
	}
	return g
}

func coordinates(t *testing.T, path string) []Point {
	t.Helper()
	fields := strings.FieldsFunc(path, func(r rune) bool { return strings.ContainsRune("MCLZ ", r) })
	var points []Point
	for i := 0; i < len(fields); i += 2 {
		x, errX := strconv.ParseFloat(fields[i], 64)
		y, errY := strconv.ParseFloat(fields[i+1], 64)
		if errX != nil || errY != nil || math.IsNaN(x+y) {
			t.Fatalf("bad path %q", path)
		}
		points = append(points, Point{x, y})
	}
	return points
}

// trace samples path data by de Casteljau's method, about every two pixels.
func trace(t *testing.T, path string) []Point {
	t.Helper()
	var samples []Point
	for c := coordinates(t, path); len(c) > 1; c = c[3:] {
		steps := math.Ceil(c[0].distance(c[3])/2) + 4
		for i := 0.0; i <= steps; i++ {
			q := [4]Point(c)
			for n := 3; n > 0; n-- {
				for j := range n {
					q[j] = q[j].times(1 - i/steps).plus(q[j+1].times(i / steps))
				}
			}
			samples = append(samples, q[0])
		}
	}
	return samples
}

func checkRoute(t *testing.T, g graph, d Drawing, link Link, route Route) {
	t.Helper()
	const rounding = 0.15
	fromOutline := func(p Point, v int) float64 {
		return math.Hypot(max(math.Abs(p.X-d.Nodes[v].X)-g.widths[v]/2+18, 0), p.Y-d.Nodes[v].Y) - 18
	}
	path, head := trace(t, route.Path), coordinates(t, route.Head)
	switch {
	case len(route.Path) >= 4000:
		t.Fatalf("%v: the path takes %d bytes", link, len(route.Path))
	case math.Abs(fromOutline(path[0], link.From)) > rounding:
		t.Fatalf("%v does not start on its source", link)
	case math.Abs(fromOutline(head[0], link.To)) > rounding:
		t.Fatalf("%v: the tip is not on its target", link)
	case path[len(path)-1].distance(head[1].plus(head[2]).times(0.5)) > rounding:
		t.Fatalf("%v does not stop at the base of its head", link)
	}
	toMiddle := math.Inf(1)
	for _, p := range append(path, head...) {
		toMiddle = min(toMiddle, p.distance(route.Middle))
		if p.X < 0 || p.Y < 0 || p.X > d.Width || p.Y > d.Height {
			t.Fatalf("%v leaves the drawing at %v", link, p)
		}
		for v, centre := range d.Nodes {
			inBox := math.Abs(p.X-centre.X) < g.widths[v]/2+1 && math.Abs(p.Y-centre.Y) < 19
			if inBox && (v != link.From && v != link.To || fromOutline(p, v) < -0.5) {
				t.Fatalf("%v enters node %d at %v", link, v, p)
			}
		}
	}
	if toMiddle > 2 {
		t.Fatalf("%v: the middle is %.1f off the path", link, toMiddle)
	}
}

func checkDrawing(t *testing.T, g graph) {
	t.Helper()
	d := Layered(g.widths, g.links)
	if !reflect.DeepEqual(d, Layered(g.widths, g.links)) {
		t.Fatal("a second run differs")
	}
	for v, a := range d.Nodes {
		if half := g.widths[v] / 2; a.X < half || a.X+half > d.Width || a.Y < 18 || a.Y+18 > d.Height {
			t.Fatalf("node %d leaves the drawing", v)
		}
		for w, b := range d.Nodes[:v] {
			if math.Abs(a.X-b.X) < (g.widths[v]+g.widths[w])/2+10 && math.Abs(a.Y-b.Y) < NodeHeight+10 {
				t.Fatalf("nodes %d and %d are too close", v, w)
			}
		}
	}
	for i, link := range g.links {
		if (link.From < link.To) != (d.Nodes[link.From].X < d.Nodes[link.To].X) {
			t.Fatalf("%v: the earlier node is not on the left", link)
		}
		checkRoute(t, g, d, link, d.Routes[i])
	}
}

func TestEdgesAvoidNodes(t *testing.T) {
	for _, size := range []struct{ nodes, links, graphs int }{
		{0, 0, 1}, {1, 0, 1}, {9, 0, 3}, {4, 5, 60}, {8, 14, 90}, {12, 50, 30},
		{30, 30, 30}, {24, 140, 6}, {76, 80, 6}, {128, 300, 3},
	} {
		for seed := range uint64(size.graphs) {
			t.Run(fmt.Sprintf("%d nodes %d links seed %d", size.nodes, size.links, seed), func(t *testing.T) {
				checkDrawing(t, randomGraph(seed, size.nodes, size.links))
			})
		}
	}
}

func TestLongestEdgeOfALongChain(t *testing.T) {
	g := randomGraph(2, 128, 0)
	g.links = []Link{{0, 127}}
	for v := range 127 {
		g.links = append(g.links, Link{v, v + 1})
	}
	checkDrawing(t, g)
}

func TestExample1IsCompactAndUncrossed(t *testing.T) {
	d := Layered([]float64{40, 40, 40, 40}, []Link{{0, 1}, {0, 2}, {1, 2}, {0, 3}, {2, 3}})
	if d.Width > 360 || d.Height > 120 {
		t.Errorf("the drawing is %v × %v", d.Width, d.Height)
	}
	for i, route := range d.Routes {
		for j, other := range d.Routes[:i] {
			theirs := trace(t, other.Path)
			for _, p := range trace(t, route.Path) {
				for _, q := range theirs {
					if p.distance(q) < 4 {
						t.Fatalf("links %d and %d meet at %v", i, j, p)
					}
				}
			}
		}
	}
}

func TestArrowheadsAreSpread(t *testing.T) {
	d := Layered([]float64{40, 40, 40, 40, 40, 40}, []Link{{0, 5}, {1, 5}, {2, 5}, {3, 5}, {4, 5}})
	for i, route := range d.Routes {
		for j, other := range d.Routes[:i] {
			if gap := coordinates(t, route.Head)[0].distance(coordinates(t, other.Head)[0]); gap < maxHeadWidth {
				t.Errorf("the tips of links %d and %d are %.1f apart", i, j, gap)
			}
		}
	}
}

func TestSelfLinkHasNoRoute(t *testing.T) {
	if route := Layered([]float64{40}, []Link{{0, 0}}).Routes[0]; route != (Route{}) {
		t.Errorf("got %v", route)
	}
}

func BenchmarkLayered(b *testing.B) {
	for _, size := range [][2]int{{12, 33}, {24, 140}, {128, 300}} {
		g := randomGraph(1, size[0], size[1])
		b.Run(fmt.Sprintf("%d nodes %d links", size[0], size[1]), func(b *testing.B) {
			for b.Loop() {
				Layered(g.widths, g.links)
			}
		})
	}
}

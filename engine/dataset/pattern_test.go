package dataset

import "testing"

func TestPatternAcrossWords(t *testing.T) {
	p := Pattern{}.With(0, 1).With(63, 1).With(64, 1).With(127, 1).With(0, 0)
	if want := (Pattern{1 << 63, 1<<63 | 1}); p != want {
		t.Errorf("got %x, want %x", p, want)
	}
	if got := p.Index([]int{127, 64, 0, 63, 65}); got != 0b11010 {
		t.Errorf("index %b, want 11010", got)
	}
}

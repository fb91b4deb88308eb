package dataset

import (
	"slices"
	"testing"
)

func TestTally(t *testing.T) {
	data, err := New(numbered(3), []Row{{Pattern{0b000}, 1}, {Pattern{0b101}, 2}, {Pattern{0b001}, 3}, {Pattern{0b110}, 4}})
	if err != nil {
		t.Fatal(err)
	}
	want := []Counts{{1, 0}, {0, 4}, {3, 2}, {0, 0}}
	if got := data.Tally(2, []int{0, 1}); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if got := data.TallyRange(2, []int{0, 1}, 1, 3); !slices.Equal(got, want[1:3]) {
		t.Errorf("range: got %v, want %v", got, want[1:3])
	}
	if got := data.Tally(2, nil); !slices.Equal(got, []Counts{{4, 6}}) {
		t.Errorf("without conditions: got %v", got)
	}
}

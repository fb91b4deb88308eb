package dataset

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func numbered(n int) []string {
	names := make([]string, n)
	for v := range names {
		names[v] = strconv.Itoa(v)
	}
	return names
}

func ExampleCounter() {
	var counter Counter
	rain := Pattern{}.With(0, 1)
	counter.Add(rain.With(1, 1), 8)
	counter.Add(Pattern{}, 20)
	counter.Add(rain, 1)
	counter.Add(rain, 1)
	data, err := counter.Dataset([]string{"rain", "wet"})
	if err != nil {
		panic(err)
	}
	fmt.Println(data.Total(), len(data.Rows()), data.Tally(1, []int{0}))
	// Output: 30 3 [{20 0} {2 8}]
}

func TestNewSortsMergesAndCopies(t *testing.T) {
	names := numbered(MaxVariables)
	rows := []Row{{Pattern{0, 1}, 2}, {Pattern{9}, 1}, {Pattern{4}, 0}, {Pattern{9}, 0}, {Pattern{0, 1}, 3}}
	data, err := New(names, rows)
	if err != nil {
		t.Fatal(err)
	}
	clear(names)
	clear(rows)
	want := []Row{{Pattern{9}, 1}, {Pattern{0, 1}, 5}}
	if !slices.Equal(data.Rows(), want) || data.Total() != 6 || data.Names()[1] != "1" {
		t.Errorf("got %+v, want rows %v", data, want)
	}
}

func TestNewRefusesBadInput(t *testing.T) {
	one := []Row{{Count: 1}}
	for _, test := range []struct {
		names []string
		rows  []Row
		want  string
	}{
		{nil, one, "0 variables"},
		{numbered(MaxVariables + 1), one, "129 variables"},
		{[]string{"a", "b", "a"}, one, `named "a"`},
		{numbered(1), []Row{{Count: 0}}, "no observations"},
		{numbered(1), []Row{{Count: -1}}, "negative"},
		{numbered(1), []Row{{Count: MaxTotal}, {Count: 1}}, "more than 10^12"},
		{numbered(1), []Row{{Count: 1}, {Count: math.MaxInt64}}, "more than 10^12"},
		{numbered(2), []Row{{Pattern{4}, 1}}, "beyond the 2"},
		{numbered(64), []Row{{Pattern{0, 1}, 1}}, "beyond the 64"},
	} {
		if _, err := New(test.names, test.rows); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("got %v, want an error with %q", err, test.want)
		}
	}
}

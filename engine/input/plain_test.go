package input

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/internal/random"
)

func TestPlainNumbersAreReadLikeAnyOther(t *testing.T) {
	source, plain := random.New(1, "numbers"), 0
	for range 100_000 {
		text := make([]byte, 1+source.IntN(17))
		for i := range text {
			text[i] = "00123456789012345678901234567899..-"[source.IntN(35)]
		}
		if _, _, ok := readPlain(string(text)); ok {
			plain++
		}
		if got, want := readNumber(string(text)), readAny(string(text)); got != want {
			t.Fatalf("%s: got %+v, want %+v", text, got, want)
		}
	}
	if plain < 10_000 {
		t.Errorf("only %d numbers took the fast way", plain)
	}
}

// A space at the start of a line changes no cell, but keeps it off the fast way.
func TestPlainRowsAreReadLikeAnyOther(t *testing.T) {
	source := random.New(1, "rows")
	odd := []string{"", " 1", `"0"`, "NA", "yes", "1 ", "\u00A00", "?", "\"1\n\""}
	var plain, spaced strings.Builder
	for row := range maxRemembered + 5000 {
		line := fmt.Sprintf("%d,%d,%d.5,%d\n", row, source.IntN(2), source.IntN(900), source.IntN(2))
		if row > maxRemembered && row%5 == 0 {
			a, b := odd[source.IntN(len(odd))], odd[source.IntN(len(odd))]
			line = []string{fmt.Sprintf("%d,%s,7,%s\n", row, a, b), fmt.Sprintf("%d,0,1,1,\n", row), "# a,b,c,d\n", ",,,\n", "---\n"}[source.IntN(5)]
		}
		plain.WriteString(line)
		spaced.WriteString(" " + line)
	}
	for _, last := range []string{"", "99999,1,2,0", "99999,1,2\n", "99999,1,2,0,1\n"} {
		dialect := Dialect{Separator: Comma, Header: No}
		got, gotErr := Parse([]byte(plain.String()+last), dialect, Codecs{})
		want, wantErr := Parse([]byte(spaced.String()+last), dialect, Codecs{})
		if !reflect.DeepEqual(gotErr, wantErr) || (gotErr != nil) != strings.HasSuffix(last, "\n") {
			t.Fatalf("ending with %q: got error %v, want %v", last, gotErr, wantErr)
		}
		if gotErr != nil {
			continue
		}
		if !reflect.DeepEqual(got.lines, want.lines) || !reflect.DeepEqual(got.repeats, want.repeats) {
			t.Fatalf("ending with %q: the rows differ", last)
		}
		for c, column := range want.columns {
			for row := range want.lines {
				if a, b := &got.columns[c].cells, &column.cells; a.text(a.entry(row)) != b.text(b.entry(row)) {
					t.Fatalf("row %d, column %d: got %q, want %q", row, c, a.text(a.entry(row)), b.text(b.entry(row)))
				}
			}
		}
	}
}

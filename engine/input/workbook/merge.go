package workbook

import (
	"cmp"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"
)

// merge is the first column, from 0, of a merged range, and its rows, from 1.
type merge struct {
	column, top, bottom int
	value               string
}

// parseMerge reads a range such as A2:A5. It is not ok unless that spans several rows.
func parseMerge(ref string) (m merge, ok bool) {
	from, to, _ := strings.Cut(ref, ":")
	column, top, errFrom := excelize.CellNameToCoordinates(from)
	_, bottom, errTo := excelize.CellNameToCoordinates(to)
	return merge{column: column - 1, top: top, bottom: bottom}, errFrom == nil && errTo == nil && top < bottom
}

// filler repeats merged values down a sheet. Its work is bounded by the cells
// that it returns, however large the ranges are.
type filler struct {
	waiting []merge // by top row
	open    []merge // by column
}

func newFiller(merges []merge) *filler {
	slices.SortStableFunc(merges, func(a, b merge) int { return cmp.Compare(a.top, b.top) })
	return &filler{waiting: merges}
}

// fill takes the rows in order, and returns each with the merged values from above.
func (f *filler) fill(number int, row []string) []string {
	for ; len(f.waiting) > 0 && f.waiting[0].top <= number; f.waiting = f.waiting[1:] {
		if m := f.waiting[0]; m.column < len(row) && row[m.column] != "" {
			m.value = row[m.column]
			f.open = widen(f.open, m.column+1)
			f.open[m.column] = m
		}
	}
	for len(f.open) > 0 && f.open[len(f.open)-1].bottom < number {
		f.open = f.open[:len(f.open)-1]
	}
	if !slices.ContainsFunc(row, func(cell string) bool { return cell != "" }) {
		return row
	}
	row = widen(row, len(f.open))
	for column, m := range f.open {
		if number <= m.bottom {
			row[column] = m.value
		}
	}
	return row
}

func widen[T any](s []T, length int) []T {
	return append(s, make([]T, max(0, length-len(s)))...)
}

// Package input turns a table of 0s and 1s into a dataset.
package input

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/bexsam/bexsam-playground/engine/dataset"
)

// Error is bad input. Line and Column count from 1 and are 0 where they do not apply.
type Error struct {
	Line, Column int
	Cause        string
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return e.Cause
	}
	return fmt.Sprintf("line %d, column %d: %s", e.Line, e.Column, e.Cause)
}

// Read reads 0s and 1s separated by commas, tabs or spaces. A first line
// without any 0 or 1 is a header.
func Read(content []byte) (*dataset.Dataset, error) {
	var names []string
	var counter dataset.Counter
	line := 0
	for text := range strings.Lines(string(content)) {
		line++
		cells := split(text)
		if len(cells) == 0 {
			continue
		}
		if len(cells) > dataset.MaxVariables {
			return nil, &Error{line, dataset.MaxVariables + 1, "there are too many columns"}
		}
		if names == nil {
			if !slices.Contains(cells, "0") && !slices.Contains(cells, "1") {
				names = cells
				continue
			}
			for c := range cells {
				names = append(names, "x"+strconv.Itoa(c+1))
			}
		}
		if len(cells) != len(names) {
			return nil, &Error{line, min(len(cells), len(names)) + 1, fmt.Sprintf("this line has %d values, but the first has %d", len(cells), len(names))}
		}
		var p dataset.Pattern
		for c, cell := range cells {
			if cell != "0" && cell != "1" {
				return nil, &Error{line, c + 1, fmt.Sprintf("%.40q is neither 0 nor 1", cell)}
			}
			p = p.With(c, int(cell[0]-'0'))
		}
		counter.Add(p, 1)
	}
	return counter.Dataset(names)
}

func split(line string) []string {
	for _, separator := range []string{"\t", ","} {
		if strings.Contains(line, separator) {
			cells := strings.Split(line, separator)
			for c := range cells {
				cells[c] = strings.TrimSpace(cells[c])
			}
			return cells
		}
	}
	return strings.Fields(line)
}

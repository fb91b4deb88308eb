package input

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/bexsam/bexsam-playground/engine/explain"
)

// The limits of a table. MaxBytes also bounds the number of cells.
const (
	MaxBytes   = 100_000_000
	MaxColumns = 1000
)

// Error is bad input. Line and Column count from 1 and are 0 where they do not
// apply. Line is the line of the file, or the row of a sheet.
type Error struct {
	Line, Column int
	Cause        string
	// Name is the column whose Rule, or whose use for counts, is at fault, if any.
	Name string
	// TooLarge is set if the input passes a limit.
	TooLarge bool
	// Sheets names the sheets of a workbook, since another may be readable.
	Sheets []string
}

func (e *Error) Error() string {
	switch {
	case e.Line == 0:
		return e.Cause
	case e.Column == 0:
		return fmt.Sprintf("line %d: %s", e.Line, e.Cause)
	}
	return fmt.Sprintf("line %d, column %d: %s", e.Line, e.Column, e.Cause)
}

// CheckSize returns an *Error if size bytes are more than Parse accepts, so
// that a caller can refuse a file without reading it.
func CheckSize(size int64) error {
	if size > MaxBytes {
		return tooLarge("the data is larger than 100 MB; group identical rows and add a column called count")
	}
	return nil
}

func failure(format string, args ...any) *Error {
	return &Error{Cause: fmt.Sprintf(format, args...)}
}

func tooLarge(cause string) *Error { return &Error{Cause: cause, TooLarge: true} }

func tooManyColumns(line int) *Error {
	return tooLarge("there are more than 1,000 columns").at(line, MaxColumns+1)
}

func (e *Error) at(line, column int) *Error {
	e.Line, e.Column = line, column
	return e
}

// maxShown is the most characters of a cell or name that leave this package.
const maxShown = 80

// clip makes a cell fit to show: one short line that does not keep the file in memory.
func clip(s string) string {
	var b strings.Builder
	shown := 0
	for _, r := range s {
		if shown++; shown > maxShown {
			b.WriteRune('…')
			break
		}
		if unicode.IsControl(r) {
			r = ' '
		}
		b.WriteRune(r)
	}
	return b.String()
}

func quote(s string) string { return strconv.Quote(clip(s)) }

// list joins the first few items.
func list(items []string) string {
	const most = 20
	if len(items) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(items[:most], ", "), len(items)-most)
	}
	return strings.Join(items, ", ")
}

// plural writes a count, with its thousands grouped, and its noun.
func plural(n int64, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return explain.Count(n) + " " + noun
}

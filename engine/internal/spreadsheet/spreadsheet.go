// Package spreadsheet writes text into CSV files so that it stays text.
package spreadsheet

import (
	"strings"
	"unicode"
)

// Cell writes text so that a spreadsheet does not take it for a formula. An
// apostrophe is guarded too, which keeps different names different.
func Cell(text string) string {
	if strings.IndexAny(strings.TrimSpace(text), "=+-@＝＋－＠'") == 0 || strings.IndexFunc(text, unicode.IsControl) == 0 {
		text = "'" + text
	}
	if strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' }) {
		return `"` + strings.ReplaceAll(text, `"`, `""`) + `"`
	}
	return text
}

// Line writes a row of cells, with its line end.
func Line(texts []string) string {
	cells := make([]string, len(texts))
	for i, text := range texts {
		cells[i] = Cell(text)
	}
	return strings.Join(cells, ",") + "\n"
}

package main

import (
	"encoding/json"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/bexsam/bexsam-playground/engine/export"
	"github.com/bexsam/bexsam-playground/engine/input"
	"github.com/bexsam/bexsam-playground/engine/result"
	"github.com/bexsam/bexsam-playground/engine/scenario"
)

// noteHints names the flags that would change what each kind of note reports.
var noteHints = map[input.NoteCode]string{
	input.NoteLeftOut:   "--threshold COL=V, --ones COL=A,B or --only brings a column in",
	input.NoteTickBox:   "--blank-is-zero COL does this",
	input.NoteUnmatched: "check --missing-values",
	input.NoteMissing:   "--missing drop|impute or --drop COL changes this",
	input.NoteCounts:    "--no-count or --count COL changes this",
	input.NoteSkipped:   "--separator or --header changes how lines are read",
	input.NoteRenamed:   "--header no reads the first row as data",
	input.NoteHeader:    "--header yes or --header no settles it",
	input.NoteEncoding:  "--encoding settles it",
	input.NoteSeparator: "--separator settles it",
	input.NoteCoding:    "--swap COL or --ones COL=A,B changes this",
	input.NoteSheet:     "--sheet NAME chooses another",
}

// noteWarnings turns the reader's notes into warnings that name the flag to use.
func noteWarnings(notes []input.Note) []result.Warning {
	warnings := []result.Warning{}
	for _, note := range notes {
		message := note.Message
		if hint, ok := noteHints[note.Code]; ok {
			message += " (" + hint + ")"
		}
		warnings = append(warnings, result.Warning{Code: result.Code(note.Code), Message: message, Variables: append([]string{}, note.Columns...)})
	}
	return warnings
}

// columnReading is an entry of the JSON's list of columns.
type columnReading struct {
	Name    string     `json:"name"`
	Role    input.Role `json:"role"`
	Reading string     `json:"reading"`
}

// writeJSON writes the result's fields, and beside them how each column was read,
// and the bootstrap and the link, if there was one.
func writeJSON(w io.Writer, a *analysis, tally *scenario.Bootstrap) error {
	var resampled *bootstrapJSON
	if tally != nil {
		resampled = &bootstrapJSON{tally.Seed, tally.Replicates, tally.Edges()}
	}
	readings := make([]columnReading, len(a.columns))
	for i, column := range a.columns {
		readings[i] = columnReading{column.Name, column.Role, column.Reading}
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(struct {
		*result.Result
		Columns   []columnReading `json:"columns"`
		Bootstrap *bootstrapJSON  `json:"bootstrap,omitempty"`
		Link      *replay         `json:"link,omitempty"`
	}{a.found, readings, resampled, a.replay})
}

// writeText writes the readings that are not obvious, and then the result.
func writeText(w io.Writer, found *result.Result, columns []input.Column) error {
	var lines strings.Builder
	for _, column := range columns {
		if isPlainBits(column) {
			continue
		}
		role := ""
		if column.Role != input.Variable {
			role = fmt.Sprintf(" (%s)", column.Role)
		}
		fmt.Fprintf(&lines, "  %s%s: %s\n", inert(column.Name), role, inert(column.Reading))
	}
	if lines.Len() > 0 {
		if _, err := fmt.Fprintf(w, "Columns:\n%s\n", &lines); err != nil {
			return err
		}
	}
	return export.Text(w, found)
}

// isPlainBits reports whether a column was written in 0s and 1s and read as such.
func isPlainBits(column input.Column) bool {
	if column.Reading == "1 → 1, 0 → 0" {
		return true // a link keeps the reading but not the levels
	}
	recoded := func(level input.Level) bool {
		return level.One && level.Value != "1" || !level.One && level.Value != "0"
	}
	return column.Role == input.Variable && len(column.Levels) > 0 && !slices.ContainsFunc(column.Levels, recoded)
}

// inert escapes text whose control characters would act on the terminal.
func inert(text string) string {
	if strings.ContainsFunc(text, unicode.IsControl) {
		return strconv.Quote(text)
	}
	return text
}

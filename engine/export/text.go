package export

import (
	"fmt"
	"io"
	"strings"
	"text/tabwriter"
	"unicode"

	"github.com/bexsam/bexsam-playground/engine/explain"
	"github.com/bexsam/bexsam-playground/engine/result"
)

// maxTextRows keeps a report readable; longer tables are in the JSON.
const maxTextRows = 32

// Text writes r as a report for a terminal.
func Text(w io.Writer, r *result.Result) error {
	var report strings.Builder
	fmt.Fprintf(&report, "Method: %s\nRows:   %s\nOrder:  %s\n", r.Method, explain.Count(r.Rows), printable(strings.Join(r.Order, ", ")))
	for _, v := range r.Variables {
		fmt.Fprintf(&report, "\n%s\n  %s\n", printable(equationText(v)), printable(explain.Sentence(v.Name, v.Parents, v.Table, v.Noise)))
		if err := writeTruthTable(&report, v); err != nil {
			return err
		}
	}
	if len(r.Warnings) > 0 {
		report.WriteString("\nWarnings:\n")
	}
	for _, warning := range r.Warnings {
		fmt.Fprintf(&report, "  %s: %s\n", warning.Code, printable(warning.Message))
	}
	_, err := io.WriteString(w, report.String())
	return err
}

func equationText(v result.Variable) string {
	function := v.Formula
	switch {
	case function == "0":
		return fmt.Sprintf("%s = noise(%.3g)", v.Name, v.Noise)
	case function == "":
		function = "f(" + strings.Join(v.Parents, ", ") + ")"
	case len(v.Parents) > 1:
		function = "(" + function + ")"
	}
	return fmt.Sprintf("%s = %s xor noise(%.3g)", v.Name, function, v.Noise)
}

func writeTruthTable(report *strings.Builder, v result.Variable) error {
	if len(v.Parents) == 0 {
		return nil
	}
	var cells strings.Builder
	for _, parent := range v.Parents {
		cells.WriteString(printable(parent) + "\t")
	}
	cells.WriteString("|\t" + printable(v.Name) + "\tseen 0\tseen 1\t\n")
	for row, counts := range v.Counts[:min(len(v.Counts), maxTextRows)] {
		for bit := len(v.Parents) - 1; bit >= 0; bit-- {
			fmt.Fprintf(&cells, "%d\t", row>>bit&1)
		}
		fmt.Fprintf(&cells, "|\t%c\t%d\t%d\t\n", v.Table[row], counts.Zeros, counts.Ones)
	}
	if hidden := len(v.Counts) - maxTextRows; hidden > 0 {
		fmt.Fprintf(&cells, "  … and %s more rows, which the JSON form lists\n", explain.Count(int64(hidden)))
	}
	table := tabwriter.NewWriter(report, 0, 0, 2, ' ', tabwriter.AlignRight)
	if _, err := io.WriteString(table, cells.String()); err != nil {
		return err
	}
	return table.Flush()
}

// printable keeps control characters in a name from acting on the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

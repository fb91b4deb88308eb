package export

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"

	"github.com/bexsam/bexsam-playground/engine/explain"
	"github.com/bexsam/bexsam-playground/engine/result"
)

// Text writes r as a report for a terminal.
func Text(w io.Writer, r *result.Result) error {
	var report strings.Builder
	writeHeading(&report, r)
	if r.Method != result.Paper {
		writeEdges(&report, r)
	}
	if slices.ContainsFunc(r.Edges, isUndirected) {
		report.WriteString("\n" + arbitraryEquations + "\n")
	}
	for _, v := range r.Variables {
		if err := writeVariable(&report, v); err != nil {
			return err
		}
	}
	writeChecks(&report, r.Checks)
	if len(r.Warnings) > 0 {
		report.WriteString("\nWarnings:\n")
	}
	for _, warning := range r.Warnings {
		fmt.Fprintf(&report, "  %s: %s\n", warning.Code, printable(warning.Message))
	}
	_, err := io.WriteString(w, report.String())
	return err
}

func writeHeading(report *strings.Builder, r *result.Result) {
	method := string(r.Method)
	if r.Search != nil && r.Search.Optimal {
		method += " (the proven optimum)"
	} else if r.Search != nil {
		method += " (the best model found, not a proven optimum)"
	}
	fmt.Fprintf(report, "Method: %s\nRows:   %s\nOrder:  %s\n", method, explain.Count(r.Rows), printable(strings.Join(r.Order, ", ")))
	undecided := func(w result.Warning) bool {
		return w.Code == result.UnknownDirection || w.Code == result.Tie && !w.Harmless
	}
	if slices.ContainsFunc(r.Warnings, undecided) {
		report.WriteString("        This is only one possible order: the data leaves a direction unknown (see the warnings).\n")
	}
}

func writeEdges(report *strings.Builder, r *result.Result) {
	switch {
	case len(r.Edges) == 0:
		report.WriteString("\nEdges: none\n")
	case r.Search == nil:
		report.WriteString("\nEdges:\n")
	default:
		report.WriteString("\nEdges (probability as written, and reversed):\n")
	}
	for _, edge := range r.Edges {
		if r.Search != nil {
			fmt.Fprintf(report, "  %.2f  %.2f", edge.Probability, edge.Reverse)
		}
		fmt.Fprintf(report, "  %s %s %s", printable(edge.From), arrow(edge), printable(edge.To))
		if support := support(edge); support != "" {
			fmt.Fprintf(report, "  (%s)", support)
		}
		report.WriteString("\n")
	}
}

func writeChecks(report *strings.Builder, checks []result.Check) {
	if len(checks) > 0 {
		report.WriteString("\nChecks:\n")
	}
	for _, check := range checks {
		fmt.Fprintf(report, "  %s: %s. %s\n", check.Code, check.Verdict, printable(check.Finding))
		if len(check.Variables) > 1 {
			fmt.Fprintf(report, "    Concerns %s.\n", printable(explain.List(check.Variables)))
		}
		if check.Verdict != result.Passed {
			fmt.Fprintf(report, "    %s\n", check.Advice)
		}
	}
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

package view

import (
	"fmt"
	"slices"

	"github.com/bexsam/bexsam-playground/engine/experiment"
	"github.com/bexsam/bexsam-playground/engine/explain"
)

var (
	markExtra    = Mark{"wrong", "+", "not in the true model"}
	markReversed = Mark{"wrong", "↔", "found the wrong way round"}
	markMissed   = Mark{"wrong", "−", "missed"}
)

// Verdict compares an estimate with the model that generated its data.
type Verdict struct {
	Exact bool
	Text  string
}

// comparedPictures returns the estimate and the truth, with their differences marked.
func comparedPictures(c experiment.Comparison) []Picture {
	turned, open := splitOpen(c.Reversed)
	return []Picture{
		{foundTitle, slices.Concat(ArrowsOf(c.Correct), ArrowsOf(open), marked(turned, markReversed), marked(c.Extra, markExtra))},
		{"The true model", slices.Concat(
			marked(c.Correct, Mark{}), reversed(marked(open, Mark{})), reversed(marked(turned, markReversed)), marked(c.Missed, markMissed))},
	}
}

func verdictOf(c experiment.Comparison) *Verdict {
	right, openRight := splitOpen(c.Correct)
	turned, openTurned := splitOpen(c.Reversed)
	var faults []string
	for _, fault := range []struct {
		count int
		word  string
	}{{len(c.Missed), "missed"}, {len(openRight) + len(openTurned), "left open"}, {len(turned), "reversed"}, {len(c.Extra), "extra"}} {
		if fault.count > 0 {
			faults = append(faults, fmt.Sprintf("%d %s", fault.count, fault.word))
		}
	}
	switch {
	case len(faults) > 0:
		return &Verdict{Text: fmt.Sprintf("Arrows: %d right, %s", len(right), explain.List(faults))}
	case len(c.WrongFunction) > 0:
		return &Verdict{Text: "Every arrow is right, but " + Plural(len(c.WrongFunction), "table differs", "tables differ")}
	}
	return &Verdict{Exact: true, Text: "Matches the true model"}
}

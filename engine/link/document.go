// Package link turns a scenario into the fragment of a URL, or into a scenario
// file, and back. docs/links.md describes the format.
package link

import (
	"fmt"
	"unicode/utf8"

	"github.com/bexsam/bexsam-playground/engine/scenario"
)

// Document is all that a link holds.
type Document struct {
	Scenario scenario.Scenario
	View     View
	// Fingerprint identifies the result that the link's author saw. It may be empty.
	Fingerprint string
}

// MaxResamples is the most bootstrap resamples that a View may ask for.
const MaxResamples = 10_000

// validate bounds everything that d can make its reader do or show.
func (d Document) validate() error {
	if d.View.Resamples < 0 || d.View.Resamples > MaxResamples {
		return fmt.Errorf("a bootstrap has 0 to %d resamples, not %d", MaxResamples, d.View.Resamples)
	}
	for _, text := range []string{d.View.Tab, d.View.Focus, d.Fingerprint} {
		if utf8.RuneCountInString(text) > scenario.MaxNameLength {
			return fmt.Errorf("the setting %.40q is too long", text)
		}
	}
	return d.Scenario.Validate()
}

// View is how the page shows a result. It never changes the result, and the
// page ignores a value that it does not know.
type View struct {
	Tab string `json:"tab,omitempty"`
	// Focus limits the graph to a variable and its neighbours.
	Focus      string `json:"focus,omitempty"`
	FullTables bool   `json:"full_tables,omitempty"`
	// Resamples and BootstrapSeed are the settings of the bootstrap.
	Resamples     int    `json:"resamples,omitempty"`
	BootstrapSeed uint64 `json:"bootstrap_seed,omitempty"`
}

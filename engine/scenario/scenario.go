// Package scenario holds all that defines a result, and computes that result.
// The page and the command both go through it.
package scenario

import (
	"errors"
	"fmt"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/paper"
	"github.com/bexsam/bexsam-playground/engine/result"
)

// Scenario is a source of data and the way to analyse it.
type Scenario struct {
	Source Source        `json:"source"`
	Method result.Method `json:"method"`
}

// Source says where the data comes from. Exactly one field is set.
type Source struct {
	Generator *Generator `json:"generator,omitempty"`
	Study     Study      `json:"study,omitempty"`
	Own       *Own       `json:"-"`
}

// Own is data that the user supplied, after preparation.
type Own struct {
	Dataset *dataset.Dataset
}

// Data is a loaded Source.
type Data struct {
	Dataset *dataset.Dataset
	// Truth is the model behind generated data, and otherwise nil.
	Truth *model.Model
}

// Default returns the scenario that the page opens on: Example 1.
func Default() Scenario {
	return Scenario{
		Source: Source{Generator: &Generator{Example: Example1, Rows: 10_000, Seed: 1}},
		Method: result.Paper,
	}
}

// Load returns the data, generating it if need be.
func (s Source) Load() (*Data, error) {
	switch {
	case s.Generator != nil:
		return s.Generator.load()
	case s.Study != "":
		return s.Study.load()
	case s.Own != nil:
		return &Data{Dataset: s.Own.Dataset}, nil
	}
	return nil, errors.New("the scenario has no data")
}

// Fit runs the scenario's method on data, which must come from s.Source.Load.
// The two steps are apart so that a caller can keep the data between fits.
func (s Scenario) Fit(data *Data, progress result.Progress) (*result.Result, error) {
	if s.Method != result.Paper {
		return nil, fmt.Errorf("there is no method called %.40q", s.Method)
	}
	return paper.Fit(data.Dataset, paper.Options{Progress: progress})
}

package web

import (
	"github.com/bexsam/bexsam-playground/engine/explain"
	"github.com/bexsam/bexsam-playground/engine/scenario"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/web/internal/state"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// ExampleControls edits the generator of an example.
type ExampleControls struct{ App *state.App }

func (c *ExampleControls) isRandom() bool {
	return c.App.Example.Generator.Example == scenario.RandomModel
}

func (c *ExampleControls) sample() *protocol.Generated {
	if report := c.App.Run.Report; report != nil {
		return report.Generated
	}
	return nil
}

// name ties a variable to its appearances in the result, if there is one.
func (c *ExampleControls) name(variable string) view.Name {
	if report := c.App.Run.Report; report != nil {
		return report.Name(variable)
	}
	return view.Namer(nil).Name(variable)
}

func percent(rate float64) string { return explain.Percent(rate) }

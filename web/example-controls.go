package web

import (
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

// nameIn ties a variable to its appearances in the result, if there is one.
func nameIn(report *view.Report, variable string) view.Name {
	if report != nil {
		return report.Name(variable)
	}
	return view.Namer(nil).Name(variable)
}

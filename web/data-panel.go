package web

import (
	"github.com/vugu/vugu"

	"github.com/bexsam/bexsam-playground/engine/scenario"
	"github.com/bexsam/bexsam-playground/web/internal/state"
	"github.com/bexsam/bexsam-playground/web/internal/widget"
)

// DataPanel is where the data comes from: an example or the visitor's own.
type DataPanel struct{ App *state.App }

// ownData is the menu entry that is not an example.
const ownData scenario.Example = "own"

type sourceChoice struct {
	example scenario.Example
	label   string
}

func (c *DataPanel) choices() []sourceChoice {
	return []sourceChoice{
		{scenario.Example1, "Example 1 of the paper"},
		{scenario.YAnd, "Y-structure with AND"},
		{scenario.YOr, "Y-structure with OR"},
		{scenario.RandomModel, "Random model"},
		{ownData, "None: use my own data"},
	}
}

func (c *DataPanel) chosen() scenario.Example {
	if c.App.UsingOwn {
		return ownData
	}
	return c.App.Example.Generator.Example
}

func (c *DataPanel) choose(event vugu.DOMEvent) {
	if example := scenario.Example(widget.Value(event)); example == ownData {
		c.App.UseOwn()
	} else {
		c.App.ChooseExample(example)
	}
}

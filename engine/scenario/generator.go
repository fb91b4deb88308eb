package scenario

import (
	"fmt"

	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/paper"
)

// Example names a built-in model.
type Example string

// The built-in models.
const (
	Example1    Example = "example-1"
	YAnd        Example = "y-and"
	YOr         Example = "y-or"
	RandomModel Example = "random"
)

// The limits of a Generator.
const (
	MaxGeneratedRows   = 1_000_000
	MaxRandomVariables = paper.MaxVariables
)

// paperDensity is p_a of the paper's section 5.1.
const paperDensity = 0.5

// Generator is a recipe for data: a model, a number of rows and a seed.
type Generator struct {
	Example Example `json:"example"`
	// Variables and ModelSeed choose the RandomModel.
	Variables int    `json:"variables,omitempty"`
	ModelSeed uint64 `json:"model_seed,omitempty"`
	// Noise, unless empty, replaces the model's noise rates, in causal order.
	Noise []float64 `json:"noise,omitempty"`
	Rows  int       `json:"rows"`
	Seed  uint64    `json:"seed"`
}

// Model returns the model that g samples from.
func (g Generator) Model() (model.Model, error) {
	if err := g.checkModel(); err != nil {
		return model.Model{}, err
	}
	m, isFixed := g.Example.fixedModel()
	if !isFixed {
		m = model.Random(g.Variables, paperDensity, g.ModelSeed)
	}
	for v, rate := range g.Noise {
		m.Variables[v].Noise = rate
	}
	return m, nil
}

func (e Example) fixedModel() (m model.Model, ok bool) {
	switch e {
	case Example1:
		return model.Example1(), true
	case YAnd:
		return model.YStructure(model.And), true
	case YOr:
		return model.YStructure(model.Or), true
	}
	return model.Model{}, false
}

// checkModel draws no random model, whose tables can have millions of rows.
func (g Generator) checkModel() error {
	variables := g.Variables
	if m, isFixed := g.Example.fixedModel(); isFixed {
		variables = len(m.Variables)
	} else if g.Example != RandomModel {
		return &UnknownError{"example", string(g.Example)}
	} else if variables < 2 || variables > MaxRandomVariables {
		return fmt.Errorf("a random model has 2 to %d variables, not %d", MaxRandomVariables, variables)
	}
	if len(g.Noise) != 0 && len(g.Noise) != variables {
		return fmt.Errorf("there are %d noise rates for %d variables", len(g.Noise), variables)
	}
	for v, rate := range g.Noise {
		if !(rate >= 0 && rate <= 1) {
			return fmt.Errorf("the noise rate of variable %d is %v, which is not between 0 and 1", v+1, rate)
		}
	}
	return nil
}

func (g Generator) validate() error {
	if g.Rows < 1 || g.Rows > MaxGeneratedRows {
		return fmt.Errorf("a sample has 1 to %d rows, not %d", MaxGeneratedRows, g.Rows)
	}
	return g.checkModel()
}

func (g Generator) load() (*Data, error) {
	if err := g.validate(); err != nil {
		return nil, err
	}
	m, err := g.Model()
	if err != nil {
		return nil, err
	}
	sample, err := m.Sample(g.Rows, g.Seed)
	if err != nil {
		return nil, err
	}
	return &Data{Dataset: sample, Truth: &m}, nil
}

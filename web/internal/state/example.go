package state

import (
	"cmp"
	"math"

	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/scenario"
)

const (
	maxSeed                = math.MaxUint32
	defaultRandomVariables = 6
)

// Example is the generator and the controls that edit it.
type Example struct {
	Generator             scenario.Generator
	Model                 model.Model
	Rows, Seed, Variables Number

	// Draft outlives a switch to another example. Problem is the mistake in its text, if any.
	Draft   Draft
	Problem *model.ParseError
	Form    ModelForm
}

// adopt replaces the generator and resets the controls to match.
func (e *Example) adopt(g scenario.Generator) {
	*e = Example{Rows: numberOf(g.Rows), Seed: numberOf(g.Seed), Variables: numberOf(g.Variables), Draft: e.Draft}
	e.set(g)
	if g.Example != scenario.Custom {
		return
	}
	text := g.Text
	if len(g.Noise) > 0 {
		text = e.Model.Text() // the box must show the rates in use
	}
	if text != e.Draft.Valid {
		e.Draft.replace(text)
	}
	e.checkDraft()
}

func (e *Example) set(g scenario.Generator) {
	e.Generator = g
	// The worker meets the same error, and its report is the one shown.
	e.Model, _ = g.Model()
}

func (a *App) editExample(edit func(*scenario.Generator)) {
	a.changeExample(edit)
	a.Rerun()
}

func (a *App) changeExample(edit func(*scenario.Generator)) {
	g := a.Example.Generator
	edit(&g)
	a.Example.set(g)
	a.Source = FromGenerator
	a.dropStaleClaims()
}

// ChooseExample switches to a built-in model or the draft, keeping the rows and the seed.
func (a *App) ChooseExample(example scenario.Example) {
	a.editExample(func(g *scenario.Generator) {
		if g.Example == example {
			return
		}
		*g = scenario.Generator{Example: example, Rows: g.Rows, Seed: g.Seed}
		switch example {
		case scenario.RandomModel:
			g.Variables, g.ModelSeed = defaultRandomVariables, 1
		case scenario.Custom:
			g.Text = cmp.Or(a.Example.Draft.Valid, starterModel)
		}
		a.Example.adopt(*g)
		a.resetAnalysis(FromGenerator)
	})
}

// ChooseStudy switches to a built-in real example.
func (a *App) ChooseStudy(study scenario.Study) {
	a.Source, a.Study = FromStudy, study
	a.resetAnalysis(FromStudy)
	a.Rerun()
}

// EnterRows takes the text of the rows field.
func (a *App) EnterRows(text string) {
	if rows, ok := a.Example.Rows.Enter(text, 1, scenario.MaxGeneratedRows); ok {
		a.editExample(func(g *scenario.Generator) { g.Rows = int(rows) })
	}
}

// EnterSeed takes the text of the seed field.
func (a *App) EnterSeed(text string) {
	if seed, ok := a.Example.Seed.Enter(text, 0, maxSeed); ok {
		a.editExample(func(g *scenario.Generator) { g.Seed = seed })
	}
}

// NewSample moves on to the next seed.
func (a *App) NewSample() { a.EnterSeed(numberOf((a.Example.Generator.Seed + 1) & maxSeed).Text) }

// EnterVariables takes the text of a random model's variables field.
func (a *App) EnterVariables(text string) {
	if count, ok := a.Example.Variables.Enter(text, 2, scenario.MaxRandomVariables); ok {
		a.editExample(func(g *scenario.Generator) { g.Variables, g.Noise = int(count), nil })
	}
}

// NewModel moves on to the next random model.
func (a *App) NewModel() {
	a.editExample(func(g *scenario.Generator) { g.ModelSeed, g.Noise = g.ModelSeed+1, nil })
}

// SetNoise sets the noise rate of the variable at a position of the true order.
func (a *App) SetNoise(position int, rate float64) {
	rates := make([]float64, len(a.Example.Model.Variables))
	for v, variable := range a.Example.Model.Variables {
		rates[v] = variable.Noise
		if v == position {
			rates[v] = rate
		}
	}
	a.editExample(func(g *scenario.Generator) { g.Noise = rates })
}

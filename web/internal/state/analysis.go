package state

import (
	"slices"

	"github.com/bexsam/bexsam-playground/engine/input"
	"github.com/bexsam/bexsam-playground/engine/knowledge"
	"github.com/bexsam/bexsam-playground/engine/paper"
	"github.com/bexsam/bexsam-playground/engine/result"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// Analysis is how the data of one source is analysed.
type Analysis struct {
	Method    result.Method       `json:"method"`
	Knowledge knowledge.Knowledge `json:"knowledge,omitzero"`
}

// Analysis returns the analysis of the source in use.
func (a *App) Analysis() *Analysis { return a.analyses[a.Source] }

// resetAnalysis gives a source's new data its default method, and no knowledge.
func (a *App) resetAnalysis(source Source) {
	a.analyses[source] = &Analysis{Method: result.Paper}
	if source == FromOwn {
		a.analyses[source].Method = result.BestFit
	}
}

// ChooseMethod switches the estimator.
func (a *App) ChooseMethod(method result.Method) {
	a.Analysis().Method = method
	a.Rerun()
}

// Variables returns the names in the data, even when there is no result.
func (a *App) Variables() []string {
	var names []string
	switch {
	case a.Source == FromGenerator:
		for _, v := range a.Example.Model.Columns(a.Example.Generator.Seed) {
			names = append(names, a.Example.Model.Variables[v].Name)
		}
		slices.SortFunc(names, view.CompareNames) // their own order would give the answer away
	case a.Source == FromStudy:
		names, _, _ = a.Study.Counts() // an unknown study has none, and the worker says why
	case a.Source == FromShared:
		names = slices.Clone(a.Shared.Own.Dataset.Names())
	case a.Own.Summary != nil:
		for _, column := range a.Own.Summary.Columns {
			if column.Role == input.Variable {
				names = append(names, column.Name)
			}
		}
	}
	return names
}

// consultRival runs the other method, to say whether the two agree.
func (a *App) consultRival() {
	found := a.Run.Report.Result
	rival := result.BestFit
	if found.Method == result.BestFit {
		rival = result.Paper
	}
	if len(found.Order) > paper.MaxVariables || found.Method != result.Paper && found.Method != result.BestFit {
		return
	}
	a.submit("rival", protocol.Request{Rival: rival}, func(reply protocol.Reply) {
		if reply.Rival != nil {
			a.Run.Dissent = view.DissentOf(found, reply.Rival)
		}
	})
}

package protocol

import (
	"slices"

	"github.com/bexsam/bexsam-playground/engine/experiment"
	"github.com/bexsam/bexsam-playground/engine/link"
	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/result"
	"github.com/bexsam/bexsam-playground/engine/scenario"
)

const previewRows = 4

func outcomeOf(s scenario.Scenario, data *scenario.Data, found *result.Result) (*Outcome, error) {
	shown := *found
	shown.Variables = slices.Clone(found.Variables)
	outcome := &Outcome{Result: &shown, Fingerprint: link.Fingerprint(found), Study: s.Source.Study}
	for position := range found.Variables {
		variable := &shown.Variables[position]
		if variable.FullTable == "" {
			break // only the paper's method has them
		}
		variable.FullTable = ""
		page, err := tablePage(data.Dataset, TableQuery{Variable: variable.Name, Given: found.Order[:position]})
		if err != nil {
			return nil, err
		}
		outcome.FullTables = append(outcome.FullTables, page)
	}
	if g := s.Source.Generator; g != nil {
		outcome.Generated = &Generated{
			Truth:      *data.Truth,
			Comparison: experiment.Compare(*data.Truth, found),
			Columns:    data.Dataset.Names(),
			FirstRows:  firstRows(*data.Truth, min(g.Rows, previewRows), g.Seed),
		}
	}
	return outcome, nil
}

func firstRows(m model.Model, count int, seed uint64) [][]int {
	columns := m.Columns(seed)
	var rows [][]int
	for draw := range m.Draws(count, seed) {
		row := make([]int, len(columns))
		for c, v := range columns {
			row[c] = draw.Bit(v)
		}
		rows = append(rows, row)
	}
	return rows
}

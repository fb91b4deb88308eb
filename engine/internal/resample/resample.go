// Package resample draws observations from a frequency table, in time that
// depends on its distinct rows and not on their counts.
package resample

import (
	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/random"
)

// WithReplacement returns a bootstrap resample, which has as many observations as data.
func WithReplacement(source *random.Source, data *dataset.Dataset) (*dataset.Dataset, error) {
	rows := make([]dataset.Row, len(data.Rows()))
	draws, pool := data.Total(), data.Total()
	for i, row := range data.Rows() {
		drawn := Binomial(source, draws, float64(row.Count)/float64(pool))
		rows[i] = dataset.Row{Pattern: row.Pattern, Count: drawn}
		draws, pool = draws-drawn, pool-row.Count
	}
	return dataset.New(data.Names(), rows)
}

// Thin returns data itself if it has at most limit distinct rows, and otherwise
// a sample of about limit observations, each kept with the same chance.
func Thin(source *random.Source, data *dataset.Dataset, limit int) *dataset.Dataset {
	if len(data.Rows()) <= limit {
		return data
	}
	var rows []dataset.Row
	for _, row := range data.Rows() {
		if row.Count = Binomial(source, row.Count, float64(limit)/float64(data.Total())); row.Count > 0 {
			rows = append(rows, row)
		}
	}
	sample, err := dataset.New(data.Names(), rows)
	if err != nil { // nothing was drawn, which takes a tiny limit
		return data
	}
	return sample
}

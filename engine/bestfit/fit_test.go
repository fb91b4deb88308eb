package bestfit

import (
	"testing"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/result"
)

func must[T any](tb testing.TB, value T, err error) T {
	tb.Helper()
	if err != nil {
		tb.Fatal(err)
	}
	return value
}

func tableOf(tb testing.TB, names []string, rows []dataset.Row) *dataset.Dataset {
	tb.Helper()
	data, err := dataset.New(names, rows)
	return must(tb, data, err)
}

func sample(tb testing.TB, m model.Model, rows int, seed uint64) *dataset.Dataset {
	tb.Helper()
	data, err := m.Sample(rows, seed)
	return must(tb, data, err)
}

func mustFit(tb testing.TB, data *dataset.Dataset, opts Options) *result.Result {
	tb.Helper()
	r, err := Fit(data, opts)
	return must(tb, r, err)
}

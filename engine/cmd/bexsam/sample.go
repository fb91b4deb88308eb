package main

import (
	"encoding/csv"
	"flag"
	"fmt"
	"io"

	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/scenario"
)

func setUpSample(flags *flag.FlagSet) action {
	page := scenario.Default().Source.Generator
	rows := flags.Int("rows", page.Rows, "the number of rows to draw")
	seed := flags.Uint64("seed", page.Seed, "the seed of the draws and of the order of the columns")
	return func(arguments []string, std streams) error {
		path, err := onlyArgument(arguments)
		if err != nil {
			return err
		}
		if *rows < 1 {
			return usageError(fmt.Sprintf("--rows must be at least 1, not %d", *rows))
		}
		text, err := readArgument(path, std)
		if err != nil {
			return err
		}
		m, err := model.Parse(string(text))
		if err != nil {
			return err
		}
		return writeSample(std.out, m, *rows, *seed)
	}
}

// writeSample streams the rows, so that their number is not limited by memory.
func writeSample(w io.Writer, m model.Model, rows int, seed uint64) error {
	columns := m.Columns(seed)
	record := make([]string, len(columns))
	for c, v := range columns {
		record[c] = m.Variables[v].Name
	}
	out := csv.NewWriter(w)
	if err := out.Write(record); err != nil {
		return err
	}
	for draw := range m.Draws(rows, seed) {
		for c, v := range columns {
			record[c] = [...]string{"0", "1"}[draw.Bit(v)]
		}
		if err := out.Write(record); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

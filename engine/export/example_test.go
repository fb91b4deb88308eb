package export_test

import (
	"log"
	"os"

	"github.com/bexsam/bexsam-playground/engine/export"
	"github.com/bexsam/bexsam-playground/engine/scenario"
)

func ExampleWrite() {
	example := scenario.Default()
	data, _ := example.Source.Load()
	found, _ := example.Fit(data, scenario.Watch{})
	if err := export.Write(os.Stdout, "bnlearn", found, data.Dataset); err != nil {
		log.Fatal(err)
	}
	// Output: [x1][x2|x1][x3|x1:x2][x4|x1:x3]
}

package bestfit_test

import (
	"fmt"

	"github.com/bexsam/bexsam-playground/engine/bestfit"
	"github.com/bexsam/bexsam-playground/engine/model"
)

func ExampleFit() {
	data, err := model.YStructure(model.And).Sample(10_000, 1)
	if err != nil {
		panic(err)
	}
	found, err := bestfit.Fit(data, bestfit.Options{})
	if err != nil {
		panic(err)
	}
	for _, edge := range found.Edges {
		fmt.Printf("%s → %s %.1f %s\n", edge.From, edge.To, edge.Probability, edge.Strength)
	}
	// Output:
	// x1 → x3 1.0 strong
	// x2 → x3 1.0 strong
	// x3 → x4 1.0 strong
}

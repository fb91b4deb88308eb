package scenario_test

import (
	"fmt"

	"github.com/bexsam/bexsam-playground/engine/scenario"
)

func Example() {
	s := scenario.Default()
	s.Source.Generator = &scenario.Generator{Example: scenario.YAnd, Rows: 10_000, Seed: 1}
	data, err := s.Source.Load()
	if err != nil {
		panic(err)
	}
	found, err := s.Fit(data, scenario.Watch{})
	if err != nil {
		panic(err)
	}
	for _, edge := range found.Edges {
		fmt.Println(edge.From, "→", edge.To)
	}
	// Unordered output:
	// x1 → x3
	// x2 → x3
	// x3 → x4
}

package link_test

import (
	"fmt"

	"github.com/bexsam/bexsam-playground/engine/link"
	"github.com/bexsam/bexsam-playground/engine/scenario"
)

func Example() {
	fragment, _ := link.Encode(link.Document{Scenario: scenario.Default()})
	opened, _ := link.Decode("<https://example.org/#" + fragment + ">.")
	fmt.Println(opened.Scenario.Source.Generator.Example)

	_, err := link.Decode(fragment[:20])
	fmt.Println(err)
	// Output:
	// example-1
	// the link has been cut short; copy all of it, or ask for a scenario file
}

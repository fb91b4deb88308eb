package input_test

import (
	"fmt"
	"log"

	"github.com/bexsam/bexsam-playground/engine/input"
)

func Example() {
	table, err := input.Parse([]byte("id;smokes;age\n1;yes;31\n2;no;45\n3;;27\n4;yes;60\n"), input.Dialect{}, input.Codecs{})
	if err != nil {
		log.Fatal(err)
	}
	prepared, err := table.Prepare(input.Preparation{Rules: []input.Rule{{Column: "age", Threshold: new(40.0)}}})
	if err != nil {
		log.Fatal(err)
	}
	for _, column := range prepared.Summary.Columns {
		fmt.Printf("%s: %s\n", column.Name, column.Reading)
	}
	fmt.Println(prepared.Dataset.Total(), "rows used")
	// Output:
	// id: identifies the rows
	// smokes: yes → 1, no → 0
	// age: ≥ 40 → 1
	// 3 rows used
}

package whatif_test

import (
	"fmt"

	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/whatif"
)

func ExampleNetwork_Ask() {
	network := whatif.FromModel(model.Example1())
	for _, do := range []bool{false, true} {
		answer, err := network.Ask([]whatif.Setting{{Variable: "x3", One: true, Do: do}})
		if err != nil {
			panic(err)
		}
		fmt.Printf("do %v: x1 %.2f, x4 %.2f\n", do, answer.Chance("x1"), answer.Chance("x4"))
	}
	// Output:
	// do false: x1 0.67, x4 0.90
	// do true: x1 0.30, x4 0.90
}

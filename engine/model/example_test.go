package model_test

import (
	"fmt"

	"github.com/bexsam/bexsam-playground/engine/model"
)

func ExampleSimplify() {
	if f, ok := model.Simplify("0010"); ok {
		fmt.Println(f.Text([]string{"rain", "has umbrella"}))
	}
	// Output: rain and not "has umbrella"
}

package explain_test

import (
	"fmt"

	"github.com/bexsam/bexsam-playground/engine/explain"
	"github.com/bexsam/bexsam-playground/engine/model"
)

func ExampleSentence() {
	fmt.Println(explain.Sentence("x3", []string{"x1", "x2"}, model.And, 0.15))
	// Output: x3 is 1 when x1 and x2 are both 1; noise flips it 15% of the time.
}

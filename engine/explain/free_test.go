package explain

import "fmt"

func ExampleFreeSentence() {
	fmt.Println(FreeSentence("y", []string{"a"}, []float64{0.02, 0.6}, "01"))
	fmt.Println(FreeSentence("y", []string{"a", "b"}, []float64{0.3, 0.02, 0.5, 0.1}, "00-0"))
	// Output:
	// y is 1 in 2% of cases when a is 0, and in 60% when a is 1.
	// The chance that y is 1 depends on a and b: it runs from 2% (when a is 0 and b is 1) to 30% (when a is 0 and b is 0).
}

func ExampleFreeEquation() {
	for _, token := range FreeEquation("y", []string{"a", "b"}) {
		fmt.Print(token.Text)
	}
	// Output: P(y = 1 | a, b)
}

package exercise_test

import (
	"fmt"
	"log"
	"os"

	"github.com/bexsam/bexsam-playground/engine/exercise"
)

func ExampleExercise_Variant() {
	sheet, err := exercise.Builtin()[0].Variant("A")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(sheet.Names, sheet.Counts)
	for _, mark := range sheet.Mark([]exercise.Answer{{"1", "0"}, {"14%"}}) {
		fmt.Println(mark.Correct, mark.Feedback)
	}
	// Output:
	// [lamp switch] [237 17 40 106]
	// false At least one row is off. In each row, take the value that lamp has more often.
	// true 57 of 400 rows break the rule. lamp copies switch; noise flips it 14% of the time.
}

func ExampleWriteMarks() {
	marks := []exercise.Mark{{Answered: true, Correct: true}, {Answered: true}, {}}
	err := exercise.WriteMarks(os.Stdout, []exercise.Graded{
		{Student: "=1+1", Title: `The "lamp"`, Key: "k0123abcd", Marks: marks},
		{Problem: "cut short"},
	})
	if err != nil {
		log.Fatal(err)
	}
	// Output:
	// student,exercise,key,correct,questions,q1,q2,q3,problem
	// "'=1+1","The ""lamp""",k0123abcd,1,3,1,0,,
	// ,,,,,,,,"cut short"
}

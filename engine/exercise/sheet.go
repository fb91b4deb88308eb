package exercise

import "github.com/bexsam/bexsam-playground/engine/scenario"

// Sheet is one student's variant of an exercise.
type Sheet struct {
	Scenario scenario.Scenario
	// Prompts has an entry for each question.
	Prompts []Prompt
	// Names and Counts are the frequency table, if it is small enough to work by
	// hand: a count for each assignment, the first name being the most significant bit.
	Names  []string
	Counts []int64

	// keys has an entry for each prompt. It does not travel with the sheet's JSON.
	keys []key
}

// Form is the shape of an answer.
type Form string

// The forms, and what an Answer holds for each.
const (
	// PickOne takes one of the Options.
	PickOne Form = "one"
	// PickAny takes any of the Options, of which the last means none.
	PickAny Form = "any"
	// Arrange takes all the Options, in order.
	Arrange Form = "order"
	// FillTable takes "0" or "1" for each assignment of the Options, which are the inputs.
	FillTable Form = "table"
	// Number takes one number as typed, in the prompt's Unit.
	Number Form = "number"
)

// Prompt is a question as the student sees it.
type Prompt struct {
	Text    string
	Form    Form
	Options []string
	// Output names the variable of a FillTable, and Unit that of a Number.
	Output, Unit string
}

// Answer is what a student entered for one prompt. It may be incomplete.
type Answer []string

// Mark is the verdict on an Answer.
type Mark struct {
	Answered, Correct bool
	// Feedback nudges after a wrong answer, and gives the working after a right one.
	Feedback string
}

// Submission is what a student hands in.
type Submission struct {
	Student string
	Answers []Answer
}

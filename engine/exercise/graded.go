package exercise

import (
	"io"
	"strconv"
	"strings"

	"github.com/bexsam/bexsam-playground/engine/internal/spreadsheet"
)

// Graded is one handed-in link after marking.
type Graded struct {
	// Title and Key are the exercise's. A key unlike the rest shows other questions or data.
	Student, Title, Key string
	Marks               []Mark
	// Problem, unless empty, says why the link could not be marked.
	Problem string
}

// WriteMarks writes a CSV file with the columns student, exercise, key, correct,
// questions, q1, q2, … and problem. A question's cell is 1 if right, 0 if wrong,
// and empty if not answered. No text can be taken for a spreadsheet formula.
func WriteMarks(w io.Writer, rows []Graded) error {
	questions := 0
	for _, row := range rows {
		questions = max(questions, len(row.Marks))
	}
	heading := []string{"student", "exercise", "key", "correct", "questions"}
	for i := range questions {
		heading = append(heading, "q"+strconv.Itoa(i+1))
	}
	var out strings.Builder
	out.WriteString(spreadsheet.Line(append(heading, "problem")))
	for _, row := range rows {
		verdicts, correct := make([]string, questions), 0
		for i, mark := range row.Marks {
			if mark.Correct {
				verdicts[i] = "1"
				correct++
			} else if mark.Answered {
				verdicts[i] = "0"
			}
		}
		cells := []string{row.Student, row.Title, row.Key, "", ""}
		if len(row.Marks) > 0 {
			cells[3], cells[4] = strconv.Itoa(correct), strconv.Itoa(len(row.Marks))
		}
		out.WriteString(spreadsheet.Line(append(append(cells, verdicts...), row.Problem)))
	}
	_, err := io.WriteString(w, out.String())
	return err
}

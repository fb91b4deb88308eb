package classroom

import (
	"fmt"
	"strings"

	"github.com/bexsam/bexsam-playground/engine/exercise"
	"github.com/bexsam/bexsam-playground/web/internal/state"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

const marksPerPage = 50

// Marking turns pasted answer links into a table of marks.
type Marking struct {
	App *state.App

	from int
}

func (c *Marking) page() view.Paging {
	return view.PageOf(c.from, marksPerPage, len(c.App.Marking.Rows))
}

func (c *Marking) turn(from int) { c.from = from }

// student falls back on the link's place in the text, which finds a damaged one.
func (c *Marking) student(onPage int, row exercise.Graded) string {
	if row.Student == "" {
		return fmt.Sprintf("(link %d)", c.page().From+onPage+1)
	}
	return row.Student
}

func total(row exercise.Graded) string {
	if row.Problem != "" {
		return ""
	}
	right := 0
	for _, mark := range row.Marks {
		if mark.Correct {
			right++
		}
	}
	return fmt.Sprintf("%d of %d", right, len(row.Marks))
}

func detail(row exercise.Graded) string {
	if row.Problem != "" {
		return view.Sentence(row.Problem)
	}
	signs := make([]string, len(row.Marks))
	for i, mark := range row.Marks {
		switch {
		case mark.Correct:
			signs[i] = "✓"
		case mark.Answered:
			signs[i] = "✗"
		default:
			signs[i] = "–"
		}
	}
	return strings.Join(signs, " ")
}

package protocol

import (
	"errors"
	"slices"

	"github.com/bexsam/bexsam-playground/engine/exercise"
	"github.com/bexsam/bexsam-playground/engine/link"
	"github.com/bexsam/bexsam-playground/engine/scenario"
)

// ExerciseQuery asks for a student's variant of the exercise in the request's
// file, which is a link, and for the marks of some answers to it.
type ExerciseQuery struct {
	Student string
	Answers []exercise.Answer
}

// Marked answers an ExerciseQuery.
type Marked struct {
	Sheet *exercise.Sheet
	Marks []exercise.Mark
}

// Class holds the marks for every answer link in a text.
type Class struct{ Rows []exercise.Graded }

type sheetKey struct {
	FileID  int
	Student string
}

func (s *Server) exercise(fileID int, query ExerciseQuery, readFile func() ([]byte, error)) (Reply, error) {
	sheet, err := s.sheet.get(sheetKey{fileID, query.Student}, func() (*exercise.Sheet, error) {
		document, err := readLink(readFile)
		if err != nil {
			return nil, err
		}
		if document.Exercise == nil {
			return nil, errors.New("the link holds no exercise")
		}
		return document.Exercise.Variant(query.Student)
	})
	if err != nil {
		return Reply{}, err
	}
	return Reply{Marked: &Marked{sheet, sheet.Mark(query.Answers)}}, nil
}

func (s *Server) grade(readFile func() ([]byte, error)) (Reply, error) {
	text, err := readFile()
	if err != nil {
		return Reply{}, err
	}
	// A quoted mail repeats its link, which is still one submission.
	seen := map[string]bool{}
	links := slices.DeleteFunc(link.Find(string(text)), func(one string) bool {
		repeated := seen[one]
		seen[one] = true
		return repeated
	})
	progress := s.reporter("Marking")
	class := &Class{Rows: make([]exercise.Graded, len(links))}
	for i, one := range links {
		if err := gradeLink(one, &class.Rows[i]); err != nil {
			class.Rows[i].Problem = err.Error()
		}
		progress(float64(i+1) / float64(len(links)))
	}
	return Reply{Class: class}, nil
}

// gradeLink recomputes the marks from the answers; a link carries none.
func gradeLink(text string, row *exercise.Graded) error {
	document, err := link.Decode(text)
	if err != nil {
		return err
	}
	if document.Submission == nil {
		return errors.New("this link holds no answers")
	}
	row.Student, row.Title, row.Key = document.Submission.Student, document.Exercise.Title, document.Exercise.Key()
	sheet, err := document.Exercise.Variant(row.Student)
	if err != nil {
		return err
	}
	row.Marks = sheet.Mark(document.Submission.Answers)
	return nil
}

// Offer lists the questions that a teacher can ask about a scenario.
type Offer struct{ Questions []exercise.Offered }

// exerciseLink returns the link to an exercise on a scenario, once it is known to work.
func exerciseLink(asked scenario.Scenario, draft exercise.Exercise) (Reply, error) {
	draft.Scenario = asked
	if _, err := draft.Variant(""); err != nil {
		return Reply{}, err
	}
	fragment, err := link.Encode(link.Document{Scenario: asked, Exercise: &draft})
	return Reply{Content: []byte(fragment)}, err
}

package input

import (
	"fmt"
	"strconv"
)

// maxRemembered is how many distinct lines are kept to recognise their repeats.
const maxRemembered = 1 << 16

func (t *Table) readText(text string) *Error {
	s := scanner{rest: text, line: 1}
	if declared, ok := declaredSeparator(s.peek()); ok {
		s.skip(s.peek())
		if t.dialect.Separator == "" {
			t.dialect.Separator = declared
		}
	}
	if t.dialect.Separator == "" {
		t.dialect.Separator = t.detectSeparator(s.rest)
	}
	records, err := sample(newScanner(s.rest, s.line, t.dialect.Separator))
	if err != nil {
		return err
	}
	if len(records) == 0 {
		return failure("there is no data")
	}
	titles := countTitles(records)
	if titles > 0 {
		top := records[0].start
		t.note(NoteSkipped, fmt.Sprintf("Skipped %s above the table, from line %d: %s.", plural(int64(titles), "line"), top.line, quote(top.peek())))
	}
	records = records[titles:]
	names, body := t.findHeader(records)

	first := names
	if first == nil {
		first = records[0].cells
	}
	for c := range first {
		t.addColumn("")
		if names != nil {
			t.columns[c].name = names[c]
		}
	}
	// Trailing separators are optional, and a sheet has no ragged rows.
	least := extent(first)
	if t.format == Workbook {
		least = 0
	}
	return t.readRows(body, least, records[0].start.line)
}

// readRows stores a line that repeats only once, which is most lines of binary data.
func (t *Table) readRows(s scanner, least, firstLine int) *Error {
	rowOf := map[string]int{}
	var cells, comments, annotations []string
	var ends [MaxColumns]int
	remember, repeats, size := true, 0, len(s.rest)
	for s.rest != "" {
		if !remember {
			if t.readPlainRows(&s, ends[:]); s.rest == "" {
				break
			}
		}
		line, at := s.peek(), s.line
		if remember {
			if row, seen := rowOf[line]; seen {
				t.repeat(row)
				s.skip(line)
				repeats++
				continue
			}
		}
		if comment := s.isComment(line); comment || line == "" || isRule(line) {
			if comment && len(comments) < sampleSize {
				comments = append(comments, strconv.Itoa(at))
			}
			s.skip(line)
			continue
		}
		if s.isAnnotation(line) {
			if len(annotations) < sampleSize {
				annotations = append(annotations, fmt.Sprintf("line %d, %s", at, quote(trim(line))))
			}
			s.skip(line)
			continue
		}
		var err *Error
		if cells, err = s.record(cells); err != nil {
			return err
		}
		used := extent(cells)
		if used == 0 {
			continue
		}
		for t.format == Workbook && used > len(t.columns) {
			t.addColumn("")
		}
		if used > len(t.columns) || len(cells) < least {
			return raggedLine(len(cells), used, least, len(t.columns), firstLine, at)
		}
		if err := t.addRow(cells, at); err != nil {
			return err
		}
		if len(rowOf) == maxRemembered {
			if remember && repeats < len(t.lines)/4 {
				remember = false
				t.reserve(float64(len(s.rest)) / float64(size-len(s.rest)))
			}
		} else if s.line == at+1 {
			rowOf[line] = len(t.lines) - 1
		}
	}
	if len(annotations) > 0 {
		t.note(NoteSkipped, "Skipped what only describes the table: "+list(annotations)+".")
	}
	if len(comments) > 0 {
		t.note(NoteSkipped, "Lines that start with # were skipped as comments, among them line "+list(comments)+".")
	}
	return nil
}

func raggedLine(cells, used, least, width, firstLine, line int) *Error {
	has, want := cells, least
	if used > width {
		has, want = used, width
	}
	return failure("this line has %s, but line %d has %d", plural(int64(has), "value"), firstLine, want).at(line, min(has, want)+1)
}

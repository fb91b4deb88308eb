package input

import (
	"slices"
	"strconv"
)

// previewRows is how many rows a Summary shows.
const previewRows = 8

// Table is the cells of a file. It does not change, so it may be shared.
type Table struct {
	format  Format
	dialect Dialect
	sheets  []string
	notes   []Note
	columns []*column
	// A stored row first stood at lines[row], and stands for repeats[row] identical lines.
	lines   []uint32
	repeats []int64
	// firstRows are the stored rows of the first lines, for the preview.
	firstRows []int
	// countGuess is the column that may hold counts, or nil.
	countGuess *countGuess
}

func (t *Table) note(code NoteCode, message string, columns ...string) {
	t.notes = append(t.notes, Note{code, message, columns})
}

// addColumn adds a column that is empty in the rows so far.
func (t *Table) addColumn(name string) {
	t.columns = append(t.columns, &column{name: name, position: len(t.columns) + 1})
}

// addRow stores a row; the cells that it lacks are empty.
func (t *Table) addRow(cells []string, line int) *Error {
	row := len(t.lines)
	if int64(row+1)*int64(len(t.columns)) > MaxBytes {
		return tooLarge("the table has more than 100 million cells").at(line, 0)
	}
	for c, cell := range cells[:min(len(cells), len(t.columns))] {
		if column := &t.columns[c].cells; len(cell) != 1 || !column.addByte(row, cell[0]) {
			column.set(row, cell)
		}
	}
	t.lines, t.repeats = append(t.lines, uint32(line)), append(t.repeats, 0)
	t.repeat(row)
	return nil
}

// reserve makes room for the stored rows to grow by a factor.
func (t *Table) reserve(growth float64) {
	rows := float64(len(t.lines))
	growth = min(growth, MaxBytes/(rows*float64(len(t.columns))))
	t.lines, t.repeats = slices.Grow(t.lines, int(growth*rows)), slices.Grow(t.repeats, int(growth*rows))
	for _, c := range t.columns {
		c.cells.reserve(growth)
	}
}

func (t *Table) repeat(row int) {
	t.repeats[row]++
	if len(t.firstRows) < previewRows {
		t.firstRows = append(t.firstRows, row)
	}
}

// finish works out all that no Preparation can change.
func (t *Table) finish() *Error {
	for _, c := range t.columns {
		c.cells.finish(len(t.lines))
	}
	t.columns = slices.DeleteFunc(t.columns, func(c *column) bool {
		return c.name == "" && c.cells.entries() == 1 && c.cells.text(0) == ""
	})
	if len(t.lines) == 0 || len(t.columns) == 0 {
		return failure("there are no rows of data below the names of the columns")
	}
	for i, c := range t.columns {
		c.classify(t, isIndexName(c.name) || i == 0 && c.name == "" && t.dialect.Header == Yes)
	}
	t.nameColumns()
	t.countGuess = t.guessCounts()
	return nil
}

// nameColumns makes the names unique. A name that the file gives goes before one made up.
func (t *Table) nameColumns() {
	owner := map[string]*column{}
	for _, c := range t.columns {
		if c.name = clip(c.name); c.name != "" && owner[c.name] == nil {
			owner[c.name] = c
		}
	}
	var renamed []string
	for i, c := range t.columns {
		if owner[c.name] == c {
			continue
		}
		base := c.name
		if base == "" {
			base = "x" + strconv.Itoa(i+1)
		}
		c.name = base
		for n := 2; owner[c.name] != nil; n++ {
			c.name = base + "_" + strconv.Itoa(n)
		}
		owner[c.name] = c
		if t.dialect.Header == Yes && (i > 0 || c.kind != Identifier) {
			renamed = append(renamed, c.name)
		}
	}
	if renamed != nil {
		t.note(NoteRenamed, "Columns with an empty or repeated name were given new ones: "+list(renamed)+".", renamed...)
	}
}

// find returns the index of the named column.
func (t *Table) find(name string) (int, *Error) {
	names := make([]string, len(t.columns))
	for i, c := range t.columns {
		if names[i] = c.name; c.name == name {
			return i, nil
		}
	}
	return 0, failure("there is no column called %s; the columns are %s", quote(name), list(names))
}

func (t *Table) preview() [][]string {
	rows := make([][]string, len(t.firstRows))
	for i, row := range t.firstRows {
		for _, c := range t.columns {
			rows[i] = append(rows[i], clip(c.cells.text(c.cells.entry(row))))
		}
	}
	return rows
}

// cellError blames the cell of c in a stored row. The cause follows the cell's value.
func (t *Table) cellError(c *column, row int, cause string) *Error {
	err := failure("%s in column %s %s", quote(c.cells.text(c.cells.entry(row))), quote(c.name), cause)
	err.Name = c.name
	return err.at(int(t.lines[row]), c.position)
}

package workbook

import "testing"

func TestMergedCellsRepeatDownwards(t *testing.T) {
	file := book(t, map[string]any{"A1": "no", "B1": 0, "C1": "z", "B2": 1, "A3": "yes", "B3": 0, "B4": 1, "B5": 1})
	_, err := file.NewSheet("Other")
	must(t, err, file.MergeCell("Other", "B1", "B5"),
		file.MergeCell("Sheet1", "A3", "A4"), file.MergeCell("Sheet1", "A1", "A2"), file.MergeCell("Sheet1", "C1", "D2"))
	expectCSV(t, saved(t, file), "no,0,z\nno,1,z\nyes,0,\nyes,1,\n,1,\n")
}

func TestAVastMergeAddsNoRows(t *testing.T) {
	expectCSV(t, withRows(t, `<row r="1"><c r="A1"><v>7</v></c></row><row r="3"><c r="B3"><v>1</v></c></row></sheetData>`+
		`<mergeCells><mergeCell ref="A1:XFD1048576"/><mergeCell ref="nonsense"/></mergeCells><sheetData>`), "7,\n\n7,1\n")
}

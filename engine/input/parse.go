// Package input turns tables, as people have them, into binary datasets.
//
// Parse reads the bytes once. Prepare then chooses and codes the columns, and
// can be repeated with other choices. Whatever either guesses or leaves out is
// in the Summary. Every error they return is an *Error.
package input

import (
	"bytes"
	"errors"
	"fmt"
)

// Parse reads delimited text, JSON records or an .xlsx workbook, in time and
// memory linear in its size. It neither changes nor keeps content.
func Parse(content []byte, dialect Dialect, codecs Codecs) (*Table, error) {
	if err := CheckSize(int64(len(content))); err != nil {
		return nil, err
	}
	t := &Table{dialect: dialect}
	err := t.read(content, codecs)
	if err == nil {
		err = t.finish()
	}
	if err != nil {
		if err.Sheets == nil {
			err.Sheets = t.sheets
		}
		return nil, err
	}
	return t, nil
}

func (t *Table) read(content []byte, codecs Codecs) *Error {
	if h := t.dialect.Header; h != Auto && h != Yes && h != No {
		return failure("the choice of header must be yes or no, not %s", quote(string(h)))
	}
	if s := t.dialect.Separator; s != "" && s != Spaces && s != Bits && separatorBytes[s] == 0 {
		return failure("the separator must be comma, semicolon, tab, pipe, spaces or bits, not %s", quote(string(s)))
	}
	if bytes.HasPrefix(content, []byte("PK\x03\x04")) {
		return t.readWorkbook(content, codecs)
	}
	if err := refuseOtherFormats(content); err != nil {
		return err
	}
	if t.dialect.Sheet != "" {
		return failure("a sheet was chosen, but this is not a workbook")
	}
	text, err := t.decode(content, codecs)
	if err != nil {
		return err
	}
	if t.dialect.Separator == "" && looksLikeJSON(text) {
		t.format, t.dialect.Header = JSON, Yes
		return t.readJSON(text)
	}
	t.format = Text
	return t.readText(text)
}

func (t *Table) readWorkbook(content []byte, codecs Codecs) *Error {
	if codecs.Workbook == nil {
		return failure("workbooks cannot be read here; save the sheet as CSV")
	}
	sheet, err := codecs.Workbook(content, t.dialect.Sheet)
	t.sheets = sheet.All
	if err == nil {
		err = CheckSize(int64(len(sheet.CSV)))
	}
	if err != nil {
		return asError(err)
	}
	t.format = Workbook
	t.dialect = Dialect{Separator: Comma, Header: t.dialect.Header, Sheet: t.dialect.Sheet}
	if t.dialect.Sheet == "" && len(sheet.All) > 1 {
		t.note(NoteSheet, fmt.Sprintf("The workbook has %d sheets; %s was read.", len(sheet.All), quote(sheet.Name)))
	}
	t.dialect.Sheet = sheet.Name
	return t.readText(withPlainLineEnds(sheet.CSV))
}

// asError keeps the evidence of a codec's error, if it has any.
func asError(err error) *Error {
	if known, ok := errors.AsType[*Error](err); ok {
		own := *known
		return &own
	}
	return &Error{Cause: err.Error()}
}

func refuseOtherFormats(content []byte) *Error {
	for _, format := range []struct{ magic, name string }{
		{"\xD0\xCF\x11\xE0", "an old Excel file (.xls) or a workbook with a password"},
		{"\x1F\x8B", "a compressed file (gzip)"},
		{"%PDF-", "a PDF document"},
		{"PAR1\x15", "a Parquet file"},
		{"SQLite format 3", "a SQLite database"},
		{"$FL2", "an SPSS file"},
		{"<stata_dta>", "a Stata file"},
		{"\x93NUMPY", "a NumPy array file"},
		{"\x89PNG", "a picture"},
		{"\xFF\xD8\xFF", "a picture"},
		{"<!doctype", "a web page"},
		{"<html", "a web page"},
		{"<?xml", "an XML document"},
		{`{\rtf`, "a rich text document"},
	} {
		start := string(content[:min(len(content), len(format.magic))])
		if start == format.magic || format.magic[0] == '<' && fold(start) == format.magic {
			return failure("this is %s, which cannot be read; save the table as CSV or .xlsx", format.name)
		}
	}
	return nil
}

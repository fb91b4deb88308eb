package workbook

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/bexsam/bexsam-playground/engine/input"
)

// compoundFile begins both .xls files and encrypted .xlsx files.
const compoundFile = "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"

// openArchive checks, without unpacking anything, that content is an .xlsx file
// within the size limit. archive/zip holds each part to its declared size.
func openArchive(content []byte) (*zip.Reader, error) {
	if bytes.HasPrefix(content, []byte(compoundFile)) {
		return nil, &input.Error{Cause: "this file has a password or is in the old .xls format; save it as .xlsx without a password, or as CSV"}
	}
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		return nil, damaged(err)
	}
	room, isWorkbook := uint64(input.MaxBytes), false
	for _, part := range archive.File {
		if part.UncompressedSize64 > room {
			return nil, &input.Error{TooLarge: true, Cause: fmt.Sprintf("unpacked, the workbook is over the limit of %d MB; save the sheet as CSV, or as a table of counts", input.MaxBytes/1_000_000)}
		}
		room -= part.UncompressedSize64
		name := partName(part)
		isWorkbook = isWorkbook || strings.HasPrefix(path.Base(name), "workbook") && path.Ext(name) == ".xml"
	}
	if !isWorkbook {
		return nil, &input.Error{Cause: "this is a zip archive but not an .xlsx workbook; unpack it, or save the table as .xlsx or CSV"}
	}
	return archive, nil
}

func partName(part *zip.File) string { return plainPath(part.Name) }

func plainPath(name string) string {
	return strings.ToLower(strings.ReplaceAll(name, `\`, "/"))
}

// scanCells reads through the parts that hold cells, and returns the merges by
// sheet. excelize ignores bad checksums and stops quietly at bad XML, which would
// lose rows unnoticed, and its own list of merges takes memory for every cell in them.
func scanCells(archive *zip.Reader, file *excelize.File) (map[string][]merge, error) {
	byPart, partOf := map[string][]merge{}, map[string]string{}
	for _, part := range archive.File {
		name := partName(part)
		base := path.Base(name)
		var err error
		switch {
		case path.Ext(name) == ".xml" && (path.Base(path.Dir(name)) == "worksheets" || base == "sharedstrings.xml"):
			err = eachElement(part, file, "mergeCell", func(element xml.StartElement) {
				if m, ok := parseMerge(attribute(element, "ref")); ok {
					byPart[base] = append(byPart[base], m)
				}
			})
		case strings.HasPrefix(base, "workbook") && path.Ext(name) == ".rels":
			err = eachElement(part, file, "Relationship", func(element xml.StartElement) {
				partOf[attribute(element, "Id")] = path.Base(plainPath(attribute(element, "Target")))
			})
		}
		if err != nil {
			return nil, damaged(err)
		}
	}
	bySheet := map[string][]merge{}
	if len(file.GetSheetList()) > 0 { // which also loads WorkBook
		for _, sheet := range file.WorkBook.Sheets.Sheet {
			bySheet[sheet.Name] = byPart[partOf[sheet.ID]]
		}
	}
	return bySheet, nil
}

// eachElement reads a part to its end, and visits the elements that have a name.
func eachElement(part *zip.File, file *excelize.File, name string, visit func(xml.StartElement)) error {
	reader, err := part.Open()
	if err != nil {
		return err
	}
	decoder := xml.NewDecoder(reader)
	decoder.CharsetReader = file.CharsetReader
	for err == nil {
		var token xml.Token
		token, err = decoder.Token()
		if element, ok := token.(xml.StartElement); ok && element.Name.Local == name {
			visit(element)
		}
	}
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return errors.Join(err, reader.Close())
}

func attribute(element xml.StartElement, name string) string {
	for _, a := range element.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

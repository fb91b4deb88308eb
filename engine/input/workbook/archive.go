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

func partName(part *zip.File) string {
	return strings.ToLower(strings.ReplaceAll(part.Name, `\`, "/"))
}

// verifyCells reads through the parts that hold cells. excelize ignores bad
// checksums and stops quietly at bad XML, which would lose rows unnoticed.
func verifyCells(archive *zip.Reader, file *excelize.File) error {
	for _, part := range archive.File {
		name := partName(part)
		if path.Ext(name) == ".xml" && (path.Base(path.Dir(name)) == "worksheets" || path.Base(name) == "sharedstrings.xml") {
			if err := verifyXML(part, file); err != nil {
				return damaged(err)
			}
		}
	}
	return nil
}

func verifyXML(part *zip.File, file *excelize.File) error {
	reader, err := part.Open()
	if err != nil {
		return err
	}
	decoder := xml.NewDecoder(reader)
	decoder.CharsetReader = file.CharsetReader
	for err == nil {
		_, err = decoder.Token()
	}
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return errors.Join(err, reader.Close())
}

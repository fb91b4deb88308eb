// Package codecs supplies the decoders that package input leaves out for their size.
package codecs

import (
	"bytes"
	"fmt"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"

	"github.com/bexsam/bexsam-playground/engine/input"
	"github.com/bexsam/bexsam-playground/engine/input/workbook"
)

// All returns codecs for workbooks and for the encodings that browsers decode.
// Bytes that are invalid in the named encoding are an error, never replaced.
func All() input.Codecs {
	return input.Codecs{Decode: decode, Workbook: workbook.Read}
}

func decode(label string, content []byte) ([]byte, error) {
	named, err := htmlindex.Get(label)
	if err != nil || named == encoding.Replacement {
		return nil, &input.Error{Cause: fmt.Sprintf("there is no encoding called %.40q", label)}
	}
	text, err := named.NewDecoder().Bytes(content)
	if err != nil {
		return nil, err
	}
	// x/text marks invalid bytes with U+FFFD, which a few encodings can also spell.
	mark := []byte(string(utf8.RuneError))
	marks := bytes.Count(text, mark)
	if spelled, err := named.NewEncoder().Bytes(mark); err == nil {
		marks -= bytes.Count(content, spelled)
	}
	if marks > 0 {
		before, _, _ := bytes.Cut(text, mark)
		return nil, &input.Error{
			Line:  1 + bytes.Count(before, []byte("\n")),
			Cause: fmt.Sprintf("the text is not in the encoding %.40q", label),
		}
	}
	return text, nil
}

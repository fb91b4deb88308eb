// Package export writes results in the formats that people and other programs read.
package export

import (
	"encoding/json"
	"io"

	"github.com/bexsam/bexsam-playground/engine/result"
)

// JSON writes r as indented JSON.
func JSON(w io.Writer, r *result.Result) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(r)
}

package view

import (
	"fmt"
	"strconv"

	"github.com/bexsam/bexsam-playground/engine/explain"
	"github.com/bexsam/bexsam-playground/engine/result"
)

// Plural writes a count with the form of a phrase that fits it.
func Plural[N int | int64](count N, one, many string) string {
	if count == 1 {
		return "1 " + one
	}
	return explain.Count(int64(count)) + " " + many
}

// Decimal writes a number from the visitor's data, without the dust of binary fractions.
func Decimal(x float64) string { return strconv.FormatFloat(x, 'g', 12, 64) }

// Score writes an MI_s to three significant digits, never with an exponent.
func Score(x float64) string {
	decimals := 2
	for scaled := x; scaled > 0 && scaled < 1 && decimals < 12; scaled *= 10 {
		decimals++
	}
	if x < 1e-12 {
		return "0"
	}
	return strconv.FormatFloat(x, 'f', decimals, 64)
}

// Bytes writes a file's size.
func Bytes(size int) string {
	switch {
	case size < 1000:
		return Plural(size, "byte", "bytes")
	case size < 1_000_000:
		return fmt.Sprintf("%d kB", size/1000)
	}
	return fmt.Sprintf("%.1f MB", float64(size)/1e6)
}

// Range writes an interval of probabilities.
func Range(interval result.Interval) string {
	// Narrow intervals get more decimals, so that their ends differ.
	decimals := 0
	for width := 100 * (interval.High - interval.Low); width < 5 && decimals < 4; width *= 10 {
		decimals++
	}
	return fmt.Sprintf("%.*f–%.*f%%", decimals, 100*interval.Low, decimals, 100*interval.High)
}

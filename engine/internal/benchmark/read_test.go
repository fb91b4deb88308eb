package benchmark

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/internal/random"
)

// layout is a way to write a table of ten random binary columns.
type layout struct {
	name    string
	values  [2]string
	lineEnd string
	// measured adds a column of IDs and one of measurements.
	measured bool
}

func (l layout) table(rows int) []byte {
	source := random.New(1, "benchmark")
	text := []byte("a,b,c,d,e,f,g,h,i,j" + l.lineEnd)
	if l.measured {
		text = append([]byte("id,weight,"), text...)
	}
	for row := range rows {
		if l.measured {
			text = fmt.Appendf(text, "%d,%d.%02d,", row, 50+source.IntN(50), source.IntN(100))
		}
		for range 10 {
			text = append(append(text, l.values[source.Bit(0.5)]...), ',')
		}
		text = append(text[:len(text)-1], l.lineEnd...)
	}
	return text
}

// BenchmarkRead times the way from bytes to a dataset. The baseline,
// encoding-csv, only splits the same bytes into cells.
func BenchmarkRead(b *testing.B) {
	for _, l := range []layout{
		{"digits", [2]string{"0", "1"}, "\n", false},
		{"crlf", [2]string{"0", "1"}, "\r\n", false},
		{"words", [2]string{"no", "yes"}, "\n", false},
		{"id+float", [2]string{"0", "1"}, "\n", true},
	} {
		for _, rows := range []int{100_000, 1_000_000} {
			b.Run(fmt.Sprintf("%s,rows=%d", l.name, rows), func(b *testing.B) {
				content := l.table(rows)
				measure(b, "read", func() { read(content) })
				measure(b, "encoding-csv", func() { split(content) })
			})
		}
	}
}

func split(content []byte) {
	reader := csv.NewReader(bytes.NewReader(content))
	reader.ReuseRecord = true
	for {
		if _, err := reader.Read(); errors.Is(err, io.EOF) {
			return
		} else if err != nil {
			panic(err)
		}
	}
}

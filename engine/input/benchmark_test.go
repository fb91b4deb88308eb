package input

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"io"
	"math/rand/v2"
	"testing"
)

// randomTable has ten 0/1 columns and, if mixed, an ID and a measurement.
func randomTable(rows int, mixed bool) []byte {
	random := rand.New(rand.NewPCG(1, 1))
	text := []byte("a,b,c,d,e,f,g,h,i,j\n")
	if mixed {
		text = append([]byte("id,weight,"), text...)
	}
	for row := range rows {
		if mixed {
			text = fmt.Appendf(text, "%d,%.2f,", row, 50+50*random.Float64())
		}
		for range 10 {
			text = append(text, digits[random.IntN(2)], ',')
		}
		text[len(text)-1] = '\n'
	}
	return text
}

func BenchmarkRead(b *testing.B) {
	for _, mixed := range []bool{false, true} {
		for _, rows := range []int{100_000, 1_000_000} {
			content, name := randomTable(rows, mixed), fmt.Sprintf("mixed=%t/rows=%d/", mixed, rows)
			var table *Table
			parse := func(b *testing.B) {
				var err error
				if table, err = Parse(content, Dialect{}, Codecs{}); err != nil {
					b.Fatal(err)
				}
			}
			prepare := func(b *testing.B) {
				if _, err := table.Prepare(Preparation{}); err != nil {
					b.Fatal(err)
				}
			}
			b.Run(name+"parse+prepare", func(b *testing.B) {
				for b.Loop() {
					parse(b)
					prepare(b)
				}
			})
			b.Run(name+"prepare", func(b *testing.B) {
				parse(b)
				for b.Loop() {
					prepare(b)
				}
			})
			b.Run(name+"encoding-csv", func(b *testing.B) {
				for b.Loop() {
					reader := csv.NewReader(bytes.NewReader(content))
					reader.ReuseRecord = true
					for _, err := reader.Read(); err != io.EOF; _, err = reader.Read() {
						if err != nil {
							b.Fatal(err)
						}
					}
				}
			})
		}
	}
}

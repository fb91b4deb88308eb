package benchmark

import (
	"cmp"
	"os"
	"path/filepath"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/input"
	"github.com/bexsam/bexsam-playground/engine/model"
)

// must ends the run on an error, which no input here should cause.
func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// measure runs work as a sub-benchmark that reports its allocation.
func measure(b *testing.B, name string, work func()) {
	b.Run(name, func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			work()
		}
	})
}

// generated returns 10,000 rows from the generator of the paper's section 5.1.
func generated(variables int) *dataset.Dataset {
	return must(model.Random(variables, 0.5, 1).Sample(10_000, 1))
}

// win95pts reads a sample of that network from the folder $BEXSAM_DATA, or from
// shared/data beside the repository.
func win95pts(b *testing.B) *dataset.Dataset {
	folder := cmp.Or(os.Getenv("BEXSAM_DATA"), "../../../../shared/data")
	content, err := os.ReadFile(filepath.Join(folder, "win95pts.txt"))
	if err != nil {
		b.Skipf("set BEXSAM_DATA to the folder that holds win95pts.txt: %v", err)
	}
	return read(content)
}

func read(content []byte) *dataset.Dataset {
	table := must(input.Parse(content, input.Dialect{}, input.Codecs{}))
	return must(table.Prepare(input.Preparation{})).Dataset
}

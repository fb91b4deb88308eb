package baseline

import (
	"math/bits"
	"slices"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/random"
	"github.com/bexsam/bexsam-playground/engine/internal/resample"
)

// maxDistinctRows is the size of a table beyond which a sample stands in for it.
const maxDistinctRows = 1 << 17

// byName returns data with its columns sorted by name, so that nothing after it
// can depend on their order.
func byName(data *dataset.Dataset) (*dataset.Dataset, error) {
	if slices.IsSorted(data.Names()) {
		return data, nil
	}
	names := slices.Sorted(slices.Values(data.Names()))
	place := make([]int, len(names))
	for column, name := range data.Names() {
		place[column] = slices.Index(names, name)
	}
	rows := make([]dataset.Row, len(data.Rows()))
	for r, row := range data.Rows() {
		rows[r].Count = row.Count
		for w, ones := range row.Pattern {
			for ; ones != 0; ones &= ones - 1 {
				v := place[w*64+bits.TrailingZeros64(ones)]
				rows[r].Pattern[v/64] |= 1 << (v % 64)
			}
		}
	}
	return dataset.New(names, rows)
}

// slice is some of the 64 rows in one word of the columns. Each stands for
// 2^weight observations.
type slice struct {
	rows         uint64
	word, weight uint32
}

// partition groups the rows by the observed assignments of some variables.
// Stratum i is the part of slices that ends at ends[i].
type partition struct {
	slices []slice
	ends   []int
}

// crossTable counts two variables: [x][y].
type crossTable [2][2]int64

// counter counts with AND and popcount on bit columns. A row is stored once for
// each 1 in the binary form of its count, so large counts cost little.
type counter struct {
	total   int64
	columns [][]uint64
	// levels[i] is the partition by given[:i], kept because the next question
	// mostly begins with the same variables.
	given  []int
	levels []partition
	tables []crossTable
	work   *budget
}

func newCounter(data *dataset.Dataset, work *budget) *counter {
	data = resample.Thin(random.New(0, "baseline rows"), data, maxDistinctRows)
	variables := len(data.Names())
	c := &counter{total: data.Total(), columns: make([][]uint64, variables), levels: make([]partition, variables+1), work: work}
	var all []slice
	for weight := range uint32(bits.Len64(uint64(c.total))) {
		used := 0
		for _, row := range data.Rows() {
			if row.Count>>weight&1 == 0 {
				continue
			}
			if used%64 == 0 {
				all = append(all, slice{word: uint32(len(all)), weight: weight})
				for v := range c.columns {
					c.columns[v] = append(c.columns[v], 0)
				}
			}
			word, bit := len(all)-1, used%64
			all[word].rows |= 1 << bit
			for v, column := range c.columns {
				column[word] |= uint64(row.Pattern.Bit(v)) << bit
			}
			used++
		}
	}
	c.levels[0] = partition{all, []int{len(all)}}
	return c
}

// split returns the partition by the given variables.
func (c *counter) split(given []int) partition {
	shared := 0
	for shared < min(len(given), len(c.given)) && given[shared] == c.given[shared] {
		shared++
	}
	c.given = append(c.given[:shared], given[shared:]...)
	for i := shared; i < len(given); i++ {
		coarse, column, start := c.levels[i], c.columns[given[i]], 0
		fine := partition{c.levels[i+1].slices[:0], c.levels[i+1].ends[:0]}
		for _, end := range coarse.ends {
			for _, flip := range [2]uint64{^uint64(0), 0} {
				before := len(fine.slices)
				for _, s := range coarse.slices[start:end] {
					if s.rows &= column[s.word] ^ flip; s.rows != 0 {
						fine.slices = append(fine.slices, s)
					}
				}
				if len(fine.slices) > before {
					fine.ends = append(fine.ends, len(fine.slices))
				}
			}
			start = end
		}
		c.levels[i+1] = fine
		c.work.spend(2 * len(coarse.slices))
	}
	return c.levels[len(given)]
}

// cross counts x and y under each observed assignment of the given variables.
// The tables last until the next call.
func (c *counter) cross(x, y int, given []int) []crossTable {
	strata, start := c.split(given), 0
	xs, ys := c.columns[x], c.columns[y]
	c.tables = c.tables[:0]
	for _, end := range strata.ends {
		var all, xOnes, yOnes, both int64
		for _, s := range strata.slices[start:end] {
			withX, withY, weight := s.rows&xs[s.word], s.rows&ys[s.word], s.weight&63
			all += int64(bits.OnesCount64(s.rows)) << weight
			xOnes += int64(bits.OnesCount64(withX)) << weight
			yOnes += int64(bits.OnesCount64(withY)) << weight
			both += int64(bits.OnesCount64(withX&withY)) << weight
		}
		c.tables = append(c.tables, crossTable{{all - xOnes - yOnes + both, yOnes - both}, {xOnes - both, both}})
		start = end
	}
	c.work.spend(len(strata.slices) + 8*len(strata.ends) + 32)
	return c.tables
}

// varies reports whether v takes both values.
func (c *counter) varies(v int) bool {
	table := c.cross(v, v, nil)[0]
	return table[0][0] > 0 && table[1][1] > 0
}

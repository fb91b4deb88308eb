package dataset

import "math/bits"

// Counter collects observations one at a time, in memory that grows with the
// number of distinct patterns only. The zero value is ready to use.
type Counter struct {
	rows []Row
	// slots is a hash table of 1 + the position in rows, at most half full. A
	// map takes several times as long, most of all in WASM.
	slots []uint32
}

// Add records count observations of p.
func (c *Counter) Add(p Pattern, count int64) {
	if 2*len(c.rows) >= len(c.slots) {
		c.grow()
	}
	slot := c.find(p[0], p[1])
	if *slot == 0 {
		c.rows = append(c.rows, Row{Pattern: p})
		*slot = uint32(len(c.rows))
	}
	c.rows[*slot-1].Count += count
}

// find returns the slot that holds a pattern, or the free one where it belongs.
func (c *Counter) find(low, high uint64) *uint32 {
	const odd = 0x9e3779b97f4a7c15
	hash := (low ^ bits.RotateLeft64(high*odd, 32)) * odd
	for i := (hash ^ hash>>32) * odd >> 32; ; i++ {
		slot := &c.slots[i&uint64(len(c.slots)-1)]
		if *slot == 0 {
			return slot
		}
		if p := &c.rows[*slot-1].Pattern; p[0] == low && p[1] == high {
			return slot
		}
	}
}

func (c *Counter) grow() {
	c.slots = make([]uint32, max(64, 4*len(c.slots)))
	for i, row := range c.rows {
		*c.find(row.Pattern[0], row.Pattern[1]) = uint32(i + 1)
	}
}

// Dataset returns what was recorded, under the conditions of New.
func (c *Counter) Dataset(names []string) (*Dataset, error) {
	return New(names, c.rows)
}

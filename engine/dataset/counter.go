package dataset

// Counter collects observations one at a time, in memory that grows with the
// number of distinct patterns only. The zero value is ready to use.
type Counter struct {
	position map[Pattern]int
	rows     []Row
}

// Add records count observations of p.
func (c *Counter) Add(p Pattern, count int64) {
	if at, seen := c.position[p]; seen {
		c.rows[at].Count += count
		return
	}
	if c.position == nil {
		c.position = map[Pattern]int{}
	}
	c.position[p] = len(c.rows)
	c.rows = append(c.rows, Row{p, count})
}

// Dataset returns what was recorded, under the conditions of New.
func (c *Counter) Dataset(names []string) (*Dataset, error) {
	return New(names, c.rows)
}

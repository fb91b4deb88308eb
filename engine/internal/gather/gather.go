// Package gather reads chosen bits of many patterns, a byte at a time.
package gather

// Gatherer turns patterns into the row numbers of a truth table. It has an entry
// for each byte of a pattern that holds a chosen bit.
type Gatherer []source

type source struct {
	word, shift uint8
	// moved says where the bits of each value of the byte go.
	moved [256]uint32
}

// New returns the Gatherer of up to 32 of the variables 0 to 127, the first being
// the most significant.
func New(variables []int) Gatherer {
	var weights [16][8]uint32
	var used []uint8
	for i, v := range variables {
		if weights[v/8] == [8]uint32{} {
			used = append(used, uint8(v/8))
		}
		weights[v/8][v%8] |= 1 << (len(variables) - 1 - i)
	}
	g := make(Gatherer, len(used))
	for i, position := range used {
		s := &g[i]
		s.word, s.shift = position/8, position%8*8
		for bit, weight := range weights[position] {
			upper := s.moved[1<<bit:][:1<<bit]
			for value := range upper {
				upper[value] = s.moved[uint8(value)] | weight
			}
		}
	}
	return g
}

// Index returns the row that a pattern selects.
func (g Gatherer) Index(pattern *[2]uint64) (index uint32) {
	for i := range g {
		s := &g[i]
		index |= s.moved[uint8(pattern[s.word&1]>>(s.shift&63))]
	}
	return index
}

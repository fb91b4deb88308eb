package checks

import "math/bits"

// noises holds each row's noises so far, every one multiplied by the row's count.
// They lie several to a word, so that one addition sums several of them.
type noises struct {
	// words[w][i] is word w of row i, and has lanes lanes of width bits.
	words        [][]uint64
	lanes, width int
}

func newNoises(rows, variables int, total int64) *noises {
	n := &noises{width: bits.Len64(uint64(total))}
	n.lanes = 64 / n.width
	for range (variables + n.lanes - 1) / n.lanes {
		n.words = append(n.words, make([]uint64, rows))
	}
	return n
}

// lane returns the word of each row that holds the noise at a place, and its shift.
func (n *noises) lane(place int) ([]uint64, int) {
	return n.words[place/n.lanes], place % n.lanes * n.width
}

// sum sets flips[place] to the number of observations in the rows with that noise.
func (n *noises) sum(rows []int32, flips []int64) {
	for _, words := range n.words {
		if len(flips) == 0 {
			return
		}
		var sum uint64
		rest := rows
		for ; len(rest) >= 4; rest = rest[4:] {
			sum += words[rest[0]] + words[rest[1]] + words[rest[2]] + words[rest[3]]
		}
		for _, row := range rest {
			sum += words[row]
		}
		lanes := min(n.lanes, len(flips))
		for i := range flips[:lanes] {
			flips[i], sum = int64(sum&(1<<(n.width&63)-1)), sum>>(n.width&63)
		}
		flips = flips[lanes:]
	}
}

// groups sorts rows by the group that each is in.
type groups struct {
	of []uint32
	// Group g is sorted[ends[g]:ends[g+1]].
	sorted, ends []int32
}

func newGroups(rows int) *groups {
	return &groups{of: make([]uint32, rows), sorted: make([]int32, rows)}
}

func (g *groups) sort(count int) {
	ends := make([]int32, count+2)
	for _, group := range g.of {
		ends[group+2]++
	}
	for i := range count {
		ends[i+2] += ends[i+1]
	}
	for row, group := range g.of {
		g.sorted[ends[group+1]] = int32(row)
		ends[group+1]++
	}
	g.ends = ends
}

func (g *groups) members(group int) []int32 { return g.sorted[g.ends[group]:g.ends[group+1]] }

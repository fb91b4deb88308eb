package score

import (
	"iter"
	"math/bits"
)

// members yields each bit of a set as a mask, lowest first.
func members(set uint32) iter.Seq[uint32] {
	return func(yield func(uint32) bool) {
		for rest := set; rest != 0; rest &= rest - 1 {
			if !yield(rest & -rest) {
				return
			}
		}
	}
}

// packer squeezes the bits of a set together, a byte at a time.
type packer [maxCandidates / 8][256]uint16

// reset makes p pack the bits of set.
func (p *packer) reset(set uint32) {
	next := uint16(1)
	for b := range p {
		if uint8(set>>(8*b)) == 0 {
			clear(p[b][:])
			continue
		}
		for bit := range 8 {
			var packed uint16
			if set>>(8*b+bit)&1 == 1 {
				packed, next = next, next<<1
			}
			for i := range 1 << bit {
				p[b][1<<bit+i] = p[b][i] | packed
			}
		}
	}
}

func (p *packer) pack(a uint32) int {
	return int(p[0][uint8(a)] | p[1][uint8(a>>8)] | p[2][uint8(a>>16)])
}

// table returns the reusable table for sets of one size. What it held is
// overwritten by the next set of that size.
func (s *search) table(size int) []int64 {
	if s.tables[size] == nil {
		s.tables[size] = make([]int64, 1<<size)
	}
	return s.tables[size]
}

// tabulate returns the margin under each assignment of a set.
func (s *search) tabulate(set uint32) []int64 {
	margins, p := s.table(bits.OnesCount32(set)), &s.packer
	p.reset(set)
	clear(margins)
	// Four at a time, because Go does not unroll loops.
	cells := s.cells
	for ; len(cells) >= 4; cells = cells[4:] {
		margins[p.pack(cells[0].Assignment)] += cells[0].Margin
		margins[p.pack(cells[1].Assignment)] += cells[1].Margin
		margins[p.pack(cells[2].Assignment)] += cells[2].Margin
		margins[p.pack(cells[3].Assignment)] += cells[3].Margin
	}
	for _, cell := range cells {
		margins[p.pack(cell.Assignment)] += cell.Margin
	}
	return margins
}

// without sums one parent out of the margins of a set.
func (s *search) without(parent, set uint32, margins []int64) []int64 {
	rest := s.table(bits.OnesCount32(set) - 1)
	SumOut(rest, margins, 1<<bits.OnesCount32(set&(parent-1)))
	return rest
}

// SumOut fills rest, which is half as long as table, with the table's sums over
// the variable whose two values lie stride apart.
func SumOut(rest, table []int64, stride int) {
	if stride < 4 {
		for i := range rest {
			at := i + i&-stride
			rest[i] = table[at] + table[at+stride]
		}
		return
	}
	for i := 0; i < len(rest); i += 4 {
		at := i + i&-stride
		sums, zeros, ones := (*[4]int64)(rest[i:]), (*[4]int64)(table[at:]), (*[4]int64)(table[at+stride:])
		sums[0], sums[1], sums[2], sums[3] = zeros[0]+ones[0], zeros[1]+ones[1], zeros[2]+ones[2], zeros[3]+ones[3]
	}
}

// extensions yields each candidate outside a set, with the margins of the set
// plus that candidate in no fixed order. One pass over the cells serves several
// candidates, whose joint table is then summed down.
func (s *search) extensions(set uint32) iter.Seq2[uint32, []int64] {
	return func(yield func(uint32, []int64) bool) {
		size := bits.OnesCount32(set)
		// The joint table stays well below the number of cells.
		batchSize := max(1, min(bits.Len(uint(len(s.cells)))-3, MaxParents)-size)
		for left := s.all &^ set; left != 0; {
			var batch uint32
			for i := 0; i < batchSize && left != 0; i++ {
				batch, left = batch|left&-left, left&(left-1)
			}
			if !s.split(set, batch, s.tabulate(set|batch), yield) {
				return
			}
		}
	}
}

// split yields the extensions of set by each member of batch, halving the batch.
func (s *search) split(set, batch uint32, joint []int64, yield func(uint32, []int64) bool) bool {
	if batch&(batch-1) == 0 {
		return yield(batch, joint)
	}
	upper := batch
	for range bits.OnesCount32(batch) / 2 {
		upper &= upper - 1
	}
	for _, half := range [2]uint32{batch &^ upper, upper} {
		margins, held := joint, set|batch
		for parent := range members(batch &^ half) {
			margins, held = s.without(parent, held, margins), held&^parent
		}
		if !s.split(set, half, margins, yield) {
			return false
		}
	}
	return true
}

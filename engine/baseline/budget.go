package baseline

import "github.com/bexsam/bexsam-playground/engine/result"

// maxWork bounds a search. The unit is one word of 64 rows counted, and other
// steps are priced in it. Links depend on this number and on those prices.
const maxWork = 1 << 29

// budget counts work rather than time, so that a search stops at the same point everywhere.
type budget struct {
	spent, limit int64
	progress     result.Progress
}

func (b *budget) spend(work int) {
	const reportEvery = 1 << 22
	before := b.spent
	b.spent += int64(work)
	if before/reportEvery != b.spent/reportEvery {
		// The end is unknown and mostly far short of the limit.
		b.progress.Report(float64(b.spent) / float64(b.spent+maxWork/8))
	}
}

func (b *budget) exhausted() bool { return b.spent > b.limit }

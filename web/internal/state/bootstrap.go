package state

import (
	"github.com/bexsam/bexsam-playground/engine/link"
	"github.com/bexsam/bexsam-playground/engine/scenario"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

const (
	defaultResamples     = 100
	defaultBootstrapSeed = 1
	maxResamples         = link.MaxResamples
	// maxBootstrapParts is enough to share the work evenly and to show progress.
	// A message for every resample would cost as much as the resamples.
	maxBootstrapParts = 50
)

// Bootstrap is the refitting of the current scenario on resampled data.
type Bootstrap struct {
	Resamples, Seed Number
	// Tally is nil until a bootstrap of the current result has finished.
	Tally   *scenario.Bootstrap
	Running bool
	Done    float64
	Problem string

	cancel func()
}

// EnterResamples takes the text of the resamples field.
func (b *Bootstrap) EnterResamples(text string) { b.Resamples.Enter(text, 1, maxResamples) }

// EnterSeed takes the text of the bootstrap's seed field.
func (b *Bootstrap) EnterSeed(text string) { b.Seed.Enter(text, 0, maxSeed) }

func (b *Bootstrap) settings() (resamples int, seed uint64, ok bool) {
	count, goodCount := new(Number).Enter(b.Resamples.Text, 1, maxResamples)
	seed, goodSeed := new(Number).Enter(b.Seed.Text, 0, maxSeed)
	return int(count), seed, goodCount && goodSeed
}

// Clear stops the bootstrap if it is running, and forgets its figures.
func (b *Bootstrap) Clear() {
	if b.Running {
		b.cancel()
	}
	*b = Bootstrap{Resamples: b.Resamples, Seed: b.Seed}
}

// StartBootstrap spreads the resamples over workers. Each has a seed of its own,
// so the figures do not depend on how many workers there are.
func (a *App) StartBootstrap() {
	b := &a.Bootstrap
	resamples, seed, ok := b.settings()
	if !ok || a.Run.Phase != Solved {
		return
	}
	b.Clear()
	tally, finished := &scenario.Bootstrap{Seed: seed}, 0
	parts := min(resamples, maxBootstrapParts)
	b.Running = true
	b.cancel = protocol.Batch{
		Size: parts,
		File: a.file(),
		Request: func(part int) protocol.Request {
			query := protocol.ResampleQuery{Seed: seed, From: part * resamples / parts, To: (part + 1) * resamples / parts}
			return a.about(protocol.Request{Resample: &query})
		},
		Receive: func(_ int, reply protocol.Reply) {
			if reply.Failure != nil {
				b.Running, b.Problem = false, view.Sentence(reply.Failure.Message)
				return
			}
			for _, edges := range reply.Resamples {
				tally.Add(edges)
			}
			finished += len(reply.Resamples)
			b.Done = float64(finished) / float64(resamples)
			if finished == resamples {
				b.Running, b.Tally = false, tally
			}
		},
	}.Start(a.browser.Background(), a.browser.Workers())
}

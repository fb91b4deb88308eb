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
	b.Running = true
	b.cancel = protocol.Batch{
		Size: resamples,
		File: a.file(),
		Request: func(index int) protocol.Request {
			return a.about(protocol.Request{Resample: &protocol.ResampleQuery{Seed: seed, Index: index}})
		},
		Receive: func(_ int, reply protocol.Reply) {
			if reply.Failure != nil {
				b.Running, b.Problem = false, view.Sentence(reply.Failure.Message)
				return
			}
			tally.Add(reply.Resample.Edges)
			finished++
			b.Done = float64(finished) / float64(resamples)
			if finished == resamples {
				b.Running, b.Tally = false, tally
			}
		},
	}.Start(a.browser, a.browser.Workers())
}

//go:build js && wasm

package browser

import (
	"sync"
	"time"
)

// Page is the browser as the page sees it. The callbacks given to it run one at
// a time and in order, each inside the function given to NewPage.
type Page struct {
	mutex   sync.Mutex
	pending []func()
	wake    chan struct{}

	afterNextDraw []func()
}

// IsPage reports whether the program runs in a document rather than a worker.
func IsPage() bool { return document().exists() }

// NewPage returns a Page that hands every callback to update, which is to lock
// the page's state, call it, and ask for a redraw.
func NewPage(update func(change func())) *Page {
	p := &Page{wake: make(chan struct{}, 1)}
	go func() {
		for range p.wake {
			p.mutex.Lock()
			changes := p.pending
			p.pending = nil
			p.mutex.Unlock()
			for _, change := range changes {
				update(change)
			}
		}
	}()
	return p
}

// post queues a change. The browser may fire events in the middle of a redraw,
// when waiting for the state's lock would deadlock.
func (p *Page) post(change func()) {
	p.mutex.Lock()
	p.pending = append(p.pending, change)
	p.mutex.Unlock()
	select {
	case p.wake <- struct{}{}:
	default:
	}
}

// After calls do once delay has passed, unless it is cancelled first.
func (p *Page) After(delay time.Duration, do func()) (cancel func()) {
	cancelled := false
	timer := time.AfterFunc(delay, func() {
		p.post(func() {
			if !cancelled {
				do()
			}
		})
	})
	return func() {
		cancelled = true
		timer.Stop()
	}
}

// hiddenFrameDelay paces redraws in a hidden tab, which gets no animation frames.
const hiddenFrameDelay = 100 * time.Millisecond

// AwaitFrame blocks until the browser is about to paint.
func AwaitFrame() {
	frame := make(chan struct{}, 1)
	function, release := callback(func(value) { frame <- struct{}{} })
	defer release()
	request := global().call("requestAnimationFrame", function)
	select {
	case <-frame:
	case <-time.After(hiddenFrameDelay):
		global().call("cancelAnimationFrame", request).logged()
	}
}

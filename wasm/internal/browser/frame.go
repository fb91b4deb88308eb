//go:build js && wasm

package browser

import (
	"runtime"
	"time"
)

const (
	// hiddenFrameDelay paces redraws in a hidden tab, which gets no animation frames.
	hiddenFrameDelay = 100 * time.Millisecond
	// replyPatience is how long a redraw waits for a worker that has just been
	// asked. A quick result then takes one redraw, and is not held up by another.
	replyPatience = 30 * time.Millisecond
	// batchRedrawDelay paces the redraws that a batch causes, which would otherwise
	// take a core from its workers.
	batchRedrawDelay = 250 * time.Millisecond
)

// hurry makes the next redraw happen without waiting for a frame.
func (p *Page) hurry() { signal(p.urgent) }

// postLazily is post for a change that need not be drawn at once.
func (p *Page) postLazily(do func()) {
	p.postQuietly(do)
	if !p.redrawDue.Swap(true) {
		p.After(batchRedrawDelay, func() { p.redrawDue.Store(false) })
	}
}

// AwaitFrame blocks until the browser is about to paint.
func (p *Page) AwaitFrame() {
	defer drain(p.asked)
	defer drain(p.replied)
	if drain(p.asked) {
		select {
		case <-p.replied:
		case <-p.urgent:
			p.hurry()
		case <-time.After(replyPatience):
		}
	}
	frame := newSignal()
	function, release := callback(func(value) { signal(frame) })
	defer release()
	request := global().call("requestAnimationFrame", function)
	select {
	case <-frame:
		return
	case <-p.urgent:
		runtime.Gosched() // lets the change that was urgent be made first
	case <-time.After(hiddenFrameDelay):
	}
	global().call("cancelAnimationFrame", request).logged()
}

// drain reports whether channel had been signalled.
func drain(channel chan struct{}) bool {
	select {
	case <-channel:
		return true
	default:
		return false
	}
}

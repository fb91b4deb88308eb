// Package protocoltest stands in for the browser's workers and timers in native tests.
package protocoltest

import (
	"time"

	"github.com/bexsam/bexsam-playground/engine/input"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
)

// Blob is a protocol.Blob held in memory.
type Blob []byte

// Size implements protocol.Blob.
func (b Blob) Size() int { return len(b) }

// Host runs real Servers, but only when a test lets it. The zero value is ready to use.
type Host struct {
	Workers []*Worker
	// FileReads counts the times that a worker read a file's content.
	FileReads int

	events, timers []func()
}

// Worker is a worker of a Host.
type Worker struct {
	Terminated bool

	host   *Host
	server *protocol.Server
	died   func()
}

// StartWorker implements protocol.Host.
func (h *Host) StartWorker(received func(message []byte), died func()) protocol.Worker {
	w := &Worker{host: h, died: died}
	w.server = protocol.NewServer(input.Codecs{}, func(message []byte) { w.queue(func() { received(message) }) })
	h.Workers = append(h.Workers, w)
	return w
}

// After implements protocol.Host. The timer runs at the next FireTimers.
func (h *Host) After(_ time.Duration, do func()) (cancel func()) {
	cancelled := false
	h.timers = append(h.timers, func() {
		if !cancelled {
			do()
		}
	})
	return func() { cancelled = true }
}

// FireTimers lets every delay pass while the workers stand still.
func (h *Host) FireTimers() {
	due := h.timers
	h.timers = nil
	for _, timer := range due {
		timer()
	}
}

// Step delivers one message, in either direction, and reports whether there was one.
func (h *Host) Step() bool {
	if len(h.events) == 0 {
		return false
	}
	event := h.events[0]
	h.events = h.events[1:]
	event()
	return true
}

// Settle runs workers and timers until nothing is left to happen.
func (h *Host) Settle() {
	for len(h.events)+len(h.timers) > 0 {
		if !h.Step() {
			h.FireTimers()
		}
	}
}

func (w *Worker) queue(event func()) {
	w.host.events = append(w.host.events, func() {
		if !w.Terminated {
			event()
		}
	})
}

// Send implements protocol.Worker.
func (w *Worker) Send(message []byte, file protocol.Blob) {
	w.queue(func() {
		w.server.Serve(message, func() ([]byte, error) {
			w.host.FileReads++
			return file.(Blob), nil
		})
	})
}

// Terminate implements protocol.Worker.
func (w *Worker) Terminate() { w.Terminated = true }

// Die crashes the worker.
func (w *Worker) Die() { w.died() }

//go:build js && wasm

package browser

import "github.com/bexsam/bexsam-playground/wasm/protocol"

// worker is the page's handle on a Web Worker.
type worker struct {
	handle        value
	fail          func()
	stopListening []func()
	terminated    bool
}

// maxWorkers bounds the memory of a batch, each of whose workers holds the data.
const maxWorkers = 8

// Workers returns how many workers a batch should use.
func (p *Page) Workers() int {
	return min(maxWorkers, max(1, int(global().get("navigator").get("hardwareConcurrency").number())))
}

// StartWorker implements protocol.Host. The worker gets the module that the
// page compiled, so nothing is downloaded or compiled twice.
func (p *Page) StartWorker(received func(message []byte), died func()) protocol.Worker {
	boot := global().get("bexsam")
	w := &worker{handle: global().get("Worker").construct(boot.get("assets").text() + "worker.js")}
	report := func(event func()) {
		p.post(func() {
			if !w.terminated {
				event()
			}
		})
	}
	w.fail = func() { report(died) }
	if w.handle.call("postMessage", object().set("module", boot.get("module"))).err != nil {
		w.fail()
		return w
	}
	w.stopListening = []func(){
		w.handle.listen("message", func(event value) {
			if message, err := event.get("data").bytes(); err != nil {
				w.fail()
			} else {
				report(func() { received(message) })
			}
		}),
		w.handle.listen("error", func(event value) {
			event.call("preventDefault").logged()
			w.fail()
		}),
	}
	return w
}

func (w *worker) Send(message []byte, file protocol.Blob) {
	envelope := object().set("message", bytesToJS(message))
	if content, ok := file.(blob); ok {
		envelope = envelope.set("file", content.handle)
	}
	if w.handle.call("postMessage", envelope).err != nil {
		w.fail()
	}
}

func (w *worker) Terminate() {
	w.terminated = true
	for _, stop := range w.stopListening {
		stop()
	}
	if w.handle.exists() {
		w.handle.call("terminate").logged()
	}
}

// ServeRequests makes this worker answer the page, for as long as it lives.
func ServeRequests() error {
	// The page sends a request only when the last one has been answered.
	envelopes := make(chan value, 1)
	global().listen("message", func(event value) { envelopes <- event.get("data") })
	server := protocol.NewServer(workerCodecs(), func(message []byte) {
		global().call("postMessage", bytesToJS(message)).logged()
	})
	for {
		envelope := <-envelopes
		message, err := envelope.get("message").bytes()
		if err != nil {
			return err
		}
		server.Serve(message, blob{envelope.get("file")}.read)
	}
}

package protocol

import "encoding/json"

// Batch is many independent requests, to be spread over several workers.
type Batch struct {
	Size    int
	Request func(index int) Request
	File    Blob
	// Receive gets the final reply to each request, in any order. After a
	// Failure it gets no more.
	Receive func(index int, reply Reply)
}

// MaxUnanswered is the most requests that a worker holds at once. With one in
// reserve, it need not wait while the page is busy drawing.
const MaxUnanswered = 2

// Start runs the batch on workers of its own, which end with it or when cancel is called.
func (b Batch) Start(host Host, workers int) (cancel func()) {
	run := &batchRun{Batch: b, lanes: make([]lane, min(workers, b.Size))}
	for i := range run.lanes {
		l := &run.lanes[i]
		l.worker = host.StartWorker(
			func(message []byte) { run.received(l, decodeReply(message)) },
			func() { run.received(l, deathNotice()) })
	}
	for i := range run.lanes {
		run.feed(&run.lanes[i])
	}
	return run.cancel
}

type batchRun struct {
	Batch
	lanes []lane
	next  int
}

// lane is a worker, until it has ended, and the requests that it has yet to answer.
type lane struct {
	worker     Worker
	unanswered []int
}

func (l *lane) end() {
	if l.worker != nil {
		l.worker.Terminate()
		l.worker = nil
	}
}

func (r *batchRun) cancel() {
	for i := range r.lanes {
		r.lanes[i].end()
	}
}

// feed keeps nothing in reserve near the end, when the first free worker should have it.
func (r *batchRun) feed(l *lane) {
	for l.worker != nil && r.next < r.Size &&
		(len(l.unanswered) == 0 || len(l.unanswered) < MaxUnanswered && r.Size-r.next >= len(r.lanes)) {
		l.unanswered = append(l.unanswered, r.next)
		message, err := json.Marshal(r.Request(r.next))
		r.next++
		if err != nil {
			r.received(l, Reply{Failure: FailureOf(err)})
			return
		}
		l.worker.Send(message, r.File)
	}
	if len(l.unanswered) == 0 {
		l.end()
	}
}

func (r *batchRun) received(l *lane, reply Reply) {
	if !reply.final() {
		return
	}
	index := l.unanswered[0]
	l.unanswered = l.unanswered[1:]
	if reply.Failure != nil {
		r.cancel()
	} else {
		r.feed(l)
	}
	r.Receive(index, reply)
}

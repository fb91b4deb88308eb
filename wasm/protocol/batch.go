package protocol

// Batch is many independent requests, to be spread over several workers.
type Batch struct {
	Size    int
	Request func(index int) Request
	File    Blob
	// Receive gets the final reply to each request, in any order. After a
	// Failure it gets no more.
	Receive func(index int, reply Reply)
}

// Start runs the batch on workers of its own, which end with it or when cancel is called.
func (b Batch) Start(host Host, workers int) (cancel func()) {
	runners := make([]*Runner, min(workers, b.Size))
	cancel = func() {
		for _, runner := range runners {
			runner.Close()
		}
	}
	next := 0
	var feed func(*Runner)
	feed = func(runner *Runner) {
		if next == b.Size {
			runner.Close()
			return
		}
		index := next
		next++
		runner.Submit(Job{Request: b.Request(index), File: b.File, Receive: func(reply Reply) {
			switch {
			case !reply.final():
				return
			case reply.Failure != nil:
				cancel()
			default:
				feed(runner)
			}
			b.Receive(index, reply)
		}})
	}
	for i := range runners {
		runners[i] = NewRunner(host)
		feed(runners[i])
	}
	return cancel
}

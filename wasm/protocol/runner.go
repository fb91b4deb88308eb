package protocol

import (
	"encoding/json"
	"slices"
	"time"
)

// Blob is content that the browser holds, so that the page never copies it.
type Blob interface{ Size() int }

// Worker is a running worker, which takes requests even while it starts. After
// Terminate it reports nothing more.
type Worker interface {
	Send(message []byte, file Blob)
	Terminate()
}

// Host provides workers and timers. It runs callbacks one at a time, and never
// before the call that registered them has returned.
type Host interface {
	StartWorker(received func(message []byte), died func()) Worker
	After(delay time.Duration, do func()) (cancel func())
}

// grace is how long an unwanted run may go on before its worker is terminated.
// Most end sooner, which saves starting a worker at every move of a slider.
const grace = 150 * time.Millisecond

// Job is a request and the receiver of its replies.
type Job struct {
	// Topic names what the job is for. A newer job on a topic cancels the older.
	Topic   string
	Request Request
	File    Blob
	Receive func(Reply)
}

// Runner is the page's side of the protocol. It runs jobs one at a time on one
// worker, which it starts when needed and replaces when it has to.
type Runner struct {
	host    Host
	worker  Worker
	ready   bool
	running *Job
	waiting []Job
	// unwanted is true once running has been cancelled.
	unwanted    bool
	cancelGrace func()
}

// NewRunner returns a Runner that has no worker yet.
func NewRunner(host Host) *Runner { return &Runner{host: host} }

// Submit queues a job, in place of any other on its topic.
func (r *Runner) Submit(job Job) {
	r.cancelWhere(func(old Job) bool { return old.Topic == job.Topic })
	r.waiting = append(r.waiting, job)
	r.advance()
}

// CancelAll cancels every job. None of them receives another reply.
func (r *Runner) CancelAll() { r.cancelWhere(func(Job) bool { return true }) }

// Close cancels every job and ends the worker at once.
func (r *Runner) Close() {
	r.waiting = nil
	if r.worker != nil {
		r.dropWorker()
	}
}

func (r *Runner) cancelWhere(unwanted func(Job) bool) {
	r.waiting = slices.DeleteFunc(r.waiting, unwanted)
	r.unwanted = r.running != nil && (r.unwanted || unwanted(*r.running))
	r.startGrace()
}

// startGrace waits for the worker to be ready, or a slow one would never get there.
func (r *Runner) startGrace() {
	if r.unwanted && r.ready && r.cancelGrace == nil {
		r.cancelGrace = r.host.After(grace, func() {
			r.dropWorker()
			r.advance()
		})
	}
}

func (r *Runner) advance() {
	if len(r.waiting) == 0 || r.running != nil {
		return
	}
	if r.worker == nil {
		r.worker = r.host.StartWorker(r.received, r.died)
	}
	job := r.waiting[0]
	r.waiting = slices.Delete(r.waiting, 0, 1)
	message, err := json.Marshal(job.Request)
	if err != nil {
		job.Receive(Reply{Failure: FailureOf(err)})
		r.advance()
		return
	}
	r.running = &job
	r.worker.Send(message, job.File)
}

func (r *Runner) received(message []byte) {
	reply, job := decodeReply(message), r.wanted()
	switch {
	case reply.Ready:
		r.ready = true
		r.startGrace()
		return
	case reply.final():
		r.endRun()
	}
	if job != nil {
		job.Receive(reply)
	}
	r.advance()
}

// died fails the job that the worker was on. The job is not retried, since it may
// well kill the next worker too.
func (r *Runner) died() {
	job := r.wanted()
	r.dropWorker()
	if job != nil {
		job.Receive(deathNotice())
	}
	r.advance()
}

// wanted returns the running job unless it was cancelled.
func (r *Runner) wanted() *Job {
	if r.unwanted {
		return nil
	}
	return r.running
}

func (r *Runner) endRun() {
	if r.cancelGrace != nil {
		r.cancelGrace()
	}
	r.running, r.unwanted, r.cancelGrace = nil, false, nil
}

func (r *Runner) dropWorker() {
	r.endRun()
	r.worker.Terminate()
	r.worker, r.ready = nil, false
}

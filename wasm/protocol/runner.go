package protocol

import (
	"bytes"
	"encoding/json"
	"slices"
	"time"
)

// Blob is content that the browser holds, so that the page never copies it.
type Blob interface{ Size() int }

// Worker is a running worker. After Terminate it reports nothing more.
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
	host        Host
	worker      Worker
	ready       bool
	running     *Job
	waiting     []Job
	cancelGrace func() // set while running is unwanted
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
	if r.running != nil && r.cancelGrace == nil && unwanted(*r.running) {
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
	if !r.ready {
		return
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
	var reply Reply
	header, content, _ := bytes.Cut(message, []byte{'\n'})
	if err := json.Unmarshal(header, &reply); err != nil {
		reply = Reply{Failure: FailureOf(err)}
	}
	reply.Content = content
	job := r.wanted()
	switch {
	case reply.Ready:
		r.ready = true
	case reply.final():
		r.endRun()
	}
	if job != nil {
		job.Receive(reply)
	}
	r.advance()
}

// died fails the job that the worker was on, or was being started for. The job
// is not retried, since it may well kill the next worker too.
func (r *Runner) died() {
	job := r.wanted()
	if !r.ready && len(r.waiting) > 0 {
		job, r.waiting = &r.waiting[0], r.waiting[1:]
	}
	r.dropWorker()
	if job != nil {
		job.Receive(Reply{Failure: &Failure{
			Kind:    WorkerDied,
			Message: "the background worker stopped, perhaps for lack of memory. Your data is still here, and a new worker takes the next run",
		}})
	}
	r.advance()
}

// wanted returns the running job unless it was cancelled.
func (r *Runner) wanted() *Job {
	if r.cancelGrace != nil {
		return nil
	}
	return r.running
}

func (r *Runner) endRun() {
	if r.cancelGrace != nil {
		r.cancelGrace()
	}
	r.running, r.cancelGrace = nil, nil
}

func (r *Runner) dropWorker() {
	r.endRun()
	r.worker.Terminate()
	r.worker, r.ready = nil, false
}

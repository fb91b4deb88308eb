package protocol_test

import (
	"slices"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/scenario"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/wasm/protocol/protocoltest"
)

// fits returns a batch in which request i has 10+i rows.
func fits(size int, receive func(int, protocol.Reply)) protocol.Batch {
	return protocol.Batch{Size: size, Receive: receive, Request: func(index int) protocol.Request {
		s := scenario.Default()
		s.Source.Generator.Rows = 10 + index
		return protocol.Request{Scenario: s}
	}}
}

func allEnded(host *protocoltest.Host) bool {
	return !slices.ContainsFunc(host.Workers, func(w *protocoltest.Worker) bool { return !w.Terminated })
}

func TestEachRequestOfABatchGetsItsOwnReplyOnce(t *testing.T) {
	for size := range 9 {
		for workers := 1; workers <= 4; workers++ {
			host, replies := new(protocoltest.Host), make([]int, size)
			fits(size, func(index int, reply protocol.Reply) {
				if reply.Outcome.Result.Rows == int64(10+index) {
					replies[index]++
				}
			}).Start(host, workers)
			host.Settle()
			if !slices.Equal(replies, slices.Repeat([]int{1}, size)) || len(host.Workers) != min(size, workers) || !allEnded(host) {
				t.Errorf("%d requests on %d workers: replies %v from %d, ended: %t", size, workers, replies, len(host.Workers), allEnded(host))
			}
		}
	}
}

func TestABatchEndsAtItsFirstFailure(t *testing.T) {
	host := new(protocoltest.Host)
	var replies []protocol.Reply
	fits(8, func(_ int, reply protocol.Reply) { replies = append(replies, reply) }).Start(host, 2)
	host.Workers[1].Die()
	host.Settle()
	if len(replies) != 1 || replies[0].Failure.Kind != protocol.WorkerDied || !allEnded(host) {
		t.Errorf("got %+v, ended: %t", replies, allEnded(host))
	}
}

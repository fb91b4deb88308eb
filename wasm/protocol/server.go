package protocol

import (
	"encoding/json"
	"errors"
	"time"

	"github.com/bexsam/bexsam-playground/engine/input"
	"github.com/bexsam/bexsam-playground/engine/knowledge"
	"github.com/bexsam/bexsam-playground/engine/paper"
	"github.com/bexsam/bexsam-playground/engine/result"
	"github.com/bexsam/bexsam-playground/engine/scenario"
)

// progressInterval keeps short runs silent and long ones from flooding the page.
const progressInterval = 100 * time.Millisecond

// Server is the worker's side of the protocol.
type Server struct {
	post   func(message []byte)
	loader loader
}

// NewServer returns a Server that answers through post, and announces it.
func NewServer(codecs input.Codecs, post func(message []byte)) *Server {
	s := &Server{post: post, loader: loader{codecs: codecs}}
	s.send(Reply{Ready: true})
	return s
}

// Serve answers one encoded Request. It calls readFile only if it does not
// have the request's file already.
func (s *Server) Serve(message []byte, readFile func() ([]byte, error)) {
	reply, err := s.answer(message, readFile)
	if err != nil {
		reply = Reply{Failure: FailureOf(err)}
	}
	s.send(reply)
}

func (s *Server) answer(message []byte, readFile func() ([]byte, error)) (Reply, error) {
	var request Request
	if err := json.Unmarshal(message, &request); err != nil {
		return Reply{}, err
	}
	data, summary, err := s.loader.load(&request, readFile, s.reporter("Filling in missing values"))
	if summary != nil && request.wantsOutcome() {
		s.send(Reply{Summary: summary})
	}
	if err != nil {
		return Reply{}, err
	}
	switch {
	case request.Table != nil:
		page, err := tablePage(data.Dataset, *request.Table)
		return Reply{Table: &page}, err
	case request.Rival != "":
		request.Scenario.Method = request.Rival
		found, err := request.Scenario.Fit(data, scenario.Watch{})
		if err != nil {
			return Reply{}, err
		}
		return Reply{Rival: &Rival{found.Method, found.Edges}}, nil
	case request.Resample != nil:
		edges, err := request.Scenario.Replicate(data, request.Resample.Seed, request.Resample.Index)
		return Reply{Resample: &Resample{edges}}, err
	}
	return s.fit(request.Scenario, data)
}

func (s *Server) fit(asked scenario.Scenario, data *scenario.Data) (Reply, error) {
	found, err := asked.Fit(data, scenario.Watch{
		Progress: s.reporter("Looking for causes"),
		Provisional: func(first *result.Result) {
			// An error here would recur, and be reported, with the final result.
			if outcome, err := outcomeOf(asked, data, first); err == nil {
				s.send(Reply{Provisional: outcome})
			}
		},
	})
	if err != nil {
		return Reply{}, err
	}
	outcome, err := outcomeOf(asked, data, found)
	return Reply{Outcome: outcome}, err
}

func (s *Server) reporter(stage string) result.Progress {
	last := time.Now()
	return func(done float64) {
		if now := time.Now(); now.Sub(last) >= progressInterval {
			last = now
			s.send(Reply{Progress: &Progress{stage, done}})
		}
	}
}

func (s *Server) send(reply Reply) {
	message, err := json.Marshal(reply)
	if err != nil {
		s.send(Reply{Failure: FailureOf(err)})
		return
	}
	s.post(message)
}

// FailureOf describes an error for the page.
func FailureOf(err error) *Failure {
	failure := &Failure{Kind: BadInput, Message: err.Error()}
	if bad, ok := errors.AsType[*input.Error](err); ok {
		failure.Line, failure.Sheets = bad.Line, bad.Sheets
		if bad.TooLarge {
			failure.Kind = TooLarge
		}
	}
	if _, ok := errors.AsType[*paper.TooManyVariablesError](err); ok {
		failure.Kind = TooManyForMethod
	}
	if _, ok := errors.AsType[*knowledge.Error](err); ok {
		failure.Kind = BadKnowledge
	}
	return failure
}

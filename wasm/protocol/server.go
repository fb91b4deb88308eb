package protocol

import (
	"encoding/json"
	"errors"
	"reflect"
	"time"

	"github.com/bexsam/bexsam-playground/engine/input"
	"github.com/bexsam/bexsam-playground/engine/paper"
	"github.com/bexsam/bexsam-playground/engine/result"
	"github.com/bexsam/bexsam-playground/engine/scenario"
)

// progressInterval keeps short runs silent and long ones from flooding the page.
const progressInterval = 100 * time.Millisecond

// Server is the worker's side of the protocol.
type Server struct {
	post func(message []byte)

	loadedSource scenario.Source
	loadedFileID int
	loaded       *scenario.Data
}

// NewServer returns a Server that answers through post, and announces it.
func NewServer(post func(message []byte)) *Server {
	s := &Server{post: post}
	s.send(Reply{Ready: true})
	return s
}

// Serve answers one encoded Request. It calls readFile only if it does not
// have the request's file already.
func (s *Server) Serve(message []byte, readFile func() ([]byte, error)) {
	reply, err := s.answer(message, readFile)
	if err != nil {
		reply = Reply{Failure: failureOf(err)}
	}
	s.send(reply)
}

func (s *Server) answer(message []byte, readFile func() ([]byte, error)) (Reply, error) {
	var request Request
	if err := json.Unmarshal(message, &request); err != nil {
		return Reply{}, err
	}
	data, err := s.load(request, readFile)
	if err != nil {
		return Reply{}, err
	}
	if request.Table != nil {
		page, err := tablePage(data.Dataset, *request.Table)
		return Reply{Table: &page}, err
	}
	found, err := request.Scenario.Fit(data, s.reporter("Looking for causes"))
	if err != nil {
		return Reply{}, err
	}
	outcome, err := outcomeOf(request.Scenario, data, found)
	return Reply{Outcome: outcome}, err
}

func (s *Server) load(request Request, readFile func() ([]byte, error)) (*scenario.Data, error) {
	source := request.Scenario.Source
	if s.loaded != nil && s.loadedFileID == request.FileID && reflect.DeepEqual(s.loadedSource, source) {
		return s.loaded, nil
	}
	s.loaded, s.loadedSource, s.loadedFileID = nil, source, request.FileID
	if source.File != nil {
		content, err := readFile()
		if err != nil {
			return nil, err
		}
		source.File = &scenario.File{Content: content}
	}
	var err error
	s.loaded, err = source.Load()
	return s.loaded, err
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
		s.send(Reply{Failure: failureOf(err)})
		return
	}
	s.post(message)
}

func failureOf(err error) *Failure {
	failure := &Failure{Kind: BadInput, Message: err.Error()}
	if bad, ok := errors.AsType[*input.Error](err); ok {
		failure.Line = bad.Line
	}
	if _, ok := errors.AsType[*paper.TooManyVariablesError](err); ok {
		failure.Kind = TooLarge
	}
	return failure
}

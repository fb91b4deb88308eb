package protocol

import (
	"encoding/json"
	"errors"
	"slices"
	"time"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/exercise"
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
	post      func(message []byte)
	announced bool
	loader    loader
	sheet     memo[sheetKey, exercise.Sheet]
	fitted    map[result.Method]*memo[fitKey, result.Result]
}

// NewServer returns a Server that answers through post.
func NewServer(codecs input.Codecs, post func(message []byte)) *Server {
	return &Server{post: post, loader: loader{codecs: codecs}, fitted: map[result.Method]*memo[fitKey, result.Result]{}}
}

// Serve answers one encoded Request. It calls readFile only if it does not
// have the request's file already.
func (s *Server) Serve(message []byte, readFile func() ([]byte, error)) {
	if !s.announced {
		s.announced = true
		s.send(Reply{Ready: true})
	}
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
	switch {
	case request.Exercise != nil:
		return s.exercise(request.File.ID, *request.Exercise, readFile)
	case request.Lab != nil:
		return request.Lab.answer()
	case request.Grade:
		return s.grade(readFile)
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
		return s.rival(request.Scenario, data, request.Rival)
	case request.Resample != nil:
		return request.Resample.answer(request.Scenario, data)
	case request.Step != nil:
		return s.step(request.Scenario, data, *request.Step)
	case request.WhatIf != nil:
		return s.whatIf(request.Scenario, data, *request.WhatIf)
	case request.Offer:
		questions, err := exercise.Offer(request.Scenario)
		return Reply{Offer: &Offer{questions}}, err
	case request.Author != nil:
		return exerciseLink(request.Scenario, *request.Author)
	case request.Share != nil:
		return s.share(request.Scenario, data, *request.Share)
	case request.Export != "":
		return s.export(request.Scenario, data, request.Export)
	}
	return s.outcome(request.Scenario, data)
}

// fitKey is all that a method's result depends on.
type fitKey struct {
	Data      *dataset.Dataset
	Imputed   int64
	Knowledge knowledge.Knowledge
}

// fit returns a result that the caller must not change, as it is kept for the next request.
func (s *Server) fit(asked scenario.Scenario, data *scenario.Data, watch scenario.Watch) (*result.Result, error) {
	key := fitKey{Data: data.Dataset, Knowledge: asked.Knowledge}
	if asked.Source.Own != nil {
		key.Imputed = asked.Source.Own.Imputed
	}
	if s.fitted[asked.Method] == nil {
		s.fitted[asked.Method] = new(memo[fitKey, result.Result])
	}
	return s.fitted[asked.Method].get(key, func() (*result.Result, error) { return asked.Fit(data, watch) })
}

func (s *Server) outcome(asked scenario.Scenario, data *scenario.Data) (Reply, error) {
	found, err := s.fit(asked, data, scenario.Watch{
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
	if reply.Content != nil {
		message = slices.Concat(message, []byte{'\n'}, reply.Content)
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

package protocol

import "github.com/bexsam/bexsam-playground/engine/scenario"

// StepQuery asks for the workings of one round of the paper's method.
type StepQuery struct{ Round int }

// Step answers a StepQuery.
type Step struct{}

func (s *Server) step(scenario.Scenario, *scenario.Data, StepQuery) (Reply, error) {
	return Reply{Step: &Step{}}, nil
}

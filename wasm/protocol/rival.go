package protocol

import (
	"github.com/bexsam/bexsam-playground/engine/experiment"
	"github.com/bexsam/bexsam-playground/engine/knowledge"
	"github.com/bexsam/bexsam-playground/engine/result"
	"github.com/bexsam/bexsam-playground/engine/scenario"
)

// Rival is the graph that a method finds.
type Rival struct {
	Method result.Method
	Edges  []result.Edge
	// Comparison is nil unless the data was generated.
	Comparison *experiment.Comparison
}

func (s *Server) rival(asked scenario.Scenario, data *scenario.Data, method result.Method) (Reply, error) {
	asked.Method = method
	if method != result.Paper && method != result.BestFit {
		asked.Knowledge = knowledge.Knowledge{} // the baselines take none, and the page says so
	}
	found, err := s.fit(asked, data, scenario.Watch{})
	if err != nil {
		return Reply{}, err
	}
	rival := &Rival{Method: method, Edges: found.Edges}
	if data.Truth != nil {
		rival.Comparison = new(experiment.Compare(*data.Truth, found))
	}
	return Reply{Rival: rival}, nil
}

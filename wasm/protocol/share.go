package protocol

import (
	"bytes"

	"github.com/bexsam/bexsam-playground/engine/export"
	"github.com/bexsam/bexsam-playground/engine/link"
	"github.com/bexsam/bexsam-playground/engine/scenario"
)

// share encodes the link to a scenario. Only the worker can, as it has the data.
func (s *Server) share(asked scenario.Scenario, data *scenario.Data, view link.View) (Reply, error) {
	found, err := s.fit(asked, data, scenario.Watch{})
	if err != nil {
		return Reply{}, err
	}
	fragment, err := link.Encode(link.Document{Scenario: asked, View: view, Fingerprint: link.Fingerprint(found)})
	return Reply{Content: []byte(fragment)}, err
}

func (s *Server) export(asked scenario.Scenario, data *scenario.Data, format string) (Reply, error) {
	found, err := s.fit(asked, data, scenario.Watch{})
	if err != nil {
		return Reply{}, err
	}
	var content bytes.Buffer
	err = export.Write(&content, format, found, data.Dataset)
	return Reply{Content: content.Bytes()}, err
}

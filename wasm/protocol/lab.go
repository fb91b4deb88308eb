package protocol

import "github.com/bexsam/bexsam-playground/engine/experiment"

// LabQuery asks for one part of an experiment. It ignores the request's scenario.
type LabQuery struct {
	Settings experiment.Settings
	Part     int
}

func (q LabQuery) answer() (Reply, error) {
	e, err := experiment.New(q.Settings)
	if err != nil {
		return Reply{}, err
	}
	tally, err := e.Run(q.Part)
	return Reply{Lab: tally}, err
}

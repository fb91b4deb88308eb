package protocol

import "github.com/bexsam/bexsam-playground/engine/scenario"

// ResampleQuery asks for the graphs found on the replicates of a seeded bootstrap
// from From up to, but not including, To.
type ResampleQuery struct {
	Seed     uint64
	From, To int
}

func (q ResampleQuery) answer(asked scenario.Scenario, data *scenario.Data) (Reply, error) {
	var reply Reply
	for index := q.From; index < q.To; index++ {
		edges, err := asked.Replicate(data, q.Seed, index)
		if err != nil {
			return Reply{}, err
		}
		reply.Resamples = append(reply.Resamples, edges)
	}
	return reply, nil
}

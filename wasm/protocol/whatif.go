package protocol

import "github.com/bexsam/bexsam-playground/engine/scenario"

// WhatIfQuery asks for probabilities under settings of some variables.
type WhatIfQuery struct{}

// WhatIf answers a WhatIfQuery.
type WhatIf struct{}

func (s *Server) whatIf(scenario.Scenario, *scenario.Data, WhatIfQuery) (Reply, error) {
	return Reply{WhatIf: &WhatIf{}}, nil
}

package exercise

// Question says what is asked. It holds no answer.
type Question struct {
	// Kind is one of the names in docs/teaching.md, such as "order" or "table".
	Kind string `json:"kind"`
	// Variable is the one asked about, and Other the one that is seen or set to 1.
	// Each is empty for a kind that has no use for it.
	Variable string `json:"variable,omitempty"`
	Other    string `json:"other,omitempty"`
}

// kind is one sort of question.
type kind struct {
	// names is how many of Variable and Other it takes.
	names int
	// needs is the control that a student must have to answer it, if any.
	needs Control
	// pose returns nil if the evidence does not settle the question with a clear margin.
	pose func(*evidence, Question) *posed
}

// posed is a question put to one sample.
type posed struct {
	Prompt
	key
}

// kinds are named in links, so none may be renamed or change its meaning.
var kinds = map[string]kind{
	"order":            {0, "", poseOrder},
	"sink":             {0, "", poseSink},
	"parents":          {1, "", poseParents},
	"lowest-score":     {0, "", poseLowestScore},
	"direction":        {0, "", poseDirection},
	"table":            {1, "", poseTable},
	"noise":            {1, "", poseNoise},
	"spread":           {1, "", poseSpread},
	"ratio":            {2, "", poseRatio},
	"seeing":           {2, "", poseSeeing},
	"doing":            {2, "", poseDoing},
	"enough-rows":      {0, RowsControl, poseEnoughRows},
	"precision":        {1, RowsControl, posePrecision},
	"skewed-direction": {1, NoiseControl, poseSkewedDirection},
}

// pose puts a valid question to the sample, or returns nil.
func (e *evidence) pose(q Question) *posed {
	k := kinds[q.Kind]
	for _, name := range []string{q.Variable, q.Other}[:k.names] {
		if e.column(name) < 0 {
			return nil
		}
	}
	return k.pose(e, q)
}

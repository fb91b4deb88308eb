package state

// Steps is the walk through the paper's method.
type Steps struct {
	// Position and Candidate travel in links.
	Position  int
	Candidate string
}

// refreshSteps asks the worker for what the Steps tab lacks.
func (a *App) refreshSteps() {}

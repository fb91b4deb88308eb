package paper

import (
	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/internal/constraint"
	"github.com/bexsam/bexsam-playground/engine/knowledge"
	"github.com/bexsam/bexsam-playground/engine/result"
)

// FindOrder lets a benchmark time the ordering on its own.
func FindOrder(data *dataset.Dataset, progress result.Progress) ([]int, []result.Step) {
	unknown, _ := constraint.Compile(knowledge.Knowledge{}, data.Names()) // nothing to contradict
	return findOrder(data, unknown, progress)
}

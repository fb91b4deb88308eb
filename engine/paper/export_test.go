package paper

// FindOrder lets a benchmark time the ordering on its own.
var FindOrder = findOrder

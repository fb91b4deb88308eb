package model

// Operator is the kind of a node in a Formula.
type Operator int

// The operators. OpAnd, OpOr and OpXor have two or more operands, OpNot has one.
const (
	OpFalse Operator = iota
	OpTrue
	OpInput
	OpNot
	OpAnd
	OpOr
	OpXor
)

// Formula is a Boolean expression over the inputs of a truth table.
type Formula struct {
	Op Operator
	// Input is the table's input that an OpInput node reads.
	Input    int
	Operands []Formula
}

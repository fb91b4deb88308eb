package explain

import "github.com/bexsam/bexsam-playground/engine/model"

// majorityOfThree has a plainer description than its formula.
const majorityOfThree model.Table = "00010111"

// Sentence describes a variable in one sentence, such as "x3 is 1 when x1 and x2
// are both 1; noise flips it 15% of the time." The parents are the table's
// inputs, and noise is the probability that the table's value is flipped.
func Sentence(name string, parents []string, table model.Table, noise float64) string {
	if len(parents) == 0 {
		return name + " has no cause among the other variables; " + chance(table, noise) + "."
	}
	flips := "noise flips it " + Percent(noise) + " of the time"
	if noise == 0 {
		flips = "noise never flips it"
	}
	return name + " " + rule(parents, table) + "; " + flips + "."
}

// chance describes a variable without parents.
func chance(table model.Table, noise float64) string {
	ones := noise
	if table == "1" {
		ones = 1 - noise
	}
	switch ones {
	case 0:
		return "it is always 0"
	case 1:
		return "it is always 1"
	}
	return "it is 1 in " + Percent(ones) + " of cases"
}

func rule(parents []string, table model.Table) string {
	f, short := model.Simplify(table)
	switch {
	case !short:
		return "depends on " + List(parents) + " and follows the table"
	case table == majorityOfThree:
		return "is 1 when at least two of " + List(parents) + " are 1"
	case f.Op == model.OpFalse || f.Op == model.OpTrue:
		return "is " + f.Text(nil) + " regardless of " + List(parents)
	}
	c := conditionOf(f, true)
	switch {
	case c.op == model.OpInput && c.value:
		return "copies " + parents[c.input]
	case c.op == model.OpInput:
		return "is the opposite of " + parents[c.input]
	}
	return "is 1 " + c.when(parents)
}

package experiment

import (
	"encoding/json"
	"fmt"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/result"
)

func estimate(variables ...result.Variable) *result.Result {
	r := &result.Result{Variables: variables}
	for _, v := range variables {
		r.Order = append(r.Order, v.Name)
		for _, parent := range v.Parents {
			r.Edges = append(r.Edges, result.Edge{From: parent, To: v.Name})
		}
	}
	return r
}

func equation(name string, table model.Table, parents ...string) result.Variable {
	return result.Variable{Name: name, Table: table, Parents: parents}
}

func ExampleCompare() {
	c := Compare(model.YStructure(model.And), estimate(
		equation("x1", "0"), equation("x2", "0"),
		equation("x4", "01", "x2"), equation("x3", "0001", "x1", "x4"),
	))
	for _, edges := range [][]result.Edge{c.Correct, c.Reversed, c.Extra, c.Missed} {
		fmt.Println(len(edges), edges[0].From, "→", edges[0].To)
	}
	fmt.Printf("%.3f %v %t\n", c.StrictF, c.WrongFunction, c.OrderValid)
	// Output:
	// 1 x1 → x3
	// 1 x4 → x3
	// 1 x2 → x4
	// 1 x2 → x3
	// 0.333 [x3 x4] false
}

func TestCompareFunctions(t *testing.T) {
	truth := model.Model{Variables: []model.Variable{
		{Name: "a", Table: "1", Noise: 0.9},
		{Name: "b", Parents: []int{0}, Table: "00", Noise: 0.1},
		{Name: "c", Parents: []int{0, 1}, Table: "0010", Noise: 0.1},
	}}
	for _, test := range []struct {
		c    result.Variable
		want string
	}{
		{equation("c", "0010", "a", "b"), "[]"},
		{equation("c", "0100", "b", "a"), "[]"},
		{equation("c", "0--0", "b", "a"), "[]"},
		{equation("c", "0010", "b", "a"), "[c]"},
		{equation("c", "01", "a"), "[c]"},
		{equation("other", "0"), "[c]"},
	} {
		got := Compare(truth, estimate(equation("b", "0"), equation("a", "0"), test.c))
		if fmt.Sprint(got.WrongFunction) != test.want || !got.OrderValid {
			t.Errorf("%+v: got %+v, want wrong functions %s in a valid order", test.c, got, test.want)
		}
	}
}

func TestCompareWithoutEdges(t *testing.T) {
	truth := model.Model{Variables: []model.Variable{{Name: "a", Table: "0"}}}
	got, err := json.Marshal(Compare(truth, estimate(equation("a", "0"))))
	const want = `{"correct":[],"reversed":[],"extra":[],"missed":[],"strict_f":1,"wrong_function":[],"order_valid":true}`
	if err != nil || string(got) != want {
		t.Errorf("got %s, %v", got, err)
	}
}

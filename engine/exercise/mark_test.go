package exercise

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/scenario"
)

func TestNumbersAsTyped(t *testing.T) {
	fault := percentage("", 0.15, 1, "", "no").fault
	for _, typed := range []string{"15", "15%", " 15 % ", "15,2", "0.15", ",15", "14", "16"} {
		if fault(Answer{typed}) != "" {
			t.Errorf("%q is refused", typed)
		}
	}
	for _, typed := range []string{"13.9", "16.1", "0.15%", "85", "-15", "NaN", "Inf", "1e999", "15 16", "fifteen", "%"} {
		if fault(Answer{typed}) == "" {
			t.Errorf("%q is accepted", typed)
		}
	}
}

func TestExactlyTheValidOrdersAreAccepted(t *testing.T) {
	s := scenario.Default()
	s.Source.Generator.Example = scenario.YAnd
	sheet := must(Exercise{Scenario: s, Questions: []Question{{Kind: "order"}}}.Variant(""))
	var accepted []string
	for n := range 256 {
		order := Answer{sheet.Names[n>>6], sheet.Names[n>>4&3], sheet.Names[n>>2&3], sheet.Names[n&3]}
		if sheet.Mark([]Answer{order})[0].Correct {
			accepted = append(accepted, strings.Join(order, " "))
		}
	}
	if !slices.Equal(accepted, []string{"x1 x2 x3 x4", "x2 x1 x3 x4"}) {
		t.Errorf("accepted %q", accepted)
	}
}

func TestWrongAnswersAreWrong(t *testing.T) {
	for _, e := range Builtin() {
		for _, student := range []string{"", "a", "b", "c"} {
			sheet := must(e.Variant(student))
			for i, p := range sheet.Prompts {
				right := sheet.Solution()[i]
				check := func(a Answer, answered, correct bool) {
					m := sheet.Mark(append(make([]Answer, i), a))[i]
					if m.Answered != answered || m.Correct != correct || (m.Feedback != "") != answered {
						t.Errorf("%s: %q to %q gives %+v", e.ID, a, p.Text, m)
					}
				}
				check(right, true, true)
				check(nil, false, false)
				check(Answer{" ", ""}, false, false)
				check(Answer{"\xff?"}, true, false)
				check(append(slices.Clone(right), "?"), true, false)
				switch p.Form {
				case Number:
					check(Answer{"99"}, true, false)
				case FillTable:
					check(slices.Repeat(Answer{"1"}, len(right)), true, false)
					check(right[1:], true, false)
				default:
					check(p.Options, true, false)
				}
			}
			if marks := sheet.Mark(nil); len(marks) != len(e.Questions) || marks[0].Answered {
				t.Errorf("%s: no answers give %+v", e.ID, marks)
			}
		}
	}
}

func TestTheKeyStaysBehind(t *testing.T) {
	sheet := must(builtinNamed("xor-noise").Variant("a"))
	var travelled Sheet
	if err := json.Unmarshal(must(json.Marshal(sheet)), &travelled); err != nil {
		t.Fatal(err)
	}
	if marks := travelled.Mark(sheet.Solution()); len(marks) != 2 || marks[0].Answered || len(travelled.Solution()) > 0 {
		t.Errorf("got %+v", marks)
	}
}

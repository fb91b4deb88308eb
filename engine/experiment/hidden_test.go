package experiment

import (
	"fmt"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/result"
)

func TestCompareLooksThroughHiddenVariables(t *testing.T) {
	truth, _ := model.Parse("a = noise(0.3)\nhidden u = a xor noise(0.1)\nhidden w = u\nb = u xor noise(0.1)\nc = w")
	c := Compare(truth, estimate(equation("a", "0"), equation("b", "01", "a"), equation("c", "01", "b")))
	got := fmt.Sprintln(c.Hidden, c.WrongFunction, len(c.Correct), c.Extra[0].From, c.Missed[0].From, c.Missed[0].To, c.StrictF)
	if want := "[{u [b c]} {w [c]}] [b c] 1 b a c 0.5\n"; got != want {
		t.Errorf("got %swant %s", got, want)
	}
}

func TestOneNoiseRateIsWrongForOrNoise(t *testing.T) {
	truth, _ := model.Parse("a = noise(0.3)\nb = a or noise(0.2)\nc = chance(b: 0.1, 0.4)")
	free := equation("c", "00", "b")
	free.Kind = result.FreeTable
	c := Compare(truth, estimate(equation("a", "0"), equation("b", "01", "a"), free))
	if got := fmt.Sprint(c.WrongNoise, c.WrongFunction, c.StrictF); got != "[b] [] 1" {
		t.Errorf("got %s", got)
	}
}

package state

import (
	"slices"
	"strings"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/scenario"
)

func editing(text string) (*App, *fakeBrowser) {
	a, b := openApp()
	a.ChooseExample(scenario.Custom)
	a.EditModelText(text)
	b.Settle()
	return a, b
}

func TestFormEditsRewriteTheirLine(t *testing.T) {
	const head = "# mine\na = noise(.3)\nb = noise(.2)\n"
	a, b := editing(head + "c = a & b ^ noise(.1) # gate\n")
	for _, step := range []struct {
		edit func()
		want string
	}{
		{func() { a.SetModelNoise(0.2) }, "c = a & b ^ noise(0.2)"},
		{func() { a.ToggleParent("a") }, "c = b xor noise(0.2)"},
		{func() { a.ToggleParent("a") }, "c = (a or b) xor noise(0.2)"},
		{func() { a.FlipCell(3) }, "c = (a xor b) xor noise(0.2)"},
		{func() { a.SetNoiseForm(OrNoise) }, "c = (a xor b) or noise(0.2)"},
		{func() { a.SetNoiseForm(FreeNoise) }, "c = chance(a, b: 0.2, 1, 1, 0.2)"},
		{func() { a.SetChance(1, 0.8) }, "c = chance(a, b: 0.2, 0.8, 1, 0.2)"},
		{func() { a.SetNoiseForm(XorNoise) }, "c = (a xor b) xor noise(0.15)"},
		{func() { a.RenameVariable("a") }, "c = (a xor b) xor noise(0.15)"},
		{func() { a.RenameVariable("wet grass") }, `"wet grass" = (a xor b) xor noise(0.15)`},
		{a.ToggleHidden, `hidden "wet grass" = (a xor b) xor noise(0.15)`},
	} {
		step.edit()
		b.Settle()
		if got := a.Example.Draft.Text; got != head+step.want+" # gate\n" || a.Run.Phase != Solved {
			t.Fatalf("phase %v with\n%s\nwant %s", a.Run.Phase, got, step.want)
		}
	}
	a.SelectVariable("a")
	if got := a.Example.Downstream(); !slices.Equal(got, []bool{true, false, true}) {
		t.Errorf("downstream of a: %v", got)
	}
	a.RemoveVariable()
	a.AddVariable()
	if got, want := a.Example.Draft.Text, "# mine\nb = noise(.2)\nhidden \"wet grass\" = b xor noise(0.15) # gate\nx3 = noise(0.2)\n"; got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestBrokenTextIsNeverLost(t *testing.T) {
	const broken = "p = noise(0.3)\nq = p xor"
	a, b := editing("p = noise(0.3)\nq = p xor noise(0.1)")
	a.EditModelText(broken)
	a.FlipCell(0)
	check := func(after string) {
		t.Helper()
		b.Settle()
		if e := a.Example; e.Draft.Text != broken || e.Problem == nil || !slices.Equal(a.Run.Report.Result.Order, []string{"p", "q"}) {
			t.Fatalf("after %s: %q, %v, %v", after, e.Draft.Text, e.Problem, a.Run.Report.Result.Order)
		}
	}
	check("typing")
	a, b = b.reload()
	check("a reload")
	a.ChooseExample(scenario.YOr)
	b.Settle()
	a, b = b.reload()
	a.ChooseExample(scenario.Custom)
	check("another example")
	a.EditEstimate()
	a.RecallDraft()
	check("starting from the estimate")
}

func TestEditingStartsFromTheTruthOrTheEstimate(t *testing.T) {
	a, b := openApp()
	fingerprint := a.Run.Report.Fingerprint
	a.EditTruth()
	b.Settle()
	if !a.EditingModel() || a.Run.Report.Fingerprint != fingerprint {
		t.Errorf("the result changed with\n%s", a.Example.Draft.Text)
	}
	a.ChooseStudy(scenario.College)
	b.Settle()
	a.ChooseMethod("best-fit")
	b.Settle()
	found := a.Run.Report.Result
	a.EditEstimate()
	b.Settle()
	if !slices.Equal(a.Example.Model.Names(), found.Order) || a.Run.Report.Result.Rows != found.Rows {
		t.Errorf("got %d rows of\n%s", a.Run.Report.Result.Rows, a.Example.Draft.Text)
	}
}

func TestTheTruthShowsHiddenCausesAndOrNoise(t *testing.T) {
	a, _ := editing("hidden u = noise(0.3)\na = u xor noise(0.1)\nb = u xor noise(0.2)\nc = b or noise(0.2)")
	report := a.Run.Report
	if names := a.Variables(); !slices.Equal(names, []string{"a", "b", "c"}) || len(report.Generated.FirstRows[0]) != 3 || report.Verdict.Exact {
		t.Errorf("variables %v, preview %v, verdict %v", names, report.Generated.FirstRows, report.Verdict)
	}
	for name, want := range map[string]string{"a": "u is hidden", "c": "only turns 0 into 1"} {
		if truth := report.Card(slices.Index(report.Result.Order, name)).Truth; !truth.Differs || !strings.Contains(truth.Noise, want) {
			t.Errorf("%s: %+v", name, truth)
		}
	}
}

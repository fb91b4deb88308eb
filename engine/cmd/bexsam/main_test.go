package main

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/result"
)

// rainCausesWet has rain in 30% of rows, and wet differing from rain in 10%.
var rainCausesWet = "wet,rain\n" + strings.Repeat("0,0\n", 630) + strings.Repeat("1,0\n", 70) + strings.Repeat("0,1\n", 30) + strings.Repeat("1,1\n", 270)

func bexsam(stdin string, args ...string) (status int, stdout, stderr string) {
	var out, err strings.Builder
	status = run(args, streams{strings.NewReader(stdin), &out, &err})
	return status, out.String(), err.String()
}

// fitJSON runs `bexsam fit --json` with further arguments.
func fitJSON(t *testing.T, stdin string, args ...string) (found result.Result) {
	t.Helper()
	status, stdout, stderr := bexsam(stdin, append([]string{"fit", "--json"}, args...)...)
	if status != exitOK {
		t.Fatalf("status %d: %s", status, stderr)
	}
	if strings.Contains(stdout, ": null") {
		t.Errorf("the JSON has a null:\n%s", stdout)
	}
	if err := json.Unmarshal([]byte(stdout), &found); err != nil {
		t.Fatal(err)
	}
	return found
}

func TestFitWritesJSON(t *testing.T) {
	found := fitJSON(t, rainCausesWet, "--method", "paper", "-")
	wet := found.Variables[1]
	if found.Format != 1 || found.Rows != 1000 || !slices.Equal(found.Order, []string{"rain", "wet"}) ||
		wet.Table != "01" || wet.Noise != 0.1 || found.Steps[0].Sink != "wet" || len(found.Steps[0].Scores) != 2 {
		t.Errorf("%+v", found)
	}
}

func TestFitWritesText(t *testing.T) {
	_, stdout, _ := bexsam(rainCausesWet, "fit", "-")
	for _, want := range []string{"rain, wet", "rain = noise(0.3)", "wet = rain xor noise(0.1)", "630"} {
		if !strings.Contains(stdout, want) {
			t.Errorf("no %q in:\n%s", want, stdout)
		}
	}
}

func TestFailuresGoToStandardErrorWithTheirStatus(t *testing.T) {
	for _, c := range []struct {
		args    string
		status  int
		message string
	}{
		{"", exitBadUsage, "usage"},
		{"fly", exitBadUsage, "no command"},
		{"fit", exitBadUsage, "name a file"},
		{"fit --colour -", exitBadUsage, "colour"},
		{"fit --method guess -", exitBadUsage, "guess"},
		{"fit - --json", exitBadUsage, "flags come before"},
		{"fit --missing guess -", exitBadUsage, "drop impute"},
		{"fit --bootstrap -1 -", exitBadUsage, "0 to 100000"},
		{"fit --require a- -", exitBadUsage, "shell"},
		{"fit --forbid a->b->c -", exitBadUsage, "one edge"},
		{"fit absent.csv", exitBadInput, "absent.csv"},
		{"fit -", exitBadInput, "line 3, column 3"},
	} {
		status, stdout, stderr := bexsam("a,b\n0,1\n1,0,1\n1,1\n", strings.Fields(c.args)...)
		if status != c.status || stdout != "" || !strings.Contains(stderr, c.message) {
			t.Errorf("bexsam %s: status %d, output %q, message %q", c.args, status, stdout, stderr)
		}
	}
}

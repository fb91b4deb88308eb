package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/export"
	"github.com/bexsam/bexsam-playground/engine/link"
	"github.com/bexsam/bexsam-playground/engine/scenario"
)

func TestFitReplaysWhatLinkMakes(t *testing.T) {
	table := "wet,rain,secret\n" + strings.Repeat("no,0,1\n", 63) + strings.Repeat("yes,0,0\n", 7) + strings.Repeat("yes,1,0\n", 27) + "no,1,1\n,1,1\n"
	for _, flags := range []string{"--method paper --drop secret", "--first wet --drop secret", "--missing impute --seed 4 --drop secret"} {
		args := append(strings.Fields(flags), "-")
		want := fitJSON(t, table, args...)
		status, url, notes := bexsam(table, append([]string{"link"}, args...)...)
		if status != exitOK || !strings.HasPrefix(url, "http://127.0.0.1:8080/#v1") || !strings.Contains(notes, "contains your data") {
			t.Fatalf("%s: status %d, %s%s", flags, status, url, notes)
		}
		_, content, _ := bexsam(table, append([]string{"link", "--file"}, args...)...)
		path := filepath.Join(t.TempDir(), "a.bexsam")
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
		for _, argument := range []string{url, path, "-"} {
			got := fitJSON(t, url, argument)
			if got.Method != want.Method || !reflect.DeepEqual(got.Variables, want.Variables) || !reflect.DeepEqual(got.Edges, want.Edges) {
				t.Errorf("%s, %s: got %+v, want %+v", flags, argument, got, want)
			}
			_, text, _ := bexsam(url, "fit", argument)
			if !strings.Contains(text, "reproduced exactly") || !strings.Contains(text, "yes → 1") ||
				!strings.Contains(text, "missing: ") && !strings.Contains(text, "imputed: ") || strings.Contains(text, "secret") {
				t.Errorf("%s, %s:\n%s", flags, argument, text)
			}
		}
	}
}

func exampleLink(t *testing.T, fingerprint string) string {
	t.Helper()
	fragment, err := link.Encode(link.Document{Scenario: scenario.Default(), Fingerprint: fingerprint})
	if err != nil {
		t.Fatal(err)
	}
	return "#" + fragment
}

func TestReplayOutcomes(t *testing.T) {
	_, signed, notes := bexsam("", "link", "--base", "https://example.org/a/", exampleLink(t, ""))
	if !strings.HasPrefix(signed, "https://example.org/a/#v1") || strings.Contains(notes, "your data") {
		t.Fatal(signed, notes)
	}
	for _, c := range []struct {
		args []string
		want outcome
	}{
		{[]string{signed}, reproduced},
		{[]string{"--method", "paper", signed}, reproduced},
		{[]string{"--method", "best-fit", signed}, otherMethod},
		{[]string{exampleLink(t, "")}, noFingerprint},
		{[]string{exampleLink(t, "000000")}, differs},
	} {
		_, stdout, stderr := bexsam("", append([]string{"fit", "--json"}, c.args...)...)
		var got struct {
			Method string
			Link   replay
		}
		if err := json.Unmarshal([]byte(stdout), &got); err != nil || got.Link.Outcome != c.want || (got.Method == "best-fit") != (c.want == otherMethod) {
			t.Errorf("%v: %+v, %v, %s", c.args, got, err, stderr)
		}
	}
}

func TestLinkAndFormatFailures(t *testing.T) {
	good := exampleLink(t, "")
	for _, c := range []struct {
		args    string
		status  int
		message string
	}{
		{"fit " + good[:len(good)-2], exitBadInput, "cut short"},
		{"fit https://example.org/data.csv", exitBadInput, "does not hold"},
		{"fit #v2abc", exitBadInput, "newer version"},
		{"fit v1data.csv", exitBadInput, "v1data.csv"},
		{"fit --drop x1 " + good, exitBadUsage, "--drop cannot"},
		{"fit --first x1 " + good, exitBadUsage, "--first cannot"},
		{"fit --format png -", exitBadUsage, "dagitty"},
		{"fit --format dot --json -", exitBadUsage, "contradict"},
		{"fit --format dot --bootstrap 5 -", exitBadUsage, "no place"},
		{"link --base a#b -", exitBadUsage, "without a #"},
		{"link --file --base a -", exitBadUsage, "contradict"},
	} {
		if status, stdout, stderr := bexsam(rainCausesWet, strings.Fields(c.args)...); status != c.status || stdout != "" || !strings.Contains(stderr, c.message) {
			t.Errorf("%s: status %d, %q, %q", c.args, status, stdout, stderr)
		}
	}
}

func TestLinkSaysWhenItIsTooLong(t *testing.T) {
	table := "a,b,c,d,e,f,g,h,i,j,k,count\n"
	for row := range 1 << 11 {
		table += strings.Join(strings.Split(fmt.Sprintf("%011b", row), ""), ",") + fmt.Sprintf(",%d\n", 1+int64(row*row)*2654435761%100_000_007)
	}
	if _, url, notes := bexsam(table, "link", "--method", "paper", "-"); len(url) <= link.PracticalLength || !strings.Contains(notes, "--file") {
		t.Errorf("%d characters: %s", len(url), notes)
	}
}

func TestFitWritesEveryFormatAndReadsItsDataBack(t *testing.T) {
	want := fitJSON(t, rainCausesWet, "-")
	for _, format := range export.Formats() {
		status, stdout, stderr := bexsam(rainCausesWet, "fit", "--format", format.Name, "-")
		if status != exitOK || !strings.Contains(stdout, "rain") {
			t.Errorf("%s: status %d, %s%s", format.Name, status, stdout, stderr)
		}
		if (format.Name == "data" || format.Name == "counts") && !reflect.DeepEqual(fitJSON(t, stdout, "-").Variables, want.Variables) {
			t.Errorf("%s is read back as other data", format.Name)
		}
	}
}

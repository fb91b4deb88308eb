package main

import (
	"strings"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/experiment"
	"github.com/bexsam/bexsam-playground/engine/link"
)

func TestExperimentGivesTheSameFiguresHoweverItIsAskedFor(t *testing.T) {
	fragment, err := link.Encode(link.Document{Lab: &experiment.Settings{Name: "table3", Trials: 50, Seed: 4}})
	if err != nil {
		t.Fatal(err)
	}
	_, want, _ := bexsam("", strings.Fields("experiment table3 --trials 50 --seed 4 --workers 1")...)
	if !strings.Contains(want, "seed 4") || !strings.Contains(want, "[172]") {
		t.Fatalf("got\n%s", want)
	}
	for _, args := range []string{"--workers 3 --seed 4 --trials 50 table3", "https://site.example/#" + fragment} {
		if _, got, stderr := bexsam("", strings.Fields("experiment "+args)...); got != want {
			t.Errorf("%s gave %s\n%s", args, stderr, got)
		}
	}
	if _, csv, _ := bexsam("", "experiment", fragment, "--csv", "--trials", "2"); !strings.Contains(csv, "table3,4,OR,1000,ges,strict_f,2,") {
		t.Errorf("the CSV is\n%s", csv)
	}
	if status, _, stderr := bexsam("", "fit", "#"+fragment); status != exitBadInput || !strings.Contains(stderr, "bexsam experiment") {
		t.Errorf("fit gave status %d and %q", status, stderr)
	}
}

func TestExperimentExplainsMistakes(t *testing.T) {
	for args, message := range map[string]string{
		"": "table2", "table9": "departure", "noise --trials 1001": "1 to 1000", "noise --workers 0": "at least 1", "noise rows": "too many",
	} {
		status, stdout, stderr := bexsam("", strings.Fields("experiment "+args)...)
		if status != exitBadUsage || stdout != "" || !strings.Contains(stderr, message) {
			t.Errorf("%q: status %d, output %q, message %q", args, status, stdout, stderr)
		}
	}
}

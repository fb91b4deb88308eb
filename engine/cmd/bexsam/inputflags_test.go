package main

import (
	"flag"
	"reflect"
	"strings"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/input"
)

func TestFlagsExpressAnyName(t *testing.T) {
	flags := flag.NewFlagSet("fit", flag.ContinueOnError)
	got := declareInputFlags(flags)
	if err := flags.Parse([]string{
		"--only", `"age, years", 喫煙`, "--only", `say "hi"`, "--drop", `"a ""b"""`, "--count", "n, total",
		"--threshold", "blood pressure >= -1.5", "--swap", "blood pressure", "--ones", `"a=b"=x,"y,z"`, "--ones", `"a=b"=<5`,
		"--missing-values", "blood pressure=-99,refused", "--blank-is-zero", "blood pressure",
		"--where", "ses<=3", "--where", `"x>1" != "<5"`, "--where", "town=Paris, Texas",
	}); err != nil {
		t.Fatal(err)
	}
	want := &inputFlags{only: []string{"age, years", "喫煙", `say "hi"`}, preparation: input.Preparation{
		Count: "n, total",
		Rules: []input.Rule{
			{Column: `a "b"`, Use: input.No},
			{Column: "blood pressure", Threshold: new(-1.5), Swap: true, Missing: []string{"-99", "refused"}, BlankIsZero: true},
			{Column: "a=b", Ones: []string{"x", "y,z", "<5"}},
		},
		Filters: []input.Filter{
			{Column: "ses", Is: input.AtMost, Value: "3"},
			{Column: "x>1", Is: input.NotEqual, Value: "<5"},
			{Column: "town", Is: input.Equal, Value: "Paris, Texas"},
		},
	}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
}

func TestMalformedInputFlagsAreBadUsage(t *testing.T) {
	for _, flags := range []string{
		"--encoding klingon", "--separator ;;", "--header maybe", "--only a,,b", `--drop "a`, `--drop "a"b`,
		"--threshold a", "--threshold a<3", "--threshold a=high", "--threshold a=NaN", "--threshold a=1 --threshold a=2",
		"--ones a", "--ones a=", "--where a", "--where a>", "--where =1", "--where a==1", "--where a!1",
		"--count n --no-count", "--only a --drop a", "--threshold a=1 --ones a=1",
	} {
		if status, _, stderr := bexsam(rainCausesWet, strings.Fields("fit "+flags+" -")...); status != exitBadUsage {
			t.Errorf("%s: status %d, message %q", flags, status, stderr)
		}
	}
}

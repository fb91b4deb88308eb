package model

import "testing"

func TestTextQuotesNamesThatAreNotPlain(t *testing.T) {
	for name, want := range map[string]string{
		"x1": "x1", "_größe": "_größe", "雨": "雨", "android": "android",
		"": `""`, "1": `"1"`, "2nd": `"2nd"`, "wet grass": `"wet grass"`, "a#b": `"a#b"`,
		"or": `"or"`, "NOT": `"NOT"`, "noise": `"noise"`, "a\"b\n": `"a\"b\n"`,
	} {
		if got := literal(0, true).Text([]string{name}); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

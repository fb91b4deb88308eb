package result

import (
	"encoding/json"
	"slices"
	"testing"
)

func TestScoresKeepTheirOrderInJSON(t *testing.T) {
	for want, scores := range map[string]Scores{
		`{}`:                       nil,
		`{"z":0.5,"a\"雨":0.00002}`: {{"z", 0.5}, {`a"雨`, 2e-5}},
	} {
		text, err := json.Marshal(scores)
		if err != nil || string(text) != want {
			t.Errorf("got %s, %v; want %s", text, err, want)
		}
		back := Scores{{"stale", 1}}
		if err := json.Unmarshal(text, &back); err != nil || !slices.Equal(back, scores) {
			t.Errorf("%s came back as %v, %v", text, back, err)
		}
	}
}

func TestScoresRefuseOtherShapes(t *testing.T) {
	for _, text := range []string{`[1]`, `3`, `{"a":"b"}`} {
		if err := json.Unmarshal([]byte(text), new(Scores)); err == nil {
			t.Errorf("%s was accepted", text)
		}
	}
}

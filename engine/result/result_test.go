package result

import (
	"encoding/json"
	"reflect"
	"testing"
)

// Other programs read these field names.
func TestPublishedJSONFields(t *testing.T) {
	const text = `{
		"format": 1, "method": "paper", "rows": 10, "order": ["a", "b"],
		"variables": [{"name": "b", "parents": ["a"], "table": "0-", "noise": 0.1}],
		"edges": [{"from": "a", "to": "b"}],
		"steps": [{"sink": "b", "scores": {"a": 0.5}, "tied": ["a"]}],
		"warnings": [{"code": "tie", "message": "m"}]
	}`
	want := Result{
		Format: Format, Method: Paper, Rows: 10, Order: []string{"a", "b"},
		Variables: []Variable{{Name: "b", Parents: []string{"a"}, Table: "0-", Noise: 0.1}},
		Edges:     []Edge{{From: "a", To: "b"}},
		Steps:     []Step{{Sink: "b", Scores: Scores{{"a", 0.5}}, Tied: []string{"a"}}},
		Warnings:  []Warning{{Code: Tie, Message: "m"}},
	}
	var got Result
	if err := json.Unmarshal([]byte(text), &got); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, %v", got, err)
	}
}

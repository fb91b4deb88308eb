package link

import (
	"encoding/json"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/exercise"
	"github.com/bexsam/bexsam-playground/engine/knowledge"
	"github.com/bexsam/bexsam-playground/engine/scenario"
)

const goldenExercisesPath = "testdata/exercises.json"

// goldenExercise is a link, and the variant and marks that it must give.
type goldenExercise struct {
	Name     string             `json:"name"`
	Fragment string             `json:"fragment"`
	Key      string             `json:"key"`
	Variant  scenario.Generator `json:"variant"`
	Correct  []bool             `json:"correct"`
}

func exerciseDocuments() []namedDocument {
	s := scenario.Default()
	s.Source.Generator = &scenario.Generator{Example: scenario.RandomModel, Variables: 3, ModelSeed: 4, Rows: 5000, Seed: 2}
	set := exercise.Exercise{
		ID: "id", Title: "<b>宿題</b>", Level: 2, Goal: "Goal", Task: "Two\nlines", Hints: []string{"One", "Two"}, Explanation: "Why",
		Scenario: s, HideTruth: true, HideResult: true, Controls: []exercise.Control{exercise.RowsControl}, Tab: "steps", Vary: true,
		Questions: []exercise.Question{{Kind: "order"}, {Kind: "noise", Variable: "x1"}, {Kind: "doing", Variable: "x1", Other: "x2"}},
	}
	bare := set.Bare()
	answers := []exercise.Answer{{"x2", "x1", "x3"}, {"9,2"}, nil}
	return []namedDocument{
		{"exercise", Document{Scenario: s, Exercise: &set}},
		{"answer", Document{Scenario: s, Exercise: &bare, Submission: &exercise.Submission{Student: "Zoë 17", Answers: answers}}},
	}
}

func recordExercise(name, fragment string) goldenExercise {
	d := must(Decode(fragment))
	var handed exercise.Submission
	if d.Submission != nil {
		handed = *d.Submission
	}
	sheet := must(d.Exercise.Variant(handed.Student))
	g := goldenExercise{Name: name, Fragment: fragment, Key: d.Exercise.Key(), Variant: *sheet.Scenario.Source.Generator}
	for _, mark := range sheet.Mark(handed.Answers) {
		g.Correct = append(g.Correct, mark.Correct)
	}
	return g
}

func TestGoldenExercises(t *testing.T) {
	documents := exerciseDocuments()
	var links []goldenExercise
	if *update {
		for _, c := range documents {
			links = append(links, recordExercise(c.name, must(Encode(c.Document))))
		}
		if err := os.WriteFile(goldenExercisesPath, append(must(json.MarshalIndent(links, "", " ")), '\n'), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if err := json.Unmarshal(must(os.ReadFile(goldenExercisesPath)), &links); err != nil || len(links) != len(documents) {
		t.Fatalf("%d golden links, %v", len(links), err)
	}
	for i, want := range links {
		if got := recordExercise(want.Name, want.Fragment); !reflect.DeepEqual(got, want) {
			t.Errorf("got  %+v\nwant %+v", got, want)
		}
		if d := must(Decode(want.Fragment)); !reflect.DeepEqual(d, documents[i].Document) {
			t.Errorf("%s now holds %+v", want.Name, d)
		}
	}
}

func TestExerciseKeysSurviveLinks(t *testing.T) {
	own := survey("a", "b", "c", "d").Scenario
	own.Knowledge = knowledge.Knowledge{Tiers: [][]string{{}, nil}, Required: []knowledge.Edge{}}
	for _, e := range append(exercise.Builtin(), exercise.Exercise{Scenario: own, Questions: []exercise.Question{{Kind: "order"}}}) {
		// The document's scenario is the one that counts.
		sent := e
		sent.Scenario = scenario.Scenario{}
		if got := must(Decode(must(Encode(Document{Scenario: e.Scenario, Exercise: &sent})))).Exercise; got.Key() != e.Key() {
			t.Errorf("%q: %s became %s", e.ID, e.Key(), got.Key())
		}
	}
}

func TestBadExercises(t *testing.T) {
	const order = `"exercise":{"questions":[{"kind":"order"}]}`
	for part, want := range map[string]Problem{
		order:                         "",
		`"submission":{}`:             Invalid,
		`"exercise":{"questions":[]}`: Invalid,
		`"exercise":{"questions":[{"kind":"essay"}]}`:                             Newer,
		order + `,"submission":{"student":"` + strings.Repeat("a", 201) + `"}`:    Invalid,
		order + `,"submission":{"answers":[` + strings.Repeat("[],", 20) + `[]]}`: Invalid,
	} {
		if _, err := parse([]byte(`{"study":"college","method":"paper",` + part + "}")); problem(err) != want {
			t.Errorf("%.60s: got %v, want %q", part, err, want)
		}
	}
}

func TestFind(t *testing.T) {
	a, b := must(Encode(exerciseDocuments()[0].Document)), must(Encode(exerciseDocuments()[1].Document))
	const page = "https://example.org/v1/#"
	altered := a[:5] + "zz" + a[7:]
	for text, want := range map[string][]string{
		"v1 is out: https://example.org/#v1 and #video":                                                   nil,
		"Ann\t" + page + a + "\r\nBo,\"" + page + b + "\"\n" + a:                                          {a, b, a},
		"Hi (" + page + a + "). Bye\n> " + page + b[:6] + "\n> " + b[6:70] + "\n> " + b[70:] + "\nThanks": {a, b},
		a[:40] + "\n" + b: {a[:40], b},
		page + altered + " https://example.org/?url=x%23" + b + "&data=1": {altered, b},
		string(File(a)) + string(File(b)):                                 {a, b},
	} {
		if got := Find(text); !slices.Equal(got, want) {
			t.Errorf("in %q\ngot  %q\nwant %q", text, got, want)
		}
	}
}

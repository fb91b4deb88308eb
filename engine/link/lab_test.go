package link

import (
	"encoding/json"
	"errors"
	"os"
	"reflect"
	"testing"

	"github.com/bexsam/bexsam-playground/engine/experiment"
)

// goldenLab is a link to an experiment, and the figures that it must give.
type goldenLab struct {
	Fragment string              `json:"fragment"`
	Settings experiment.Settings `json:"settings"`
	// Trials and StrictF are the paper's method's, by cell.
	Trials  []int    `json:"trials"`
	StrictF []string `json:"strict_f"`
}

func runLab(fragment string) goldenLab {
	g := goldenLab{Fragment: fragment, Settings: *must(Decode(fragment)).Lab}
	e := must(experiment.New(g.Settings))
	tally := e.NewTally()
	for part := range e.Parts() {
		tally.Add(must(e.Run(part)))
	}
	for _, figures := range tally {
		g.Trials, g.StrictF = append(g.Trials, figures[0][0].Trials), append(g.StrictF, e.Metrics[0].Describe(figures[0][0]))
	}
	return g
}

func TestGoldenLabLink(t *testing.T) {
	const path = "testdata/golden-lab.json"
	if *update {
		g := runLab(must(Encode(Document{Lab: &experiment.Settings{Name: "table3", Trials: 20, Seed: 7}})))
		if err := os.WriteFile(path, append(must(json.MarshalIndent(g, "", " ")), '\n'), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	var want goldenLab
	if err := json.Unmarshal(must(os.ReadFile(path)), &want); err != nil {
		t.Fatal(err)
	}
	if got := runLab(want.Fragment); !reflect.DeepEqual(got, want) {
		t.Errorf("got  %+v\nwant %+v", got, want)
	}
}

func TestLabLinksAreBounded(t *testing.T) {
	for content, want := range map[string]Problem{
		`{"lab":{"name":"noise","trials":1001}}`:     Invalid,
		`{"lab":{"name":"noise","trials":-1}}`:       Invalid,
		`{"lab":{}}`:                                 Invalid,
		`{"lab":{"name":"noise"},"study":"college"}`: Invalid,
		`{"lab":{"name":"table9"}}`:                  Newer,
		`{"lab":{"name":"noise","rows":1000000000}}`: Newer,
	} {
		_, err := parse([]byte(content))
		if refusal, ok := errors.AsType[*Error](err); !ok || refusal.Problem != want {
			t.Errorf("%s: got %v, want %s", content, err, want)
		}
	}
}

package model

import (
	"fmt"
	"strings"
	"testing"
)

func TestReviseRewritesOnlyWhatDiffers(t *testing.T) {
	const text = "# top\nc = b&a ^ noise(.1) # gate\n  a = noise( 0.3 )\nb = !a  # copy\n"
	for want, edit := range map[string]func(m *Model){
		text: func(*Model) {},
		strings.Replace(text, "(.1)", "(0.5)", 1):                               func(m *Model) { m.Variables[2].Noise = 0.5 },
		strings.Replace(text, "!a", "not a xor noise(0.2)", 1):                  func(m *Model) { m.Variables[1].Noise = 0.2 },
		strings.Replace(text, "b&a ^ noise(.1)", "(a or b) xor noise(0.1)", 1):  func(m *Model) { m.Variables[2].Table = Or },
		strings.Replace(text, "a = noise( 0.3 )", "hidden a = noise(0.3)", 1):   func(m *Model) { m.Variables[0].Hidden = true },
		strings.Replace(text, "c = b&a ^ noise(.1) ", "", 1) + "d = noise(0)\n": func(m *Model) { m.Variables[2] = Variable{Name: "d", Table: "0"} },
	} {
		m := mustParse(t, text)
		edit(&m)
		if got, err := Revise(text, m); got != want {
			t.Errorf("got %q, %v; want %q", got, err, want)
		}
	}
}

func TestRenameLeavesWordsAndCommentsAlone(t *testing.T) {
	got, err := Rename("table = noise(0.1) # table\nb = table(table: 01)", "table", "my table")
	if want := "\"my table\" = noise(0.1) # table\nb = table(\"my table\": 01)"; got != want {
		t.Errorf("got %q, %v", got, err)
	}
	if _, err := Rename("a = 0\nb = 1", "a", "b"); err == nil {
		t.Error("two variables got one name")
	}
}

func ExampleParse() {
	m, _ := Parse("wet = rain | sprinkler ^ noise(0.05)\nrain = noise(0.3)\nsprinkler = ¬rain ⊕ noise(0.2)")
	fmt.Print(m.Text())
	_, err := Parse("a = b\nb = not a")
	fmt.Println(err)
	// Output:
	// rain = noise(0.3)
	// sprinkler = not rain xor noise(0.2)
	// wet = (rain or sprinkler) xor noise(0.05)
	// line 2, column 9: a variable cannot be its own cause, as in the cycle a → b → a
}

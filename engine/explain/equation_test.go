package explain

import (
	"testing"

	"github.com/bexsam/bexsam-playground/engine/model"
)

func TestEquation(t *testing.T) {
	marks := map[TokenKind][2]string{Name: {"<", ">"}, Noise: {"e[", "]"}}
	for table, want := range map[model.Table]string{
		"0":        "<y> = e[y]",
		"1":        "<y> = 1 ⊕ e[y]",
		"10":       "<y> = ¬<a> ⊕ e[y]",
		"0001":     "<y> = (<a> ∧ <b>) ⊕ e[y]",
		"1001":     "<y> = ¬(<a> ⊕ <b>) ⊕ e[y]",
		"00001011": "<y> = (<a> ∧ (<b> ∨ ¬<c>)) ⊕ e[y]",
		irregular:  "<y> = f(<a>, <b>, <c>, <d>, <e>) ⊕ e[y]",
	} {
		got := ""
		for _, token := range Equation("y", letters[:table.Inputs()], table) {
			got += marks[token.Kind][0] + token.Text + marks[token.Kind][1]
		}
		if got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

package main

import (
	"strings"
	"testing"
)

func TestBaselinesLeaveOneEdgeOpen(t *testing.T) {
	for _, method := range []string{"pc", "cpc", "ges"} {
		_, address, _ := bexsam(rainCausesWet, "link", "--method", method, "-")
		found := fitJSON(t, address, "-")
		if string(found.Method) != method || len(found.Edges) != 1 || !found.Edges[0].Undirected {
			t.Errorf("%s, through a link: %+v", method, found)
		}
		_, text, _ := bexsam(rainCausesWet, "fit", "--method", method, "--bootstrap", "5", "-")
		for _, want := range []string{"rain -- wet", "arbitrary", "100%  rain -> wet  (direction unknown)", "100%  wet -> rain  (direction unknown)"} {
			if !strings.Contains(text, want) {
				t.Errorf("%s: no %q in:\n%s", method, want, text)
			}
		}
		status, _, message := bexsam(rainCausesWet, "fit", "--method", method, "--first", "rain", "-")
		if status != exitBadUsage || !strings.Contains(message, "takes no background knowledge") {
			t.Errorf("%s with knowledge: status %d, %q", method, status, message)
		}
	}
}

package export

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bexsam/bexsam-playground/engine/result"
)

func writeDAGitty(out *strings.Builder, r *result.Result) {
	ids := identifiers(r.Order, dagittyName)
	kind := "dag"
	if slices.ContainsFunc(r.Edges, unoriented) {
		kind = "pdag"
	}
	out.WriteString(kind + " {\n")
	for _, name := range r.Order {
		fmt.Fprintf(out, "\"%s\"\n", ids[name])
	}
	for _, edge := range r.Edges {
		var attributes []string
		if edge.Strength == result.Weak {
			attributes = append(attributes, `strength="weak"`)
		}
		fmt.Fprintf(out, "\"%s\" %s \"%s\"%s\n", ids[edge.From], arrow(edge), ids[edge.To], bracketed(attributes))
	}
	out.WriteString("}\n")
}

// dagittyName also avoids the words that DAGitty takes for settings even in quotes.
func dagittyName(name string) string {
	if name == "graph" || name == "node" || name == "edge" {
		return "v_" + name
	}
	return without(name, `"\`)
}

package export

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/bexsam/bexsam-playground/engine/dataset"
	"github.com/bexsam/bexsam-playground/engine/explain"
	"github.com/bexsam/bexsam-playground/engine/internal/spreadsheet"
	"github.com/bexsam/bexsam-playground/engine/model"
	"github.com/bexsam/bexsam-playground/engine/result"
)

// maxDataRows is about what a spreadsheet holds.
const maxDataRows = 1_000_000

// writeAdjacency has causes as rows. An edge of unknown direction runs both ways.
func writeAdjacency(out *strings.Builder, r *result.Result) {
	linked := map[[2]string]int{}
	for _, edge := range r.Edges {
		linked[[2]string{edge.From, edge.To}] = 1
		if unoriented(edge) {
			linked[[2]string{edge.To, edge.From}] = 1
		}
	}
	out.WriteString("," + spreadsheet.Line(r.Order))
	for _, from := range r.Order {
		out.WriteString(spreadsheet.Cell(from))
		for _, to := range r.Order {
			fmt.Fprintf(out, ",%d", linked[[2]string{from, to}])
		}
		out.WriteString("\n")
	}
}

// writeTables stacks all tables, with a column for each variable that is a parent.
func writeTables(out *strings.Builder, r *result.Result) {
	var parents []string
	columns := []string{"variable", "kind"}
	for _, name := range r.Order {
		if slices.ContainsFunc(r.Variables, func(v result.Variable) bool { return slices.Contains(v.Parents, name) }) {
			parents, columns = append(parents, name), append(columns, "given_"+name)
		}
	}
	out.WriteString(spreadsheet.Line(append(columns, "value", "chance_of_1", "seen_0", "seen_1")))
	for _, v := range r.Variables {
		for row, counts := range v.Counts {
			cells := make([]string, len(parents)+2)
			for i, value := range assignment(v, row) {
				cells[slices.Index(parents, v.Parents[i])] = value
			}
			if v.Table[row] != model.Void {
				cells[len(parents)], cells[len(parents)+1] = string(v.Table[row]), decimal(chanceOfOne(v, row))
			}
			fmt.Fprintf(out, "%s,%s,%s,%d,%d\n", spreadsheet.Cell(v.Name), v.Kind, strings.Join(cells, ","), counts.Zeros, counts.Ones)
		}
	}
}

func writeData(w io.Writer, data *dataset.Dataset) error {
	if data.Total() > maxDataRows {
		return fmt.Errorf("the data has %s rows, and at most %s are written one by one; "+
			`export it as "counts", which lists each different row once`, explain.Count(data.Total()), explain.Count(maxDataRows))
	}
	out := bufio.NewWriter(w) // which keeps the first error for Flush
	fmt.Fprint(out, spreadsheet.Line(data.Names()))
	for _, row := range data.Rows() {
		line := values(row.Pattern, len(data.Names()))
		for range row.Count {
			fmt.Fprintln(out, line)
		}
	}
	return out.Flush()
}

func writeCounts(w io.Writer, data *dataset.Dataset) error {
	out := bufio.NewWriter(w)
	fmt.Fprint(out, spreadsheet.Line(append(slices.Clone(data.Names()), countColumn(data.Names()))))
	for _, row := range data.Rows() {
		fmt.Fprintf(out, "%s,%d\n", values(row.Pattern, len(data.Names())), row.Count)
	}
	return out.Flush()
}

func values(pattern dataset.Pattern, variables int) string {
	line := make([]byte, 0, 2*variables)
	for v := range variables {
		line = append(line, ',', byte('0'+pattern.Bit(v)))
	}
	return string(line[1:])
}

// countColumn returns a name that no variable has, if possible one that the reader takes for counts.
func countColumn(names []string) string {
	candidates := []string{"count", "counts", "freq", "cnt", "_freq_"}
	for i := 0; ; i++ {
		candidate := "count_" + strconv.Itoa(i)
		if i < len(candidates) {
			candidate = candidates[i]
		}
		if !slices.ContainsFunc(names, func(name string) bool { return strings.EqualFold(name, candidate) }) {
			return candidate
		}
	}
}

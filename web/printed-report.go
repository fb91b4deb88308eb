package web

import (
	"strings"

	"github.com/bexsam/bexsam-playground/web/internal/state"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// printedTableRows is as much of a truth table as fits on a page beside others.
const printedTableRows = 32

// PrintedReport is the whole result without controls. It exists only while printing.
type PrintedReport struct{ App *state.App }

func (c *PrintedReport) report() *view.Report { return c.App.Run.Report }

func (c *PrintedReport) provenance() string {
	return view.MethodName(c.report().Result.Method) + " in the BExSAM playground found " + c.report().Summary +
		". Result fingerprint: " + c.report().Fingerprint + "."
}

func (c *PrintedReport) assumptions() string {
	var claims []string
	for _, claim := range c.App.Claims() {
		claims = append(claims, claim.String())
	}
	return "Assumed: " + strings.Join(claims, "; ") + "."
}

func (c *PrintedReport) order() string { return strings.Join(c.report().Result.Order, " › ") }

func (c *PrintedReport) table(position int) view.Table {
	v := c.report().Result.Variables[position]
	table := c.report().Table(v, v.Parents, view.ParentPage(v, 0, printedTableRows))
	table.Paging.Size = printedTableRows
	return table
}

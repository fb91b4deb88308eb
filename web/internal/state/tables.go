package state

import (
	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

const cardsPerPage = 12

// Tables says which cards, and which rows of their tables, are on show.
type Tables struct {
	// Full shows tables over all predecessors instead of over the parents.
	Full  bool
	Cards view.Paging

	// turned holds the page of each table that is not on its first.
	turned map[int]protocol.TablePage
}

func (t *Tables) reset(outcome *protocol.Outcome) {
	variables := len(outcome.Result.Order)
	t.Full = t.Full && len(outcome.FullTables) > 0
	t.turned = map[int]protocol.TablePage{}
	if t.Cards.Total != variables {
		t.Cards = view.Paging{Size: cardsPerPage, Total: variables}
	}
}

// ShowFullTables chooses between tables over all predecessors and over parents.
func (a *App) ShowFullTables(full bool) {
	a.Tables.Full = full && a.Run.Report != nil && len(a.Run.Report.FullTables) > 0
	clear(a.Tables.turned)
}

// Table returns the page on show of the table at a position of the order.
func (a *App) Table(position int) view.Table {
	report := a.Run.Report
	variable := report.Result.Variables[position]
	inputs, page := variable.Parents, view.ParentPage(variable, 0, protocol.TablePageRows)
	if a.Tables.Full {
		inputs, page = report.Result.Order[:position], report.FullTables[position]
	}
	if turned, ok := a.Tables.turned[position]; ok {
		page = turned
	}
	return report.Table(variable, inputs, page)
}

// TurnTable shows the table at a position of the order from a row on.
func (a *App) TurnTable(position, from int) {
	if a.Run.Report == nil || a.Tables.Full && a.Run.Phase != Solved || position >= a.Tables.Cards.Total || from >= a.Table(position).Paging.Total {
		return // the click was on a result that has since been replaced
	}
	found := a.Run.Report.Result
	if !a.Tables.Full {
		a.Tables.turned[position] = view.ParentPage(found.Variables[position], from, protocol.TablePageRows)
		return
	}
	query := &protocol.TableQuery{Variable: found.Order[position], Given: found.Order[:position], From: from}
	a.submit(CardID(position), protocol.Request{Table: query}, func(reply protocol.Reply) {
		switch {
		case reply.Failure != nil:
			a.fail(*reply.Failure)
		case reply.Table != nil && a.Tables.Full:
			a.Tables.turned[position] = *reply.Table
		}
	})
}

// CardID returns the id of the card at a position of the order.
func CardID(position int) string { return numberedID("card", position) }

// TurnCards shows the page of cards that has the one at a position of the order.
func (a *App) TurnCards(position int) {
	if position < a.Tables.Cards.Total {
		a.Tables.Cards.From = position / cardsPerPage * cardsPerPage
	}
}

// GoToCard brings the card at a position of the order into view.
func (a *App) GoToCard(position int) {
	a.TurnCards(position)
	a.Display.Tab = RulesTab
	a.browser.Focus(CardID(position))
}

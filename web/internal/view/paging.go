package view

import "github.com/bexsam/bexsam-playground/engine/explain"

// Paging is a window on a long list.
type Paging struct{ From, Size, Total int }

// To returns the position after the last item shown.
func (p Paging) To() int { return min(p.From+p.Size, p.Total) }

// Last returns the From of the last page.
func (p Paging) Last() int { return (p.Total - 1) / p.Size * p.Size }

// Label says which items are shown.
func (p Paging) Label() string {
	return explain.Count(int64(p.From+1)) + "–" + explain.Count(int64(p.To())) + " of " + explain.Count(int64(p.Total))
}

// PageOf returns the page that starts at from, or the last if the list is shorter.
func PageOf(from, size, total int) Paging {
	page := Paging{Size: size, Total: total}
	page.From = min(from, page.Last())
	return page
}

// Package page describes one slice of a long list.
package page

// Request picks a page. Number counts from 1.
type Request struct {
	Number int
	Size   int
	// Uncounted lets the total stop at one past the page, which is enough to tell whether another follows.
	Uncounted bool
}

// Offset is how many items come before the page.
func (r Request) Offset() int { return (r.Number - 1) * r.Size }

// Reach is how many items it takes to fill the page and see whether another follows.
func (r Request) Reach() int { return r.Offset() + r.Size + 1 }

// Of is one page of a list, with the length of the whole list.
type Of[T any] struct {
	Page  int   `json:"page"`
	Size  int   `json:"size"`
	Total int64 `json:"total"`
	Items []T   `json:"items"`
}

// New returns the page that answers r. Its items encode as an array even when there are none.
func New[T any](r Request, total int64, items []T) Of[T] {
	if items == nil {
		items = []T{}
	}
	return Of[T]{Page: r.Number, Size: r.Size, Total: total, Items: items}
}

// Map converts every item of a page.
func Map[T, U any](p Of[T], convert func(T) U) Of[U] {
	items := make([]U, len(p.Items))
	for i, item := range p.Items {
		items[i] = convert(item)
	}
	return Of[U]{Page: p.Page, Size: p.Size, Total: p.Total, Items: items}
}

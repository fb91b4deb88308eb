// Package about is the "How it works" view.
package about

// Page explains the idea, its assumptions and its limits.
type Page struct{}

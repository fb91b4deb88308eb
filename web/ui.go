// Package web is the playground's page, as vugu components. The components draw
// the state in internal/state and report the visitor's actions to it. This
// package serves the WASM program and is not a library API.
package web

//go:generate ./generate.sh

import (
	"github.com/vugu/vugu"

	"github.com/bexsam/bexsam-playground/web/internal/state"
	"github.com/bexsam/bexsam-playground/web/internal/vtree"
)

// UI is a running page.
type UI struct {
	root    *Root
	browser state.Browser
	pruner  vtree.Pruner
}

// Start opens the page in a browser.
func Start(browser state.Browser) *UI {
	return &UI{root: &Root{App: state.New(browser)}, browser: browser}
}

// Build returns the next tree, which must be rendered.
func (u *UI) Build(builder *vugu.BuildEnv) *vugu.BuildResults {
	tree := builder.RunBuild(u.root)
	vtree.Normalise(tree)
	u.pruner.Prune(tree)
	return tree
}

// Drawn must be called after each rendering.
func (u *UI) Drawn() {
	u.browser.SetTitle(u.root.title())
	u.root.App.Drawn()
}

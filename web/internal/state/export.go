package state

import (
	"strings"

	"github.com/bexsam/bexsam-playground/engine/export"
	"github.com/bexsam/bexsam-playground/wasm/protocol"
	"github.com/bexsam/bexsam-playground/web/internal/view"
)

// Export downloads the result in one of the engine's formats.
func (a *App) Export(format export.Format) {
	a.fetch(protocol.Request{Export: format.Name}, func(content []byte) {
		a.download("bexsam-"+format.Name+"."+strings.TrimPrefix(format.Extension, "."), a.browser.NewBlob(content))
	})
}

// picture returns the estimated graph as it is on screen, as an SVG document.
func (a *App) picture() []byte { return view.SVG(a.Run.Report.Graphs(a.Focused())...) }

// ExportSVG downloads the graph with its legend.
func (a *App) ExportSVG() {
	if a.Run.Report != nil {
		a.download("bexsam-graph.svg", a.browser.NewBlob(a.picture()))
	}
}

// ExportPNG downloads the graph with its legend.
func (a *App) ExportPNG() {
	if a.Run.Report == nil {
		return
	}
	a.browser.Rasterise(a.picture(), func(png protocol.Blob, err error) {
		if err != nil {
			a.Dialog.report("The browser could not make a PNG. Try SVG.", true)
			return
		}
		a.download("bexsam-graph.png", png)
	})
}

// Print prints the report.
func (a *App) Print() {
	a.CloseDialog()
	a.browser.Print()
}

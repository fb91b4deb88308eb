//go:build js && wasm

// Command wasm is the playground's WebAssembly program. One binary plays both
// the page and its workers, so that the Go runtime is downloaded once.
package main

import (
	"log"
	"runtime"

	"github.com/bexsam/bexsam-playground/wasm/internal/browser"
)

// ballastBytes of untouched heap keep the collector from running in every redraw
// or fit, as it would with only a few megabytes in use.
const ballastBytes = 8 << 20

func main() {
	ballast := make([]byte, ballastBytes)
	browser.ReportUsage()
	run := browser.ServeRequests
	if browser.IsPage() {
		run = runPage
	}
	// Both run for ever. boot.js and worker.js report an exit to the visitor.
	err := run()
	runtime.KeepAlive(ballast)
	log.Fatal(err)
}

//go:build js && wasm

// Command wasm is the playground's WebAssembly program. One binary plays both
// the page and its workers, so that the Go runtime is downloaded once.
package main

import (
	"log"

	"github.com/bexsam/bexsam-playground/wasm/internal/browser"
)

func main() {
	run := browser.ServeRequests
	if browser.IsPage() {
		run = runPage
	}
	// Both run for ever. boot.js and worker.js report an exit to the visitor.
	log.Fatal(run())
}

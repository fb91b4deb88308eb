//go:build js && wasm

// Command workbook is the WebAssembly program that reads one sheet of an .xlsx
// file and exits. It stands apart so that only those who open one download it.
package main

import (
	"log"

	"github.com/bexsam/bexsam-playground/engine/input/workbook"
	"github.com/bexsam/bexsam-playground/wasm/internal/browser"
)

func main() {
	if err := browser.AnswerWorkbookJob(workbook.Read); err != nil {
		log.Fatal(err)
	}
}

//go:build !js

package main

import (
	"os/exec"
	"strings"
	"testing"
)

func TestOnlyTheWorkbookProgramLinksTheLargeDecoders(t *testing.T) {
	for program, want := range map[string]bool{"./wasm": false, "./wasm/workbook": true} {
		list := exec.Command("go", "list", "-deps", program)
		list.Env = append(list.Environ(), "GOOS=js", "GOARCH=wasm")
		packages, err := list.CombinedOutput()
		if err != nil {
			t.Fatalf("%v: %s", err, packages)
		}
		for _, decoder := range []string{"github.com/xuri/excelize", "golang.org/x/text"} {
			if got := strings.Contains(string(packages), "\n"+decoder); got != want {
				t.Errorf("%s links %s: %v, want %v", program, decoder, got, want)
			}
		}
	}
}

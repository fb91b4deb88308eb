//go:build !js

package site

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestLicensesCoverExactlyTheLinkedModules(t *testing.T) {
	p := newProject(t)
	p.put("go.mod", `module example
		go 1.26
		require (
			example.org/linked v1.2.3
			example.org/unused v1.0.0
		)
		replace example.org/linked => ./linked
		replace example.org/unused => ./unused`)
	for _, name := range []string{"linked", "unused"} {
		p.put(name+"/go.mod", "module example.org/"+name)
		p.put(name+"/license.go", "package "+name)
	}
	p.put("unused/LICENSE", "unused terms")
	p.put("wasm/workbook/main.go", `package main; import _ "example.org/linked"; func main() {}`)
	if _, err := Build(p.root, p.out); err == nil || !strings.Contains(err.Error(), "licence of example.org/linked") {
		t.Errorf("got %v, want the module that has no licence", err)
	}

	p.put("linked/LICENSE.txt", "own\r\nterms")
	p.put("linked/THIRD_PARTY_LICENSES/Other", "borrowed terms")
	p.build()
	text, err := os.ReadFile(filepath.Join(p.out, licensesName))
	p.must(err)
	for part, want := range map[string]bool{
		"The Go Authors": true, "example.org/linked v1.2.3": true, "own\nterms": true, "borrowed terms": true,
		"unused": false, "package linked": false, p.root: false,
	} {
		if strings.Contains(string(text), part) != want {
			t.Errorf("licenses.txt contains %q: %v, want %v", part, !want, want)
		}
	}
}

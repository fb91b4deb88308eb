//go:build !js

package site

import (
	"io"
	"os"
	"path/filepath"
	"reflect"
	"runtime/debug"
	"strings"
	"testing"
)

// asPlayground gives the project this module's name.
func (p project) asPlayground() project {
	p.put("go.mod", "module "+module+"\ngo 1.26\n")
	p.put("wasm/main.go", "package main; func main() {}")
	return p
}

func wantError(t *testing.T, err error, part string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), part) {
		t.Errorf("got %v, want an error with %q", err, part)
	}
}

func TestOnlyThisModuleCountsAsACheckout(t *testing.T) {
	lookalike, checkout := newProject(t), newProject(t).asPlayground()
	lookalike.put("go.mod", "module "+module+"-notes\nrequire "+module+" v1.0.0\n")
	others := []string{t.TempDir(), lookalike.root}
	_, err := loadCheckout(others, io.Discard)
	wantError(t, err, "cannot find one")

	_, err = loadCheckout(append(others, checkout.root), io.Discard)
	checkout.must(err)
	for root, want := range map[string]bool{lookalike.root: false, checkout.root: true} {
		if _, err := os.Stat(filepath.Join(root, Dist)); (err == nil) != want {
			t.Errorf("%s was built: %v, want %v", root, !want, want)
		}
	}
}

func TestInstalledVersionIsBuiltOnceAndRepaired(t *testing.T) {
	compiled, err := runGo(".", "env", "GOCACHE")
	if err != nil {
		t.Fatal(err)
	}
	modules, home := t.TempDir(), t.TempDir()
	for name, value := range map[string]string{
		"GOCACHE": strings.TrimSpace(compiled), "GOMODCACHE": modules,
		"XDG_CACHE_HOME": home, "LocalAppData": home,
	} {
		t.Setenv(name, value)
	}
	cache, err := os.UserCacheDir()
	if err != nil || cache != home {
		t.Skip("this system's cache folder cannot be moved")
	}
	installed := debug.Module{Version: "v1.0.0-RC1", Sum: "h1:a"}
	_, err = loadInstalled(installed, io.Discard)
	wantError(t, err, "repeat the go install command")

	p := newProject(t).asPlayground()
	p.must(os.CopyFS(filepath.Join(modules, module+"@v1.0.0-!r!c1"), os.DirFS(p.root)))
	load := func(wantBuild bool) *Site {
		t.Helper()
		var said strings.Builder
		site, err := loadInstalled(installed, &said)
		p.must(err)
		if strings.Contains(said.String(), "Building the page for v1.0.0-RC1") != wantBuild {
			t.Errorf("said %q; want a build: %v", &said, wantBuild)
		}
		return site
	}
	first := load(true)
	kept, err := filepath.Glob(filepath.Join(cache, programName, "*"))
	if err != nil || len(kept) != 1 {
		t.Fatalf("the cache holds %v (%v)", kept, err)
	}
	p.must(os.Truncate(filepath.Join(kept[0], first.assets.folder(), "app.wasm"), 10))
	load(true)

	t.Setenv("PATH", "")
	p.must(os.WriteFile(filepath.Join(kept[0], "stray.txt"), nil, 0o600))
	if !reflect.DeepEqual(load(false), first) {
		t.Error("the cached site is not the one that was built")
	}
	for _, other := range []debug.Module{{Version: "v1.0.1", Sum: installed.Sum}, {Version: installed.Version, Sum: "h1:b"}} {
		_, err = loadInstalled(other, io.Discard)
		wantError(t, err, "needs Go")
	}
}

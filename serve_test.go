//go:build !js

package main

import (
	"bufio"
	"context"
	"errors"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/bexsam/bexsam-playground/web/site"
)

func TestServePrintsAURLThatAnswers(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	out := t.TempDir()
	load := func(io.Writer) (*site.Site, error) { return site.Build(".", out) }
	printed, stdout := io.Pipe()
	done := make(chan error, 1)
	go func() {
		done <- serve(ctx, "127.0.0.1:0", load, stdout, io.Discard)
		_ = stdout.Close()
	}()
	line, err := bufio.NewReader(printed).ReadString('\n')
	if err != nil {
		t.Fatalf("no URL was printed: %v", <-done)
	}
	response, err := http.Get(strings.TrimSpace(strings.TrimPrefix(line, "The playground is at")))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = response.Body.Close() }()
	if page, err := io.ReadAll(response.Body); err != nil || !strings.Contains(string(page), "<title>BExSAM playground</title>") {
		t.Errorf("got %q, %v; want the page", page, err)
	}
	stop()
	if err := <-done; err != nil {
		t.Error(err)
	}
}

func TestServeExplainsABadAddressBeforeBuilding(t *testing.T) {
	busy := httptest.NewServer(http.NotFoundHandler())
	defer busy.Close()
	load := func(io.Writer) (*site.Site, error) { return nil, errors.New("the build came first") }
	for addr, want := range map[string]string{busy.Listener.Addr().String(): " is in use", "8080": ": listen tcp: address 8080: missing port"} {
		err := serve(t.Context(), addr, load, io.Discard, io.Discard)
		if err == nil || !strings.Contains(err.Error(), addr+want) || !strings.Contains(err.Error(), "-addr") {
			t.Errorf("got %v, want %q and advice to use -addr", err, addr+want)
		}
	}
}

func TestBrowserURL(t *testing.T) {
	for ip, want := range map[string]string{"::": "http://localhost:81/", "::1": "http://[::1]:81/"} {
		if got := browserURL(&net.TCPAddr{IP: net.ParseIP(ip), Port: 81}); got != want {
			t.Errorf("%s: got %s, want %s", ip, got, want)
		}
	}
}

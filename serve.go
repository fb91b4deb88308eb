// The playground's local server. It builds the site if it is missing or stale,
// then serves its static files until interrupted.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"net"
	"net/http"
	"os"
	"syscall"
	"time"

	"github.com/bexsam/bexsam-playground/web/site"
)

func main() {
	addr := flag.String("addr", "127.0.0.1:8080", "`host:port` to listen on; port 0 picks a free one")
	flag.Parse()
	if flag.NArg() > 0 {
		fmt.Fprintf(os.Stderr, "unexpected argument %q\n", flag.Arg(0))
		flag.Usage()
		os.Exit(2)
	}
	if err := serve(context.Background(), *addr, site.Load, os.Stdout, os.Stderr); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// serve loads the site and serves it on addr until ctx ends. It
// prints the URL to stdout once requests to it will be answered.
func serve(ctx context.Context, addr string, load func(progress io.Writer) (*site.Site, error), stdout, stderr io.Writer) error {
	// Listening comes first so that a busy port is reported without waiting for a build.
	listener, err := net.Listen("tcp", addr)
	if err != nil {
		return explainListening(addr, err)
	}
	built, err := load(stderr)
	if err != nil {
		return errors.Join(err, listener.Close())
	}
	server := &http.Server{Handler: built.Handler(), ReadHeaderTimeout: 10 * time.Second}
	defer context.AfterFunc(ctx, func() { _ = server.Close() })()
	fmt.Fprintln(stdout, "The playground is at", browserURL(listener.Addr().(*net.TCPAddr)))
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

func explainListening(addr string, err error) error {
	const advice = "Choose another with -addr HOST:PORT; -addr 127.0.0.1:0 picks a free port"
	if errors.Is(err, syscall.EADDRINUSE) {
		return fmt.Errorf("the address %s is in use, perhaps by a playground that is already running.\n%s", addr, advice)
	}
	return fmt.Errorf("cannot serve at the address %s: %w\n%s", addr, err, advice)
}

// browserURL is where a browser on this machine reaches addr.
func browserURL(addr *net.TCPAddr) string {
	if addr.IP.IsUnspecified() {
		return fmt.Sprintf("http://localhost:%d/", addr.Port)
	}
	return fmt.Sprintf("http://%s/", addr)
}

// The playground's local server. `go run .` builds the site if it is stale,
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
	if err := serve(context.Background(), *addr, site.Dist, os.Stdout, os.Stderr); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

// serve builds the site into out and serves it on addr until ctx ends. It
// prints the URL to stdout once requests to it will be answered.
func serve(ctx context.Context, addr, out string, stdout, stderr io.Writer) error {
	// Listening comes first so that a busy port is reported without waiting for a build.
	listener, err := net.Listen("tcp", addr)
	if err != nil {
		return fmt.Errorf("%w\nChoose another address, for example: go run . -addr 127.0.0.1:0", err)
	}
	fmt.Fprintln(stderr, "Bringing the site up to date…")
	built, err := site.Build(".", out)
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

// browserURL is where a browser on this machine reaches addr.
func browserURL(addr *net.TCPAddr) string {
	if addr.IP.IsUnspecified() {
		return fmt.Sprintf("http://localhost:%d/", addr.Port)
	}
	return fmt.Sprintf("http://%s/", addr)
}

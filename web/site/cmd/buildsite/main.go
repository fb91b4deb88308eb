// Buildsite writes the static site to dist/. build.sh runs it from the top of
// the repository.
package main

import (
	"fmt"
	"os"

	"github.com/bexsam/bexsam-playground/web/site"
)

func main() {
	if _, err := site.Build(".", site.Dist); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
	fmt.Printf("The site is in %s/. Copy that folder to any file host.\n", site.Dist)
}

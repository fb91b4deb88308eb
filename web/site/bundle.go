//go:build release

package site

import (
	"embed"
	"io/fs"
)

// The folder is never on disk: [Release] supplies it through an overlay.
//
//go:embed all:bundle
var bundleFiles embed.FS

func init() {
	bundled, _ = fs.Sub(bundleFiles, bundleFolder) // fails only for a malformed name
}

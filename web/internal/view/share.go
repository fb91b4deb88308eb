package view

import (
	"fmt"
	"html"
	"strings"

	"github.com/skip2/go-qrcode"
)

// QR is a QR code, quiet zone included, as SVG path data for each row of modules.
// One path for the whole code could outgrow vugu's limit on an attribute.
type QR struct {
	Size int
	Rows []string
}

// NewQR encodes text, or fails if it is too long.
func NewQR(text string) (*QR, error) {
	// The least error correction gives the largest modules, which a projector needs.
	code, err := qrcode.New(text, qrcode.Low)
	if err != nil {
		return nil, err
	}
	modules := code.Bitmap()
	qr := &QR{Size: len(modules)}
	for y, row := range modules {
		var path strings.Builder
		for x := 0; x < len(row); x++ {
			start := x
			for x < len(row) && row[x] {
				x++
			}
			if x > start {
				fmt.Fprintf(&path, "M%d %dH%dv1H%dz", start, y, x, start)
			}
		}
		qr.Rows = append(qr.Rows, path.String())
	}
	return qr, nil
}

// EmbedSnippet returns the HTML for a frame that shows url.
func EmbedSnippet(url string) string {
	return `<iframe src="` + html.EscapeString(url) + `" title="BExSAM playground" width="100%" height="720" loading="lazy"></iframe>`
}

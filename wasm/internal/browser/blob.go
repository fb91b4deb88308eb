//go:build js && wasm

package browser

import (
	"fmt"
	"time"

	"github.com/bexsam/bexsam-playground/wasm/protocol"
)

// blob is a JavaScript Blob or File.
type blob struct{ handle value }

// NewBlob hands content to the browser.
func (p *Page) NewBlob(content []byte) protocol.Blob { return blobOf(bytesToJS(content)) }

func blobOf(parts ...value) blob { return blob{global().get("Blob").construct(array(parts...))} }

// blobOfLongText encodes a JavaScript string a piece at a time, letting the
// browser breathe in between. It must not be called from a callback.
func blobOfLongText(text value) blob {
	const pieceLength = 1 << 20
	text = boxed(text)
	length := int(text.get("length").number())
	encoder := global().get("TextEncoder").construct() // faster than Blob's own encoding
	var pieces []value
	for start := 0; start < length; {
		end := min(start+pieceLength, length)
		if text.call("codePointAt", end-1).number() > 0xffff {
			end++ // keep a surrogate pair together
		}
		time.Sleep(time.Millisecond)
		pieces = append(pieces, blobOf(encoder.call("encode", text.call("slice", start, end))).handle)
		start = end
	}
	return blobOf(pieces...)
}

func (b blob) Size() int { return int(b.handle.get("size").number()) }

// ReadBlob calls done with up to limit bytes of content.
func (p *Page) ReadBlob(content protocol.Blob, limit int, done func([]byte, error)) {
	go func() {
		head, err := blob{content.(blob).handle.call("slice", 0, limit)}.read()
		p.post(func() { done(head, err) })
	}()
}

func (b blob) read() ([]byte, error) {
	content, err := global().get("Uint8Array").construct(b.handle.call("arrayBuffer").await()).bytes()
	if err != nil {
		return nil, fmt.Errorf("the browser could not read the data: %w", err)
	}
	return content, nil
}

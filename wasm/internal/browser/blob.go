//go:build js && wasm

package browser

import (
	"fmt"

	"github.com/bexsam/bexsam-playground/wasm/protocol"
)

// blob is a JavaScript Blob or File.
type blob struct{ handle value }

// NewBlob hands content to the browser.
func (p *Page) NewBlob(content []byte) protocol.Blob { return blobOf(bytesToJS(content)) }

func blobOf(parts ...value) blob { return blob{global().get("Blob").construct(array(parts...))} }

func (b blob) Size() int { return int(b.handle.get("size").number()) }

func (b blob) read() ([]byte, error) {
	content, err := global().get("Uint8Array").construct(b.handle.call("arrayBuffer").await()).bytes()
	if err != nil {
		return nil, fmt.Errorf("the browser could not read the data: %w", err)
	}
	return content, nil
}

//go:build js && wasm

package browser

import (
	"errors"
	"time"

	"github.com/bexsam/bexsam-playground/wasm/protocol"
)

// downloadLife is how long the browser has to start saving a download.
const downloadLife = time.Minute

// Download has the browser save content under a name.
func (p *Page) Download(name string, content protocol.Blob) {
	address := global().get("URL").call("createObjectURL", content.(blob).handle)
	document().call("createElement", "a").set("href", address).set("download", name).call("click").logged()
	time.AfterFunc(downloadLife, func() { global().get("URL").call("revokeObjectURL", address).logged() })
}

// Copy puts text on the clipboard, which browsers refuse outside HTTPS.
func (p *Page) Copy(text string, done func(copied bool)) {
	writing := global().get("navigator").get("clipboard").call("writeText", text)
	go func() {
		err := writing.await().err
		p.post(func() { done(err == nil) })
	}()
}

// maxCanvasSide is within every browser's limit on a canvas.
const maxCanvasSide = 4096

// Rasterise turns an SVG document into a PNG, at three times its size if that fits.
func (p *Page) Rasterise(svg []byte, done func(png protocol.Blob, err error)) {
	go func() {
		source := global().get("Blob").construct(array(bytesToJS(svg)), object().set("type", "image/svg+xml"))
		address := global().get("URL").call("createObjectURL", source)
		defer global().get("URL").call("revokeObjectURL", address)
		png, err := drawToPNG(global().get("Image").construct().set("src", address))
		p.post(func() { done(png, err) })
	}()
}

func drawToPNG(image value) (protocol.Blob, error) {
	if err := image.call("decode").await().err; err != nil {
		return nil, err
	}
	width, height := image.get("naturalWidth").number(), image.get("naturalHeight").number()
	scale := min(3, maxCanvasSide/max(width, height))
	canvas := global().get("OffscreenCanvas").construct(int(width*scale), int(height*scale))
	drawn := canvas.call("getContext", "2d").call("drawImage", image, 0, 0, int(width*scale), int(height*scale))
	png := canvas.call("convertToBlob").await()
	return blob{png}, errors.Join(drawn.err, png.err)
}

// OnPrint calls printing with true before the browser prints and with false
// after. The page is redrawn at once, since the browser will not wait for a frame.
func (p *Page) OnPrint(printing func(bool)) {
	global().listen("beforeprint", func(value) {
		p.post(func() { printing(true) })
		p.hurry()
	})
	global().listen("afterprint", func(value) { p.post(func() { printing(false) }) })
}

// Print opens the browser's print dialog.
func (p *Page) Print() {
	// From a timer of the browser's own, so that Go is idle when beforeprint fires.
	p.afterDraw(func() { global().call("setTimeout", global().get("print").call("bind", global())).logged() })
}

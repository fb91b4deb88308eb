//go:build js && wasm

package browser

import (
	"fmt"

	"github.com/bexsam/bexsam-playground/engine/input"
)

// workerCodecs returns codecs that add nothing to the first download. They
// block, so they must not be called from a callback.
func workerCodecs() input.Codecs {
	return input.Codecs{Decode: decodeText, Workbook: new(workbookProgram).read}
}

func decodeText(encoding string, content []byte) ([]byte, error) {
	decoder := global().get("TextDecoder").construct(encoding, object().set("fatal", true))
	if decoder.err != nil {
		return nil, &input.Error{Cause: fmt.Sprintf("this browser knows no encoding called %.40q", encoding)}
	}
	text := decoder.call("decode", bytesToJS(content))
	if text.err != nil {
		return nil, &input.Error{Cause: fmt.Sprintf("the text is not in the encoding %.40q", encoding)}
	}
	return global().get("TextEncoder").construct().call("encode", text).bytes()
}

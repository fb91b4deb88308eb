package link

import (
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"unicode"
	"unicode/utf8"
)

const (
	version = "v1"
	// maxPacked is what the header's three bytes of length can say.
	maxPacked = 1<<24 - 1
)

// frame writes the version, a header of one chunk, and the packed bytes.
func frame(packed []byte) string {
	header := binary.BigEndian.AppendUint32(nil, uint32(len(packed)))
	header = binary.BigEndian.AppendUint32(header, crc32.ChecksumIEEE(packed))
	header[0] = headerCheck(header)
	return string(appendBase62(appendBase62([]byte(version), header), packed))
}

// headerCheck keeps a damaged length from passing for a link that was cut.
func headerCheck(header []byte) byte { return byte(crc32.ChecksumIEEE(header[1:])) }

// unframe returns the packed bytes of the fragment with which text begins.
func unframe(text string) ([]byte, error) {
	switch {
	case text == "v":
		return nil, &Error{Problem: Cut}
	case !startsWithVersion(text):
		return nil, &Error{Invalid, errors.New("it should end in #" + version + " and a run of letters and digits")}
	case text[:len(version)] != version:
		return nil, &Error{Newer, fmt.Errorf("its format is %s", text[:len(version)])}
	}
	size, checksum, rest, err := readHeader(text[len(version):])
	if err != nil {
		return nil, err
	}
	packed, rest, err := readBytes(rest, size)
	if err != nil {
		return nil, err
	}
	if crc32.ChecksumIEEE(packed) != checksum || rest != "" && isDigit62(rune(rest[0])) {
		return nil, &Error{Problem: Altered}
	}
	return packed, nil
}

func startsWithVersion(text string) bool {
	return len(text) >= len(version) && text[0] == 'v' && text[1] >= '1' && text[1] <= '9'
}

func readHeader(text string) (size int, checksum uint32, rest string, err error) {
	header, rest, err := readBytes(text, chunkBytes)
	if err != nil {
		return 0, 0, "", err
	}
	if header[0] != headerCheck(header) {
		return 0, 0, "", &Error{Problem: Altered}
	}
	return int(binary.BigEndian.Uint32(header) & maxPacked), binary.BigEndian.Uint32(header[4:]), rest, nil
}

// readBytes reads size bytes from the start of text, passing over line wraps.
func readBytes(text string, size int) (data []byte, rest string, err error) {
	want := base62Length(size)
	found := make([]byte, 0, min(want, len(text)))
	for len(found) < want && text != "" {
		if isDigit62(rune(text[0])) {
			found, text = append(found, text[0]), text[1:]
		} else if skip := wrapLength(text); skip > 0 {
			text = text[skip:]
		} else if trimPunctuation(text) == "" {
			break
		} else {
			return nil, "", &Error{Problem: Altered}
		}
	}
	if len(found) < want {
		return nil, "", &Error{Problem: Cut}
	}
	data, ok := parseBase62(found)
	if !ok {
		return nil, "", &Error{Problem: Altered}
	}
	return data, text, nil
}

// wrapLength measures what wrapping put at the start of text: white space, the
// same as a browser escapes it, an invisible break, or the > of a quoted mail.
func wrapLength(text string) int {
	switch text[:min(3, len(text))] {
	case "%20", "%0A", "%0D", "%0a", "%0d", "%3E":
		return 3
	}
	if r, size := utf8.DecodeRuneInString(text); unicode.IsSpace(r) || unicode.Is(unicode.Cf, r) || r == '>' {
		return size
	}
	return 0
}

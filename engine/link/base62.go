package link

import (
	"math/bits"
	"slices"
	"strings"
)

// Letters and digits are all that no chat, mail or Markdown program changes.
const digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

// Each chunk of bytes is a number of its own, which keeps the time linear.
const (
	chunkBytes  = 8
	chunkDigits = 11
)

// tailDigits[n] is the fewest digits that hold n bytes.
var tailDigits = []int{0, 2, 3, 5, 6, 7, 9, 10}

func base62Length(bytes int) int { return bytes/chunkBytes*chunkDigits + tailDigits[bytes%chunkBytes] }

func isDigit62(r rune) bool {
	return r >= '0' && r <= '9' || r >= 'A' && r <= 'Z' || r >= 'a' && r <= 'z'
}

func appendBase62(text, data []byte) []byte {
	for chunk := range slices.Chunk(data, chunkBytes) {
		var number uint64
		for _, b := range chunk {
			number = number<<8 | uint64(b)
		}
		var written [chunkDigits]byte
		width := base62Length(len(chunk))
		for i := width - 1; i >= 0; i-- {
			written[i], number = digits[number%62], number/62
		}
		text = append(text, written[:width]...)
	}
	return text
}

// parseBase62 reads digits. It accepts only what appendBase62 can write.
func parseBase62(text []byte) (data []byte, ok bool) {
	for chunk := range slices.Chunk(text, chunkDigits) {
		var number uint64
		for _, digit := range chunk {
			high, low := bits.Mul64(number, 62)
			number = low + uint64(strings.IndexByte(digits, digit))
			if high != 0 || number < low {
				return nil, false
			}
		}
		size := chunkBytes
		if len(chunk) < chunkDigits {
			size = slices.Index(tailDigits, len(chunk))
		}
		if size < 0 || bits.Len64(number) > 8*size {
			return nil, false
		}
		for i := size - 1; i >= 0; i-- {
			data = append(data, byte(number>>(8*i)))
		}
	}
	return data, true
}

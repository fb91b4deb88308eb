package link

import "strings"

// Find returns the fragment of every link in text, such as a pile of mails or a
// column of a spreadsheet, in order and with repeats. Line wraps are taken out.
// A damaged link is listed too, so that Decode can say what is wrong with it.
func Find(text string) (fragments []string) {
	var starts []int
	for i := range len(text) {
		if startsLink(text, i) {
			starts = append(starts, i)
		}
	}
	for k, start := range starts {
		// Stopping at the next link keeps one that was cut from swallowing it.
		rest := text[start:]
		if k+1 < len(starts) {
			rest = text[start:starts[k+1]]
		}
		if packed, err := unframe(rest); err == nil {
			fragments = append(fragments, frame(packed))
		} else {
			fragments = append(fragments, rest[:len(rest)-len(strings.TrimLeftFunc(rest, isDigit62))])
		}
	}
	return fragments
}

// startsLink reports whether a fragment begins at text[i]. A sound header shows
// that it does; without one, it takes a # and more letters than an anchor has.
func startsLink(text string, i int) bool {
	rest := text[i:]
	if !startsWithVersion(rest) {
		return false
	}
	// Mail filters that rewrite links write the # as %23.
	afterHash := strings.HasSuffix(text[:i], "#") || strings.HasSuffix(text[:i], "%23")
	if !afterHash && i > 0 && isDigit62(rune(text[i-1])) {
		return false
	}
	const window = 128 // holds a header however it is wrapped
	head := rest[len(version):min(len(rest), window)]
	if afterHash && len(head)-len(strings.TrimLeftFunc(head, isDigit62)) >= chunkDigits {
		return true
	}
	// A header's check passes by chance once in 256 times, as the wrapped lines
	// of long links would. The length that it then gives is rarely plausible.
	const plausible = 1 << 16
	size, _, _, err := readHeader(head)
	return err == nil && (size < plausible || afterHash || base62Length(size) < len(rest))
}

package link

import (
	"strings"
	"unicode"
)

// FileExtension ends the name of a scenario file.
const FileExtension = ".bexsam"

const fileHeader = "BExSAM scenario file"

// File returns the content of the scenario file for a fragment.
func File(fragment string) []byte { return []byte(fileHeader + "\n" + fragment + "\n") }

// IsFile reports whether a file is a scenario file, given at least its first 64 bytes.
func IsFile(head []byte) bool {
	_, isFile := cutFileHeader(string(head[:min(len(head), 64)]))
	return isFile
}

func cutFileHeader(text string) (rest string, found bool) {
	rest, found = strings.CutPrefix(strings.TrimLeft(text, "\ufeff \t\r\n"), fileHeader)
	return rest, found && (rest == "" || strings.IndexFunc(rest, unicode.IsSpace) == 0)
}

// Looks reports whether text is meant for Decode, even if damaged, rather than
// being a path or a table. It reads only the beginning.
func Looks(text string) bool {
	const (
		head = 4096
		// longerThanName is more than a file or a column called v1… is likely to have.
		longerThanName = 32
	)
	if _, isFile := cutFileHeader(text); isFile {
		return true
	}
	words := strings.Fields(trimPunctuation(text[:min(len(text), head)]))
	if len(words) == 0 {
		return false
	}
	first, alone := words[0], len(words) == 1
	fragment := trimPunctuation(findFragment(first))
	shaped := startsWithVersion(fragment) && !strings.ContainsFunc(fragment, func(r rune) bool { return !isDigit62(r) })
	if strings.Contains(first, "://") {
		return shaped || alone && !strings.ContainsAny(first, ",;")
	}
	if !shaped {
		return false
	}
	if alone && (strings.Contains(first, "#") || len(fragment) >= longerThanName) {
		return true
	}
	_, _, _, err := readHeader(fragment[len(version):])
	return err == nil
}

// findFragment returns text from where its fragment should begin.
func findFragment(text string) string {
	if rest, isFile := cutFileHeader(text); isFile {
		if text = strings.TrimSpace(rest); text == "" {
			return version[:1] // nothing but the header is left of it
		}
	}
	text = trimPunctuation(text)
	for rest, found := text, true; found; _, rest, found = strings.Cut(rest, "#") {
		rest = strings.TrimSpace(rest)
		// A relative address may begin with v1 too, as in v1/index.html#….
		isPath := len(rest) == len(text) && strings.Contains(rest, "#v")
		if rest == "v" || startsWithVersion(rest) && !isPath {
			return rest
		}
	}
	return ""
}

// trimPunctuation removes what prose puts around a link.
func trimPunctuation(text string) string {
	return strings.TrimFunc(text, func(r rune) bool { return r != '#' && !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}

package model

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

type tokenKind int

const (
	endToken tokenKind = iota // the end of the line, or its comment
	nameToken
	numberToken
	// signToken is an operator, a bracket, a separator or a reserved word.
	signToken
)

type token struct {
	kind tokenKind
	// text is a name without its quotes, or an operator as a lower-case word.
	text string
	// from and to are byte offsets in the line.
	from, to int
}

// operatorSigns has the longer of two signs that begin alike first.
var operatorSigns = []struct {
	sign string
	op   Operator
}{
	{"&&", OpAnd}, {"&", OpAnd}, {"∧", OpAnd}, {"||", OpOr}, {"|", OpOr}, {"∨", OpOr},
	{"!", OpNot}, {"¬", OpNot}, {"^", OpXor}, {"⊕", OpXor},
}

// line is one line of a model's text. Its number starts at 1.
type line struct {
	number int
	text   string
}

func linesOf(text string) []line {
	var lines []line
	for text := range strings.SplitSeq(text, "\n") {
		lines = append(lines, line{len(lines) + 1, text})
	}
	return lines
}

func (l line) errorAt(offset int, cause string) error {
	return &ParseError{Line: l.number, Column: utf8.RuneCountInString(l.text[:offset]) + 1, Cause: cause}
}

// tokens splits l. The last token is the endToken, placed just after the one before it.
func (l line) tokens() ([]token, error) {
	var tokens []token
	for end := 0; ; {
		rest := strings.TrimLeftFunc(l.text[end:], isBlank)
		if rest == "" || rest[0] == '#' {
			return append(tokens, token{endToken, "", end, end}), nil
		}
		from := len(l.text) - len(rest)
		t, problem := firstToken(rest)
		if problem != "" {
			return nil, l.errorAt(from, problem)
		}
		end = from + t.to
		tokens = append(tokens, token{t.kind, t.text, from, end})
	}
}

// isBlank includes the byte order mark, with which some editors begin a file.
func isBlank(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' }

func firstToken(text string) (t token, problem string) {
	for _, s := range operatorSigns {
		if strings.HasPrefix(text, s.sign) {
			return token{signToken, operatorWords[s.op], 0, len(s.sign)}, ""
		}
	}
	switch first, _ := utf8.DecodeRuneInString(text); {
	case strings.ContainsRune("=(),:", first):
		return token{signToken, text[:1], 0, 1}, ""
	case first == '"':
		return quotedName(text)
	case strings.ContainsRune("0123456789.-", first):
		number := prefix(text, func(r rune) bool { return inIdentifier(r) || strings.ContainsRune(".-%", r) })
		return token{numberToken, number, 0, len(number)}, ""
	case !isIdentifier(string(first)):
		return token{}, quote(string(first)) + " has no meaning here; a name that contains it goes in straight double quotes"
	}
	word := prefix(text, inIdentifier)
	if isKeyword(word) {
		return token{signToken, strings.ToLower(word), 0, len(word)}, ""
	}
	return token{nameToken, word, 0, len(word)}, ""
}

func quotedName(text string) (t token, problem string) {
	quoted, err := strconv.QuotedPrefix(text)
	if err != nil {
		return token{}, `this name has no closing quote, or a \ that should be \\`
	}
	name, _ := strconv.Unquote(quoted) // QuotedPrefix has checked it
	if name == "" || !utf8.ValidString(name) {
		return token{}, "a name must be text, and cannot be empty"
	}
	return token{nameToken, name, 0, len(quoted)}, ""
}

func inIdentifier(r rune) bool { return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) }

func prefix(text string, belongs func(rune) bool) string {
	return text[:len(text)-len(strings.TrimLeftFunc(text, belongs))]
}

// quote puts a piece of the text in a message, cut short if it is long.
func quote(text string) string {
	const longest = 40
	if runes := []rune(text); len(runes) > longest {
		text = string(runes[:longest]) + "…"
	}
	return strconv.Quote(text)
}

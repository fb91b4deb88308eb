package input

import (
	"cmp"
	"strings"
)

// The functions here take folded text, unless they say otherwise.

func fold(s string) string { return strings.ToLower(narrow(s)) }

// narrow turns the full-width letters and digits of East Asian keyboards into ASCII.
func narrow(s string) string {
	if strings.IndexByte(s, 0xEF) < 0 { // their first byte in UTF-8
		return s
	}
	return strings.Map(func(r rune) rune {
		if '！' <= r && r <= '～' {
			return r - '！' + '!'
		}
		return r
	}, s)
}

func isMissing(s string) bool {
	switch s {
	case "", "na", "n/a", "n.a.", "nan", "?", "null", "#n/a", "<na>", `\n`, ".":
		return true
	}
	return s[0] == '#' && isFormulaError(s)
}

// isFormulaError lists what a spreadsheet shows for a formula that has no answer,
// in English and some common translations.
func isFormulaError(s string) bool {
	switch s {
	case "#div/0!", "#value!", "#ref!", "#name?", "#num!", "#null!", "#spill!", "#calc!", "#error!", "#field!", "#getting_data",
		"#nv", "#wert!", "#bezug!", "#zahl!", "#valeur!", "#nom?", "#nombre!", "#n/d", "#valor!", "#valore!",
		"#¡div/0!", "#¡valor!", "#¡ref!", "#¡num!", "#¿nombre?", "#н/д", "#дел/0!", "#знач!":
		return true
	}
	return false
}

// mayBeMissing lists what is missing among numbers or yes/no values, and a label among labels.
func mayBeMissing(s string) bool {
	return s == "none" || s == "-" || s == "–" || s == "—"
}

// truth is what a value says as an answer to a question.
type truth uint8

const (
	neither truth = iota
	denies
	affirms
)

func truthOf(s string) truth {
	switch s {
	case "1", "yes", "y", "true", "t", "ja", "wahr", "waar", "oui", "vrai", "sí", "si", "sì", "verdadero", "vero", "sim", "verdadeiro",
		"tak", "prawda", "ano", "igen", "evet", "kyllä", "sant", "da", "да", "так", "истина", "ναι", "はい", "是", "예", "네", "نعم", "כן", "हाँ", "✓", "✔":
		return affirms
	case "0", "no", "n", "false", "f", "nein", "falsch", "nee", "onwaar", "non", "faux", "falso", "não", "nao",
		"nie", "fałsz", "ne", "nem", "hayır", "hayir", "ei", "nej", "nei", "falskt", "нет", "ні", "ложь", "όχι", "いいえ", "否", "아니요", "아니오", "لا", "לא", "नहीं", "✗", "✘":
		return denies
	}
	switch n := readNumber(s); {
	case !n.ok:
	case n.value == 0:
		return denies
	case n.value == 1:
		return affirms
	}
	return neither
}

// isWord reports whether a cell, folded or not, is no number, yes/no or missing value.
func isWord(cell string) bool {
	cell = fold(cell)
	return !isMissing(cell) && !mayBeMissing(cell) && !isNumber(cell) && truthOf(cell) == neither
}

// leaning is above zero for a label that is usually coded 1, and below for 0.
func leaning(s string) int {
	switch s {
	case "+", "j", "high", "present", "positive", "pos", "case", "on", "pass", "success", "yes", "true":
		return 1
	case "-", "none", "low", "absent", "negative", "neg", "control", "off", "fail", "failure", "never", "no", "false":
		return -1
	}
	return -count(strings.HasPrefix(s, "non") || strings.HasPrefix(s, "not ") || strings.HasPrefix(s, "no ") || strings.HasPrefix(s, "un"))
}

// isIndexName takes a name as written, since "patientID" is one and "valid" is not.
func isIndexName(name string) bool {
	s := fold(name)
	switch s {
	case "id", "#", "index", "row", "rownames", "name", "unnamed: 0", "...1":
		return true
	}
	return strings.HasSuffix(s, "_id") || strings.HasSuffix(s, " id") || strings.HasSuffix(name, "Id") || strings.HasSuffix(name, "ID") && name != strings.ToUpper(name)
}

// compareLabels orders labels alphabetically, but "day 9" before "day 10".
func compareLabels(a, b string) int {
	stemA, stemB := strings.TrimRight(a, digits), strings.TrimRight(b, digits)
	return cmp.Or(cmp.Compare(stemA, stemB), cmp.Compare(len(a), len(b)), cmp.Compare(a, b))
}

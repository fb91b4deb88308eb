package input

import (
	"math"
	"strconv"
	"strings"
)

const digits = "0123456789"

// number is a cell read as a finite number.
type number struct {
	value float64
	ok    bool
	// mark is the decimal mark that the cell shows or implies, or 0.
	mark byte
	// grouped, if not 0, is the other reading of a cell such as 1,234 or 1.234.
	grouped float64
}

func isNumber(s string) bool { return readNumber(s).ok }

// readNumber accepts either decimal mark, exponents and grouped thousands.
func readNumber(s string) number {
	if value, marked, ok := readPlain(s); ok {
		return number{value: value, ok: true, mark: marked}
	}
	return readAny(s)
}

// readPlain reads the usual number quickly: up to 15 digits, with perhaps a minus
// and a decimal point. It leaves to readAny one that could be grouped, such as 1.234.
func readPlain(s string) (value float64, mark byte, ok bool) {
	const exactDigits = 15 // both sides of the division are then exact, so it rounds correctly
	sign := 1.0
	if s != "" && s[0] == '-' {
		s, sign = s[1:], -1
	}
	if s == "" || len(s) > exactDigits {
		return 0, 0, false
	}
	whole, point := int64(0), 0
	for i := range len(s) {
		if digit := s[i] - '0'; digit <= 9 {
			whole = 10*whole + int64(digit)
		} else if s[i] == '.' && i > 0 && point == 0 {
			point = i
		} else {
			return 0, 0, false
		}
	}
	if point == 0 {
		return sign * float64(whole), 0, true
	}
	decimals := len(s) - point - 1
	return sign * float64(whole) / math.Pow10(decimals), '.', decimals != 3 || point > 3 || s[0] == '0'
}

func readAny(s string) number {
	if s == "" || s[0] > '9' && s[0] < 0x80 {
		return number{}
	}
	var points, commas, others int
	for i := range len(s) {
		switch b := s[i]; {
		case b == '.':
			points++
		case b == ',':
			commas++
		case b == ' ' || b == '\'' || b >= 0x80:
			others++
		case (b < '0' || b > '9') && b != '-' && b != '+' && b != 'e' && b != 'E':
			return number{}
		}
	}
	if others > 0 && narrow(s) != s {
		return readNumber(narrow(s))
	}
	if others > 0 || points+commas > 1 {
		return readGrouped(strings.Replace(s, "−", "-", 1))
	}
	var n number
	if points+commas == 1 {
		n.mark = s[strings.IndexAny(s, ".,")]
		if len(s) <= len("-123,456") {
			if whole, ok := ungroup(s, string(n.mark)); ok {
				n.grouped, _ = strconv.ParseFloat(whole, 64) // only digits are left
			}
		}
	}
	value, err := strconv.ParseFloat(strings.Replace(s, ",", ".", commas), 64)
	n.value, n.ok = value, err == nil
	return n
}

func readGrouped(s string) number {
	for _, mark := range []string{".", ","} {
		whole, fraction, marked := strings.Cut(s, mark)
		for _, gap := range []string{",", ".", " ", "\u00A0", "\u202F", "'", "’"} {
			plain, ok := ungroup(whole, gap)
			if !ok && strings.Trim(whole, "-"+digits) == "" {
				plain, ok = whole, true
			}
			if !ok || strings.Trim(fraction, digits) != "" {
				continue
			}
			if value, err := strconv.ParseFloat(plain+"."+fraction, 64); err == nil {
				n := number{value: value, ok: true}
				if marked || strings.ContainsAny(whole, ".,") {
					n.mark = mark[0]
				}
				return n
			}
		}
	}
	return number{}
}

// ungroup removes the gaps from a whole number written in groups of three.
func ungroup(s, gap string) (string, bool) {
	head, tail, found := strings.Cut(strings.TrimPrefix(s, "-"), gap)
	if !found || head == "" || len(head) > 3 || head[0] == '0' || strings.Trim(head, digits) != "" {
		return "", false
	}
	for group := range strings.SplitSeq(tail, gap) {
		if len(group) != 3 || strings.Trim(group, digits) != "" {
			return "", false
		}
	}
	return strings.ReplaceAll(s, gap, ""), true
}

// under returns the value where mark is the decimal mark.
func (n number) under(mark byte) float64 {
	if n.grouped != 0 && n.mark != mark {
		return n.grouped
	}
	return n.value
}

func formatNumber(value float64) string {
	if value == 0 {
		return "0" // also for −0
	}
	if -1e15 < value && value < 1e15 && value == float64(int64(value)) {
		return strconv.FormatInt(int64(value), 10)
	}
	return strconv.FormatFloat(value, 'g', -1, 64)
}

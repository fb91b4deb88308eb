package model

import (
	"slices"
	"strings"
)

// Revise returns text changed to describe m, whose variables may here be in any
// order. Only the lines of variables that differ are rewritten, and no comment is
// lost. It fails if text, or the outcome, is not a valid model.
func Revise(text string, m Model) (string, error) {
	old, err := Parse(text)
	if err != nil {
		return "", err
	}
	oldNames, names := old.Names(), m.Names()
	var lines []string
	for _, l := range linesOf(strings.TrimSuffix(text, "\n")) {
		tokens, _ := l.tokens() // Parse has checked every line
		d, _ := parseLine(l)
		if d == nil {
			lines = append(lines, l.text)
			continue
		}
		end := tokens[len(tokens)-1].to
		was, v := slices.Index(oldNames, d.Name), slices.Index(names, d.Name)
		if v < 0 {
			if comment := strings.TrimSpace(l.text[end:]); comment != "" {
				lines = append(lines, comment)
			}
			continue
		}
		now, parents := m.Variables[v], m.ParentNames(v)
		sameRule := now.sameRule(old.Variables[was]) && slices.Equal(parents, old.ParentNames(was))
		noise := slices.IndexFunc(tokens, func(t token) bool { return t.kind == signToken && t.text == noiseWord })
		switch {
		case sameRule && now.Noise == d.Noise:
			lines = append(lines, l.text)
		case sameRule && noise >= 0:
			rate := tokens[noise+2] // after the bracket
			lines = append(lines, l.text[:rate.from]+numberText(now.Noise)+l.text[rate.to:])
		default:
			lines = append(lines, l.text[:tokens[0].from]+now.text(parents)+l.text[end:])
		}
	}
	for v, variable := range m.Variables {
		if !slices.Contains(oldNames, variable.Name) {
			lines = append(lines, variable.text(m.ParentNames(v)))
		}
	}
	return checked(strings.Join(lines, "\n") + "\n")
}

func (v Variable) sameRule(w Variable) bool {
	return v.Table == w.Table && v.OrNoise == w.OrNoise && v.Hidden == w.Hidden && slices.Equal(v.Chances, w.Chances)
}

// Rename returns text with a variable renamed everywhere but in comments. It
// fails if the outcome is not a valid model, as when the new name is taken.
func Rename(text, from, to string) (string, error) {
	var lines []string
	for _, l := range linesOf(text) {
		tokens, err := l.tokens()
		if err != nil {
			return "", err
		}
		for i, t := range slices.Backward(tokens) {
			if t.kind != nameToken || t.text != from {
				continue
			}
			// Before a name or a bracket it is a word of the language, such as "table".
			if next := tokens[i+1]; next.kind != nameToken && next.text != "(" {
				l.text = l.text[:t.from] + nameText(to) + l.text[t.to:]
			}
		}
		lines = append(lines, l.text)
	}
	return checked(strings.Join(lines, "\n"))
}

func checked(text string) (string, error) {
	if _, err := Parse(text); err != nil {
		return "", err
	}
	return text, nil
}

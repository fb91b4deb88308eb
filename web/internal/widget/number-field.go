package widget

// NumberField is a labelled field for a number.
type NumberField struct {
	ID, Label     string
	Text, Problem string
	// Fraction allows a sign and decimals, which a phone's number pad may lack.
	Fraction bool
	Enter    func(text string)
}

func (c *NumberField) inputMode() string {
	if c.Fraction {
		return "text"
	}
	return "numeric"
}

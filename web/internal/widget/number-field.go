package widget

// NumberField is a labelled field for a whole number.
type NumberField struct {
	ID, Label     string
	Text, Problem string
	Enter         func(text string)
}

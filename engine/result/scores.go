package result

import (
	"bytes"
	"encoding/json"
	"fmt"
)

// Score is the MI_s of one variable in one round.
type Score struct {
	Variable string
	Value    float64
}

// Scores is an ordered list that JSON shows as an object keyed by variable.
type Scores []Score

// MarshalJSON implements json.Marshaler.
func (s Scores) MarshalJSON() ([]byte, error) {
	out := []byte{'{'}
	for i, score := range s {
		name, err := json.Marshal(score.Variable)
		if err != nil {
			return nil, err
		}
		value, err := json.Marshal(score.Value)
		if err != nil {
			return nil, err
		}
		if i > 0 {
			out = append(out, ',')
		}
		out = fmt.Appendf(out, "%s:%s", name, value)
	}
	return append(out, '}'), nil
}

// UnmarshalJSON implements json.Unmarshaler and keeps the order of the keys.
func (s *Scores) UnmarshalJSON(data []byte) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	if open, err := decoder.Token(); err != nil || open != json.Delim('{') {
		return fmt.Errorf("scores must be an object, not %.20s", data)
	}
	*s = Scores{}
	for decoder.More() {
		key, err := decoder.Token()
		if err != nil {
			return err
		}
		score := Score{Variable: fmt.Sprint(key)}
		if err := decoder.Decode(&score.Value); err != nil {
			return err
		}
		*s = append(*s, score)
	}
	return nil
}

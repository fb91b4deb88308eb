package scenario

import (
	"github.com/bexsam/bexsam-playground/engine/dataset"
)

// Study names a built-in table of real observations.
type Study string

// The two studies of the paper's section 5.3.
const (
	// Leukemia counts children in southern Utah by exposure to fallout (EX, 1 for
	// high) and death from leukemia (LE). The counts are those of Finkelstein and
	// Levin (1990), as adapted in Pearl's Causality, section 9.3.3.
	Leukemia Study = "leukemia"
	// College counts the male Wisconsin seniors of higher socioeconomic status in
	// Sewell and Shah (1968) by IQ (1 for high), parental encouragement (PE, 1 for
	// high) and college plans (CP, 1 for none).
	College Study = "college"
)

// Counts returns the study's variables, and the count of each assignment of
// them, the first variable being the most significant bit.
func (s Study) Counts() (names []string, counts []int64, err error) {
	switch s {
	case Leukemia:
		return []string{"EX", "LE"}, []int64{59_010, 16, 69_130, 30}, nil
	case College:
		return []string{"IQ", "PE", "CP"}, []int64{23, 381, 283, 348, 40, 192, 984, 292}, nil
	}
	return nil, nil, &UnknownError{"study", string(s)}
}

func (s Study) load() (*Data, error) {
	names, counts, err := s.Counts()
	if err != nil {
		return nil, err
	}
	rows := make([]dataset.Row, len(counts))
	for assignment, count := range counts {
		rows[assignment].Count = count
		for v := range names {
			rows[assignment].Pattern = rows[assignment].Pattern.With(v, assignment>>(len(names)-1-v)&1)
		}
	}
	table, err := dataset.New(names, rows)
	if err != nil {
		return nil, err
	}
	return &Data{Dataset: table}, nil
}
